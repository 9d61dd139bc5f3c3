#ifndef METER_H
#define METER_H

#include "board.h"

/* The power in the load, from the voltages across it and across the shunt, in ADC counts. */
board_power load_power(uint16_t load_counts, uint16_t shunt_counts);
/* What the load takes in that time, when it is on for that share of it. */
board_energy pulsed_energy(board_power on, uint8_t duty_percent, uint32_t milliseconds);

#endif
