/* Passes, unless a macro picks a way to go wrong that the emulators' runners must notice. */
#include "expect.h"

static volatile int two = 2;

#ifdef OVERFLOWS_THE_STACK
/* Stops just short of the variables, so that the program lives to exit with success. */
static void fill_the_stack(void) {
    extern char free_ram[] __asm__("__heap_start");
    char here;
    volatile char filler[&here - free_ram - 8];
    for (size_t i = 0; i < sizeof filler; i++)
        filler[i] = 0;
}
#endif

int main(void) {
    EXPECT(two == 2);
#if defined FAILS
    EXPECT(two == 3);
#elif defined CRASHES
    void (*volatile nowhere)(void) = NULL;
    nowhere();
#elif defined HANGS
    while (two == 2)
        continue;
#elif defined OVERFLOWS_THE_STACK
    fill_the_stack();
#endif
    return finish();
}
