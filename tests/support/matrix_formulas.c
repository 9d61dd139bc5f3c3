#include "support/matrix_formulas.h"

#include <math.h>

#define TEXT(...) text_format(test_arena(), __VA_ARGS__)

enum { DEPTH = 3 };

/* ---- Types and arguments ---- */

static Dense random_dense(Random *random, size_t rows, size_t columns) {
    Dense result = {.rows = rows, .columns = columns};
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < columns; j++)
            result.at[i][j] = random_between(random, -500, 499) / 501.0L + 0.001L;
    return result;
}

Arguments random_arguments(Random *random) {
    Arguments a = {.sides = {{.count = 4, .fields = {"a", "b", "c", "d"}},
                             {.count = 2, .fields = {"e", "f"}},
                             {.count = 5, .fields = {"g", "h", "i", "j", "k"}},
                             {.count = 3, .fields = {"x", "y", "z"}},
                             {.count = 3, .fields = {"north", "east", "down"}}},
                   .angle = random_between(random, 1, 300) / 100.0L,
                   .axis = {3, 1, {{2 / 7.0L}, {-3 / 7.0L}, {6 / 7.0L}}}};
    for (size_t s = 0; s < SIDES; s++) {
        const size_t count = a.sides[s].count;
        for (size_t i = 0; i < count; i++) {
            FieldUnit *unit = &a.sides[s].units[i];
            unit->length = s >= BODY ? 1 : random_between(random, -1, 1);
            unit->mass = s >= BODY ? 0 : random_between(random, -1, 1);
            unit->time = s >= BODY ? -1 : random_between(random, -1, 1);
        }
        const Dense root = random_dense(random, count, count);
        a.covariances[s] =
            dense_sum(dense_identity(count), 0.5L, dense_product(root, dense_transposed(root)));
        a.x[s] = random_dense(random, count, 1);
        a.matrices[s] = random_dense(random, count, a.sides[(s + 1) % SIDES].count);
    }
    return a;
}

const char *spec_of_types(const Arguments *arguments) {
    Buffer spec = {0};
    buffer_add(&spec, "name: si\ninclude: [si]\nsystems: {odd: {base: [ft, lb, min]}}\n"
                      "frames: {body: [x, y, z], world: [north, east, down]}\n"
                      "records:\n  s3: speed in body\n  s4: speed in world\n");
    for (size_t s = 0; s < SIDES; s++)
        buffer_format(&spec, "  c%zu: {covariance_of: s%zu}\n  m%zu: s%zu / s%zu\n", s, s, s, s,
                      (s + 1) % SIDES);
    for (size_t s = 0; s < BODY; s++) {
        const Side *side = &arguments->sides[s];
        buffer_format(&spec, "  s%zu:\n    doc: A random record\n", s);
        for (size_t i = 0; i < side->count; i++)
            buffer_format(&spec, "    %s: length^%d * mass^%d * time^%d\n", side->fields[i],
                          side->units[i].length, side->units[i].mass, side->units[i].time);
    }
    return buffer_finish(&spec, test_arena());
}

/* ---- Expressions ---- */

typedef struct Grown {
    const char *text;
    Dense value;
} Grown;

typedef struct Grower {
    const Arguments *arguments;
    Random random;
    Buffer lets;
    int let_count;
    int leaves;
    int broken_leaf;
} Grower;

static Grown grow_value(Grower *g, size_t side, int depth);
static Grown grow_matrix(Grower *g, size_t rows, size_t columns, int depth);

static Grown named(Grower *g, Grown a) {
    buffer_format(&g->lets, "      t%d: '%s'\n", g->let_count, a.text);
    return (Grown){TEXT("t%d", g->let_count++), a.value};
}

static Grown plus(Grown a, Grown b) {
    return (Grown){TEXT("(%s + %s)", a.text, b.text), dense_sum(a.value, 1, b.value)};
}

static Grown times(Grown a, Grown b) {
    return (Grown){TEXT("(%s * %s)", a.text, b.text), dense_product(a.value, b.value)};
}

static Grown transposed(Grown a) {
    return (Grown){TEXT("transpose(%s)", a.text), dense_transposed(a.value)};
}

static Grown inverted(Grown a) {
    return (Grown){TEXT("inverse(%s)", a.text), dense_inverse(a.value)};
}

/* By the formula of Rodrigues, where the library uses a quaternion. */
static Grown rotation(const Arguments *arguments) {
    const Dense k = dense_cross(arguments->axis);
    const Dense first_order = dense_sum(dense_identity(3), sinl(arguments->angle), k);
    return (Grown){"r", dense_sum(first_order, 1 - cosl(arguments->angle), dense_product(k, k))};
}

/* It is always positive definite. */
static Grown grow_covariance(Grower *g, size_t side, int depth) {
    const Grown given = {TEXT("P%zu", side), g->arguments->covariances[side]};
    if (depth == 0)
        return given;
    if (random_below(&g->random, 3) == 0) {
        const Grown u = grow_value(g, side, depth - 1);
        Dense variances = dense_identity(u.value.rows);
        for (size_t i = 0; i < variances.rows; i++)
            variances.at[i][i] = u.value.at[i][0] * u.value.at[i][0];
        return plus(given, (Grown){TEXT("independent(%s)", u.text), variances});
    }
    const size_t other = random_below(&g->random, SIDES);
    const Grown a = named(g, grow_matrix(g, side, other, depth - 1));
    return plus(times(times(a, grow_covariance(g, other, depth - 1)), transposed(a)), given);
}

static Grown given_matrix(const Grower *g, size_t rows, size_t columns) {
    if (rows == columns)
        return (Grown){TEXT("identity(s%zu)", rows),
                       dense_identity(g->arguments->sides[rows].count)};
    const Grown first = {TEXT("M%zu", rows), g->arguments->matrices[rows]};
    return times(first, given_matrix(g, (rows + 1) % SIDES, columns));
}

static Grown grow_matrix(Grower *g, size_t rows, size_t columns, int depth) {
    if (depth == 0)
        return given_matrix(g, rows, columns);
    const size_t other = random_below(&g->random, SIDES);
    const size_t shape = random_below(&g->random, 4);
    if (shape == 0) {
        const Grown a = grow_matrix(g, rows, other, depth - 1);
        return times(a, grow_matrix(g, other, columns, depth - 1));
    }
    if (shape == 1) { /* as a Kalman gain is made */
        const Grown p = grow_covariance(g, rows, depth - 1);
        const Grown h = grow_matrix(g, columns, rows, depth - 1);
        return times(times(p, transposed(h)), inverted(grow_covariance(g, columns, depth - 1)));
    }
    if (shape == 2 && g->arguments->sides[rows].count <= 4) {
        const Grown around = times(given_matrix(g, rows, other), given_matrix(g, other, rows));
        return times(inverted(plus(around, given_matrix(g, rows, rows))),
                     grow_matrix(g, rows, columns, depth - 1));
    }
    const Grown weights = inverted(grow_covariance(g, columns, 0));
    const Grown across = times(weights, grow_value(g, columns, depth - 1));
    const Grown outer = times(grow_value(g, rows, depth - 1), transposed(across));
    return plus(outer, grow_matrix(g, rows, columns, depth - 1));
}

static Grown grow_number(Grower *g, int depth) {
    const size_t s = random_below(&g->random, SIDES);
    const Side *side = &g->arguments->sides[s];
    const size_t i = random_below(&g->random, side->count);
    const FieldUnit unit = side->units[i];
    const Grown whole = named(g, grow_value(g, s, depth));
    const long double divisor = powl(0.9144L, unit.length) * powl(0.45359237L, unit.mass);
    return (Grown){TEXT("sin(%s.%s / (yd^%d lb^%d s^%d))", whole.text, side->fields[i], unit.length,
                        unit.mass, unit.time),
                   dense_number(sinl(whole.value.at[i][0] / divisor))};
}

static Grown grow_leaf(Grower *g, size_t side) {
    const Dense value = g->arguments->x[side];
    if (g->leaves++ != g->broken_leaf)
        return (Grown){TEXT("x%zu", side), value};
    if (side >= BODY)
        return (Grown){TEXT("x%zu", BODY + WORLD - side), value};
    return (Grown){TEXT("(x%zu * 1 m)", side), value};
}

static Grown grow_in_a_frame(Grower *g, size_t side, int depth) {
    const Grown r = rotation(g->arguments);
    const Grown a =
        times(side == WORLD ? r : transposed(r), grow_value(g, BODY + WORLD - side, depth));
    const Grown b = grow_value(g, side, depth);
    return (Grown){TEXT("(cross(%s, %s) / (1 m/s))", a.text, b.text),
                   dense_product(dense_cross(a.value), b.value)};
}

static Grown grow_value(Grower *g, size_t side, int depth) {
    if (depth == 0)
        return grow_leaf(g, side);
    const size_t shape = random_below(&g->random, 6);
    if (shape == 0 && side >= BODY)
        return grow_in_a_frame(g, side, depth - 1);
    if (shape <= 2) {
        const size_t other = random_below(&g->random, SIDES);
        const Grown a = grow_matrix(g, side, other, depth - 1);
        return times(a, grow_value(g, other, depth - 1));
    }
    if (shape == 3) {
        const Grown p = grow_covariance(g, side, depth - 1);
        Dense roots = {.rows = p.value.rows, .columns = 1};
        for (size_t i = 0; i < roots.rows; i++)
            roots.at[i][0] = sqrtl(p.value.at[i][i]);
        return plus((Grown){TEXT("deviation(%s)", p.text), roots}, grow_value(g, side, depth - 1));
    }
    const Grown k = grow_number(g, depth - 1);
    const Grown a = grow_value(g, side, depth - 1);
    const Grown b = grow_value(g, side, depth - 1);
    if (shape == 4)
        return (Grown){TEXT("if(%s < 0.1, %s, %s)", k.text, a.text, b.text),
                       k.value.at[0][0] < 0.1L ? a.value : b.value};
    return (Grown){TEXT("(%s - %s * %s)", a.text, k.text, b.text),
                   dense_sum(a.value, -k.value.at[0][0], b.value)};
}

RandomFormula random_formula(const Arguments *arguments, uint64_t seed, int broken_leaf) {
    Grower g = {.arguments = arguments, .random = {seed}, .broken_leaf = broken_leaf};
    const size_t side = random_below(&g.random, SIDES);
    const Grown result = named(&g, grow_value(&g, side, DEPTH));
    Buffer text = {0};
    buffer_add(&text, "\n    args: {");
    for (size_t s = 0; s < SIDES; s++)
        buffer_format(&text, "x%zu: s%zu, P%zu: c%zu, M%zu: m%zu, ", s, s, s, s, s, s);
    buffer_format(&text, "r: world from body}\n    returns: s%zu\n    let:\n%s    is: %s\n", side,
                  buffer_finish(&g.lets, test_arena()), result.text);
    return (RandomFormula){buffer_finish(&text, test_arena()), side, result.value, g.leaves};
}
