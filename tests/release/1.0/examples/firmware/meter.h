#ifndef METER_H
#define METER_H

#include "board.h"

/* The power in the load, from the voltages across it and across the shunt, in ADC counts. */
board_power load_power(uint16_t load_counts, uint16_t shunt_counts);

#endif
