#include "lint/stated.h"

#include "lint/hints.h"
#include "model/types.h"

bool statements_init(Statements *statements, Model *model, Sources *sources) {
    *statements = (Statements){.units = units_new(model), .sources = sources};
    lint_rules_add_usual(model, &statements->rules);
    return lint_rules_read(model, &statements->rules);
}

void statements_start(Statements *statements, const Program *program) {
    Arena *arena = statements->units.model->arena;
    statements->rule_is_used = ARENA_ARRAY(arena, bool, statements->rules.names.rules.count);
    statements->by_symbol = ARENA_ARRAY(arena, const Stated *, program->symbols.count);
    statements->is_looked_up = ARENA_ARRAY(arena, bool, program->symbols.count);
}

static const Stated *state(Arena *arena, const Unit *unit, Origin origin) {
    Stated *stated = ARENA_NEW(arena, Stated);
    origin.unit = unit;
    *stated = (Stated){unit, origin, NULL};
    stated->trail = trail_new(arena, &stated->origin,
                              origin.authority == BY_ANNOTATION ? MARK_ANNOTATED : MARK_NAMED);
    return stated;
}

static Origin origin_at(Authority authority, Declaration declaration) {
    return (Origin){.authority = authority, .name = declaration.name, .site = declaration.site};
}

const char *symbol_key(Arena *arena, const Symbol *symbol) {
    const StringList *records = symbol->container ? &symbol->container->linked->names : NULL;
    if (symbol->function)
        return text_format(arena, "%s(%zu)", symbol->function->name, symbol->position + 1);
    return records && records->count ? text_format(arena, "%s.%s", records->items[0], symbol->name)
                                     : symbol->name;
}

/* The most particular first. */
static StringList keys_of(Arena *arena, const Symbol *symbol) {
    StringList keys = {0};
    LIST_PUSH(arena, keys, symbol_key(arena, symbol));
    if (symbol->function)
        LIST_EACH (Declaration, declaration, symbol->declarations)
            LIST_PUSH(arena, keys,
                      text_format(arena, "%s(%s)", symbol->function->name, declaration.name));
    if (symbol->container)
        LIST_EACH (const char *, record, symbol->container->linked->names)
            LIST_PUSH(arena, keys, text_format(arena, "%s.%s", record, symbol->name));
    else
        LIST_PUSH(arena, keys, symbol->name);
    return keys;
}

static const Stated *by_rule(Statements *statements, const LintRule *rule, const Symbol *symbol) {
    return state(statements->units.model->arena,
                 rule->text ? unit_from(&statements->units, rule->text, &rule->unit) : NULL,
                 origin_at(BY_SPEC, symbol->declarations.items[0]));
}

static const Stated *by_spec(Statements *statements, const Symbol *symbol) {
    const LintTable *names = &statements->rules.names;
    if (names->rules.count == 0 || symbol->declarations.count == 0)
        return NULL;
    Arena scratch = {0};
    const StringList keys = keys_of(&scratch, symbol);
    const LintRule *rule = NULL;
    LIST_EACH (const char *, key, keys) {
        const LintRule *found = lint_rule_find(names, key);
        if (found)
            statements->rule_is_used[found - names->rules.items] = true;
        rule = rule ? rule : found;
    }
    arena_free(&scratch);
    return rule ? by_rule(statements, rule, symbol) : NULL;
}

static bool is_new_fault(Statements *statements, const char *text) {
    const bool is_new = map_get(&statements->reported, text) == MAP_MISSING;
    map_set(&statements->reported, statements->units.model->arena, text, 0);
    return is_new;
}

static const Unit *annotated_unit(Statements *statements, const char *text, Site site) {
    Model *model = statements->units.model;
    const Unit *unit = unit_read(&statements->units, text);
    if (unit || !is_new_fault(statements, text))
        return unit;
    UnitText unread;
    unit_text_read_size(model, text, sources_place_of_text(statements->sources, site, text),
                        &unread);
    diag_help(model->diag, "for units of your own, give lint their spec with --spec");
    return NULL;
}

static const Unit *annotated_kind(Statements *statements, const Unit *unit,
                                  Declaration declaration) {
    Model *model = statements->units.model;
    const Type *type = type_find(model, model->root, declaration.kind);
    const Unit *typed = type ? unit_of_type(&statements->units, unit, type) : NULL;
    if (!typed && is_new_fault(statements, declaration.kind))
        diag_error(model->diag,
                   sources_place_of_text(statements->sources, declaration.site, declaration.kind),
                   "the spec has no kind '%s' that is measured in %s", declaration.kind,
                   unit->text);
    return typed;
}

static const Stated *by_annotation(Statements *statements, const Symbol *symbol) {
    LIST_EACH (Declaration, declaration, symbol->declarations) {
        if (!declaration.unit)
            continue;
        const Unit *unit = annotated_unit(statements, declaration.unit, declaration.site);
        if (unit && declaration.kind)
            unit = annotated_kind(statements, unit, declaration);
        return state(statements->units.model->arena, unit, origin_at(BY_ANNOTATION, declaration));
    }
    return NULL;
}

static const Stated *by_hint_of(Statements *statements, const Symbol *symbol, Authority authority) {
    Units *units = &statements->units;
    const LintTable *suffixes = &statements->rules.suffixes;
    LIST_EACH (Declaration, declaration, symbol->declarations) {
        const Unit *unit = NULL;
        if (authority == BY_NAME)
            unit = hint_in_name(units, suffixes, declaration.name, symbol->kind);
        else if (declaration.comment)
            unit = hint_in_comment(units, suffixes, declaration.comment);
        if (unit)
            return state(units->model->arena, unit, origin_at(authority, declaration));
    }
    return NULL;
}

/* A comment may refine a name. If they differ in dimension, one of them is not about the unit. */
static const Stated *by_hint(Statements *statements, const Symbol *symbol) {
    const Stated *comment = by_hint_of(statements, symbol, BY_COMMENT);
    const Stated *name = by_hint_of(statements, symbol, BY_NAME);
    if (comment && name &&
        !dim_equal(units_dim(&statements->units, comment->unit->dimension),
                   units_dim(&statements->units, name->unit->dimension)))
        return NULL;
    return comment ? comment : name;
}

/* `void delay_ms(int)` gives nothing, so its name speaks of what it takes. */
static const Stated *by_function(Statements *statements, const Symbol *parameter) {
    const Symbol *function = parameter->function;
    size_t numbers = 0;
    LIST_EACH (const Symbol *, other, function->parameters)
        numbers += other->type.is_number && !other->type.is_enumeration;
    if (!function->type.is_void || numbers != 1 || !parameter->type.is_number ||
        parameter->type.is_enumeration)
        return NULL;
    const Stated *stated = by_spec(statements, function);
    return stated ? stated : by_hint(statements, function);
}

static const Stated *inherited(Arena *arena, const Stated *stated, const Symbol *heir) {
    Origin origin = stated->origin;
    origin.alias = origin.alias ? origin.alias : origin.name;
    origin.name = heir->name;
    if (heir->declarations.count > 0)
        origin.site = heir->declarations.items[0].site;
    return state(arena, stated->unit, origin);
}

static const Stated *look_up(Statements *statements, const Symbol *symbol) {
    Arena *arena = statements->units.model->arena;
    const Stated *stated = by_spec(statements, symbol);
    if (stated || (stated = by_annotation(statements, symbol)))
        return stated;
    const Stated *of_type = symbol->type.alias ? stated_of(statements, symbol->type.alias) : NULL;
    if (of_type && of_type->origin.authority <= BY_ANNOTATION)
        return inherited(arena, of_type, symbol);
    /* An enumeration called `speed_mhz` holds codes. */
    const bool holds_numbers = (symbol->type.is_number && !symbol->type.is_enumeration) ||
                               (symbol->type.record && symbol->type.record->is_uniform);
    if (holds_numbers && (stated = by_hint(statements, symbol)))
        return stated;
    if (!of_type && symbol->function)
        of_type = by_function(statements, symbol);
    return of_type ? inherited(arena, of_type, symbol) : NULL;
}

const Stated *stated_of(Statements *statements, const Symbol *symbol) {
    symbol = symbol->linked;
    if (!statements->is_looked_up[symbol->index]) {
        statements->is_looked_up[symbol->index] = true;
        statements->by_symbol[symbol->index] = look_up(statements, symbol);
    }
    return statements->by_symbol[symbol->index];
}

const Stated *stated_of_field(Statements *statements, const Symbol *object, const Symbol *field) {
    const LintTable *names = &statements->rules.names;
    Buffer key = {0};
    if (object && names->rules.count > 0)
        buffer_format(&key, "%s.%s", object->name, field->name);
    const LintRule *rule = key.length ? lint_rule_find(names, buffer_text(&key)) : NULL;
    buffer_free(&key);
    if (!rule)
        return stated_of(statements, field);
    statements->rule_is_used[rule - names->rules.items] = true;
    return by_rule(statements, rule, field);
}

const Stated *stated_text(Statements *statements, const char *text, const char *name, Site site) {
    return state(statements->units.model->arena, annotated_unit(statements, text, site),
                 (Origin){.authority = BY_ANNOTATION, .name = name, .site = site});
}

void statements_report_unused(Statements *statements, const Program *program) {
    const LintTable *names = &statements->rules.names;
    LIST_EACH (const Symbol *, symbol, program->symbols)
        by_spec(statements, symbol);
    LIST_EACH (LintRule, rule, names->rules)
        if (!statements->rule_is_used[map_get(&names->index, rule.key)])
            diag_warning(statements->units.model->diag, rule.place,
                         "nothing in the files that were checked is called '%s'", rule.key);
}
