/* The generated parser and printer against the C library's, on seeded random numbers. */
#include "si.h"
#include "sif.h"

#include "../support/random.h"
#include "expect.h"

#include <stdlib.h>

enum { ROUNDS = 10000, TEXT_BYTES = 1000 };

static Random generator = {7};

static double random_double(void) {
    double x = 0;
    do {
        const uint64_t bits = random_next(&generator) >> (random_below(&generator, 20) ? 1 : 12);
        memcpy(&x, &bits, sizeof x);
    } while (!isfinite(x) || x == 0);
    return random_below(&generator, 2)
               ? x
               : ldexp(frexp(x, &(int){0}), (int)random_below(&generator, 260) - 130);
}

static void expect_reads(const char *text) {
    si_dimensionless wide = {-1};
    sif_dimensionless narrow = {-1};
    const double wanted = strtod(text, NULL);
    const float wanted_float = strtof(text, NULL);
    const bool fits = isfinite(wanted) && wanted > 0;
    const bool fits_float = isfinite(wanted_float) && wanted_float > 0;
    expect_at(__LINE__, text,
              si_parse(text, &wide) == (fits ? SI_OK : SI_ERROR_RANGE) &&
                  (!fits || wide.value == wanted));
    expect_at(__LINE__, text,
              sif_parse(text, &narrow) == (fits_float ? SIF_OK : SIF_ERROR_RANGE) &&
                  (!fits_float || narrow.value == wanted_float));
}

static int significant_digits(const char *text) {
    int count = 0;
    int zeros = 0;
    for (; *text && *text != 'e' && *text != ' '; text++) {
        if (*text == '0')
            zeros += count > 0;
        if (*text < '1' || *text > '9')
            continue;
        count += zeros + 1;
        zeros = 0;
    }
    return count;
}

static void expect_shortest(double x) {
    char text[TEXT_BYTES];
    char shorter[TEXT_BYTES];
    si_format(text, sizeof text, si_dimensionless_make(x), NULL);
    const int digits = significant_digits(text);
    snprintf(shorter, sizeof shorter, "%.*e", digits > 1 ? digits - 2 : 0, x);
    expect_at(__LINE__, text,
              strtod(text, NULL) == x && (digits == 1 || strtod(shorter, NULL) != x));
}

/* What a constructor is given prints back, whatever the unit's factor. */
static void expect_prints_back(void) {
    char number[32];
    char text[TEXT_BYTES];
    snprintf(number, sizeof number, "%d.%d", (int)random_below(&generator, 999) + 1,
             (int)random_below(&generator, 999));
    const double x = strtod(number, NULL);
    const int lengths[] = {
        si_format(text, 100, si_foot(x), "ft"),
        si_format(text + 100, 100, si_kilometre_per_hour(x), "km/h"),
        si_format(text + 200, 100, si_millivolt(x), "mV"),
        si_format(text + 300, 100, si_degree(x), "deg"),
        si_format(text + 400, 100, si_fahrenheit(x), "degF"),
        si_format(text + 500, 100, si_mile_per_hour(x), "mi/h"),
        si_format(text + 600, 100, si_psi(x), "psi"),
        sif_format(text + 700, 100, sif_foot((float)x), "ft"),
        si_format(text + 800, 100, si_kiloelectronvolt(x), "keV"),
        si_format(text + 900, 100, si_quectogram(x), "qg"),
    };
    for (size_t i = 0; i < sizeof lengths / sizeof lengths[0]; i++)
        expect_at(__LINE__, text + 100 * i, lengths[i] > 0 && strtod(text + 100 * i, NULL) == x);
}

int main(void) {
    static const char *const hard[] = {"2.2250738585072011e-308",
                                       "4.9e-324",
                                       "2.4703282292062327e-324",
                                       "2.4703282292062328e-324",
                                       "1.7976931348623158e308",
                                       "1.7976931348623159e308",
                                       "9007199254740993",
                                       "1e23",
                                       "8.41e21",
                                       "3.4028235e38",
                                       "3.4028236e38",
                                       "1e-45",
                                       "0.000000000000000000000000000000001"};
    char text[TEXT_BYTES];
    for (size_t i = 0; i < sizeof hard / sizeof hard[0]; i++)
        expect_reads(hard[i]);
    for (int i = 0; i < ROUNDS; i++) {
        const double x = random_double();
        snprintf(text, sizeof text, "%.*e", (int)random_below(&generator, 25), x);
        expect_reads(text);
        /* Exactly half way to the next double, which long double can hold. */
        snprintf(text, sizeof text, "%.780Le", ((long double)x + (long double)nextafter(x, 0)) / 2);
        expect_reads(text);
        expect_shortest(x);
        expect_prints_back();
    }
    return finish();
}
