/* Sends stdout to the UART. simavr has no exit status, so that goes there too, as the last line. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { UNTOUCHED = 0xA5, STACK_MARGIN = 16 };

extern uint8_t free_ram[] __asm__("__heap_start");

static int put(char c, FILE *stream) {
    (void)stream;
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)c;
    return 0;
}

__attribute__((constructor)) static void start(void) {
    static FILE uart = FDEV_SETUP_STREAM(put, NULL, _FDEV_SETUP_WRITE);
    const bool started_before = bit_is_set(GPIOR0, 0);
    GPIOR0 = 1;
    UCSR0B = 1 << TXEN0;
    stdout = stderr = &uart;
    /* Nothing traps on AVR: a wild jump ends up at the reset vector. */
    if (started_before) {
        puts_P(PSTR("crashed: the program started again"));
        exit(EXIT_FAILURE);
    }
    for (volatile uint8_t *byte = free_ram; (uintptr_t)byte < SP; byte++)
        *byte = UNTOUCHED;
}

void exit(int status) {
    size_t spare = 0;
    while (free_ram[spare] == UNTOUCHED)
        spare++;
    if (spare < STACK_MARGIN) {
        puts_P(PSTR("crashed: the stack reached the variables"));
        status = EXIT_FAILURE;
    }
    printf_P(PSTR("%u bytes of stack\nexit %d\n"), RAMEND + 1 - (uintptr_t)(free_ram + spare),
             status);
    /* simavr stops at a sleep that nothing can end. */
    cli();
    sleep_enable();
    for (;;)
        sleep_cpu();
}
