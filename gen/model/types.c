#include "model/types.h"

#include "algebra/decimal.h"
#include "base/source.h"
#include "model/names.h"
#include "model/stages.h"

#include <stdlib.h>
#include <string.h>

enum { MIN_DENOMINATOR = 6, MIN_RANGE = 24 };

/* Keys follow on from the hash, should two dimensions ever share one. */
static size_t find_plain(const Model *model, const Dim *dim, uint64_t *key) {
    for (*key = dim->hash;; ++*key) {
        const size_t index = sieve_get(model->plain_type_index, *key);
        if (index == MAP_MISSING || dim_equal(model->types.items[index]->dim, dim))
            return index;
    }
}

const Type *type_plain(const Model *model, const Dim *dim) {
    uint64_t key = 0;
    const size_t index = find_plain(model, dim, &key);
    return index == MAP_MISSING ? NULL : model->types.items[index];
}

const Type *type_of(const Model *model, Measure measure) {
    return measure.kind ? measure.kind : type_plain(model, measure.dim);
}

Measure type_measure(const Type *type) {
    return (Measure){type->dim, type->distinct ? type : NULL};
}

bool measure_is_point(Measure measure) {
    return measure.kind && measure.kind->difference;
}

const Type *type_as_difference(const Type *type) {
    return type->difference ? type->difference : type;
}

Measure measure_as_difference(Measure measure) {
    return measure_is_point(measure) ? type_measure(measure.kind->difference) : measure;
}

const Type *type_find(const Model *model, const SpecFile *file, const char *name) {
    static const char point[] = "_point";
    const Word *word = word_find(model, file, SPACE_DIMENSION, name);
    if (word)
        return word->entry->dimension.type;
    if (!text_ends_with(name, point))
        return NULL;
    word = word_find(model, file, SPACE_DIMENSION,
                     text_copy(model->arena, name, strlen(name) - strlen(point)));
    return word && word->entry->dimension.type ? word->entry->dimension.type->point : NULL;
}

/* Generated code counts exponents in one common fraction, up to one bound. */
static void widen_range(Model *model, const Dim *dim, const Entry *entry) {
    for (size_t axis = 0; axis < model->axes.count; axis++) {
        if (dim->exponents[axis] == 0)
            continue;
        const Ratio exponent = dim_exponent(dim, axis);
        const int32_t whole = (abs(exponent.num) + exponent.den - 1) / exponent.den;
        int32_t denominator = model->denominator;
        while (denominator % exponent.den != 0 && denominator <= LIMIT_NAMED_DENOMINATOR)
            denominator += model->denominator;
        if (whole > LIMIT_NAMED_EXPONENT || denominator > LIMIT_NAMED_DENOMINATOR) {
            diag_error(model->diag, entry->place,
                       "the dimension of '%s', %s, is past the limit: exponents go up to %d, with "
                       "a common denominator up to %d",
                       entry->name, dim_text(model, dim), LIMIT_NAMED_EXPONENT,
                       LIMIT_NAMED_DENOMINATOR);
            return;
        }
        model->denominator = denominator;
        if (whole > model->max_exponent)
            model->max_exponent = whole;
    }
}

static Type *add_type(Model *model, const Dim *dim, bool distinct, const Entry *entry) {
    uint64_t key = 0;
    const size_t plain = distinct ? MAP_MISSING : find_plain(model, dim, &key);
    if (plain != MAP_MISSING)
        return model->types.items[plain];
    Type *type = ARENA_NEW(model->arena, Type);
    *type = (Type){.name = entry->name,
                   .dim = dim,
                   .entry = entry,
                   .index = model->types.count,
                   .distinct = distinct};
    if (!distinct)
        sieve_add(model->plain_type_index, model->arena, key, type->index);
    LIST_PUSH(model->arena, model->types, type);
    widen_range(model, dim, entry);
    if (type->index == LIMIT_NAMED_DIMENSIONS)
        diag_error(model->diag, entry->place, "more named dimensions than the limit of %d",
                   LIMIT_NAMED_DIMENSIONS);
    return type;
}

static Type *assign_type(Model *model, Entry *entry) {
    Dimension *dimension = &entry->dimension;
    if (dimension->type)
        return dimension->type;
    if (node_get(entry->node, "level_of")) {
        const Type *difference = add_type(model, dimension->dim, false, entry);
        dimension->type = add_type(model, dimension->dim, true, entry);
        dimension->type->difference = difference;
        dimension->type->level = ARENA_NEW(model->arena, Level);
        return dimension->type;
    }
    const bool distinct = entry_text(entry, "distinct") != NULL;
    if (distinct) {
        /* Declaring an included kind again must not split it in two. */
        for (const Word *word = words_with_text(model, SPACE_DIMENSION, entry->name); word;
             word = word->earlier) {
            Type *other = word->entry->dimension.type;
            if (other && entry_text(word->entry, "distinct") &&
                dim_equal(other->dim, dimension->dim))
                dimension->type = other;
        }
    } else if (entry->definition && entry->definition->kind == EXPR_NAME) {
        const Word *named = word_find(model, entry->file, SPACE_DIMENSION, entry->definition->text);
        if (named)
            dimension->type = assign_type(model, named->entry);
    }
    if (!dimension->type)
        dimension->type = add_type(model, dimension->dim, distinct, entry);
    dimension->type->vector |= dimension->vector;
    return dimension->type;
}

bool types_build(Model *model) {
    model->denominator = MIN_DENOMINATOR;
    model->max_exponent = MIN_RANGE;
    /* Levels come last, so that their differences have names of their own by then. */
    for (int levels = 0; levels <= 1; levels++)
        LIST_EACH (Entry *, entry, model->entries[ENTRY_DIMENSION])
            if (entry->state == STATE_DONE && (levels || !node_get(entry->node, "level_of")))
                assign_type(model, entry);
    const Type *angle = type_find(model, model->root, "angle");
    if (angle && dim_equal(angle->dim, dim_none))
        model->angle = angle;
    return model->types.count > 0;
}

void type_require(Model *model, const Dim *dim, const Entry *owner, const char *suffix) {
    if (type_plain(model, dim))
        return;
    add_type(model, dim, false, owner)->name =
        text_format(model->arena, "%s_%s", owner->name, suffix);
}

const Type *type_add_point(Model *model, Measure difference, const Entry *scale) {
    if (!difference.kind)
        type_require(model, difference.dim, scale, "quantity");
    Type *type = model->types.items[type_of(model, difference)->index];
    if (!type->point) {
        type->point = add_type(model, type->dim, true, scale);
        type->point->name = text_concat(model->arena, type->name, "_point");
        type->point->difference = type;
    }
    return type->point;
}

const Type *unit_point(const Model *model, const Amount *unit) {
    return unit->level ? unit->level : type_of(model, unit->measure)->point;
}

bool dim_is_logarithmic(const Model *model, const Dim *dim) {
    for (size_t axis = 0; axis < model->axes.count; axis++)
        if (dim->exponents[axis] && model->axes.items[axis]->dimension.logarithmic)
            return true;
    return false;
}

bool kind_accepts(const Type *wanted, const Type *named) {
    /* A kind with no unit of its own can only be written in those of its dimension. */
    return !wanted || !named || wanted == named ||
           (wanted->distinct && !wanted->level && !wanted->has_coherent_unit && !named->distinct);
}

static void add_power(Buffer *text, const char *symbol, Ratio exponent) {
    if (exponent.num == 0)
        return;
    buffer_join(text, " ", symbol);
    decimal_add_exponent(text, exponent);
}

const char *dim_text(const Model *model, const Dim *dim) {
    Buffer text = {0};
    for (size_t v = 0; v < LIMIT_ARGUMENTS; v++)
        if (dim->exponents[DIM_FIRST_VARIABLE + v])
            add_power(&text, (char[]){(char)('a' + v), '\0'},
                      dim_exponent(dim, DIM_FIRST_VARIABLE + v));
    for (size_t axis = 0; axis < model->axes.count; axis++)
        add_power(&text, model->axes.items[axis]->dimension.symbol, dim_exponent(dim, axis));
    return text.length ? buffer_finish(&text, model->arena) : "1";
}

const char *measure_text(const Model *model, Measure measure) {
    const Type *type = type_of(model, measure);
    const char *exponents = dim_text(model, measure.dim);
    return type ? text_format(model->arena, "%s (%s)", type->name, exponents) : exponents;
}

const Type *kind_of_cross_product(const Type *const *types, size_t count, Measure dot_product) {
    const Type *found = NULL;
    for (size_t i = 0; i < count; i++) {
        if (!types[i]->vector || !dim_equal(types[i]->dim, dot_product.dim))
            continue;
        if (found || !types[i]->distinct)
            return NULL;
        found = types[i];
    }
    return dot_product.kind ? NULL : found;
}
