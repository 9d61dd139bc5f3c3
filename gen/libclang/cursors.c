/* Cursors, and the source text under them. */
#include "libclang/lowering.h"

#include "lint/sources.h"

#include <math.h>
#include <string.h>

typedef struct Gathering {
    Arena *arena;
    Cursors children;
} Gathering;

static enum CXChildVisitResult gather(CXCursor cursor, CXCursor parent, CXClientData data) {
    Gathering *gathering = data;
    (void)parent;
    LIST_PUSH(gathering->arena, gathering->children, cursor);
    return CXChildVisit_Continue;
}

Cursors children_of(Lowering *l, CXCursor cursor) {
    Gathering gathering = {.arena = l->scratch};
    clang_visitChildren(cursor, gather, &gathering);
    return gathering.children;
}

const char *take_string(Arena *arena, CXString string) {
    const char *text = clang_getCString(string);
    text = text_concat(arena, text ? text : "", "");
    clang_disposeString(string);
    return text;
}

static Spot spot_in(Lowering *l, CXFile file, unsigned offset) {
    if (!file)
        return (Spot){0};
    size_t index = map_get_number(&l->file_index, (uintptr_t)file);
    if (index == MAP_MISSING) {
        FileText *text = ARENA_NEW(l->scratch, FileText);
        text->path = path_absolute(l->arena, ".", take_string(l->scratch, clang_getFileName(file)));
        text->text = clang_getFileContents(l->unit, file, &text->length);
        index = l->files.count;
        map_set_number(&l->file_index, l->scratch, (uintptr_t)file, index);
        LIST_PUSH(l->scratch, l->files, text);
    }
    const FileText *text = l->files.items[index];
    return text->text && offset <= text->length ? (Spot){text, offset} : (Spot){0};
}

Spot spot_of(Lowering *l, CXSourceLocation location) {
    CXFile file = NULL;
    unsigned offset = 0;
    clang_getFileLocation(location, &file, NULL, NULL, &offset);
    return spot_in(l, file, offset);
}

Spot spelling_spot_of(Lowering *l, CXSourceLocation location) {
    CXFile file = NULL;
    unsigned offset = 0;
    clang_getSpellingLocation(location, &file, NULL, NULL, &offset);
    return spot_in(l, file, offset);
}

size_t identifier_length(Spot spot) {
    const char *start = spot.file ? spot.file->text + spot.offset : "";
    size_t length = 0;
    while (is_identifier_byte(start[length]) && !is_digit(*start))
        length++;
    return length;
}

/* Within the argument of a macro, another macro seems to end where it starts. */
Site site_of(Lowering *l, CXCursor cursor) {
    const CXSourceRange extent = clang_getCursorExtent(cursor);
    const Spot start = spot_of(l, clang_getRangeStart(extent));
    const Spot end = spot_of(l, clang_getRangeEnd(extent));
    if (!start.file)
        return (Site){0};
    const size_t last =
        end.file == start.file && end.offset > start.offset
            ? end.offset +
                  (is_identifier_byte(end.file->text[end.offset - 1]) ? 0 : identifier_length(end))
            : start.offset + identifier_length(start);
    return (Site){start.file->path, (uint32_t)start.offset, (uint32_t)last};
}

static const char *after_quotes(const char *at, const char *end) {
    const char quote = *at++;
    while (at < end && *at != quote)
        at += *at == '\\' ? 2 : 1;
    return at + 1;
}

const char *comment_after(Lowering *l, Spot spot) {
    const char *at = spot.file ? spot.file->text + spot.offset : "";
    const char *end = at + strcspn(at, "\r\n");
    bool has_ended = false;
    while (at < end) {
        const bool is_block = text_starts_with(at, "/*");
        const char *close = is_block ? memmem(at + 2, (size_t)(end - at - 2), "*/", 2) : NULL;
        if (close && close + 2 + strspn(close + 2, " \t\\") < end) {
            at = close + 2;
        } else if (is_block || text_starts_with(at, "//")) {
            return memchr(at, '[', (size_t)(end - at)) ? text_copy(l->arena, at, (size_t)(end - at))
                                                       : NULL;
        } else if (has_ended && is_identifier_byte(*at)) {
            return NULL; /* the comment is a later declaration's */
        } else {
            has_ended |= *at == ';';
            at = *at == '"' || *at == '\'' ? after_quotes(at, end) : at + 1;
        }
    }
    return NULL;
}

double value_of(CXCursor cursor) {
    CXEvalResult result = clang_Cursor_Evaluate(cursor);
    if (!result)
        return (double)NAN;
    double value = (double)NAN;
    if (clang_EvalResult_getKind(result) == CXEval_Float)
        value = clang_EvalResult_getAsDouble(result);
    else if (clang_EvalResult_getKind(result) == CXEval_Int)
        value = clang_EvalResult_isUnsignedInt(result)
                    ? (double)clang_EvalResult_getAsUnsigned(result)
                    : (double)clang_EvalResult_getAsLongLong(result);
    clang_EvalResult_dispose(result);
    return value;
}
