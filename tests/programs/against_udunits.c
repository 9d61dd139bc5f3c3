/* Each line of the input parses to what UDUNITS-2 makes of it. */
#include "full.h"

#include "expect.h"

#include <udunits2.h>

static void compare(ut_system *system, const char *text) {
    static const char *const bases[] = {"m", "kg", "s", "A", "K", "mol", "cd"};
    full_quantity ours = {0};
    const full_error error = full_parse(text, &ours);
    if (strncmp(text, "dB", 2) == 0) { /* it has no gain, and levels are tested apart */
        expect_at(__LINE__, text, error == FULL_OK);
        return;
    }
    char coherent[200] = "1";
    for (size_t i = 0; i < sizeof bases / sizeof bases[0]; i++)
        snprintf(coherent + strlen(coherent), sizeof coherent - strlen(coherent), " %s%d", bases[i],
                 ours.exponents[i] / 6);
    cv_converter *converter =
        ut_get_converter(ut_parse(system, text, UT_UTF8), ut_parse(system, coherent, UT_UTF8));
    if (!expect_at(__LINE__, text, error == FULL_OK && converter))
        return;
    double theirs = cv_convert_double(converter, 1);
    /* Its year is the tropical one, and ours the Julian. */
    if (strstr(text, "year"))
        theirs *= pow(31557600 / 31556925.9747, strstr(text, "year-1") ? -1 : 1);
    expect_near_at(__LINE__, text, ours.value, theirs, 1e-14);
}

int main(void) {
    char line[200];
    ut_set_error_message_handler(ut_ignore);
    ut_system *system = ut_read_xml(NULL);
    while (fgets(line, sizeof line, stdin)) {
        line[strcspn(line, "\n")] = '\0';
        if (line[0] != '#')
            compare(system, line);
    }
    EXPECT(expectations == 2 * 108 + 2);
    return finish();
}
