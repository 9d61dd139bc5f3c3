#include "query/definition.h"

#include <string.h>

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
