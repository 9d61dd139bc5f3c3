/*
 * Random expressions, which every front end must accept or refuse as GCC's does, with the same type
 * and value. Each round builds on what the rounds before it found to be well typed.
 */
#include "algebra/operation.h"
#include "support/front_ends.h"
#include "support/harness.h"
#include "support/random.h"

#include <math.h>
#include <stdlib.h>

enum { ROUNDS = 2, EACH_ROUND = 220, LARGEST_VALUE = 1000000 };

typedef struct Sample {
    const CallTree *tree;
    Outcome outcome;
    bool unnamed;  /* a step of it has no name, or may have none */
    bool fraction; /* it has what integers lack */
    bool inexact;  /* a step of it is not a small whole number */
    bool only_c;   /* it has what formulas are freer with: zero, and roots of roots */
} Sample;

typedef LIST(Sample) SampleList;

typedef struct Grower {
    Random random;
    SampleList operands; /* the leaves, and then what was accepted */
    size_t leaves;
    SampleList samples;
    LIST(const Operation *) operations;
} Grower;

static void add_leaf(Grower *g, const char *word, const char *type) {
    LIST_PUSH(test_arena(), g->operands,
              (Sample){.tree = call_tree_parse(word),
                       .outcome.type = type,
                       .fraction = text_in_words("half 0.5", word),
                       .only_c = text_equal(word, "zero")});
}

static Grower start(uint64_t seed) {
    Grower g = {.random = {seed}};
    for (const Variable *variable = variables; variable->name; variable++)
        if (!text_in_words("matrix text mixed", variable->name))
            add_leaf(&g, variable->name, variable->type ? variable->type : "dimensionless");
    add_leaf(&g, "2", "dimensionless");
    add_leaf(&g, "0.5", "dimensionless");
    add_leaf(&g, "zero", "zero");
    g.leaves = g.operands.count;
    OPERATION_EACH (operation) {
        const Family family = operation->shape->family;
        const bool common =
            operation->symbol && !text_in_words("eq ne lt le gt ge", operation->name);
        if (family >= FAMILY_UPDATE || (operation->traits & (TRAIT_HIDDEN | TRAIT_ONLY_INTEGERS)))
            continue;
        for (int copies = common ? 5 : 1; copies > 0; copies--)
            LIST_PUSH(test_arena(), g.operations, operation);
    }
    return g;
}

/* More often than not of the type of `like`, as otherwise nearly all would be refused. */
static Sample pick(Grower *g, const Sample *like, bool leaf) {
    const size_t first = leaf || g->operands.count == g->leaves ? 0 : g->leaves;
    const size_t count = (leaf ? g->leaves : g->operands.count) - first;
    Sample sample = g->operands.items[first + random_below(&g->random, count)];
    for (int tries = like && random_below(&g->random, 3) ? 60 : 0;
         tries > 0 && !text_equal(sample.outcome.type, like->outcome.type); tries--)
        sample = g->operands.items[random_below(&g->random, g->operands.count)];
    return sample;
}

static Sample grow(Grower *g) {
    static const char *const exponents[] = {"-1", "0", "1", "2", "3"};
    static const char *const targets[] = {"torque", "energy", "angle", "frequency", "activity"};
    const Operation *operation = g->operations.items[random_below(&g->random, g->operations.count)];
    const Shape *shape = operation->shape;
    CallTree *tree = ARENA_NEW(test_arena(), CallTree);
    Sample made = {.tree = tree, .fraction = !(operation->traits & TRAIT_INTEGERS)};
    const Sample first = pick(g, NULL, false);
    tree->word = operation->name;
    for (size_t i = 0; i < shape->count; i++) {
        const bool alike = shape->family <= FAMILY_DIFFERENCE && shape->slots[i] == SLOT_ALIKE;
        Sample operand = i == 0 ? first : pick(g, alike ? &first : NULL, true);
        if (shape->slots[i] == SLOT_MATRIX)
            operand = (Sample){.tree = call_tree_parse("matrix")};
        if (shape->family == FAMILY_RENAME && i == 0)
            operand = (Sample){
                .tree = call_tree_parse(targets[random_below(&g->random, COUNT_OF(targets))])};
        LIST_PUSH(test_arena(), tree->operands, operand.tree);
        made.unnamed |= operand.unnamed;
        made.fraction |= operand.fraction;
        made.inexact |= operand.inexact;
        made.only_c |= operand.only_c || (operation->root && operand.unnamed);
    }
    if (text_equal(operation->name, "pow"))
        LIST_PUSH(test_arena(), tree->operands,
                  call_tree_parse(exponents[random_below(&g->random, COUNT_OF(exponents))]));
    return made;
}

static void learn(Grower *g, Sample sample) {
    bool usable = sample.outcome.type && !text_in_words("bool int", sample.outcome.type);
    sample.unnamed |= sample.outcome.type && text_starts_with(sample.outcome.type, "unnamed");
    for (size_t i = 0; i < sample.outcome.count; i++) {
        const double value = sample.outcome.values[i];
        usable &= isfinite(value) && value != 0;
        sample.inexact |= !(fabs(value) < LARGEST_VALUE) || value != round(value);
    }
    LIST_PUSH(test_arena(), g->samples, sample);
    if (usable)
        LIST_PUSH(test_arena(), g->operands, sample);
}

static CallTreeList trees_of(const SampleList *samples) {
    CallTreeList trees = {0};
    LIST_EACH (Sample, sample, *samples)
        LIST_PUSH(test_arena(), trees, sample.tree);
    return trees;
}

static bool is_finite(Outcome outcome) {
    return isfinite(outcome.values[0] + outcome.values[1] + outcome.values[2]);
}

/* A front end may refuse what is past one of its limits. It may never accept more. */
static bool agrees(const FrontEnd *front_end, const Sample *sample, Outcome got) {
    const bool formula = front_end->notation != NOTATION_C;
    const bool integer = text_in_words(front_end->limits, "fraction");
    if (formula && (sample->only_c || !is_finite(sample->outcome)))
        return true;
    if (!got.type && ((sample->unnamed && text_in_words(front_end->limits, "unnamed")) ||
                      (sample->fraction && integer) || text_in_words(front_end->limits, "generic")))
        return true;
    return outcome_agrees(front_end, got, sample->outcome,
                          is_finite(sample->outcome) &&
                              !(integer && (sample->inexact || sample->fraction)));
}

Test(agreement, random_expressions_get_one_answer) {
    const char *seed = getenv("SEED");
    Grower g = start(seed ? strtoull(seed, NULL, 10) : 1);
    for (int round = 0; round < ROUNDS; round++) {
        SampleList fresh = {0};
        while (fresh.count < EACH_ROUND)
            LIST_PUSH(test_arena(), fresh, grow(&g));
        const CallTreeList trees = trees_of(&fresh);
        const Outcome *outcomes = front_end_run(front_ends, &trees);
        for (size_t i = 0; i < fresh.count; i++) {
            fresh.items[i].outcome = outcomes[i];
            learn(&g, fresh.items[i]);
        }
    }
    const size_t accepted = g.operands.count - g.leaves;
    cr_expect(accepted > g.samples.count / 4 && accepted < g.samples.count * 3 / 4);
    const CallTreeList trees = trees_of(&g.samples);
    for (const FrontEnd *front_end = front_ends + 1; front_end->name; front_end++) {
        const Outcome *got = front_end_run(front_end, &trees);
        for (size_t i = 0; i < trees.count; i++)
            cr_expect(agrees(front_end, &g.samples.items[i], got[i]), "%s: %s is %s, not %s",
                      front_end->name, call_tree_in_c(trees.items[i], "ck"), outcome_text(got[i]),
                      outcome_text(g.samples.items[i].outcome));
    }
}
