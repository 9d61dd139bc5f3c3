#include "query/coherent.h"

#include "algebra/decimal.h"
#include "base/utf8.h"
#include "model/names.h"
#include "model/systems.h"
#include "model/types.h"
#include "query/unit_text.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_FACTORS = 12 };

Speller speller_new(const Model *model, const System *system) {
    Speller speller = {.model = model,
                       .system = system,
                       .units_by_type = ARENA_ARRAY(model->arena, EntryList, model->types.count)};
    LIST_EACH (Entry *, unit, model->entries[ENTRY_UNIT])
        if (!unit->amount.origin)
            LIST_PUSH(model->arena,
                      speller.units_by_type[type_of(model, unit->amount.measure)->index], unit);
    return speller;
}

static bool reads_back(const Model *model, const char *text, Reading wanted) {
    Reading found;
    return (unit_text_is_word(text) || wanted.entry->amount.level) &&
           reading_find(model, model->root, text, false, &found) == LOOKUP_FOUND &&
           dim_equal(found.entry->amount.measure.dim, wanted.entry->amount.measure.dim) &&
           number_equal(reading_value(model->arena, found), reading_value(model->arena, wanted));
}

const char *reading_text(const Model *model, Reading reading) {
    const Entry *prefix = reading.prefix;
    if (reading.entry->amount.origin && !reading.entry->amount.level)
        return text_concat(model->arena, prefix ? "" : "delta_",
                           reading_name(model->arena, reading));
    LIST_EACH (const char *, symbol, reading.entry->symbols) {
        const char *text = text_concat(
            model->arena, prefix && prefix->symbols.count ? prefix->symbols.items[0] : "", symbol);
        if (reads_back(model, text, reading))
            return text;
    }
    return reading_name(model->arena, reading);
}

static UnitPower power_of(const Model *model, Reading reading) {
    return (UnitPower){
        reading_text(model, reading), reading_name(model->arena, reading), reading.entry, {1, 1}};
}

static void multiply(Arena *arena, UnitPowers *product, UnitPower factor, Ratio exponent) {
    ratio_mul(factor.exponent, exponent, &factor.exponent);
    for (size_t i = 0; i < product->count; i++) {
        Ratio *sum = &product->items[i].exponent;
        if (!text_equal(product->items[i].text, factor.text))
            continue;
        ratio_add(*sum, factor.exponent, sum);
        return;
    }
    LIST_PUSH(arena, *product, factor);
}

static UnitPowers in_base_units(const Speller *speller, const Dim *dim) {
    const Model *model = speller->model;
    UnitPowers powers = {0};
    LIST_EACH (const Entry *, axis, model->axes) {
        const Ratio exponent = dim_exponent(dim, axis->dimension.axis);
        if (exponent.num == 0)
            continue;
        const Choice *base = system_base(speller->system, axis->dimension.dim);
        UnitPower unit = power_of(model, base && base->reading.entry
                                             ? base->reading
                                             : (Reading){.entry = axis->dimension.base_unit});
        if (base && !base->reading.entry)
            unit = (UnitPower){text_format(model->arena, "(%s)", base->text), NULL, NULL, {1, 1}};
        multiply(model->arena, &powers, unit, exponent);
    }
    return powers;
}

/* Such as metre_per_second, which reads better as its parts. */
static bool is_compound(const Entry *unit) {
    return unit->symbols.count == 0 && strchr(unit->name, '_') && unit->definition &&
           unit->definition->kind != EXPR_NAME && !expression_is_numeric(unit->definition);
}

static const Entry *find_named_unit(const Speller *speller, const Entry *dimension) {
    const Type *type = dimension->dimension.type;
    const Number *size = system_coherent_value(speller->model, speller->system, type->dim);
    if (type->index == 0)
        return NULL;
    LIST_EACH (const Entry *, unit, speller->units_by_type[type->index]) {
        const Entry *measures = unit->amount.measures ? unit->amount.measures : type->entry;
        if (text_equal(measures->name, dimension->name) && number_equal(unit->amount.value, size))
            return is_compound(unit) ||
                           !reads_back(speller->model,
                                       reading_text(speller->model, (Reading){.entry = unit}),
                                       (Reading){.entry = unit})
                       ? NULL
                       : unit;
    }
    return NULL;
}

static bool literal_ratio(const Model *model, const Expr *expr, Ratio *ratio) {
    Ratio a;
    Ratio b = {1, 1};
    if (expr->kind == EXPR_NUMBER)
        return number_to_ratio(number_parse(model->arena, expr->text, strlen(expr->text)), ratio);
    if ((expr->kind != EXPR_NEG && expr->kind != EXPR_DIV) ||
        !literal_ratio(model, expr->left, &a) ||
        (expr->right && !literal_ratio(model, expr->right, &b)))
        return false;
    return ratio_make((int64_t)(expr->right ? a.num : -a.num) * b.den, (int64_t)a.den * b.num,
                      ratio);
}

/* Follows the way the spec defines the dimension. False for forms that it does not know. */
static bool spell(Speller *speller, const SpecFile *file, const Expr *expr, Ratio exponent,
                  UnitPowers *powers) {
    const Model *model = speller->model;
    Ratio power = {1, 2};
    if (expression_is_numeric(expr))
        return true;
    if (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV)
        return spell(speller, file, expr->left, exponent, powers) &&
               spell(speller, file, expr->right,
                     (Ratio){expr->kind == EXPR_MUL ? exponent.num : -exponent.num, exponent.den},
                     powers);
    if (expr->kind == EXPR_POW ? literal_ratio(model, expr->right, &power)
                               : expr->kind == EXPR_CALL && text_equal(expr->text, "sqrt"))
        return ratio_mul(exponent, power, &power) &&
               spell(speller, file, expr->kind == EXPR_POW ? expr->left : expr->arguments.items[0],
                     power, powers);
    const Word *word =
        expr->kind == EXPR_NAME ? word_find(model, file, SPACE_DIMENSION, expr->text) : NULL;
    if (!word)
        return false;
    const UnitPowers factors = coherent_unit(speller, word->entry->dimension.dim, word->entry);
    LIST_EACH (UnitPower, factor, factors)
        multiply(model->arena, powers, factor, exponent);
    return true;
}

/* Unit text has a narrower range of exponents than a spec. */
static bool is_readable(const Model *model, UnitPowers powers) {
    LIST_EACH (UnitPower, power, powers)
        if (model->denominator % power.exponent.den != 0 ||
            abs(power.exponent.num) > model->max_exponent * power.exponent.den)
            return false;
    return powers.count <= MAX_FACTORS;
}

UnitPowers coherent_unit(Speller *speller, const Dim *dim, const Entry *dimension) {
    if (!dimension || dimension->kind != ENTRY_DIMENSION || dimension->is_base)
        return in_base_units(speller, dim);
    Arena *arena = speller->model->arena;
    const size_t known = map_get_number(&speller->known_index, (uintptr_t)dimension);
    if (known != MAP_MISSING)
        return speller->known.items[known];
    UnitPowers powers = {0};
    const Entry *unit = find_named_unit(speller, dimension);
    if (unit)
        LIST_PUSH(arena, powers, power_of(speller->model, (Reading){.entry = unit}));
    else if (!spell(speller, dimension->file, dimension->definition, (Ratio){1, 1}, &powers) ||
             !is_readable(speller->model, powers))
        powers = in_base_units(speller, dim);
    map_set_number(&speller->known_index, arena, (uintptr_t)dimension, speller->known.count);
    LIST_PUSH(arena, speller->known, powers);
    return powers;
}

UnitPowers coherent_unit_of_type(Speller *speller, const Type *type) {
    if (type->level) {
        UnitPowers powers = {0};
        LIST_PUSH(speller->model->arena, powers,
                  power_of(speller->model, (Reading){.entry = type->level->unit}));
        return powers;
    }
    return coherent_unit(speller, type->dim, type_as_difference(type)->entry);
}

static void add_power_text(Buffer *text, const char *unit, Ratio exponent) {
    buffer_join(text, " ", unit);
    decimal_add_exponent(text, exponent);
}

static const char *unit_powers_text(Arena *arena, UnitPowers powers) {
    Buffer above = {0};
    Buffer below = {0};
    size_t divisors = 0;
    LIST_EACH (UnitPower, power, powers)
        if (power.exponent.num > 0)
            add_power_text(&above, power.text, power.exponent);
    const bool has_numerator = above.length > 0;
    LIST_EACH (UnitPower, power, powers) {
        if (power.exponent.num >= 0)
            continue;
        divisors++;
        if (has_numerator)
            add_power_text(&below, power.text, (Ratio){-power.exponent.num, power.exponent.den});
        else
            add_power_text(&above, power.text, power.exponent);
    }
    if (below.length > 0)
        buffer_format(&above, divisors > 1 ? "/(%s)" : "/%s", buffer_text(&below));
    buffer_free(&below);
    return buffer_finish(&above, arena);
}

const char *coherent_text(Speller *speller, const Dim *dim, const Type *type) {
    return unit_powers_text(speller->model->arena, type ? coherent_unit_of_type(speller, type)
                                                        : in_base_units(speller, dim));
}

const char *coherent_ascii_text(Speller *speller, const Type *type) {
    Arena *arena = speller->model->arena;
    const UnitPowers symbols = coherent_unit_of_type(speller, type);
    UnitPowers powers = {0};
    LIST_EACH (UnitPower, power, symbols) {
        if (power.name && utf8_count(power.text, strlen(power.text)) != strlen(power.text))
            power.text = power.name;
        LIST_PUSH(arena, powers, power);
    }
    const char *text = unit_powers_text(arena, powers);
    return *text ? text : "1";
}

static const char *power_name(const Model *model, UnitPower power) {
    static const char *const before[] = {"", "", "square_", "cubic_", "quartic_"};
    static const char *const after[] = {"", "", "_squared", "_cubed", "_to_the_fourth"};
    const size_t degree = (size_t)abs(power.exponent.num);
    if (!power.name || power.exponent.den != 1 || degree >= COUNT_OF(after))
        return NULL;
    /* It is square_metre but second_squared: the spec's own names tell which. */
    const bool is_figure =
        degree < 4 &&
        words_with_text(model, SPACE_VALUE, text_concat(model->arena, before[2], power.unit->name));
    return is_figure ? text_concat(model->arena, before[degree], power.name)
                     : text_concat(model->arena, power.name, after[degree]);
}

const char *unit_powers_name(const Model *model, UnitPowers powers) {
    Buffer name = {0};
    bool ok = true;
    for (int sign = 1; sign >= -1; sign -= 2) {
        bool first = true;
        LIST_EACH (UnitPower, power, powers) {
            if (power.exponent.num * sign <= 0)
                continue;
            const char *part = power_name(model, power);
            ok &= part != NULL;
            if (first && sign < 0)
                buffer_join(&name, "_", "per");
            buffer_join(&name, "_", part ? part : "");
            first = false;
        }
    }
    const char *text = buffer_finish(&name, model->arena);
    return ok && text[0] ? text : NULL;
}
