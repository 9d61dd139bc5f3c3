/*
 * Parses `let` and `is` into trees, and then surveys them. The survey comes before any evaluation,
 * since it decides whether the formula is evaluated as a term or as a graph.
 */
#include "model/formula_text.h"

#include "model/builtins.h"
#include "model/names.h"
#include "model/quantity.h"
#include "model/records.h"

#include <string.h>

bool is_local_name(Model *model, const Node *name, const char *what) {
    const Expr *expr = expression_try_parse(model->arena, name->text, name->place);
    if (expr && expr->kind == EXPR_NAME && text_equal(expr->text, name->text) &&
        strlen(name->text) <= LIMIT_NAME_BYTES)
        return true;
    diag_error(model->diag, name->place, "'%s' cannot be the name of %s", name->text, what);
    return false;
}

/* Inside braces YAML ends a value at a comma, so f(a, b) leaves a key "b)" with no value. */
static bool has_a_value_for_each_key(Model *model, const Node *mapping) {
    LIST_EACH (Pair, pair, mapping->pairs) {
        if (!node_is_empty(pair.value))
            continue;
        diag_error(model->diag, pair.key->place, "'%s' has no value", pair.key->text);
        if (mapping->in_braces)
            diag_help(model->diag,
                      "inside braces a comma ends a value; put text with commas in quotes");
        return false;
    }
    return true;
}

typedef const Expr *TextParser(Arena *arena, Diag *diag, const char *text, Place place);

/* Text, or a mapping from fields to more of the same. */
static const Expr *parse_value(Model *model, const Node *node, TextParser *parse_text) {
    if (node->kind == NODE_SCALAR)
        return parse_text(model->arena, model->diag, node->text, node->place);
    if (!has_a_value_for_each_key(model, node))
        return NULL;
    Expr *mapping = ARENA_NEW(model->arena, Expr);
    *mapping = (Expr){.kind = EXPR_MAPPING, .place = node->place, .text = ""};
    bool ok = true;
    LIST_EACH (Pair, pair, node->pairs) {
        Expr *key = ARENA_NEW(model->arena, Expr);
        *key = (Expr){.kind = EXPR_KEY,
                      .place = pair.key->place,
                      .text = pair.key->text,
                      .left = parse_value(model, pair.value, value_parse)};
        ok &= key->left != NULL;
        LIST_PUSH(model->arena, mapping->arguments, (const Expr *)key);
    }
    return ok ? mapping : NULL;
}

static bool parse_let(Model *model, Entry *entry, Pair pair) {
    const Node *explicit = node_get(pair.value, "is");
    const Node *doc = explicit ? node_get(pair.value, "doc") : NULL;
    const Node *type = explicit ? node_get(pair.value, "type") : NULL;
    if (explicit && pair.value->pairs.count > 1U + (doc != NULL) + (type != NULL)) {
        diag_error(model->diag, pair.key->place,
                   "beside its 'is', '%s' can have only a 'type' and a 'doc'", pair.key->text);
        return false;
    }
    if ((type && type->kind != NODE_SCALAR) || (doc && doc->kind != NODE_SCALAR)) {
        diag_error(model->diag, pair.key->place, "the 'type' and the 'doc' of '%s' must be text",
                   pair.key->text);
        return false;
    }
    if (!is_local_name(model, pair.key, "a value"))
        return false;
    LIST_EACH (Argument, argument, entry->formula.arguments)
        if (text_equal(argument.name, pair.key->text)) {
            diag_error(model->diag, pair.key->place, "'%s' is an argument already", argument.name);
            return false;
        }
    const Let let = {.name = pair.key->text,
                     .place = pair.key->place,
                     .value = parse_value(model, explicit ? explicit : pair.value, condition_parse),
                     .type = type ? layout_read(model, entry, type) : NULL,
                     .doc = doc ? doc->text : NULL};
    LIST_PUSH(model->arena, entry->formula.lets, let);
    return let.value && (let.type || !type);
}

static bool parse_lets(Model *model, Entry *entry, const Node *lets) {
    if (lets->kind != NODE_MAPPING) {
        diag_error(model->diag, lets->place, "'let' must be a mapping, such as {a: 2 x}");
        return false;
    }
    if (lets->pairs.count > LIMIT_LETS) {
        diag_error(model->diag, lets->pairs.items[LIMIT_LETS].key->place,
                   "more names under 'let' than the limit of %d", LIMIT_LETS);
        return false;
    }
    if (!has_a_value_for_each_key(model, lets))
        return false;
    bool ok = true;
    LIST_EACH (Pair, pair, lets->pairs)
        ok &= parse_let(model, entry, pair);
    return ok;
}

bool formula_parse(Model *model, Entry *entry) {
    const Node *lets = node_get(entry->node, "let");
    const Node *result = node_get(entry->node, "is");
    const bool ok = !lets || parse_lets(model, entry, lets);
    entry->definition =
        result ? parse_value(model, result, value_parse) : entry_parse(model, entry, "is");
    return ok && entry->definition;
}

static bool survey_call(Model *model, Entry *entry, const Expr *call) {
    Formula *formula = &entry->formula;
    const Word *word = word_find(model, entry->file, SPACE_FORMULA, call->text);
    if (!word) {
        formula->is_stepwise |= builtin_named(call->text) != NULL;
        formula->can_fail |= text_equal(call->text, "inverse");
        return true;
    }
    /* If the callee has failed, this formula may still have errors of its own to report. */
    if (!entry_resolve(model, word->entry, call->place))
        return word->entry->state != STATE_ACTIVE;
    formula->is_stepwise |= word->entry->formula.is_stepwise;
    formula->can_fail |= word->entry->formula.can_fail;
    return true;
}

static bool survey(Model *model, Entry *entry, const Expr *expr) {
    if (!expr)
        return true;
    if (!work_begin(model, expr->place))
        return false;
    entry->formula.is_stepwise |= expr->kind == EXPR_FIELD || expr->kind == EXPR_MAPPING;
    bool ok = (expr->kind != EXPR_CALL || survey_call(model, entry, expr)) &&
              survey(model, entry, expr->left) && survey(model, entry, expr->right);
    LIST_EACH (const Expr *, argument, expr->arguments)
        ok = ok && survey(model, entry, argument);
    model->depth--;
    model->steps--; /* the evaluation that follows counts the same steps */
    return ok;
}

bool formula_survey(Model *model, Entry *entry) {
    Formula *formula = &entry->formula;
    LIST_EACH (Argument, argument, formula->arguments)
        formula->is_stepwise |= argument.layout != NULL;
    formula->is_stepwise |= formula->lets.count > 0 || formula->is_updating;
    LIST_EACH (Let, let, formula->lets)
        if (!survey(model, entry, let.value))
            return false;
    return survey(model, entry, entry->definition);
}
