#include "template/syntax.h"

#include "base/suggest.h"

#include <string.h>

enum { MAX_NESTING = 100, MAX_PARAMETERS = 8 };

typedef struct Parser {
    Arena *arena;
    Diag *diag;
    const Source *source;
    const RenameList *renames;
    const char *at;
    int depth;
    bool failed;
    const char *closer; /* the word that ended the last block, or NULL at the end of the text */
    bool own_line;      /* the open tag has only blanks before it on its line */
} Parser;

static Place here(const Parser *p) {
    return (Place){.source = p->source, .offset = (size_t)(p->at - p->source->text)};
}

static void expected(Parser *p, const char *what) {
    if (!p->failed)
        diag_error(p->diag, here(p), "expected %s", what);
    p->failed = true;
}

static const char *renamed(const Parser *p, const char *text, size_t *length) {
    Buffer out = {0};
    size_t copied = 0;
    for (size_t i = 0; i < *length; i++) {
        if (i > 0 && is_identifier_byte(text[i - 1]))
            continue;
        LIST_EACH (Rename, rename, *p->renames) {
            if (text[i] != rename.from[0] || i < copied || i + strlen(rename.from) > *length ||
                !text_starts_with(text + i, rename.from))
                continue;
            buffer_write(&out, text + copied, i - copied);
            buffer_add(&out, rename.to);
            copied = i + strlen(rename.from);
        }
    }
    if (copied == 0)
        return text;
    buffer_write(&out, text + copied, *length - copied);
    *length = out.length;
    return buffer_finish(&out, p->arena);
}

static void skip_blanks(Parser *p) {
    while (is_blank(*p->at))
        p->at++;
}

static bool accept(Parser *p, const char *token) {
    skip_blanks(p);
    if (p->failed || *p->at != token[0] || !text_starts_with(p->at, token) ||
        (is_letter(token[0]) && is_identifier_byte(p->at[strlen(token)])))
        return false;
    p->at += strlen(token);
    return true;
}

static void require(Parser *p, const char *token) {
    if (!accept(p, token))
        expected(p, text_format(p->arena, "'%s'", token));
}

static Key parse_name(Parser *p) {
    skip_blanks(p);
    const char *start = p->at;
    while (is_identifier_byte(*p->at))
        p->at++;
    if (p->at == start)
        expected(p, "a name");
    return key_of(text_copy(p->arena, start, (size_t)(p->at - start)));
}

static Hole *new_hole(Parser *p, HoleKind kind, const Hole *left) {
    skip_blanks(p);
    Hole *hole = ARENA_NEW(p->arena, Hole);
    *hole = (Hole){.kind = kind, .place = here(p), .left = left};
    return hole;
}

static const char *parse_string(Parser *p) {
    Buffer text = {0};
    for (; *p->at && *p->at != '"'; p->at++) {
        const bool escaped = *p->at == '\\' && p->at[1];
        p->at += escaped;
        buffer_put(&text, (char)(escaped && *p->at == 'n' ? '\n' : *p->at));
    }
    require(p, "\"");
    size_t length = text.length;
    return renamed(p, buffer_finish(&text, p->arena), &length);
}

static const Hole *parse_hole(Parser *p);

static const Hole *parse_primary(Parser *p) {
    Hole *hole = new_hole(p, HOLE_LITERAL, NULL);
    if (accept(p, "(")) {
        const Hole *inner = parse_hole(p);
        require(p, ")");
        return inner;
    }
    if (accept(p, "\""))
        hole->literal = value_text(p->arena, parse_string(p));
    else if (is_digit(*p->at))
        hole->literal = value_text(p->arena, parse_name(p).text);
    if (hole->literal)
        return hole;
    hole->key = parse_name(p);
    hole->kind = accept(p, "(") ? HOLE_CALL : HOLE_NAME;
    if (hole->kind == HOLE_NAME || accept(p, ")"))
        return hole;
    do {
        const Hole *argument = parse_hole(p);
        LIST_PUSH(p->arena, hole->arguments, argument);
    } while (hole->arguments.count < MAX_PARAMETERS && accept(p, ","));
    require(p, ")");
    return hole;
}

static void parse_filter(Parser *p, Hole *hole) {
    const char *name = parse_name(p).text;
    StringList known = {0};
    hole->filter = filter_find(name);
    if (!hole->filter && !p->failed) {
        for (const Filter *filter = filters; filter->name; filter++)
            LIST_PUSH(p->arena, known, filter->name);
        diag_error(p->diag, hole->place, "unknown filter '%s'", name);
        suggest_among(p->arena, p->diag, name, &known);
        p->failed = true;
    }
    if (!accept(p, "("))
        return;
    hole->right = parse_hole(p);
    require(p, ")");
}

static const Hole *parse_postfix(Parser *p) {
    const Hole *hole = parse_primary(p);
    for (bool member = false; (member = accept(p, ".")) || accept(p, "|");) {
        Hole *outer = new_hole(p, member ? HOLE_MEMBER : HOLE_FILTER, hole);
        if (member)
            outer->key = parse_name(p);
        else
            parse_filter(p, outer);
        hole = outer;
    }
    return hole;
}

/* From the loosest operator to the tightest. */
static const Hole *parse_level(Parser *p, size_t level) {
    static const struct {
        const char *token;
        HoleKind kind;
    } levels[] = {{"or", HOLE_OR}, {"and", HOLE_AND}, {"==", HOLE_EQUAL}, {"~", HOLE_JOIN}};
    if (level == COUNT_OF(levels))
        return parse_postfix(p);
    if (levels[level].kind == HOLE_EQUAL && accept(p, "not")) {
        Hole *negation = new_hole(p, HOLE_NOT, NULL);
        if (++p->depth > MAX_NESTING)
            expected(p, "less nesting");
        negation->left = parse_level(p, level);
        p->depth--;
        return negation;
    }
    const Hole *hole = parse_level(p, level + 1);
    while (accept(p, levels[level].token)) {
        Hole *outer = new_hole(p, levels[level].kind, hole);
        outer->right = parse_level(p, level + 1);
        hole = outer;
    }
    return hole;
}

static const Hole *parse_hole(Parser *p) {
    if (++p->depth > MAX_NESTING)
        expected(p, "less nesting");
    const Hole *hole = parse_level(p, 0);
    p->depth--;
    return hole;
}

/* A tag with a line to itself takes the line with it. */
static void close_tag(Parser *p, const char *token) {
    require(p, token);
    const size_t blanks = strspn(p->at, " ");
    if (p->own_line && p->at[blanks] == '\n')
        p->at += blanks + 1;
}

static const Directive *parse_block(Parser *p);

static void require_end(Parser *p, const Directive *directive) {
    if (p->closer && text_equal(p->closer, "end")) {
        close_tag(p, "%}");
    } else if (!p->failed) {
        diag_error(p->diag, directive->place, "this block has no {%% end %%}");
        p->failed = true;
    }
}

static void parse_if(Parser *p, Directive *directive) {
    for (;;) {
        directive->kind = DIRECTIVE_IF;
        directive->hole = parse_hole(p);
        close_tag(p, "%}");
        directive->body = parse_block(p);
        if (p->failed || !p->closer || !text_equal(p->closer, "elif"))
            break;
        Directive *next = ARENA_NEW(p->arena, Directive);
        next->place = here(p);
        directive->otherwise = next;
        directive = next;
    }
    if (p->closer && text_equal(p->closer, "else")) {
        close_tag(p, "%}");
        directive->otherwise = parse_block(p);
    }
    require_end(p, directive);
}

static void parse_parameters(Parser *p, Directive *directive) {
    require(p, "(");
    if (accept(p, ")"))
        return;
    do {
        const Key name = parse_name(p);
        LIST_PUSH(p->arena, directive->parameters, name);
    } while (directive->parameters.count < MAX_PARAMETERS && accept(p, ","));
    require(p, ")");
}

static void parse_statement(Parser *p, Directive *directive) {
    if (accept(p, "if")) {
        parse_if(p, directive);
        return;
    }
    if (accept(p, "include"))
        directive->kind = DIRECTIVE_INCLUDE;
    else if (accept(p, "set"))
        directive->kind = DIRECTIVE_SET;
    else if (accept(p, "for"))
        directive->kind = DIRECTIVE_FOR;
    else if (accept(p, "define"))
        directive->kind = DIRECTIVE_DEFINE;
    else
        expected(p, "if, for, set, define, include or end");
    if (directive->kind != DIRECTIVE_INCLUDE)
        directive->key = parse_name(p);
    if (directive->kind == DIRECTIVE_SET || directive->kind == DIRECTIVE_FOR)
        require(p, directive->kind == DIRECTIVE_SET ? "=" : "in");
    if (directive->kind == DIRECTIVE_DEFINE)
        parse_parameters(p, directive);
    else
        directive->hole = parse_hole(p);
    if (directive->kind == DIRECTIVE_FOR && accept(p, "if"))
        directive->condition = parse_hole(p);
    close_tag(p, "%}");
    if (directive->kind != DIRECTIVE_FOR && directive->kind != DIRECTIVE_DEFINE)
        return;
    directive->body = parse_block(p);
    p->own_line |=
        directive->kind == DIRECTIVE_DEFINE; /* one on a single line leaves no line behind */
    require_end(p, directive);
}

static const char *find_tag(const char *text) {
    for (text += strcspn(text, "{"); *text; text += 1 + strcspn(text + 1, "{"))
        if (text[1] == '%' || text[1] == '#' ||
            (text[1] == '{' && !(text[2] && strchr("{%#", text[2]))))
            break;
    return text;
}

/* Reads the text up to the next tag, less the indentation of a tag that is alone on its line. */
static void parse_text(Parser *p, Directive *directive) {
    const char *tag = find_tag(p->at);
    const char *end = tag;
    while (end > p->at && end[-1] == ' ')
        end--;
    const char *close = *tag && tag[1] != '{' ? strstr(tag, tag[1] == '%' ? "%}" : "#}") : NULL;
    p->own_line = close && (end == p->source->text || end[-1] == '\n') &&
                  close[2 + strspn(close + 2, " ")] == '\n';
    directive->kind = DIRECTIVE_TEXT;
    directive->length = (size_t)((p->own_line ? end : tag) - p->at);
    directive->text = renamed(p, p->at, &directive->length);
    p->at = tag;
}

static bool parse_closer(Parser *p) {
    static const char *const closers[] = {"end", "elif", "else"};
    for (size_t i = 0; i < COUNT_OF(closers); i++)
        if (accept(p, closers[i])) {
            p->closer = closers[i];
            return true;
        }
    return false;
}

/* False at the end of the block. */
static bool parse_tag(Parser *p, Directive *directive) {
    if (accept(p, "{{")) {
        directive->kind = DIRECTIVE_PRINT;
        directive->hole = parse_hole(p);
        require(p, "}}");
    } else if (accept(p, "{#")) {
        const char *close = strstr(p->at, "#}");
        p->at = close ? close : p->at;
        close_tag(p, "#}");
    } else {
        p->closer = NULL;
        if (!accept(p, "{%") || parse_closer(p))
            return false;
        parse_statement(p, directive);
    }
    return !p->failed;
}

static const Directive *parse_block(Parser *p) {
    const Directive *first = NULL;
    const Directive **link = &first;
    if (++p->depth > MAX_NESTING)
        expected(p, "less nesting");
    for (bool more = !p->failed, is_text = true; more; is_text = !is_text) {
        Directive directive = {.place = here(p)};
        if (is_text)
            parse_text(p, &directive);
        else
            more = parse_tag(p, &directive);
        if (directive.kind == DIRECTIVE_TEXT && directive.length == 0)
            continue;
        Directive *kept = arena_grow(p->arena, &directive, sizeof directive, sizeof directive);
        *link = kept;
        link = (const Directive **)&kept->next;
    }
    p->depth--;
    return first;
}

bool template_parse(Arena *arena, Diag *diag, const Source *source, const RenameList *renames,
                    const Directive **directives) {
    Parser p = {
        .arena = arena, .diag = diag, .source = source, .renames = renames, .at = source->text};
    *directives = parse_block(&p);
    if (p.closer && !p.failed)
        diag_error(diag, here(&p), "'%s' has no block to end", p.closer);
    return !p.failed && !p.closer;
}
