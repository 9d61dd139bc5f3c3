/* The product table against exponent arithmetic done here. */
#include "support/harness.h"
#include "support/random.h"

#include "model/types.h"

static bool is_product(Product p) {
    for (size_t axis = 0; axis < DIM_AXES; axis++)
        if (p.left->dim->exponents[axis] +
                (p.op == OPERATOR_MUL ? 1 : -1) * p.right->dim->exponents[axis] !=
            p.result->dim->exponents[axis])
            return false;
    return true;
}

static bool has_plain_result(const Model *model, Product p) {
    LIST_EACH (const Type *, type, model->types) {
        p.result = type;
        if (!type->distinct && is_product(p))
            return true;
    }
    return false;
}

/* Every entry is right, and every pair whose dimension has a name has an entry. */
static void check_table(const Model *model) {
    size_t next = 0;
    for (size_t i = 0, n = model->types.count; n > 0 && i < 2 * n * n; i++) {
        const Product pair = {i < n * n ? OPERATOR_MUL : OPERATOR_DIV,
                              model->types.items[i / n % n], model->types.items[i % n], NULL};
        const Product *entry = next < model->table.count ? &model->table.items[next] : NULL;
        const bool listed =
            entry && entry->op == pair.op && entry->left == pair.left && entry->right == pair.right;
        const bool has_point = pair.left->difference || pair.right->difference;
        if (listed ? has_point || !is_product(*entry) : !has_point && has_plain_result(model, pair))
            cr_assert_fail("%s %c %s", pair.left->name, "*/"[pair.op], pair.right->name);
        next += listed;
    }
    cr_assert(next == model->table.count && next > 0);
}

Test(table, of_si_follows_the_exponents) {
    const Model *model = load_spec("si");
    cr_expect(model->types.count >= 120);
    check_table(model);
}

enum { AXES = 3, NAMES = 24 };

typedef struct RandomSpec {
    int halves[NAMES][AXES];
    const char *text;
} RandomSpec;

static RandomSpec random_spec(uint64_t seed) {
    Random random = {seed};
    RandomSpec spec = {{{0}}, NULL};
    Buffer text = {0};
    buffer_add(&text, "name: toy\nbase_dimensions: {a: {unit: ua}, b: {unit: ub, vector: true}, c: "
                      "{unit: uc}}\nunits: {ua: , ub: , uc: }\ndimensions:\n");
    for (int i = 0; i < NAMES; i++) {
        int *halves = spec.halves[i];
        for (int axis = 0; axis < AXES; axis++)
            halves[axis] = random_between(&random, -2, 2) * (axis == 0 ? 1 : 2);
        buffer_format(&text, "  d%d: {is: a^(%d/2) * b^(%d/2) / c^(%d/2), distinct: %s}\n", i,
                      halves[0], halves[1], -halves[2], i % 8 ? "false" : "true");
    }
    spec.text = buffer_finish(&text, test_arena());
    return spec;
}

Test(table, of_random_specs_follows_the_exponents) {
    for (uint64_t seed = 0; seed < 40; seed++) {
        const RandomSpec spec = random_spec(seed);
        const Model *model = load_spec_text(spec.text);
        for (int i = 0; i < NAMES; i++) {
            const Type *type = type_find(model, model->root, text_format(test_arena(), "d%d", i));
            for (int axis = 0; axis < AXES; axis++)
                cr_assert_eq(type->dim->exponents[axis], spec.halves[i][axis] * (DIM_ONE / 2));
        }
        check_table(model);
    }
}

Test(table, of_a_random_spec_is_the_same_in_every_view) {
    cr_assert_eq(UNITGEN("generate", write_scratch_file("toy.yaml", random_spec(99).text), "-o",
                         scratch_path(""))
                     .status,
                 0);
    needs("g++");
    needs("clang");
    const Run run = run_shell(
        "bash '%s/tests/support/table_views.sh' %s toy gcc clang 'gcc -DTOY_PORTABLE' 'g++ -x c++'",
        SOURCE_DIR, scratch_path(""));
    cr_expect_eq(run.status, 0, "%.2000s", run.out);
}
