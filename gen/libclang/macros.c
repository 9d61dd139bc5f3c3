/*
 * The tree has no macros in it, but their names have units. An expression that a macro made stands
 * at the macro's name, and its first token is spelt in the #define. Both are read from the source.
 */
#include "libclang/lowering.h"

#include <string.h>

/* Back over spaces and continued lines. */
static size_t before_spaces(const char *text, size_t at) {
    for (;;) {
        const size_t line_end =
            at > 0 && text[at - 1] == '\n' ? 1U + (at > 1 && text[at - 2] == '\r') : 0;
        if (at > 0 && (text[at - 1] == ' ' || text[at - 1] == '\t'))
            at--;
        else if (line_end && at > line_end && text[at - line_end - 1] == '\\')
            at -= line_end + 1;
        else
            return at;
    }
}

/* The name in `#define NAME body`, from the start of the body. */
static Spot name_defined_before(Spot body) {
    static const char keyword[] = "define";
    const char *text = body.file ? body.file->text : "";
    const size_t end = before_spaces(text, body.offset);
    size_t start = end;
    while (start > 0 && is_identifier_byte(text[start - 1]))
        start--;
    const size_t keyword_end = before_spaces(text, start);
    const bool is_defined = start < end && end < body.offset && keyword_end >= strlen(keyword) &&
                            text_starts_with(text + keyword_end - strlen(keyword), keyword);
    return is_defined ? (Spot){body.file, start} : (Spot){0};
}

/* Whether the number or the parentheses there are all the rest of the line. */
static bool is_whole_body(Spot body) {
    const char *at = body.file->text + body.offset;
    int depth = 0;
    do {
        depth += (*at == '(') - (*at == ')');
        at++;
    } while (*at &&
             (depth > 0 || (at[-1] != ')' && (is_identifier_byte(*at) || *at == '.' ||
                                              (strchr("+-", *at) && strchr("eE", at[-1]))))));
    at += strspn(at, " \t");
    return !*at || strchr("\r\n", *at) || text_starts_with(at, "//") || text_starts_with(at, "/*");
}

static Symbol *macro_at(Lowering *l, Spot name, bool is_definition) {
    const size_t length = identifier_length(name);
    const char *key =
        text_format(l->scratch, "#%.*s:%s:%zu", (int)length, name.file->text + name.offset,
                    is_definition ? name.file->path : "", is_definition ? name.offset : 0);
    const size_t index = map_get(&l->macro_index, key);
    if (index != MAP_MISSING)
        return l->module->symbols.items[index];
    map_set(&l->macro_index, l->scratch, key, l->module->symbols.count);
    Symbol *macro =
        symbol_new(l, SYMBOL_CONSTANT, text_copy(l->arena, name.file->text + name.offset, length));
    macro->key = text_concat(l->arena, key, "");
    macro->type.is_number = true;
    const Site site = {name.file->path, (uint32_t)name.offset, (uint32_t)(name.offset + length)};
    LIST_PUSH(l->arena, macro->declarations,
              (Declaration){.name = macro->name,
                            .site = site,
                            .comment = is_definition ? comment_after(l, name) : NULL});
    return macro;
}

static bool same_name(Spot a, Spot b) {
    const size_t length = identifier_length(a);
    return b.file && length == identifier_length(b) &&
           memcmp(a.file->text + a.offset, b.file->text + b.offset, length) == 0;
}

static bool names_itself(Lowering *l, CXCursor expression, Spot start, size_t length) {
    if (expression.kind != CXCursor_DeclRefExpr)
        return false;
    const char *name = take_string(l->scratch, clang_getCursorSpelling(expression));
    return strlen(name) == length && memcmp(name, start.file->text + start.offset, length) == 0;
}

Expansion expansion_of(Lowering *l, CXCursor expression, Spot start, Site site) {
    const size_t length = identifier_length(start);
    const bool may_be_a_body = expression.kind == CXCursor_ParenExpr ||
                               expression.kind == CXCursor_IntegerLiteral ||
                               expression.kind == CXCursor_FloatingLiteral;
    if (length == 0)
        return (Expansion){0};
    const char *after = start.file->text + start.offset + length;
    const bool is_outermost = site.end == site.start + length &&
                              after[strspn(after, " \t")] != '(' &&
                              (start.file != l->macro.file || start.offset != l->macro.offset) &&
                              !names_itself(l, expression, start, length);
    if (!is_outermost && !may_be_a_body)
        return (Expansion){0};
    const Spot body = spelling_spot_of(l, clang_getRangeStart(clang_getCursorExtent(expression)));
    const Spot defined = name_defined_before(body);
    const bool is_its_own = same_name(start, defined);
    Expansion expansion = {0};
    if (is_outermost)
        expansion.outer = macro_at(l, is_its_own ? defined : start, is_its_own);
    if (defined.file && !is_its_own && may_be_a_body && is_whole_body(body))
        expansion.inner = macro_at(l, defined, true);
    return expansion;
}
