/* Globals, fields and functions, whose units are inferred across files. */
#include "shared.h"

unsigned deadline;
int telemetry[2];
int scratch;
static unsigned stored;

void set_timeout(unsigned value) {
    stored = value;
}
unsigned timeout(void) {
    return stored;
}
unsigned elapsed(unsigned since) {
    return millis() - since;
}
void heard_from(struct link *link) {
    link->heard = millis();
}

void start(unsigned grace_ms, int a_deg) {
    deadline = millis() + 10;
    set_timeout(grace_ms);
    telemetry[0] = millis();
    telemetry[1] = micros();
    scratch = a_deg;
    rtos_delay(grace_ms);
    rtos_delay(2 * grace_ms);
    rtos_delay(deadline - millis());
    rtos_delay(timeout());
    show(grace_ms);
}
