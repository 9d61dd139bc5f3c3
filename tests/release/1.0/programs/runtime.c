/* Parsing, formatting, dynamic arithmetic and converters. An argument names a locale to run in. */
#include "si.h"

#include "expect.h"

#include <locale.h>

typedef struct BadText {
    const char *text;
    si_error error;
    size_t offset;
} BadText;

static const BadText bad_speeds[] = {
    {"", SI_ERROR_NUMBER, 0},
    {"m/s", SI_ERROR_NUMBER, 0},
    {"1,5 m/s", SI_ERROR_NUMBER, 1},
    {"1.2.3 m/s", SI_ERROR_NUMBER, 3},
    {"1 000 m/s", SI_ERROR_NUMBER, 2},
    {"2 1/2 m/s", SI_ERROR_NUMBER, 2},
    {"--1 m/s", SI_ERROR_NUMBER, 1},
    {"5 furlongz/s", SI_ERROR_UNKNOWN_UNIT, 2},
    {"5 m/mkg", SI_ERROR_UNKNOWN_UNIT, 4},
    {"5 gallons", SI_ERROR_AMBIGUOUS_WORD, 2},
    {"5 m/s s", SI_ERROR_AMBIGUOUS_GROUPING, 6},
    {"5 W/m·K", SI_ERROR_AMBIGUOUS_GROUPING, 5},
    {"5 m^1/2", SI_ERROR_AMBIGUOUS_GROUPING, 5},
    {"5 kg", SI_ERROR_DIMENSION, 2},
    {"1e999 m/s", SI_ERROR_RANGE, 0},
    {"1e-999 m/s", SI_ERROR_RANGE, 0},
    {"1e308 km/s", SI_ERROR_RANGE, 0},
    {"1 m^99999999999", SI_ERROR_RANGE, 3},
    {"1 m/0", SI_ERROR_RANGE, 4},
    {"1 (((((((((m)))))))))/s", SI_ERROR_TOO_LONG, 10},
    {"1 (m/s", SI_ERROR_SYNTAX, 6},
    {"1 m/s)", SI_ERROR_SYNTAX, 5},
    {"1 m/", SI_ERROR_SYNTAX, 4},
    {"1 m + 2 m", SI_ERROR_SYNTAX, 4},
};

static void test_errors(void) {
    char too_long[2000];
    si_speed v = {7};
    si_frequency f = {7};
    si_temperature rise = {7};
    si_temperature_point point = {7};
    si_torque torque = {7};
    si_dose_equivalent dose = {7};
    size_t offset = 0;
    for (size_t i = 0; i < sizeof bad_speeds / sizeof bad_speeds[0]; i++) {
        const BadText *bad = &bad_speeds[i];
        const si_error error = si_parse_n(bad->text, strlen(bad->text), &v, &offset);
        expect_at(__LINE__, bad->text, error == bad->error && offset == bad->offset);
    }
    memset(too_long, '1', sizeof too_long);
    EXPECT(si_parse_n(too_long, sizeof too_long, &v, &offset) == SI_ERROR_TOO_LONG);
    EXPECT(si_parse_n("60 rpm", 6, &f, &offset) == SI_ERROR_KIND && offset == 3);
    EXPECT(si_parse("1 rad s-1", &f) == SI_ERROR_KIND);
    EXPECT(si_parse("1 Gy", &dose) == SI_ERROR_KIND);
    EXPECT(si_parse("1 J", &torque) == SI_ERROR_KIND);
    EXPECT(si_parse("20 °C", &rise) == SI_ERROR_KIND);
    EXPECT(si_parse("5 delta_degC", &point) == SI_ERROR_KIND);
    EXPECT(v.value == 7 && f.value == 7 && rise.value == 7 && point.value == 7 &&
           torque.value == 7 && dose.value == 7);
    EXPECT_TEXT(si_strerror(SI_ERROR_KIND), "wrong kind");
    EXPECT_TEXT(si_strerror(SI_ERROR_SYNTAX), "bad syntax");
}

#define EXPECT_PARSES(type, text, wanted)                                                          \
    do {                                                                                           \
        type parsed = {0};                                                                         \
        expect_at(__LINE__, text, si_parse(text, &parsed) == SI_OK);                               \
        expect_near_at(__LINE__, text, parsed.value, wanted, 1e-15);                               \
    } while (0)

static void test_parsing(void) {
    si_length cut = {0};
    EXPECT_PARSES(si_speed, "55 mph", 24.5872);
    EXPECT_PARSES(si_speed, " −1.5\xC2\xA0m·s⁻¹ ", -1.5);
    EXPECT_PARSES(si_speed, "36 kilometers per hour", 10);
    EXPECT_PARSES(si_speed, "2 m.s-1", 2);
    EXPECT_PARSES(si_speed, "2 × 10^3 m * s**-1", 2000);
    EXPECT_PARSES(si_area, "3 km²", 3e6);
    EXPECT_PARSES(si_length, "1 Qm^11 / Qm^10", 1e30);
    EXPECT_PARSES(si_length, "2 sqrt(ha)", 200);
    EXPECT_PARSES(si_length, "2 L^(1/3)", 0.2);
    EXPECT_PARSES(si_temperature, "5/9 K", 5.0 / 9);
    EXPECT_PARSES(si_temperature_point, "20 degrees C", 293.15);
    EXPECT_PARSES(si_temperature_point, "300 K", 300);
    EXPECT_PARSES(si_specific_heat_capacity, "4 J/(g °C)", 4000);
    EXPECT_PARSES(si_activity, "50 1/s", 50);
    EXPECT_PARSES(si_torque, "2 N m", 2);
    EXPECT_PARSES(si_energy, "2 N m", 2);
    EXPECT_PARSES(si_dimensionless, "29%", 0.29);
    EXPECT(si_parse_n("12 mm", 4, &cut, NULL) == SI_OK && cut.value == 12);
}

#define EXPECT_PRINTS(quantity, unit, wanted)                                                      \
    do {                                                                                           \
        char text[64] = "";                                                                        \
        expect_at(__LINE__, wanted,                                                                \
                  si_format(text, sizeof text, quantity, unit) == (int)strlen(wanted));            \
        expect_text_at(__LINE__, text, wanted);                                                    \
    } while (0)

static void test_formatting(void) {
    char small[4] = "abc";
    EXPECT_PRINTS(si_foot(3), "ft", "3 ft");
    EXPECT_PRINTS(si_metre_per_second(25), "km/h", "90 km/h");
    EXPECT_PRINTS(si_metre(0.1 + 0.2), NULL, "0.30000000000000004 m");
    EXPECT_PRINTS(si_metre(-2.5e-7), NULL, "-2.5e-7 m");
    EXPECT_PRINTS(si_metre(1e21), "m", "1e21 m");
    EXPECT_PRINTS(si_metre(0), "km", "0 km");
    EXPECT_PRINTS(si_metre(HUGE_VAL), NULL, "inf m");
    EXPECT_PRINTS(si_celsius(21.5), "°C", "21.5 °C");
    EXPECT_PRINTS(si_celsius(0), "degC", "0 degC");
    EXPECT_PRINTS(si_fahrenheit(68), "degF", "68 degF");
    EXPECT_PRINTS(si_celsius(20), NULL, "293.15 K");
    EXPECT_PRINTS(si_percent(29), "%", "29 %");
    EXPECT_PRINTS(si_percent(50), NULL, "0.5");
    EXPECT_PRINTS(si_hertz(50), "1/s", "50 1/s");
    EXPECT_PRINTS(si_newton_metre(2), NULL, "2 N m");
    EXPECT_PRINTS(si_joule_per_kilogram_kelvin(2), NULL, "2 J/(kg K)");
    EXPECT(si_format(small, sizeof small, si_metre(1), "s") < 0 && small[0] == 'a');
    EXPECT(si_format(small, sizeof small, si_kelvin(1), "degC") < 0);
    EXPECT(si_format(small, sizeof small, si_metre(1), "100 km") < 0);
    EXPECT(si_format(small, sizeof small, si_metre(12345), "m") == 7);
    EXPECT_TEXT(small, "123");
    EXPECT(si_format(NULL, 0, si_metre(1), NULL) == 3);
#ifndef SI_PORTABLE
    EXPECT_PRINTS(si_mul(si_sqrt(si_metre(4)), si_pow(si_kilogram(3), 2)), NULL, "18 m^(1/2) kg^2");
#endif
}

static void test_dynamic(void) {
    si_quantity flux = si_to_quantity(si_metre(0));
    si_quantity warm = si_to_quantity(si_metre(0));
    si_quantity q = flux;
    si_mass_flow_rate flow = {0};
    si_temperature rise = {0};
    si_angular_velocity spin = {0};
    EXPECT(si_parse("3 kg m-2 s-1", &flux) == SI_OK && si_parse("20 degC", &warm) == SI_OK);
    EXPECT(si_quantity_pow(si_to_quantity(si_metre(2)), 2, &q) == SI_OK);
    EXPECT(si_quantity_mul(flux, q, &q) == SI_OK && si_quantity_add(q, q, &q) == SI_OK);
    EXPECT(si_from_quantity(q, &flow) == SI_OK && flow.value == 24);
    EXPECT_PRINTS(q, "g/s", "24000 g/s");
    EXPECT(si_from_quantity(flux, &flow) == SI_ERROR_DIMENSION);
    EXPECT(si_quantity_sub(q, flux, &q) == SI_ERROR_DIMENSION && q.value == 24);
    EXPECT(si_quantity_pow(flux, 13, &q) == SI_ERROR_RANGE);
    EXPECT(si_quantity_div(q, si_to_quantity(si_metre(0)), &q) == SI_ERROR_RANGE);
    EXPECT(si_quantity_add(warm, warm, &q) == SI_ERROR_KIND &&
           si_quantity_mul(warm, flux, &q) == SI_ERROR_KIND);
    EXPECT(si_quantity_add(si_to_quantity(si_hertz(1)), si_to_quantity(si_becquerel(1)), &q) ==
           SI_ERROR_KIND);
    EXPECT(si_quantity_sub(warm, si_to_quantity(si_celsius(15)), &q) == SI_OK &&
           si_from_quantity(q, &rise) == SI_OK);
    EXPECT_NEAR(rise.value, 5);
    EXPECT(si_quantity_div(si_to_quantity(si_radian(1)), si_to_quantity(si_second(2)), &q) ==
           SI_OK);
    EXPECT(si_from_quantity(q, &spin) == SI_OK && spin.value == 0.5);
}

static void test_converters(void) {
    si_converter c;
    double values[19];
    EXPECT(si_converter_init(&c, "degF", "K") == SI_OK);
    EXPECT_NEAR(si_convert(&c, 68), 293.15);
    EXPECT(si_converter_init(&c, "degF", "degC") == SI_OK);
    EXPECT_SAME(si_convert(&c, 32), 0);
    EXPECT(si_converter_init(&c, "km", "m") == SI_OK);
    EXPECT(si_converter_init(&c, "m", "s") == SI_ERROR_DIMENSION &&
           si_converter_init(&c, "Hz", "Bq") == SI_ERROR_KIND);
    for (int i = 0; i < 19; i++)
        values[i] = i;
    si_convert_array(&c, values, values, 18);
    for (int i = 0; i < 19; i++)
        EXPECT_SAME(values[i], i < 18 ? 1000 * i : i);
}

int main(int argc, char **argv) {
    if (argc > 1)
        EXPECT(setlocale(LC_ALL, argv[1]) && localeconv()->decimal_point[0] == ',');
    test_errors();
    test_parsing();
    test_formatting();
    test_dynamic();
    test_converters();
    return finish();
}
