/* The run time where double has 32 bits and int 16. Between them the cases read every table. */
#include "si.h"

#include "expect.h"

/* A few roundings to 24 bits. */
#define CLOSE 4e-7

#define EXPECT_PARSES(type, text, wanted)                                                          \
    do {                                                                                           \
        type parsed = {0};                                                                         \
        expect_at(__LINE__, text, si_parse(text, &parsed) == SI_OK);                               \
        expect_near_at(__LINE__, text, parsed.value, wanted, CLOSE);                               \
    } while (0)

#define EXPECT_REFUSES(type, text, error, place)                                                   \
    do {                                                                                           \
        type kept = {7};                                                                           \
        size_t offset = 99;                                                                        \
        expect_at(__LINE__, text,                                                                  \
                  si_parse_n(text, sizeof text - 1, &kept, &offset) == (error) &&                  \
                      offset == (place) && kept.value == 7);                                       \
    } while (0)

#define EXPECT_PRINTS(quantity, unit, wanted)                                                      \
    do {                                                                                           \
        char text[32] = "";                                                                        \
        si_format(text, sizeof text, quantity, unit);                                              \
        EXPECT_TEXT(text, wanted);                                                                 \
    } while (0)

static void test_parsing(void) {
    si_length x = {0};
    EXPECT_PARSES(si_speed, "55 mph", 24.5872);
    EXPECT_PARSES(si_speed, " −1.5\xC2\xA0m·s⁻¹ ", -1.5);
    EXPECT_PARSES(si_speed, "36 kilometers per hour", 10);
    EXPECT_PARSES(si_area, "3 km²", 3e6);
    EXPECT_PARSES(si_length, "2 sqrt(ha)", 200);
    EXPECT_PARSES(si_length, "1 km^21 / km^20", 1000); /* 1e63 on the way */
    EXPECT_PARSES(si_length, "1 ((((((((m))))))))", 1);
    EXPECT_PARSES(si_temperature_point, "20 degrees C", 293.15);
    EXPECT_PARSES(si_temperature_point, "-40 °F", 233.15);
    EXPECT_PARSES(si_angular_velocity, "2 rad/s", 2);
    EXPECT_PARSES(si_torque, "2 N m", 2);
    EXPECT_PARSES(si_energy, "1 MeV", 1.602176634e-13);
    /* Above 2^24 the floats are 2 apart, and a tie goes to the multiple of 4. */
    EXPECT(si_parse("16777217 m", &x) == SI_OK && x.value == 16777216.0);
    EXPECT(si_parse("16777217.000000001 m", &x) == SI_OK && x.value == 16777218.0);
    EXPECT(si_parse("16777219 m", &x) == SI_OK && x.value == 16777220.0);
}

static void test_errors(void) {
    EXPECT_REFUSES(si_speed, "1,5 m/s", SI_ERROR_NUMBER, 1);
    EXPECT_REFUSES(si_speed, "5 furlongz/s", SI_ERROR_UNKNOWN_UNIT, 2);
    EXPECT_REFUSES(si_speed, "5 m/mkg", SI_ERROR_UNKNOWN_UNIT, 4);
    EXPECT_REFUSES(si_volume, "5 gallons", SI_ERROR_AMBIGUOUS_WORD, 2);
    EXPECT_REFUSES(si_speed, "5 m/s s", SI_ERROR_AMBIGUOUS_GROUPING, 6);
    EXPECT_REFUSES(si_speed, "5 kg", SI_ERROR_DIMENSION, 2);
    EXPECT_REFUSES(si_frequency, "1 rad s-1", SI_ERROR_KIND, 2);
    EXPECT_REFUSES(si_temperature, "20 °C", SI_ERROR_KIND, 3);
    EXPECT_REFUSES(si_length, "1e39 m", SI_ERROR_RANGE, 0);
    EXPECT_REFUSES(si_length, "1e36 km", SI_ERROR_RANGE, 0);
    EXPECT_REFUSES(si_length, "1e-46 m", SI_ERROR_RANGE, 0);
    /* These would wrap round to 1 in an int. */
    EXPECT_REFUSES(si_length, "1e65537 m", SI_ERROR_RANGE, 0);
    EXPECT_REFUSES(si_length, "1 m^65537", SI_ERROR_RANGE, 3);
    EXPECT_REFUSES(si_length, "1 (((((((((m)))))))))", SI_ERROR_TOO_LONG, 10);
    EXPECT_REFUSES(si_speed, "1 (m/s", SI_ERROR_SYNTAX, 6);
    EXPECT_TEXT(si_strerror(SI_ERROR_KIND), "wrong kind");
}

static void test_formatting(void) {
    EXPECT_PRINTS(si_foot(3), "ft", "3 ft");
    EXPECT_PRINTS(si_metre(1.0 / 3), NULL, "0.33333334 m"); /* 11184811 / 2^25 */
    EXPECT_PRINTS(si_metre(-2.5e-7), NULL, "-2.5e-7 m");
    EXPECT_PRINTS(si_metre(FLT_MAX), NULL, "3.4028235e38 m");
    EXPECT_PRINTS(si_metre(INFINITY), NULL, "inf m");
    EXPECT_PRINTS(si_celsius(21.5), "°C", "21.5 °C");
    EXPECT_PRINTS(si_percent(50), NULL, "0.5");
    EXPECT_PRINTS(si_joule_per_kilogram_kelvin(2), NULL, "2 J/(kg K)");
    EXPECT_PRINTS(si_mul(si_metre(2), si_pow(si_kilogram(3), 2)), NULL, "18 m kg^2");
    EXPECT(si_format(NULL, 0, si_metre(1), "s") == -SI_ERROR_DIMENSION);
}

static void test_dynamic(void) {
    si_quantity flux = si_to_quantity(si_metre(0));
    si_quantity q = flux;
    si_mass_flow_rate flow = {0};
    si_temperature_point warm = {0};
    EXPECT(si_parse("3 kg m-2 s-1", &flux) == SI_OK);
    EXPECT(si_quantity_mul(flux, si_to_quantity(si_square_metre(4)), &q) == SI_OK);
    EXPECT(si_from_quantity(q, &flow) == SI_OK && flow.value == 12);
    EXPECT_PRINTS(q, NULL, "12 kg/s");
    EXPECT(si_parse("20 degC", &q) == SI_OK && si_quantity_add(q, q, &q) == SI_ERROR_KIND);
    EXPECT(si_quantity_add(q, si_to_quantity(si_kelvin(5)), &q) == SI_OK);
    EXPECT(si_from_quantity(q, &warm) == SI_OK);
    EXPECT_WITHIN(warm.value, 298.15, CLOSE);
}

static void test_converters(void) {
    si_converter c;
    EXPECT(si_converter_init(&c, "degF", "degC") == SI_OK);
    EXPECT_WITHIN(si_convert(&c, 212), 100, CLOSE);
    EXPECT(si_converter_init(&c, "km/h", "m/s") == SI_OK);
    EXPECT_WITHIN(si_convert(&c, 90), 25, CLOSE);
    EXPECT(si_converter_init(&c, "Hz", "Bq") == SI_ERROR_KIND);
}

static void test_the_table(void) {
    EXPECT(si_dim_mul(SI_DIM_MASS, SI_DIM_ACCELERATION) == SI_DIM_FORCE);
    EXPECT(si_dim_mul(SI_DIM_VOLTAGE, SI_DIM_CURRENT) == SI_DIM_POWER);
    EXPECT(si_dim_div(SI_DIM_LENGTH, SI_DIM_TIME) == SI_DIM_SPEED);
    EXPECT(si_dim_mul(SI_DIM_MASS, SI_DIM_MASS) == SI_DIM_NONE);
}

int main(void) {
    test_parsing();
    test_errors();
    test_formatting();
    test_dynamic();
    test_converters();
    test_the_table();
    return finish();
}
