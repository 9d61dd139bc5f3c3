#include "template/render.h"

#include "base/limits.h"
#include "base/suggest.h"

#include <string.h>

typedef struct Renderer {
    Arena arena;
    Diag *diag;
    const RenderOptions *options;
    const Value *data;
    Buffer *out;
    LIST(Member) locals;
    size_t frame; /* a macro does not see the locals of its caller */
    LIST(const Directive *) macros;
    size_t depth;
    size_t work;
    bool failed;
} Renderer;

static void run(Renderer *r, const Directive *directive);
static const Value *evaluate_nested(Renderer *r, const Hole *hole);

static bool fails_now(Renderer *r) {
    const bool first = !r->failed;
    r->failed = true;
    return first;
}

static bool enter(Renderer *r, const Place *place) {
    const bool too_deep = r->depth >= LIMIT_TEMPLATE_DEPTH;
    if ((too_deep || ++r->work + r->arena.used + r->out->length > r->options->max_work) &&
        fails_now(r))
        diag_error(r->diag, *place,
                   too_deep ? "templates are nested too deep" : "the template does too much work");
    r->depth += !r->failed;
    return !r->failed;
}

static void report_unknown(Renderer *r, const Hole *hole, const Value *record) {
    if (!fails_now(r))
        return;
    StringList known = {0};
    for (size_t i = r->frame; hole->kind == HOLE_NAME && i < r->locals.count; i++)
        LIST_PUSH(&r->arena, known, r->locals.items[i].key.text);
    if (record && record->kind == VALUE_RECORD)
        LIST_EACH (Member, member, record->members)
            LIST_PUSH(&r->arena, known, member.key.text);
    diag_error(r->diag, hole->place, "unknown name '%s'", hole->key.text);
    suggest_among(&r->arena, r->diag, hole->key.text, &known);
}

static const Value *find_member(Renderer *r, const Hole *hole, const Value *record) {
    const Member *member =
        record && record->kind == VALUE_RECORD ? record_find(record, hole->key) : NULL;
    if (!member)
        report_unknown(r, hole, record);
    return member ? member->value : NULL;
}

/* Most holes are a name, or a member of one, and need no guard against nesting. */
static const Value *evaluate(Renderer *r, const Hole *hole) {
    if (hole->kind == HOLE_MEMBER && hole->left->kind == HOLE_NAME)
        return find_member(r, hole, evaluate(r, hole->left));
    if (hole->kind != HOLE_NAME)
        return evaluate_nested(r, hole);
    for (size_t i = r->locals.count; i-- > r->frame;)
        if (r->locals.items[i].key.hash == hole->key.hash)
            return r->locals.items[i].value;
    return find_member(r, hole, r->data);
}

static const Value *evaluate_text(Renderer *r, const Hole *hole) {
    static const Value empty = {.kind = VALUE_TEXT, .text = ""};
    const Value *value = evaluate(r, hole);
    if (value && value->kind == VALUE_TEXT)
        return value;
    if (fails_now(r))
        diag_error(r->diag, hole->place, "expected text, but this is %s",
                   !value || value->kind == VALUE_TRUE ? "true or false" : "a list or a record");
    return &empty;
}

/* Writes the macro's text to the output, less its last line end. */
static void call(Renderer *r, const Hole *hole) {
    const Directive *macro = NULL;
    for (size_t i = r->macros.count; !macro && i-- > 0;)
        if (r->macros.items[i]->key.hash == hole->key.hash)
            macro = r->macros.items[i];
    if (!macro || macro->parameters.count != hole->arguments.count) {
        if (fails_now(r))
            diag_error(r->diag, hole->place, "no macro '%s' with %zu parameters is defined",
                       hole->key.text, hole->arguments.count);
        return;
    }
    const size_t frame = r->frame;
    const size_t locals = r->locals.count;
    LIST_EACH (const Hole *, argument, hole->arguments) {
        const Member unnamed = {{"", 0}, evaluate(r, argument)};
        LIST_PUSH(&r->arena, r->locals, unnamed);
    }
    for (size_t i = 0; i < macro->parameters.count; i++)
        r->locals.items[locals + i].key = macro->parameters.items[i];
    const size_t start = r->out->length;
    r->frame = locals;
    run(r, macro->body);
    r->frame = frame;
    r->locals.count = locals;
    if (r->out->length > start && r->out->bytes[r->out->length - 1] == '\n')
        r->out->length--;
}

static void print(Renderer *r, const Hole *hole) {
    if (!enter(r, &hole->place))
        return;
    if (hole->kind == HOLE_CALL) {
        call(r, hole);
    } else if (hole->kind == HOLE_JOIN) {
        print(r, hole->left);
        print(r, hole->right);
    } else if (hole->kind == HOLE_FILTER) {
        const char *text = evaluate_text(r, hole->left)->text;
        const char *argument = hole->right ? evaluate_text(r, hole->right)->text : NULL;
        r->work += strlen(text) * (1 + (argument ? strlen(argument) / 8 : 0));
        if (r->work <= r->options->max_work)
            hole->filter->apply(r->out, text, argument);
    } else {
        const Value *text = evaluate_text(r, hole);
        buffer_write(r->out, text->text, text->length);
    }
    r->depth--;
}

static const Value *capture(Renderer *r, const Hole *hole) {
    const size_t start = r->out->length;
    print(r, hole);
    const char *text = text_copy(&r->arena, buffer_text(r->out) + start, r->out->length - start);
    r->out->length = start;
    return value_text(&r->arena, text);
}

static const Value *evaluate_operator(Renderer *r, const Hole *hole) {
    const Value *left = evaluate(r, hole->left);
    if (hole->kind == HOLE_NOT)
        return value_flag(!value_is_true(left));
    if (hole->kind != HOLE_EQUAL)
        return value_is_true(left) == (hole->kind == HOLE_OR) ? left : evaluate(r, hole->right);
    const Value *right = evaluate(r, hole->right);
    return value_flag(left == right ||
                      (left && right && left->kind == VALUE_TEXT && right->kind == VALUE_TEXT &&
                       text_equal(left->text, right->text)));
}

static const Value *evaluate_nested(Renderer *r, const Hole *hole) {
    if (!enter(r, &hole->place))
        return NULL;
    const Value *value = hole->literal;
    if (hole->kind == HOLE_MEMBER)
        value = find_member(r, hole, evaluate(r, hole->left));
    else if (hole->kind == HOLE_CALL || hole->kind == HOLE_FILTER || hole->kind == HOLE_JOIN)
        value = capture(r, hole);
    else if (hole->kind != HOLE_LITERAL)
        value = evaluate_operator(r, hole);
    r->depth--;
    return value;
}

/* The record `loop`: made once for each way of being first and last. */
static const Value *loop_record(Renderer *r, const Value **made, bool first, bool last) {
    const Value **slot = &made[2 * first + last];
    if (!*slot) {
        Value *loop = value_record(&r->arena);
        record_set_flag(loop, "first", first);
        record_set_flag(loop, "last", last);
        *slot = loop;
    }
    return *slot;
}

/* The first item from `index` on that the loop's condition lets through. */
static size_t next_item(Renderer *r, const Directive *directive, const Value *list, size_t index,
                        size_t slot) {
    for (; directive->condition && index < list->items.count && !r->failed; index++) {
        r->locals.items[slot].value = list->items.items[index];
        if (value_is_true(evaluate(r, directive->condition)))
            break;
    }
    return index;
}

static void run_loop(Renderer *r, const Directive *directive) {
    const Value *list = evaluate(r, directive->hole);
    if (!list || list->kind != VALUE_LIST) {
        if (fails_now(r))
            diag_error(r->diag, directive->hole->place, "a loop needs a list");
        return;
    }
    const Value *loops[4] = {0};
    const size_t slot = r->locals.count;
    LIST_PUSH(&r->arena, r->locals, (Member){directive->key, NULL});
    LIST_PUSH(&r->arena, r->locals, (Member){key_of("loop"), NULL});
    const size_t first = next_item(r, directive, list, 0, slot);
    for (size_t i = first, next = 0; i < list->items.count && !r->failed; i = next) {
        next = next_item(r, directive, list, i + 1, slot);
        r->locals.items[slot].value = list->items.items[i];
        r->locals.items[slot + 1].value =
            loop_record(r, loops, i == first, next == list->items.count);
        run(r, directive->body);
        r->locals.count = slot + 2;
    }
    r->locals.count = slot;
}

static void include(Renderer *r, const char *name, Place place) {
    StringList known = {0};
    LIST_EACH (Template, template, *r->options->templates) {
        if (!text_equal(template.name, name))
            continue;
        const Directive *directives = NULL;
        r->work += template.source->length;
        r->failed |=
            !template_parse(&r->arena, r->diag, template.source, &r->options->renames, &directives);
        run(r, directives);
        return;
    }
    LIST_EACH (Template, template, *r->options->templates)
        LIST_PUSH(&r->arena, known, template.name);
    diag_error(r->diag, place, "no template '%s'", name);
    suggest_among(&r->arena, r->diag, name, &known);
    r->failed = true;
}

static void run(Renderer *r, const Directive *directive) {
    for (r->work++; directive && enter(r, &directive->place); directive = directive->next) {
        switch (directive->kind) {
        case DIRECTIVE_TEXT:
            buffer_write(r->out, directive->text, directive->length);
            break;
        case DIRECTIVE_PRINT:
            print(r, directive->hole);
            break;
        case DIRECTIVE_IF:
            run(r, value_is_true(evaluate(r, directive->hole)) ? directive->body
                                                               : directive->otherwise);
            break;
        case DIRECTIVE_FOR:
            run_loop(r, directive);
            break;
        case DIRECTIVE_DEFINE:
            LIST_PUSH(&r->arena, r->macros, directive);
            break;
        case DIRECTIVE_SET: {
            const Member local = {directive->key, evaluate(r, directive->hole)};
            LIST_PUSH(&r->arena, r->locals, local);
            break;
        }
        case DIRECTIVE_INCLUDE: {
            const char *name = evaluate_text(r, directive->hole)->text;
            if (!r->failed)
                include(r, name, directive->hole->place);
            break;
        }
        }
        r->depth--;
    }
}

bool template_render(Diag *diag, const RenderOptions *options, const char *name, const Value *data,
                     Buffer *out) {
    Renderer renderer = {.diag = diag, .options = options, .data = data, .out = out};
    include(&renderer, name, (Place){0});
    arena_free(&renderer.arena);
    return !renderer.failed;
}
