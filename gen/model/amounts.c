/* Prefixes, units and constants. */
#include "model/stages.h"

#include "base/suggest.h"
#include "model/evaluate.h"
#include "model/names.h"
#include "model/type_rules.h"
#include "model/types.h"
#include "model/words.h"
#include "syntax/schema.h"

static Place place_of_key(const Entry *entry, const char *key) {
    return node_get(entry->node, key)->place;
}

bool prefix_resolve(Model *model, Entry *entry) {
    const Quantity *factor = evaluate_key(model, entry, "factor", WORDS_VALUES);
    if (!factor)
        return false;
    entry->prefix.factor = factor->term->number;
    if (dim_equal(factor->measure.dim, dim_none) && number_sign(entry->prefix.factor) > 0)
        return true;
    diag_error(model->diag, place_of_key(entry, "factor"),
               "the factor of prefix '%s' must be a positive number", entry->name);
    return false;
}

static void allow_prefix(Model *model, Entry *unit, Entry *prefix) {
    LIST_EACH (const Entry *, allowed, unit->amount.prefixes)
        if (text_equal(allowed->name, prefix->name))
            return;
    LIST_PUSH(model->arena, unit->amount.prefixes, prefix);
}

static void read_prefix_or_set(Model *model, Entry *unit, const Node *name) {
    const Word *word = word_find(model, unit->file, SPACE_PREFIX, name->text);
    if (word) {
        allow_prefix(model, unit, word->entry);
        return;
    }
    bool found = false;
    Suggestion suggestion = {.typed = name->text};
    LIST_EACH (const Entry *, prefix, model->entries[ENTRY_PREFIX]) {
        const Node *sets = node_get(prefix->node, "sets");
        if (!unit->file->sees[prefix->file->index])
            continue;
        for (size_t i = 0; sets && i < sets->pairs.count; i++) {
            const char *set = sets->pairs.items[i].value->text;
            word = text_equal(set, name->text)
                       ? word_find(model, unit->file, SPACE_PREFIX, prefix->name)
                       : NULL;
            if (word)
                allow_prefix(model, unit, word->entry);
            else if (!found)
                suggestion_consider(&suggestion, set);
            found |= word != NULL;
        }
    }
    if (found)
        return;
    diag_error(model->diag, name->place, "unknown prefix '%s'", name->text);
    LIST_EACH (const Entry *, prefix, model->entries[ENTRY_PREFIX])
        suggestion_consider(&suggestion, prefix->name);
    suggestion_report(&suggestion, model->diag);
}

/* A unit with no `is`, named as an included one, adds spellings and prefixes to it. */
static Entry *find_extended(const Model *model, const Entry *unit) {
    static const char *const own_meaning[] = {"is",        "dimension",   "origin",
                                              "reference", "uncertainty", SCHEMA_BROKEN_KEY};
    for (size_t i = 0; i < COUNT_OF(own_meaning); i++)
        if (unit->is_base || node_get(unit->node, own_meaning[i]))
            return NULL;
    return included_namesake(model, SPACE_VALUE, unit);
}

static void merge_into(Model *model, Entry *extended, Entry *unit) {
    LIST_EACH (Entry *, prefix, unit->amount.prefixes)
        allow_prefix(model, extended, prefix);
    LIST_EACH (const char *, symbol, unit->symbols)
        LIST_PUSH(model->arena, extended->symbols, symbol);
    LIST_EACH (const char *, spelling, unit->spellings)
        if (!text_in_list(&extended->spellings, spelling))
            LIST_PUSH(model->arena, extended->spellings, spelling);
    words_hand_over(model, unit, extended);
}

void units_prepare(Model *model) {
    EntryList *units = &model->entries[ENTRY_UNIT];
    size_t spellings = 0;
    size_t kept = 0;
    LIST_EACH (Entry *, unit, *units) {
        const Node *names = node_get(unit->node, "prefixes");
        for (size_t i = 0; names && i < names->pairs.count && !diag_is_full(model->diag); i++)
            read_prefix_or_set(model, unit, names->pairs.items[i].value);
        Entry *extended = find_extended(model, unit);
        if (extended)
            merge_into(model, extended, unit);
        else
            units->items[kept++] = unit;
        const Entry *whole = extended ? extended : unit;
        spellings += whole->spellings.count;
        LIST_EACH (const Entry *, prefix, whole->amount.prefixes)
            spellings += whole->spellings.count * prefix->spellings.count;
        if (spellings > LIMIT_SPELLINGS) {
            diag_error(model->diag, unit->place,
                       "more unit names, counting each prefix, than the limit of %d",
                       LIMIT_SPELLINGS);
            model->exhausted = true;
            break;
        }
    }
    units->count = kept;
}

static const Quantity *apply_dimension(Scope *scope, Entry *entry, const Quantity *value) {
    const Node *name = node_get(entry->node, "dimension");
    if (!name || !value)
        return value;
    const Type *type = type_find(scope->model, entry->file, name->text);
    if (!type || !type->difference) {
        entry->amount.measures =
            entry_find(scope->model, entry->file, SPACE_DIMENSION, name->text, name->place);
        if (!type)
            return NULL;
    }
    return quantity_as(scope, name->place, value, type_measure(type), true,
                       text_format(scope->model->arena, "'%s'", entry->name));
}

/* The value of a key that has the entry's own dimension. */
static const Number *read_alike(Scope *scope, const Entry *entry, const char *key, bool is_point) {
    const Quantity *value =
        (is_point ? evaluate : evaluate_factor)(scope, entry_parse(scope->model, entry, key));
    if (!value)
        return NULL;
    if (value->any_zero || dim_equal(value->measure.dim, entry->amount.measure.dim))
        return value->term->number;
    diag_error(scope->model->diag, place_of_key(entry, key), "the %s of '%s' must be %s, but is %s",
               key, entry->name, measure_text(scope->model, entry->amount.measure),
               measure_text(scope->model, value->measure));
    return NULL;
}

static size_t count_uncertain(const Expr *expr) {
    if (!expr)
        return 0;
    size_t count =
        (expr->uncertainty != NULL) + count_uncertain(expr->left) + count_uncertain(expr->right);
    LIST_EACH (const Expr *, argument, expr->arguments)
        count += count_uncertain(argument);
    return count;
}

/* The same expression with the uncertainty in place of the number that it starts with, or NULL. */
static const Expr *with_uncertainty(Arena *arena, const Expr *expr) {
    if (expr->kind == EXPR_NEG)
        return with_uncertainty(arena, expr->left);
    Expr *copy = arena_grow(arena, expr, sizeof *expr, sizeof *expr);
    if (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV)
        return (copy->left = with_uncertainty(arena, expr->left)) ? copy : NULL;
    copy->text = expr->uncertainty;
    return expr->uncertainty ? copy : NULL;
}

/* `6.67430(15) * 1e-11 m^3 / (kg s^2)` */
static bool read_written_uncertainty(Scope *scope, Entry *entry) {
    Model *model = scope->model;
    const Expr *spread = with_uncertainty(model->arena, entry->definition);
    if (node_get(entry->node, "uncertainty")) {
        diag_error(model->diag, place_of_key(entry, "uncertainty"),
                   "'%s' has an uncertainty in its value already", entry->name);
        return false;
    }
    if (!spread || count_uncertain(entry->definition) > 1) {
        diag_error(model->diag, place_of_key(entry, "is"),
                   "only the number that starts a product can have an uncertainty");
        diag_help(model->diag, "give that of the whole under 'uncertainty'");
        return false;
    }
    const Quantity *value = evaluate_factor(scope, spread);
    entry->amount.uncertainty = value ? number_abs(model->arena, value->term->number) : NULL;
    return value != NULL;
}

static bool read_uncertainty(Scope *scope, Entry *entry) {
    if (count_uncertain(entry->definition) > 0)
        return read_written_uncertainty(scope, entry);
    if (!node_get(entry->node, "uncertainty"))
        return true;
    const Number *uncertainty = entry->amount.uncertainty =
        read_alike(scope, entry, "uncertainty", false);
    if (uncertainty && number_sign(uncertainty) < 0)
        diag_error(scope->model->diag, place_of_key(entry, "uncertainty"),
                   "an uncertainty cannot be negative");
    return uncertainty && number_sign(uncertainty) >= 0;
}

/* A unit with no `is`, named as a prefix and a unit, is that: `microgram: {symbol: mcg}`. */
static const Quantity *prefixed_size(Scope *scope, Entry *entry, Reading reading) {
    if (!resolve_reading(scope, reading, entry->place))
        return NULL;
    entry->amount.origin = reading.entry->amount.origin;
    scope->used_turns = reading.entry->amount.of_turns;
    return quantity_constant(scope, entry->place, reading.entry->amount.measure,
                             reading_value(scope->model->arena, reading));
}

static const Quantity *unit_size(Scope *scope, Entry *entry) {
    Model *model = scope->model;
    Amount *amount = &entry->amount;
    if (entry->is_base) {
        const Type *type = amount->measures->dimension.type;
        return type ? quantity_constant(scope, entry->place, type_measure(type), number_one) : NULL;
    }
    Reading prefixed;
    if (!node_get(entry->node, "is") && prefixed_find(model, entry->file, entry->name, &prefixed))
        return prefixed_size(scope, entry, prefixed);
    if (!node_get(entry->node, "is")) {
        LIST_EACH (const Entry *, axis, model->axes)
            if (!axis->dimension.base_unit)
                return NULL; /* probably its unit, and reported there */
        diag_error(model->diag, entry->place,
                   "unit '%s' needs 'is', as it is not the unit of a base dimension", entry->name);
        return NULL;
    }
    entry->definition = entry_parse(model, entry, "is");
    const Quantity *size = evaluate_factor(scope, entry->definition);
    Reading scale;
    /* Another name for a scale is that scale. */
    if (size && entry->definition->kind == EXPR_NAME &&
        reading_find(model, entry->file, entry->definition->text, true, &scale) == LOOKUP_FOUND &&
        !scale.difference)
        amount->origin = scale.entry->amount.origin;
    return size;
}

/* A spec that declares an included kind again says for itself whether that has a coherent unit. */
static bool kind_is_redeclared(const Model *model, const Entry *unit) {
    const Type *kind = unit->amount.measure.kind;
    for (const Word *word = words_with_text(model, SPACE_DIMENSION, kind->entry->name); word;
         word = word->earlier)
        if (word->entry != kind->entry && word->entry->dimension.type == kind &&
            file_overrides(word->file, unit->file))
            return true;
    return false;
}

/* And so its rates: angular velocity, and then angular acceleration. */
static void mark_as_angular(Model *model, const Type *kind) {
    Type *marked = model->types.items[kind->index];
    if (marked->has_angle)
        return;
    marked->has_angle = true;
    marked->counts_turns = !dim_equal(kind->dim, dim_none);
    if (!marked->counts_turns)
        return;
    LIST_PUSH(model->arena, model->turning_kinds, kind);
    LIST_EACH (Rule, rule, model->rules)
        if (!rule.implied && rule.product.op == OPERATOR_DIV && rule.product.left == kind &&
            rule.product.right->entry->is_base && rule.product.result->distinct)
            mark_as_angular(model, rule.product.result);
}

bool unit_resolve(Model *model, Entry *entry) {
    Scope scope = {.model = model, .file = entry->file};
    Amount *amount = &entry->amount;
    const bool is_of_a_level = node_get(entry->node, "reference") != NULL;
    const Quantity *size = unit_size(&scope, entry);
    if (!is_of_a_level)
        size = apply_dimension(&scope, entry, size);
    if (!size)
        return false;
    amount->measure = size->measure;
    amount->value = size->term->number;
    if (number_sign(amount->value) <= 0 || measure_is_point(size->measure)) {
        diag_error(model->diag, entry->place,
                   "the size of unit '%s' must be positive, and not a point", entry->name);
        return false;
    }
    if (is_of_a_level)
        return level_unit_resolve(model, entry);
    if (node_get(entry->node, "origin")) {
        amount->origin = read_alike(&scope, entry, "origin", true);
        if (!amount->origin)
            return false;
    }
    amount->of_turns = scope.used_turns || node_get(entry->node, "turns");
    if (amount->of_turns && amount->measure.kind)
        mark_as_angular(model, amount->measure.kind);
    if (amount->origin && dim_is_logarithmic(model, amount->measure.dim)) {
        diag_error(model->diag, entry->place,
                   "a logarithmic unit has a 'reference', not an 'origin'");
        return false;
    }
    if (amount->origin)
        type_add_point(model, amount->measure, entry);
    if (amount->measure.kind && number_equal(amount->value, number_one) &&
        !kind_is_redeclared(model, entry))
        model->types.items[amount->measure.kind->index]->has_coherent_unit = true;
    LIST_EACH (Entry *, prefix, amount->prefixes) {
        if (!entry_resolve(model, prefix, entry->place))
            return false;
        if (!quantity_constant(&scope, entry->place, amount->measure,
                               reading_value(model->arena, (Reading){entry, prefix, false})))
            return false;
    }
    return read_uncertainty(&scope, entry);
}

bool constant_resolve(Model *model, Entry *entry) {
    Scope scope = {.model = model, .file = entry->file};
    entry->definition = entry_parse(model, entry, "is");
    const Quantity *value = apply_dimension(&scope, entry, evaluate(&scope, entry->definition));
    if (!value)
        return false;
    entry->amount.measure = value->measure;
    entry->amount.value = value->term->number;
    return read_uncertainty(&scope, entry);
}

bool ambiguous_resolve(Model *model, Entry *entry) {
    const Node *candidates = node_get(entry->node, "candidates");
    bool ok = true;
    for (size_t i = 0; candidates && i < candidates->pairs.count; i++) {
        const Node *name = candidates->pairs.items[i].value;
        Reading reading;
        if (reading_find(model, entry->file, name->text, false, &reading) == LOOKUP_FOUND)
            continue;
        reading_report(model, entry->file, name->text, false, name->place, NULL);
        ok = false;
    }
    return ok;
}

static void require_known_types(Model *model, const Entry *formula, const Typing *typing) {
    if (!typing)
        return;
    if (typing->kind == TYPING_KNOWN && !typing->known.kind)
        type_require(model, typing->known.dim, formula,
                     text_format(model->arena, "factor%zu", model->types.count));
    require_known_types(model, formula, typing->left);
    require_known_types(model, formula, typing->right);
}

static void require_type(Model *model, Measure measure, const Entry *owner, const char *suffix) {
    if (!measure.kind)
        type_require(model, measure.dim, owner, suffix);
}

/* C99 has no unnamed quantities, so whatever gets a C name gets a type. */
void types_add_missing(Model *model) {
    static const EntryKind kinds[] = {ENTRY_UNIT, ENTRY_CONSTANT};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        LIST_EACH (const Entry *, entry, model->entries[kinds[i]])
            if (entry->state == STATE_DONE)
                require_type(model, entry->amount.measure, entry, "quantity");
    LIST_EACH (const Entry *, entry, model->entries[ENTRY_FORMULA]) {
        if (entry->state != STATE_DONE)
            continue;
        LIST_EACH (Argument, argument, entry->formula.arguments)
            if (!argument.generic)
                require_type(model, argument.measure, entry,
                             text_concat(model->arena, argument.name, "_quantity"));
        if (!entry->formula.typing)
            require_type(model, entry->formula.result, entry, "quantity");
    }
    LIST_EACH (const Entry *, entry, model->entries[ENTRY_FORMULA])
        if (entry->state == STATE_DONE)
            require_known_types(model, entry, entry->formula.typing);
}
