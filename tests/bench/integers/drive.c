/* Calls the headline cases on a chip, with the readings of a 12 V board. On an AVR it prints each
 * function's name and cycles for each call. On a Cortex-M the emulator's trace has the counts. */
#include "counts.h"
#include "support/random.h"

enum { CALLS = 64 };

Count ours_add(Count a, Count b), hand_add(Count a, Count b);
Power ours_mul(Count a, Current b), hand_mul(Count a, Current b);
Count ours_div(Power a, Current b), hand_div(Power a, Current b);
Count ours_from_adc(uint16_t a), hand_from_adc(uint16_t a);

#ifdef __AVR__
#include <avr/io.h>
#include <avr/sleep.h>
#include <stdlib.h>

static void print(const char *text) {
    for (; *text; text++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = (uint8_t)*text;
    }
}

static void report(const char *name, uint16_t cycles) {
    char digits[6];
    const char *count = bit_is_set(TIFR1, TOV1) ? "overflow" : utoa(cycles, digits, 10);
    print(name);
    print(" ");
    print(count);
    print("\n");
}

/* Timer 1 counts cycles. */
#define CALL(function, ...)                                                                        \
    do {                                                                                           \
        TCNT1 = 0;                                                                                 \
        TIFR1 = _BV(TOV1);                                                                         \
        function(__VA_ARGS__);                                                                     \
        report(#function, TCNT1);                                                                  \
    } while (0)
#else
#define CALL(function, ...) function(__VA_ARGS__)
#endif

/* What a call costs when it does nothing. */
__attribute__((noinline)) static void empty(void) {
    __asm__ volatile("");
}

__attribute__((noinline)) static void drive(void) {
    Random random = {1};
    for (int i = 0; i < CALLS; i++) {
        const int least = COUNT_MIN < 0 ? -12 * VOLT : 0;
        const Count voltage = (Count)random_between(&random, least, 12 * VOLT);
        const Count other = (Count)random_between(&random, least, 12 * VOLT);
        const Current current = (Current)random_between(&random, VOLT / 2, 2 * VOLT);
        const Power power = (Power)random_between(&random, least, 12 * VOLT);
        const uint16_t counts = (uint16_t)random_below(&random, 4096);
        CALL(empty, );
        CALL(ours_add, voltage, other);
        CALL(hand_add, voltage, other);
        CALL(ours_mul, voltage, current);
        CALL(hand_mul, voltage, current);
        CALL(ours_div, power, current);
        CALL(hand_div, power, current);
        CALL(ours_from_adc, counts);
        CALL(hand_from_adc, counts);
    }
}

#if defined __AVR__
int main(void) {
    UCSR0B = _BV(TXEN0);
    TCCR1B = _BV(CS10);
    drive();
    /* simavr exits on a sleep with interrupts off. */
    sleep_mode();
}
#elif defined __arm__
/* Exits by semihosting. Nothing here has static data to set up. */
void reset(void) {
    drive();
    __asm__ volatile("movs r0, #0x18\n ldr r1, =0x20026\n bkpt 0xab" ::: "r0", "r1");
}

/* Both boards have at least 16 KiB of RAM at 0x20000000. */
__attribute__((section(".vectors"))) const struct {
    uint32_t stack;
    void (*reset)(void);
} vectors = {0x20004000, reset};
#else
int main(void) {
    drive();
}
#endif
