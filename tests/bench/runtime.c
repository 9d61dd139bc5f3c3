/* si_parse and si_convert_array beside UDUNITS-2, as rows of a Markdown table. */
#include "si.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <udunits2.h>

enum { VALUES = 1024, REPEATS = 2000, TRIALS = 9 };

static const char *const texts[] = {
    "55 mi/h",       "9.81 m/s^2", "3 kg m-2 s-1",    "101.325 kPa", "20 degC", "1.5 km",
    "4186 J/(kg K)", "230 V",      "0.25 W m-2 sr-1", "12 ft",       "60 Hz",   "2.5 mol/L",
    "1e-3 kg s-1",   "7 hours",    "470 uF",          "1000 kg/m3",
};
enum { TEXTS = sizeof texts / sizeof texts[0] };

static ut_system *units;
static cv_converter *their_converter;
static si_converter our_converter;
static double in[VALUES];
static double out[VALUES];

static void our_parse(void) {
    si_quantity q;
    for (int i = 0; i < TEXTS; i++)
        if (si_parse(texts[i], &q) != SI_OK)
            abort();
}

static void their_parse(void) {
    for (int i = 0; i < TEXTS; i++) {
        ut_unit *unit = ut_parse(units, texts[i], UT_UTF8);
        if (!unit)
            abort();
        ut_free(unit);
    }
}

static void our_convert(void) {
    si_convert_array(&our_converter, in, out, VALUES);
}

static void their_convert(void) {
    cv_convert_doubles(their_converter, in, VALUES, out);
}

static void copy(void) {
    void *(*volatile opaque)(void *, const void *, size_t) = memcpy;
    opaque(out, in, sizeof in);
}

static double nanoseconds(void (*work)(void)) {
    struct timespec start;
    struct timespec end;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &start);
    for (int i = 0; i < REPEATS; i++)
        work();
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &end);
    return ((double)(end.tv_sec - start.tv_sec) * 1e9 + (double)(end.tv_nsec - start.tv_nsec)) /
           REPEATS;
}

static void compare(const char *what, void (*ours)(void), const char *peer, void (*theirs)(void),
                    int per) {
    double least[2] = {1e30, 1e30};
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
        const double time = nanoseconds(trial % 2 ? theirs : ours) / per;
        if (time < least[trial % 2])
            least[trial % 2] = time;
    }
    printf("| %s | %.0f ns | `%s`: %.0f ns | %.3g times as fast |\n", what, least[0], peer,
           least[1], least[1] / least[0]);
}

static void compare_converters(const char *what, const char *from, const char *to) {
    their_converter =
        ut_get_converter(ut_parse(units, from, UT_UTF8), ut_parse(units, to, UT_UTF8));
    if (!their_converter || si_converter_init(&our_converter, from, to) != SI_OK)
        abort();
    compare(what, our_convert, "cv_convert_doubles", their_convert, 1);
}

int main(void) {
    ut_set_error_message_handler(ut_ignore);
    units = ut_read_xml(NULL);
    for (int i = 0; i < VALUES; i++)
        in[i] = i;
    compare("`si_parse`, a text", our_parse, "ut_parse", their_parse, TEXTS);
    compare_converters("`si_convert_array`, 1,024 values, km/h to m/s", "km/h", "m/s");
    compare_converters("`si_convert_array`, 1,024 values, degF to K", "degF", "K");
    compare("the same", our_convert, "memcpy", copy, 1);
    return 0;
}
