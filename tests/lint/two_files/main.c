#include "shared.h"

void reuse(void) {
    scratch = millis();
}

int run(const struct link *link, unsigned gap_us) {
    if (micros() > deadline) // unit-scale: 'deadline' gets its unit here
        return 1;
    if (gap_us > timeout()) // unit-scale
        return 2;
    if (elapsed(micros()) > 5) // unit-scale
        return 3;
    if (micros() - link->heard > 5) // unit-scale
        return 4;
    rtos_delay(gap_us); // unit-scale
    show(gap_us);
    gap_us = telemetry[1];
    gap_us = scratch;
    return millis() > deadline;
}
