/* Gains and levels. The values follow from 10 log of a power, and 20 log of an amplitude. */
#include "radio.h"
#include "si.h"
#include "sif.h"
#include "tenths.h"

#include "expect.h"

static char text[64];
#define EXPECT_PRINTED(format, q, unit, wanted)                                                    \
    EXPECT_TEXT(format(text, sizeof text, q, unit) > 0 ? text : "refused", wanted)

static void arithmetic(void) {
    const si_power_level tx = si_dbm(20);
    const si_gain loss = si_decibel(-95);
    const si_power_level rx = si_add(tx, loss);
    EXPECT_SAME(si_in_dbm(rx), -75);
    EXPECT_SAME(si_in_dbw(rx), -105);
    EXPECT_IS(si_gain, si_sub(tx, rx), 95);
    EXPECT_IS(si_gain, si_mul(2, si_bel(1.5)), 30);
    EXPECT_IS(si_gain, si_neper(1), 8.6858896380650366);
    EXPECT_IS(si_gain, si_mul(si_div(si_decibel(0.2), si_kilometre(1)), si_kilometre(50)), 10);
    EXPECT(si_lt(rx, si_dbw(-100)));
    EXPECT_IS(si_power, si_linear(tx), 0.1);
    EXPECT_IS(si_power_level, si_level(si_watt(2)), 33.010299956639812);
    EXPECT_IS(si_voltage, si_linear(si_dbuv(60)), 1e-3);
    EXPECT_IS(si_voltage, si_linear(si_dbu(0)), 0.77459666924148338);
    EXPECT_IS(si_voltage_level, si_level(si_volt(10)), 20);
    EXPECT_IS(si_pressure, si_linear(si_db_spl(100)), 2);
    EXPECT_IS(si_area, si_linear(si_dbsm(-20)), 0.01);
    EXPECT_IS(si_reflectivity, si_linear(si_dbz(30)), 1e-15);
    EXPECT_IS(si_power, si_power_level_linear(si_power_level_of(si_watt(3))), 3);
    EXPECT_WITHIN(sif_linear(sif_dbm(30)).value, 1, 1e-6);
}

static void in_text(void) {
    si_power p = {0};
    si_power_level level = {0};
    si_gain gain = {0};
    si_voltage u = {0};
    sif_power narrow = {0};
    EXPECT(si_parse("-30 dBm", &p) == SI_OK && p.value == 1e-6);
    EXPECT(sif_parse("0 dBW", &narrow) == SIF_OK && narrow.value == 1);
    EXPECT(si_parse("-3 dBW", &level) == SI_OK && level.value == 27);
    EXPECT(si_parse("100 mW", &level) == SI_OK && level.value == 20);
    EXPECT(si_parse("-6 dB", &gain) == SI_OK && gain.value == -6);
    EXPECT(si_parse("0.2 dB/km * 50 km", &gain) == SI_OK && fabs(gain.value - 10) < 1e-14);
    EXPECT(si_parse("3 dB", &level) == SI_ERROR_KIND);
    EXPECT(si_parse("3 dB/m * m", &level) == SI_ERROR_KIND);
    EXPECT(si_parse("3 dBm", &gain) == SI_ERROR_KIND);
    EXPECT(si_parse("3 dBV", &level) == SI_ERROR_KIND);
    EXPECT(si_parse("3 dBm", &u) == SI_ERROR_DIMENSION);
    EXPECT(si_parse("3 dB", &p) == SI_ERROR_DIMENSION);
    EXPECT(si_parse("-1 W", &level) == SI_ERROR_RANGE);
    EXPECT(si_parse("9000 dBm", &p) == SI_ERROR_RANGE);
    EXPECT_PRINTED(si_format, si_dbw(-3), NULL, "27 dBm");
    EXPECT_PRINTED(si_format, si_microwatt(1), "dBm", "-30 dBm");
    EXPECT_PRINTED(si_format, si_dbm(20), "mW", "100 mW");
    EXPECT_PRINTED(si_format, si_pascal(20), "dB SPL", "120 dB SPL");
    EXPECT_PRINTED(si_format, si_watt(0), "dBm", "-inf dBm");
    EXPECT_PRINTED(si_format, si_watt(-1), "dBm", "refused");
    EXPECT(si_parse("-inf dBm", &p) == SI_OK && p.value == 0);
    /* The parser's own exponential and logarithm, against the C library's. */
    for (int tenths = -3000; tenths <= 3000; tenths += 7) {
        snprintf(text, sizeof text, "%de-1 dBW", tenths);
        EXPECT(si_parse(text, &p) == SI_OK);
        EXPECT_WITHIN(p.value, pow(10, tenths / 100.0), 3e-14);
        snprintf(text, sizeof text, "%.17g W", p.value);
        EXPECT(si_parse(text, &level) == SI_OK && fabs(si_in_dbw(level) - tenths / 10.0) < 1e-12);
    }
}

static void at_run_time(void) {
    si_quantity level;
    si_quantity gain;
    si_quantity result;
    si_power p = {0};
    si_converter converter;
    EXPECT(sizeof level.exponents == 7 * sizeof(int16_t));
    EXPECT(si_parse("20 dBm", &level) == SI_OK);
    EXPECT(si_parse("-10 dB", &gain) == SI_OK);
    EXPECT(si_quantity_add(gain, level, &result) == SI_OK);
    EXPECT_PRINTED(si_format, result, NULL, "10 dBm");
    EXPECT(si_from_quantity(result, &p) == SI_OK && p.value == 0.01);
    EXPECT(si_quantity_sub(level, result, &result) == SI_OK);
    EXPECT_PRINTED(si_format, result, NULL, "10 dB");
    EXPECT(si_quantity_add(level, level, &result) == SI_ERROR_KIND);
    EXPECT(si_quantity_sub(gain, level, &result) == SI_ERROR_KIND);
    EXPECT(si_quantity_sub(level, si_to_quantity(si_dbv(0)), &result) == SI_ERROR_KIND);
    EXPECT(si_quantity_add(gain, si_to_quantity(si_one(1)), &result) == SI_ERROR_DIMENSION);
    EXPECT(si_quantity_mul(gain, si_to_quantity(p), &result) == SI_ERROR_DIMENSION);
    EXPECT(si_parse("-174 dBm/Hz", &result) == SI_ERROR_KIND);
    EXPECT(si_converter_init(&converter, "dBW", "dBm") == SI_OK && si_convert(&converter, 1) == 31);
    EXPECT(si_converter_init(&converter, "dBm", "W") == SI_ERROR_DIMENSION);
}

static void in_a_spec(void) {
    const radio_attenuation fibre = radio_div(radio_decibel(0.2), radio_kilometre(1));
    EXPECT_IS(radio_power, radio_received(radio_milliwatt(1), fibre, radio_kilometre(100)), 1e-5);
    EXPECT_IS(radio_gain, radio_margin(radio_noise_floor), -84);
    EXPECT_NEAR(radio_amplitude_slope(radio_dbv(20)).value, 10 * log(10) / 20);
    EXPECT_IS(radio_frequency, radio_linear(radio_add(radio_midi_note(69), radio_octave(1))), 880);
    EXPECT_IS(radio_sound_power_level, radio_sound_power_level_of(radio_watt(1)), 120);
    EXPECT_IS(radio_power_level, radio_level(radio_watt(1)), 30);
}

static void in_integers(void) {
    tenths_power_level level = tenths_add(tenths_dbw(-10), tenths_decibel(-95.5));
    tenths_power p = {0};
    EXPECT(level.value == -755);
    EXPECT_PRINTED(tenths_format, level, "dBm", "-75.5 dBm");
    EXPECT(tenths_parse("-71.25 dBm", &level) == TENTHS_OK && level.value == -713);
    EXPECT(tenths_parse("2 W", &level) == TENTHS_OK && level.value == 330);
    EXPECT(tenths_parse("0 W", &level) == TENTHS_ERROR_RANGE);
    EXPECT(tenths_parse("23 dBm", &p) == TENTHS_OK && p.value == 200);
}

int main(void) {
    arithmetic();
    in_text();
    at_run_time();
    in_a_spec();
    in_integers();
    return finish();
}
