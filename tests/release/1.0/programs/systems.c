/* Systems of measurement, and the bundled specs that are not the SI. */
#include "si_systems.h"

#include "currency.h"
#include "full.h"
#include "information.h"
#include "money.h"

#include "expect.h"

static void test_systems(void) {
    const si_force_vec3 push = {{1}, {2}, {3}};
    cgs_force parsed = {0};
    char text[32];
    EXPECT_SAME(cgs_from_si(si_newton(1)).value, 1e5);
    EXPECT_SAME(si_from_cgs(cgs_dyne(3)).value, 3e-5);
    EXPECT_SAME(cgs_from_si(push).z.value, 3e5);
    EXPECT_SAME(cgs_speed_of_light.value, 29979245800.0);
    EXPECT_SAME(cgs_ampere(1).value, 1);
    EXPECT_SAME(cgs_centimetre_per_second(2).value, 2);
    EXPECT_SAME(usc_from_bis(bis_yard(1)).value, 3);
    EXPECT_SAME(usc_poundal(1).value, 1);
    EXPECT_NEAR(usc_from_si(si_celsius(100)).value, 671.67);
    EXPECT_NEAR(usc_in_fahrenheit(usc_from_cgs(cgs_celsius(100))), 212);
    EXPECT_IS(cgs_energy, cgs_mul(cgs_newton(1), cgs_metre(1)), 1e7);
    EXPECT(sif_from_si(si_foot(1)).value == 0.3048F);
    EXPECT(cgs_parse("2 N", &parsed) == CGS_OK && cgs_format(text, sizeof text, parsed, NULL) > 0);
    EXPECT_TEXT(text, "200000 dyn");
}

static void test_other_specs(void) {
    const currency_eur_per_usd rate = currency_div(currency_euro(9), currency_us_dollar(10));
    money_usd price = {0};
    EXPECT_IS(currency_eur, currency_mul(currency_us_dollar(50), rate), 45);
    EXPECT_IS(currency_gbp, currency_mul(currency_pound_sterling_per_hour(12), currency_minute(30)),
              6);
    EXPECT_IS(information_time,
              information_div(information_mebibyte(1), information_kibibit_per_second(64)), 128);
    EXPECT(money_scale_ratio(money_us_cent(1999), 825, 10000).value == 165); /* 164.9175 */
    EXPECT(money_mul(money_us_dollar(50), money_div(money_euro(9), money_us_dollar(10))).value ==
           4500);
    EXPECT(money_parse("0.285 USD", &price) == MONEY_OK && price.value == 29);
    EXPECT(money_parse("92233720368547758.07 $", &price) == MONEY_OK && price.value == INT64_MAX);
    EXPECT(money_parse("92233720368547758.08 $", &price) == MONEY_ERROR_RANGE);
    EXPECT_IS(full_mass, full_electron_mass_uncertainty, 2.8e-40);
    EXPECT_WITHIN(full_reduced_planck_constant.value, 1.054571817e-34, 1e-9);
    EXPECT_NEAR(full_in_kilopascal(full_bar_gauge(1)), 201.325);
}

int main(void) {
    test_systems();
    test_other_specs();
    return finish();
}
