/*
 * Random formulas over records and matrices must give what textbook arithmetic gives, in SI units
 * and in feet, pounds and minutes. Their Jacobians must agree with central differences of that
 * arithmetic. With one unit or frame broken, each must be refused.
 */
#include "support/matrix_formulas.h"

#include <math.h>
#include <string.h>

#define TEXT(...) text_format(test_arena(), __VA_ARGS__)

enum { SPECS = 3, FORMULAS = 12 };

/* A library, and the sizes of its base units. */
typedef struct Scale {
    const char *name;
    long double length, mass, time;
} Scale;

static const Scale scales[] = {{"si", 1, 1, 1}, {"odd", 0.3048L, 0.45359237L, 60}};
static const Side one_column = {.count = 1};

static long double size_of(const Scale *scale, FieldUnit unit) {
    return powl(scale->length, unit.length) * powl(scale->mass, unit.mass) *
           powl(scale->time, unit.time);
}

/* Its numbers in the order of its struct. A covariance has rows times columns, others rows over. */
static const char *numbers(const Scale *scale, const Dense *a, const Side *rows,
                           const Side *columns, bool is_covariance) {
    Buffer text = {0};
    for (size_t i = 0; i < a->rows; i++)
        for (size_t j = is_covariance ? i : 0; j < a->columns; j++) {
            const long double column = size_of(scale, columns->units[j]);
            const long double unit =
                size_of(scale, rows->units[i]) * (is_covariance ? column : 1 / column);
            buffer_format(&text, "%.17Lg, ", a->at[i][j] / unit);
        }
    return buffer_finish(&text, test_arena());
}

static void declare_arguments(Buffer *program, const Scale *scale, const Arguments *a) {
    for (size_t s = 0; s < SIDES; s++) {
        const Side *side = &a->sides[s];
        buffer_format(program, "%s_s%zu x%zu = {%s};\n", scale->name, s, s,
                      numbers(scale, &a->x[s], side, &one_column, false));
        buffer_format(program, "%s_c%zu P%zu = {%s};\n", scale->name, s, s,
                      numbers(scale, &a->covariances[s], side, side, true));
        buffer_format(program, "%s_m%zu M%zu = {%s};\n", scale->name, s, s,
                      numbers(scale, &a->matrices[s], side, &a->sides[(s + 1) % SIDES], false));
    }
    const Dense turn = dense_scaled(sinl(a->angle / 2), a->axis);
    buffer_format(program, "%s_world_from_body r = {%.17Lg, %s};\n", scale->name,
                  cosl(a->angle / 2), numbers(scale, &turn, &one_column, &one_column, false));
}

static Dense central_differences(const Arguments *arguments, uint64_t seed, size_t by) {
    const long double step = 1e-6L;
    Dense slopes = {.columns = arguments->sides[by].count};
    for (size_t j = 0; j < slopes.columns; j++) {
        Arguments above = *arguments;
        Arguments below = *arguments;
        above.x[by].at[j][0] += step;
        below.x[by].at[j][0] -= step;
        const Dense rise = dense_sum(random_formula(&above, seed, NO_LEAF).value, -1,
                                     random_formula(&below, seed, NO_LEAF).value);
        slopes.rows = rise.rows;
        for (size_t i = 0; i < rise.rows; i++)
            slopes.at[i][j] = rise.at[i][0] / (2 * step);
    }
    return slopes;
}

/* One call of a generated function, and what it must give. */
typedef struct Call {
    const char *function;
    const char *type;
    bool can_fail;
    Dense wanted;
    const Side *rows;
    const Side *columns;
    long double tolerance; /* as a part of 1, or of the largest number if that is more */
} Call;

static void check_call(Buffer *program, const Scale *scale, const Call *call) {
    long double largest = 1;
    for (size_t i = 0; i < call->wanted.rows; i++)
        for (size_t j = 0; j < call->wanted.columns; j++)
            largest = fmaxl(largest, fabsl(call->wanted.at[i][j]));
    Dense errors = call->wanted;
    for (size_t i = 0; i < errors.rows; i++)
        for (size_t j = 0; j < errors.columns; j++)
            errors.at[i][j] = call->tolerance * largest;
    buffer_format(program, "{ %s_%s got;\n", scale->name, call->type);
    if (call->can_fail)
        buffer_format(program, "EXPECT(%s_%s(ARGUMENTS, &got));\n", scale->name, call->function);
    else
        buffer_format(program, "got = %s_%s(ARGUMENTS);\n", scale->name, call->function);
    buffer_format(program, "const double wanted[] = {%s}, errors[] = {%s}; COMPARE }\n",
                  numbers(scale, &call->wanted, call->rows, call->columns, false),
                  numbers(scale, &errors, call->rows, call->columns, false));
}

static const char program_start[] =
    "#include \"si.h\"\n#include \"odd.h\"\n#include \"expect.h\"\n"
    "#define ARGUMENTS x0, P0, M0, x1, P1, M1, x2, P2, M2, x3, P3, M3, x4, P4, M4, r\n"
    "#define COMPARE EXPECT(sizeof got == sizeof wanted); "
    "for (size_t i = 0; i < sizeof got / sizeof(double); i++) "
    "EXPECT(fabs(((double *)&got)[i] - wanted[i]) <= errors[i]);\n"
    "int main(void) {\n";

static void check_spec(uint64_t seed) {
    const Arguments arguments = random_arguments(&(Random){seed});
    Buffer formulas = {0};
    Buffer slope_types = {0};
    Call calls[FORMULAS][2];
    for (size_t i = 0; i < FORMULAS; i++) {
        const RandomFormula f = random_formula(&arguments, seed + i, NO_LEAF);
        const size_t by = i % SIDES;
        buffer_format(&formulas, "  f%zu:%s  d%zu: {derivative_of: f%zu, by: x%zu}\n", i, f.text, i,
                      i, by);
        buffer_format(&slope_types, "  j%zu: s%zu / s%zu\n", i, f.side, by);
        const bool can_fail = strstr(f.text, "inverse") != NULL;
        const Side *rows = &arguments.sides[f.side];
        calls[i][0] = (Call){
            TEXT("f%zu", i), TEXT("s%zu", f.side), can_fail, f.value, rows, &one_column, 1e-10L};
        calls[i][1] = (Call){TEXT("d%zu", i),
                             TEXT("j%zu", i),
                             can_fail,
                             central_differences(&arguments, seed + i, by),
                             rows,
                             &arguments.sides[by],
                             1e-6L};
    }
    const char *spec =
        TEXT("%s%sformulas:\n%s", spec_of_types(&arguments),
             buffer_finish(&slope_types, test_arena()), buffer_finish(&formulas, test_arena()));
    const Run generated = UNITGEN("generate", write_scratch_file("s.yaml", spec), "--system",
                                  "si,odd", "--without", "generic,text", "-o", scratch_path(""));
    cr_assert_eq(generated.status, 0, "%s", generated.errors);

    Buffer program = {0};
    buffer_add(&program, program_start);
    for (const Scale *scale = scales; scale < scales + COUNT_OF(scales); scale++) {
        buffer_add(&program, "{\n");
        declare_arguments(&program, scale, &arguments);
        for (size_t i = 0; i < FORMULAS; i++) {
            check_call(&program, scale, &calls[i][0]);
            check_call(&program, scale, &calls[i][1]);
        }
        buffer_add(&program, "}\n");
    }
    buffer_add(&program, "return finish(); }\n");
    write_scratch_file("main.c", buffer_finish(&program, test_arena()));
    const Run run = run_shell("cd %s && gcc -I'%s/tests/programs' main.c -lm && ./a.out",
                              scratch_path(""), SOURCE_DIR);
    cr_expect_eq(run.status, 0, "seed %d: %.2000s", (int)seed, run.out);
}

Test(matrix_soundness, results_and_slopes_agree_in_two_systems) {
    for (uint64_t i = 0; i < SPECS; i++)
        check_spec(100 * i);
}

Test(matrix_soundness, one_broken_unit_or_frame_is_refused) {
    Random random = {1};
    for (uint64_t seed = 0; seed < (uint64_t)SPECS * FORMULAS; seed++) {
        const Arguments arguments = random_arguments(&random);
        const char *types = spec_of_types(&arguments);
        const RandomFormula sound = random_formula(&arguments, seed, NO_LEAF);
        load_spec_text(TEXT("%sformulas:\n  f:%s", types, sound.text));
        const int leaf = random_between(&random, 0, sound.leaves - 1);
        const char *broken =
            TEXT("%sformulas:\n  f:%s", types, random_formula(&arguments, seed, leaf).text);
        const char *messages = NULL;
        cr_expect_null(try_spec(broken, strlen(broken), &messages), "accepted: %s", broken);
    }
}
