/* Text that only a typed parser can read, and numbers printed for people. */
#include "board.h"
#include "full.h"
#include "money.h"
#include "si.h"
#include "sif.h"

#include "expect.h"

static char text[64];
#define EXPECT_PRINTED(format, q, unit, digits, wanted)                                            \
    EXPECT_TEXT(format(text, sizeof text, q, unit, digits) > 0 ? text : "refused", wanted)
#define EXPECT_READ(type, written, wanted)                                                         \
    do {                                                                                           \
        type read_ = {0};                                                                          \
        EXPECT(si_parse(written, &read_) == SI_OK);                                                \
        EXPECT_NEAR(read_.value, wanted);                                                          \
    } while (0)

static void by_the_destination(void) {
    si_temperature difference = {0};
    si_angular_velocity spin = {0};
    si_angular_acceleration spin_up = {0};
    si_temperature_point point = {0};
    si_quantity q;
    EXPECT_READ(si_temperature_point, "25 C", 298.15);
    EXPECT_READ(si_temperature_point, "77 F", 298.15);
    EXPECT_READ(si_charge, "25 C", 25);
    EXPECT_READ(si_acceleration, "2 g", 19.6133);
    EXPECT_READ(si_mass, "2 g", 0.002);
    EXPECT_READ(si_specific_heat_capacity, "4 J/(g C)", 4000);
    EXPECT_READ(si_length, "5' 3\"", 1.6002);
    EXPECT_READ(si_angular_velocity, "3 1/s", 3);
    EXPECT(si_parse("25 C", &difference) == SI_ERROR_KIND);
    EXPECT(si_parse("25 millidegrees C", &difference) != SI_OK);
    EXPECT(si_parse("1450 min-1", &spin) == SI_ERROR_KIND);
    EXPECT(si_parse("60 1/min/s", &spin_up) == SI_ERROR_KIND);
    EXPECT(si_parse("1 Hz/s", &spin_up) == SI_ERROR_KIND);
    EXPECT(si_parse("200 degC/10", &point) == SI_ERROR_KIND);
    EXPECT(si_parse("20 C deg", &difference) != SI_OK);
    EXPECT(si_parse("25 C", &q) == SI_OK && q.kind == SI_DIM_CHARGE);
}

/* Each has a second reading of another dimension, so only a type can tell which is meant. */
static void with_two_readings(void) {
    const char *const texts[] = {
        "5 ft-2 in",           "5m2",  "3V3",    "7 pH",    "5 mole-percent",
        "3 volt-square-hours", "2 g0", "10*9/L", "45 dB-Hz"};
    si_quantity q;
    si_voltage u;
    si_dimensionless share;
    for (size_t i = 0; i < sizeof texts / sizeof texts[0]; i++)
        EXPECT(si_parse(texts[i], &q) == SI_ERROR_AMBIGUOUS_WORD);
    EXPECT_READ(si_length, "5 ft-2 in", 1.5748);
    EXPECT_READ(si_length, "5'-3\"", 1.6002);
    EXPECT(si_parse("1 V-10 mV", &u) != SI_OK);
    EXPECT_READ(si_area, "5m2", 5);
    EXPECT_READ(si_inductance, "7 pH", 7e-12);
    EXPECT(si_parse("3V3", &u) != SI_OK);
    EXPECT(si_parse("5 mole-percent", &share) != SI_OK);
}

static void angles_are_not_lost(void) {
    si_converter c;
    EXPECT(si_converter_init(&c, "rpm/V", "Hz/V") == SI_ERROR_KIND);
    EXPECT(si_converter_init(&c, "mm", "mm/rev") == SI_ERROR_KIND);
    EXPECT(si_converter_init(&c, "mm/deg", "mm/rev") == SI_OK);
    EXPECT_NEAR(si_convert(&c, 1), 360);
}

static void significant_digits(void) {
    const si_speed v = si_metre_per_second(10.44);
    EXPECT_PRINTED(si_format_digits, v, "km/h", 3, "37.6 km/h");
    EXPECT_PRINTED(si_format_digits, v, NULL, 6, "10.4400 m/s");
    EXPECT_PRINTED(si_format_digits, v, NULL, 0, "10.44 m/s");
    EXPECT_PRINTED(si_format_digits, v, NULL, -1, "refused");
    EXPECT_PRINTED(si_format_digits, v, "kg", 3, "refused");
    EXPECT_PRINTED(si_format_digits, si_metre(-9.995), "m", 3, "-10.0 m");
    EXPECT_PRINTED(si_format_digits, si_metre(123456), "m", 2, "120000 m");
    EXPECT_PRINTED(si_format_digits, si_metre(0), "m", 3, "0.00 m");
    EXPECT_PRINTED(si_format_digits, si_metre(1.5e-9), "m", 3, "1.50e-9 m");
    EXPECT_PRINTED(si_format_digits, si_to_quantity(si_celsius(21.46)), "°C", 3, "21.5 °C");
    EXPECT_PRINTED(sif_format_digits, sif_metre(0.1F), "m", 2, "0.10 m");
    /* It is the stored count that is rounded, and not the shortest number that gives it back. */
    EXPECT_PRINTED(board_format_digits, board_millivolt(1005), "V", 3, "1.01 V");
    EXPECT_PRINTED(board_format_digits, board_millisecond(25), "min", 3, "0.000417 min");
    EXPECT_PRINTED(board_format_digits, board_celsius(21.5), "degC", 2, "22 degC");
    EXPECT_PRINTED(board_format_digits, board_celsius(21.51), "degF", 5, "70.718 degF");
    EXPECT(si_format_digits(text, 4, v, "m/s", 3) == 8 && strcmp(text, "10.") == 0);
}

static void prefixes(void) {
    EXPECT_PRINTED(si_format_prefixed, si_microvolt(4.7), "V", 3, "4.70 \xC2\xB5V");
    EXPECT_PRINTED(si_format_prefixed, si_volt(999.7), "V", 3, "1.00 kV");
    EXPECT_PRINTED(si_format_prefixed, si_volt(-0.25), NULL, 0, "-250 mV");
    EXPECT_PRINTED(si_format_prefixed, si_volt(0), "V", 2, "0.0 V");
    EXPECT_PRINTED(si_format_prefixed, si_volt(4700), "volt", 2, "4.7 kilovolt");
    EXPECT_PRINTED(si_format_prefixed, si_gram(5), "kg", 2, "5.0 g");
    EXPECT_PRINTED(si_format_prefixed, si_centimetre(5), "cm", 2, "50 mm");
    EXPECT_PRINTED(si_format_prefixed, si_square_metre(2.5e6), "m^2", 2, "2.5 km^2");
    EXPECT_PRINTED(si_format_prefixed, si_metre_per_second(7800), "m/s", 2, "7.8 km/s");
    EXPECT_PRINTED(si_format_prefixed, si_inch(0.002), "in", 1, "0.002 in"); /* not 2 min */
    EXPECT_PRINTED(si_format_prefixed, si_minute(5000), "min", 1, "5000 min");
    EXPECT_PRINTED(si_format_prefixed, si_watt_hour(2e-9), "Wh", 1, "0.002 \xC2\xB5Wh");
    EXPECT_PRINTED(si_format_prefixed, si_celsius(0.5), "°C", 1, "0.5 °C");
    EXPECT_PRINTED(si_format_prefixed, si_percent(0.5), "%", 1, "0.5 %");
    EXPECT_PRINTED(si_format_prefixed, si_degree(0.5), "°", 1, "0.5 °");
    EXPECT_PRINTED(si_format_prefixed, si_degree(0.5), "deg", 1, "0.5 deg");
    EXPECT_PRINTED(si_format_prefixed, si_radian(0.5), "rad", 1, "500 mrad");
}

static void binary_prefixes(void) {
    const full_information size = full_byte(1536.0 * 1024 * 1024);
    EXPECT_PRINTED(full_format_prefixed, size, "KiB", 3, "1.50 GiB");
    EXPECT_PRINTED(full_format_prefixed, size, "mebibyte", 2, "1.5 gibibyte");
    EXPECT_PRINTED(full_format_prefixed, size, "kB", 3, "1.61 GB");
    EXPECT_PRINTED(full_format_prefixed, full_byte(512), "MiB", 3, "512 B");
    EXPECT_PRINTED(full_format_prefixed, full_byte(1010), "KiB", 4, "1010 B");
    EXPECT_PRINTED(full_format_prefixed, full_byte(1024), "KiB", 3, "1.00 KiB");
}

static void fixed_decimals(void) {
    EXPECT_PRINTED(si_format_fixed, si_metre(12.5), "m", 2, "12.50 m");
    EXPECT_PRINTED(si_format_fixed, si_metre(12.5), NULL, 0, "13 m");
    EXPECT_PRINTED(si_format_fixed, si_metre(-9.995), "m", 2, "-10.00 m");
    EXPECT_PRINTED(si_format_fixed, si_metre(0.004), "m", 2, "0.00 m");
    EXPECT_PRINTED(si_format_fixed, si_metre(-0.004), "m", 2, "0.00 m");
    EXPECT_PRINTED(si_format_fixed, si_metre(0.005), "m", 2, "0.01 m");
    EXPECT_PRINTED(si_format_fixed, si_metre(1.5e-9), "m", 10, "0.0000000015 m");
    EXPECT_PRINTED(si_format_fixed, si_metre(2e22), "m", 1, "20000000000000000000000.0 m");
    EXPECT_PRINTED(si_format_fixed, si_metre(HUGE_VAL), "m", 1, "inf m");
    EXPECT_PRINTED(si_format_fixed, si_to_quantity(si_celsius(37)), "degF", 2, "98.60 degF");
    EXPECT_PRINTED(si_format_fixed, si_metre(1), "m", -1, "refused");
    EXPECT_PRINTED(si_format_fixed, si_metre(1), "s", 1, "refused");
    EXPECT_PRINTED(board_format_fixed, board_millivolt(1005), "V", 2, "1.01 V");
    EXPECT_PRINTED(board_format_fixed, board_millisecond(25), "min", 6, "0.000417 min");
    EXPECT(si_format_fixed(text, 4, si_metre(12.5), "m", 2) == 7 && strcmp(text, "12.") == 0);
}

/* printf is the judge, on numbers that are nowhere near a half of the last place. */
static void fixed_decimals_as_printf_gives_them(void) {
    for (int i = -3000; i < 3000; i++) {
        const double metres = i * 37.0 / 7 + 0.5123;
        const int decimals = (i + 3000) % 9;
        char wanted[64];
        snprintf(wanted, sizeof wanted, "%.*f m", decimals, metres);
        EXPECT_PRINTED(si_format_fixed, si_metre(metres), "m", decimals, wanted);
    }
}

static void prices(void) {
    money_eur price = {0};
    money_usd dollars = {0};
    money_quantity rate;
    EXPECT(money_parse("€12.50", &price) == MONEY_OK && price.value == 1250);
    EXPECT_PRINTED(money_format_fixed, price, "EUR", 2, "12.50 EUR");
    EXPECT(money_parse("-$5", &dollars) == MONEY_OK && dollars.value == -500);
    EXPECT(money_parse("$5", &price) == MONEY_ERROR_DIMENSION);
    EXPECT(money_parse("$-5", &dollars) == MONEY_ERROR_AMBIGUOUS_WORD);
    EXPECT(money_parse("$5k", &dollars) == MONEY_ERROR_SYNTAX);
    EXPECT(money_parse("$15/h", &rate) == MONEY_OK);
    EXPECT_PRINTED(money_format_fixed, rate, "USD/d", 2, "360.00 USD/d");
}

static void whatever_is_written_is_read(void) {
    const double values[] = {HUGE_VAL, -HUGE_VAL, (double)NAN};
    for (size_t i = 0; i < sizeof values / sizeof values[0]; i++) {
        si_length back = {0};
        EXPECT(si_format(text, sizeof text, si_metre(values[i]), "ft") > 0);
        EXPECT(si_parse(text, &back) == SI_OK);
        EXPECT(isnan(values[i]) ? isnan(back.value) : back.value == values[i]);
    }
}

static void whole_degrees(void) {
    for (int fifths = -54; fifths <= 60; fifths++) {
        const int celsius = 5 * fifths;
        const int fahrenheit = 9 * fifths + 32;
        char wanted[32];
        snprintf(wanted, sizeof wanted, "%d degF", fahrenheit);
        si_format(text, sizeof text, si_celsius(celsius), "degF");
        EXPECT_TEXT(text, wanted);
        sif_format(text, sizeof text, sif_celsius((float)celsius), "degF");
        EXPECT_TEXT(text, wanted);
        snprintf(wanted, sizeof wanted, "%d degC", celsius);
        si_format(text, sizeof text, si_fahrenheit(fahrenheit), "degC");
        EXPECT_TEXT(text, wanted);
        /* Past 512 K, the sum with 273.15 is rounded. */
        if (celsius < 238) {
            EXPECT_SAME(si_in_fahrenheit(si_celsius(celsius)), fahrenheit);
            EXPECT_SAME(si_in_celsius(si_fahrenheit(fahrenheit)), celsius);
        }
    }
    si_format(text, sizeof text, si_celsius(37), "degF");
    EXPECT_TEXT(text, "98.6 degF");
}

int main(void) {
    by_the_destination();
    with_two_readings();
    angles_are_not_lost();
    significant_digits();
    prefixes();
    binary_prefixes();
    fixed_decimals();
    fixed_decimals_as_printf_gives_them();
    prices();
    whatever_is_written_is_read();
    whole_degrees();
    return finish();
}
