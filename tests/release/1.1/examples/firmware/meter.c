#include "meter.h"

static const board_resistance shunt = BOARD_INIT(board_resistance, 500, milliohm);

board_power load_power(uint16_t load_counts, uint16_t shunt_counts) {
    const board_current current = board_div(board_adc_count(shunt_counts), shunt);
    return board_mul(board_adc_count(load_counts), current);
}

board_energy pulsed_energy(board_power on, uint8_t duty_percent, uint32_t milliseconds) {
    return board_mul(on, board_percent(duty_percent), board_millisecond(milliseconds));
}
