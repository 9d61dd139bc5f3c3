/* load_power of docs/examples/firmware/meter.c, with the same result for every input. */
#include <stdint.h>

static uint16_t millivolts(uint16_t counts) {
    return (uint16_t)((counts * UINT32_C(825) + 512) / 1024);
}

/* The shunt passes 2 mA for each mV. The product fits 32 bits, so nothing saturates. */
int32_t hand_load_power(uint16_t load_counts, uint16_t shunt_counts) {
    return (int32_t)(((uint32_t)millivolts(load_counts) * millivolts(shunt_counts) + 250) / 500);
}
