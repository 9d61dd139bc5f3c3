/* The vector table. Newlib's semihosting start-up does the rest, and passes on the exit status. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

void start_newlib(void) __asm__("_start");

static void reset(void) {
#ifdef __ARM_FP
    volatile uint32_t *const coprocessor_access = (volatile uint32_t *)0xE000ED88;
    *coprocessor_access |= 0xFU << 20; /* the FPU starts switched off */
    __asm__ volatile("dsb; isb");
#endif
    start_newlib();
}

static void crash(void) {
    fputs("crashed: a hard fault\n", stderr);
    _Exit(EXIT_FAILURE);
}

/* No other fault is enabled, so each becomes a hard fault. */
__attribute__((section(".vectors"), used)) const struct {
    uint32_t stack;
    void (*reset)(void), (*non_maskable_interrupt)(void), (*hard_fault)(void);
} vectors = {0x20004000, reset, crash, crash};
