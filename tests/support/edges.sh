# Sourced in place of script.sh, by the scripts that try the arithmetic at its edges.
source "$(dirname "${BASH_SOURCE[0]}")/script.sh"

sanitized='-fsanitize=address,undefined -fno-sanitize-recover=all'
portable='-DSIF_PORTABLE -DSLIM_PORTABLE -DUNEVEN_PORTABLE -DVAST_PORTABLE'

# Constants that are near half a count, where one more or one less rounding shows.
awk 'BEGIN {
    srand(17)
    print "TRY(celsius, 21.005)"
    for (i = 0; i < 60; i++) {
        whole = int(rand() * 300) - 20; hundredths = int(rand() * 100)
        printf "TRY(celsius, %d.%02d5)\n", whole, hundredths
        printf "TRY(fahrenheit, %.3f)\n", (whole + (hundredths + 0.5) / 100) * 1.8 + 32
        printf "TRY(metre, %d.%03d5)\n", whole * 100, hundredths
        printf "TRY(inch, %.2f)\n", whole * 5 + 2.5
        printf "TRY(microsecond, %d.%03d5)\n", whole * 1000003, hundredths
    }
}' > constants.h
cat > constants.c << 'END'
#include "slim.h"
#include <stdio.h>
#define SHOW(unit, T, constant) { volatile T held = constant; const T variable = held; \
    printf("%lld\n", (long long)slim_##unit(constant).value); \
    if (slim_##unit(constant).value != slim_##unit(variable).value) return 1; }
/* Each try has a function to itself, since one long function takes an optimiser minutes. */
#define JOIN(a, b) a##b
#define NAMED(line) JOIN(try_, line)
#define TRY(unit, number) \
    int NAMED(__LINE__)(void) { SHOW(unit, float, number##f) SHOW(unit, double, number) return 0; }
#include "constants.h"
#undef TRY
#define TRY(unit, number) NAMED(__LINE__),
int (*const tries[])(void) = {
#include "constants.h"
};
int main(void) {
    for (size_t i = 0; i < sizeof tries / sizeof *tries; i++)
        if (tries[i]()) return 1;
    return 0;
}
END

# counts_of_constants 'COMPILER FLAGS' [EMULATOR]: prints the counts. A variable must give the same.
counts_of_constants() {
    $1 -I"$GENERATED" constants.c -o constants
    ${2:-} ./constants
}
