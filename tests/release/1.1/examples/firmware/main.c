#include "meter.h"

#include <stdio.h>

int main(void) {
    printf("%ld mV\n", (long)board_in_millivolt(board_adc_count(2048)));
    printf("%ld mW\n", (long)board_in_milliwatt(load_power(2048, 124)));
    printf("%ld mJ\n", (long)board_in_millijoule(pulsed_energy(board_watt(0.33), 40, 2500)));
    return 0;
}
