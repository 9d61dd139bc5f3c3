/*
 * A well-typed program does not change when its units are rescaled. Random formulas must agree in
 * three systems, and with one dimension broken both the generator and the compiler must refuse
 * them.
 */
#include "support/harness.h"
#include "support/random.h"

#include <string.h>

enum { FORMULAS = 30, DEPTH = 3 };

typedef struct Exponents {
    int length, mass, time;
} Exponents;

/* The same expression in a spec's notation and in generic operations. */
typedef struct Spelt {
    const char *spec;
    const char *c;
} Spelt;

typedef struct Grower {
    Random random;
    int leaves;
    int broken_leaf; /* gets one length too many; -1 for none */
} Grower;

#define TEXT(...) text_format(test_arena(), __VA_ARGS__)

static Spelt grow_leaf(Grower *g, Exponents e) {
    const int size = random_between(&g->random, 1, 9);
    e.length += g->leaves++ == g->broken_leaf;
    if (random_below(&g->random, 3) == 0)
        return (Spelt){TEXT("(%d ft^%d kg^%d min^%d)", size, e.length, e.mass, e.time),
                       TEXT("si_mul(%d, si_pow(si_foot(1), %d), si_pow(si_kilogram(1), %d), "
                            "si_pow(si_minute(1), %d))",
                            size, e.length, e.mass, e.time)};
    return (Spelt){TEXT("(%d x^%d w^%d t^%d)", size, e.length, e.mass, e.time),
                   TEXT("si_mul(%d, si_pow(x, %d), si_pow(w, %d), si_pow(t, %d))", size, e.length,
                        e.mass, e.time)};
}

static Spelt grow(Grower *g, Exponents e, int depth) {
    static const char *const alike[] = {"min", "max", "hypot"};
    if (depth == 0)
        return grow_leaf(g, e);
    const size_t shape = random_below(&g->random, 7);
    if (shape == 0) {
        const Spelt a = grow(g, (Exponents){2 * e.length, 2 * e.mass, 2 * e.time}, depth - 1);
        return (Spelt){TEXT("sqrt(%s)", a.spec), TEXT("si_sqrt(%s)", a.c)};
    }
    Exponents other = {0, 0, 0};
    if (shape <= 2)
        other = (Exponents){random_between(&g->random, -1, 1), random_between(&g->random, -1, 1),
                            random_between(&g->random, -1, 1)};
    const int sign = shape == 1 ? -1 : 1;
    const Spelt a = grow(g,
                         (Exponents){e.length + sign * other.length, e.mass + sign * other.mass,
                                     e.time + sign * other.time},
                         depth - 1);
    const Spelt b = grow(g, shape <= 3 ? other : e, shape == 3 ? 0 : depth - 1);
    if (shape <= 2)
        return (Spelt){TEXT("(%s %c %s)", a.spec, shape == 1 ? '*' : '/', b.spec),
                       TEXT("si_%s(%s, %s)", shape == 1 ? "mul" : "div", a.c, b.c)};
    if (shape == 3)
        return (Spelt){TEXT("(%s * exp(sin(%s)))", a.spec, b.spec),
                       TEXT("si_mul(%s, si_exp(si_sin(%s)))", a.c, b.c)};
    if (shape <= 5)
        return (Spelt){TEXT("(%s + %s)", a.spec, b.spec), TEXT("si_add(%s, %s)", a.c, b.c)};
    const char *function = alike[random_below(&g->random, COUNT_OF(alike))];
    return (Spelt){TEXT("%s(%s, %s)", function, a.spec, b.spec),
                   TEXT("si_%s(%s, %s)", function, a.c, b.c)};
}

/* A force. */
static Spelt formula(int number, bool broken) {
    const Exponents force = {1, 1, -2};
    Grower whole = {{(uint64_t)number}, 0, -1};
    const Spelt sound = grow(&whole, force, DEPTH);
    Grower again = {{(uint64_t)number}, 0, (int)random_below(&whole.random, (size_t)whole.leaves)};
    return broken ? grow(&again, force, DEPTH) : sound;
}

static const char *spec_line(int number, bool broken) {
    return TEXT("  f%d: {args: {x: length, w: mass, t: time}, returns: force, is: \"%s\"}\n  d%d: "
                "{derivative_of: f%d, by: x}\n",
                number, formula(number, broken).spec, number, number);
}

static const char *c_function(int number, bool broken) {
    return TEXT("si_force g%d(si_length x, si_mass w, si_time t) { (void)x, (void)w, (void)t; "
                "return %s; }\n",
                number, formula(number, broken).c);
}

static const char spec_start[] = "name: si\ninclude: [si]\nformulas:\n";

Test(soundness, rescaling_the_units_changes_nothing) {
    Random random = {6};
    Buffer spec = {0};
    Buffer program = {0};
    buffer_add(&spec, spec_start);
    buffer_add(&program, "#include \"si_systems.h\"\n#include \"expect.h\"\n"
                         "#define IN(s, f) si_from_##s(s##_##f(s##_from_si(x), s##_from_si(w), "
                         "s##_from_si(t))).value\n"
                         "#define AGREE(f, wanted, tolerance) EXPECT_WITHIN(IN(cgs, f), wanted, "
                         "tolerance); EXPECT_WITHIN(IN(odd, f), wanted, tolerance)\n");
    for (int i = 0; i < FORMULAS; i++) {
        buffer_add(&spec, spec_line(i, false));
        buffer_add(&program, c_function(i, false));
    }
    buffer_format(&spec, "systems: {odd: {base: [%d/7 m, %d/11 kg, %d/13 s]}}\n",
                  random_between(&random, 1, 99), random_between(&random, 1, 99),
                  random_between(&random, 1, 99));
    buffer_add(&program, "int main(void) {\nconst si_length x = {1.3}, above = {1.300001}, below = "
                         "{1.299999}; const si_mass w = {0.7}; const si_time t = {21};\n");
    for (int i = 0; i < FORMULAS; i++) {
        buffer_format(&program,
                      "EXPECT_WITHIN(si_f%d(x, w, t).value, g%d(x, w, t).value, 1e-12); AGREE(f%d, "
                      "g%d(x, w, t).value, 1e-12);\n",
                      i, i, i, i);
        /* The derivative against a central difference. The value is added, as it may be zero. */
        buffer_format(
            &program,
            "EXPECT_WITHIN(IN(odd, d%d) + 100 * g%d(x, w, t).value, (g%d(above, w, t).value - "
            "g%d(below, w, t).value) / 2e-6 + 100 * g%d(x, w, t).value, 1e-8);\n",
            i, i, i, i, i);
    }
    buffer_add(&program, "return finish();\n}\n");
    const Run generated =
        UNITGEN("generate", write_scratch_file("s.yaml", buffer_finish(&spec, test_arena())), "-o",
                scratch_path(""), "--system", "si,cgs,odd");
    cr_assert_eq(generated.status, 0, "%s", generated.errors);
    write_scratch_file("main.c", buffer_finish(&program, test_arena()));
    const Run run = run_shell("cd %s && gcc -I'%s/tests/programs' main.c -lm && ./a.out",
                              scratch_path(""), SOURCE_DIR);
    cr_expect_eq(run.status, 0, "%.2000s", run.out);
}

/* Their twins that compile are in the test above. */
Test(soundness, a_broken_dimension_is_refused_twice) {
    needs("clang");
    for (int i = 0; i < FORMULAS; i++) {
        const char *spec = text_concat(test_arena(), spec_start, spec_line(i, true));
        const char *messages = NULL;
        cr_expect_null(try_spec(spec, strlen(spec), &messages), "%s", spec);
        const char *source = write_scratch_file(
            "broken.c", text_concat(test_arena(), "#include \"si.h\"\n", c_function(i, true)));
        const Run run = run_shell("%s -fsyntax-only -I'%s/out' %s", i % 2 ? "gcc" : "clang",
                                  SOURCE_DIR, source);
        cr_expect(run.status == 1 &&
                      (strstr(run.out, "incompatible") || strstr(run.out, "exponent") ||
                       strstr(run.out, "dimensions or kinds differ")),
                  "%s", c_function(i, true));
    }
}
