/* Formulas as one line of text: reading a definition, and printing a type. */
#include "model/formulas.h"

#include "algebra/decimal.h"
#include "model/types.h"

#include <stdlib.h>
#include <string.h>

typedef struct Fraction {
    Buffer above;
    Buffer below;
} Fraction;

static void add_factor(Fraction *fraction, const char *name, Ratio exponent) {
    if (exponent.num == 0)
        return;
    Buffer *side = exponent.num > 0 ? &fraction->above : &fraction->below;
    buffer_join(side, exponent.num > 0 ? " * " : " / ", name);
    decimal_add_exponent(side, (Ratio){abs(exponent.num), exponent.den});
}

static const char *type_text(const Model *model, Measure measure) {
    const Type *type = type_of(model, measure);
    if (type && (type->distinct || type->entry->kind == ENTRY_DIMENSION))
        return type->name;
    Arena *arena = model->arena;
    Fraction fraction = {0};
    const Dim *rest = measure.dim;
    for (size_t v = 0; v < LIMIT_ARGUMENTS; v++) {
        const Ratio exponent = dim_exponent(measure.dim, DIM_FIRST_VARIABLE + v);
        add_factor(&fraction, (char[]){(char)('a' + v), '\0'}, exponent);
        rest =
            dim_div(arena, rest, dim_pow(arena, dim_axis(arena, DIM_FIRST_VARIABLE + v), exponent));
    }
    size_t axes = 0;
    for (size_t axis = 0; axis < model->axes.count; axis++)
        axes += rest->exponents[axis] != 0;
    type = type_plain(model, rest);
    if (type && axes > 1 && type->entry->kind == ENTRY_DIMENSION)
        add_factor(&fraction, type->name, (Ratio){1, 1});
    else
        for (size_t axis = 0; axis < model->axes.count; axis++)
            add_factor(&fraction, model->axes.items[axis]->name, dim_exponent(rest, axis));
    if (fraction.above.length == 0)
        buffer_put(&fraction.above, '1');
    if (fraction.below.length > 0)
        buffer_join(&fraction.above, " / ", buffer_text(&fraction.below));
    buffer_free(&fraction.below);
    return buffer_finish(&fraction.above, arena);
}

const char *formula_signature(const Model *model, const Entry *formula) {
    Buffer arguments = {0};
    LIST_EACH (Argument, argument, formula->formula.arguments)
        buffer_join(
            &arguments, ", ",
            text_format(model->arena, "%s: %s", argument.name, type_text(model, argument.measure)));
    return text_format(model->arena, "%s(%s) -> %s", formula->name,
                       buffer_finish(&arguments, model->arena),
                       type_text(model, formula->formula.result));
}

typedef struct Line {
    Model *model;
    const char *text;
    Place place;
} Line;

static Node *scalar(const Line *line, const char *start, const char *end) {
    while (start < end && is_blank(*start))
        start++;
    while (start < end && is_blank(end[-1]))
        end--;
    Node *node = ARENA_NEW(line->model->arena, Node);
    node->text = text_copy(line->model->arena, start, (size_t)(end - start));
    node->place = place_within(line->place, (size_t)(start - line->text));
    return node;
}

static void set_key(const Line *line, Node *mapping, const char *key, const Node *value) {
    Node *name = ARENA_NEW(line->model->arena, Node);
    name->text = key;
    mapping->kind = NODE_MAPPING;
    LIST_PUSH(line->model->arena, mapping->pairs, (Pair){name, value});
}

/* The first of `stops` outside parentheses, or the end of the text. */
static const char *find_outside(const char *at, const char *stops) {
    for (int depth = 0; *at && (depth > 0 || !strchr(stops, *at)); at++)
        depth += (*at == '(') - (*at == ')');
    return at;
}

/* Builds the entry that a spec would have for it. */
const Entry *formula_from_text(Model *model, const char *text, Place place) {
    const Line line = {model, text, place};
    const char *open = text + strcspn(text, "(=");
    const char *close = *open == '(' ? find_outside(open + 1, ")") : open;
    const char *equals = strchr(close, '=');
    const Node *name = scalar(&line, text, open);
    const Node *between = equals && *close == ')' ? scalar(&line, close + 1, equals) : NULL;
    if (!between || !name->text[0] ||
        (between->text[0] && !text_starts_with(between->text, "->"))) {
        diag_error(model->diag, place_within(place, (size_t)(close - text)),
                   "expected a definition such as 'f(x, y: length) = x * y'");
        return NULL;
    }
    Node *arguments = ARENA_NEW(model->arena, Node);
    for (const char *at = open; at < close && scalar(&line, open + 1, close)->text[0];) {
        const char *end = find_outside(at + 1, ",)");
        const char *colon = find_outside(at + 1, ":,)");
        LIST_PUSH(model->arena, arguments->pairs,
                  (Pair){scalar(&line, at + 1, colon), scalar(&line, colon + (colon < end), end)});
        if (arguments->pairs.count > LIMIT_ARGUMENTS)
            break;
        at = end;
    }
    Node *node = ARENA_NEW(model->arena, Node);
    set_key(&line, node, "args", arguments);
    set_key(&line, node, "is", scalar(&line, equals + 1, equals + strlen(equals)));
    if (between->text[0])
        set_key(&line, node, "returns", scalar(&line, strchr(close, '>') + 1, equals));
    Entry *entry = ARENA_NEW(model->arena, Entry);
    *entry = (Entry){.kind = ENTRY_FORMULA,
                     .name = name->text,
                     .place = name->place,
                     .file = model->root,
                     .node = node};
    entry->formula = (Formula){0};
    return entry_resolve(model, entry, place) ? entry : NULL;
}
