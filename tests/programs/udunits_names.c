/*
 * Each line of the input is a name of UDUNITS-2. This prints those that are not read, or are read
 * as another value. UDUNITS has 7 digits, and constants from before 2019.
 */
#include "full.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <udunits2.h>

static bool agrees(ut_system *system, const char *name, full_quantity ours) {
    static const char *const bases[] = {"m", "kg", "s", "A", "K", "mol", "cd"};
    char coherent[200] = "1";
    for (size_t i = 0; i < sizeof bases / sizeof bases[0]; i++)
        snprintf(coherent + strlen(coherent), sizeof coherent - strlen(coherent), " %s%d", bases[i],
                 ours.exponents[i] / 6);
    cv_converter *converter =
        ut_get_converter(ut_get_unit_by_name(system, name), ut_parse(system, coherent, UT_UTF8));
    const double tolerance = strcmp(name, "dobson") == 0 ? 2e-4 : 1.5e-6; /* it has 4 digits */
    return converter && !ours.exponents[7] &&
           fabs(cv_convert_double(converter, 1) / ours.value - 1) < tolerance;
}

int main(void) {
    char name[200];
    ut_set_error_message_handler(ut_ignore);
    ut_system *system = ut_read_xml(NULL);
    while (fgets(name, sizeof name, stdin)) {
        name[strcspn(name, "\n")] = '\0';
        full_quantity ours = {0};
        const full_error error = full_parse(name, &ours);
        if (error != FULL_OK && error != FULL_ERROR_AMBIGUOUS_WORD)
            printf("%s unread\n", name);
        else if (error == FULL_OK && !agrees(system, name, ours))
            printf("%s differs\n", name);
    }
    return 0;
}
