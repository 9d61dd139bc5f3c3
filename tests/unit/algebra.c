#include "support/harness.h"
#include "support/random.h"

#include "algebra/decimal.h"
#include "model/systems.h"
#include "model/types.h"

#include <string.h>

static const Number *decimal(const char *text) {
    return number_parse(test_arena(), text, strlen(text));
}

Test(numbers, are_exact) {
    Arena *a = test_arena();
    cr_expect(number_equal(number_add(a, decimal("0.1"), decimal("0.2")), decimal("3e-1")));
    cr_expect_str_eq(decimal_fraction(a, number_pow(a, decimal("0.064"), (Ratio){-2, 3})), "25/4");
    cr_expect_str_eq(decimal_fraction(a, number_div(a, number_pi, decimal("180"))), "1/180 pi");
    cr_expect(number_pow(a, decimal("2"), (Ratio){1, 2})->inexact);
    cr_expect(number_compare(number_pi, number_div(a, decimal("355"), decimal("113"))) < 0);
    cr_expect_null(number_div(a, number_one, number_zero));
    cr_expect_null(decimal("1e999999999"));
}

Test(numbers, round_once_to_the_shortest_decimal) {
    Arena *a = test_arena();
    cr_expect_str_eq(decimal_shortest(a, number_pi, &format_double), "3.141592653589793");
    cr_expect_str_eq(decimal_literal(a, number_pi, &format_float), "3.1415927");
    cr_expect_str_eq(decimal_shortest(a, decimal("9007199254740993"), &format_double),
                     "9007199254740992");
    cr_expect_str_eq(decimal_shortest(a, decimal("4.9e-324"), &format_double), "5e-324");
    cr_expect_str_eq(
        decimal_shortest(a, number_pow(a, decimal("2"), (Ratio){-44, 1}), &format_double),
        "5.684341886080802e-14");
    /* Just above half way between two floats. By way of double it would be 1.0. */
    cr_expect_str_eq(decimal_literal(a, decimal("1.00000005960464477539062500001"), &format_float),
                     "1.0000001");
    cr_expect_eq(decimal_fit(decimal("1e39"), &format_float), FIT_TOO_LARGE);
    cr_expect(decimal_is_representable(decimal("1e22"), &format_double) &&
              !decimal_is_representable(decimal("1e23"), &format_double));
}

static const Dim *random_dim(Random *random) {
    const Dim *dim = dim_none;
    for (size_t axis = 0; axis < 5; axis++)
        dim = dim_mul(
            test_arena(), dim,
            dim_pow(test_arena(), dim_axis(test_arena(), axis),
                    (Ratio){random_between(random, -12, 12), random_between(random, 1, 6)}));
    return dim;
}

Test(dimensions, form_an_abelian_group) {
    Arena *m = test_arena();
    Random random = {1};
    for (int i = 0; i < 300; i++) {
        const Dim *a = random_dim(&random);
        const Dim *b = random_dim(&random);
        const Dim *c = random_dim(&random);
        const Dim *inverse = dim_pow(m, a, (Ratio){-1, 1});
        cr_assert(dim_equal(dim_mul(m, a, b), dim_mul(m, b, a)));
        cr_assert(dim_equal(dim_mul(m, dim_mul(m, a, b), c), dim_mul(m, a, dim_mul(m, b, c))));
        cr_assert(dim_equal(dim_mul(m, a, dim_none), a) &&
                  dim_equal(dim_mul(m, a, inverse), dim_none));
        cr_assert(dim_equal(dim_div(m, b, a), dim_mul(m, b, inverse)));
        cr_assert(dim_equal(dim_pow(m, dim_mul(m, a, a), (Ratio){1, 2}), a));
        cr_assert(!dim_equal(dim_mul(m, a, dim_axis(m, 0)), a));
    }
}

Test(systems, conversions_have_identity_composition_and_inverse) {
    static const char *const names[] = {"si", "cgs", "bis", "usc"};
    Model *model = load_spec("si");
    Arena *m = test_arena();
    for (size_t i = 0; i < 64; i++) {
        const System *a = system_find(model, names[i % 4]);
        const System *b = system_find(model, names[i / 4 % 4]);
        const System *c = system_find(model, names[i / 16]);
        LIST_EACH (const Type *, type, model->types) {
            const Number *ab = system_conversion(model, a, b, type);
            cr_assert(number_is_rational(ab) &&
                      number_equal(system_conversion(model, a, a, type), number_one));
            cr_assert(
                number_equal(number_mul(m, ab, system_conversion(model, b, a, type)), number_one));
            cr_assert(number_equal(number_mul(m, ab, system_conversion(model, b, c, type)),
                                   system_conversion(model, a, c, type)));
        }
    }
    const Type *force = type_find(model, model->root, "force");
    cr_expect(number_equal(
        system_conversion(model, system_find(model, "si"), system_find(model, "cgs"), force),
        decimal("1e5")));
    cr_expect(number_equal(
        system_conversion(model, system_find(model, "usc"), system_find(model, "si"), force),
        decimal("0.138254954376")));
}
