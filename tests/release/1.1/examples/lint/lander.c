#include "board.h"

#include <math.h>

#define PERIOD_US 20000

struct state {
    uint32_t started;
    int climb_limit; // [m/s]
    float tilt_deg;
};

void start(struct state *s) {
    s->started = board_uptime();
}

int step(const struct state *s, uint32_t timeout_sec) {
    servo_set_pulse_us((uint32_t)(1500 + 500 * sinf(s->tilt_deg)));
    board_pause(PERIOD_US / 1000);
    return board_uptime() - s->started < timeout_sec && board_vertical_speed() < s->climb_limit;
}
