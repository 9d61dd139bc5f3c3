#include <stdint.h>

uint32_t board_uptime(void);
int board_vertical_speed(void);
void board_pause(uint32_t time);
void servo_set_pulse_us(uint32_t width);
