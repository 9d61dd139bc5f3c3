/* From libclang's cursors to lint/tree.h. For the files of this folder only. */
#ifndef UNITGEN_LIBCLANG_LOWERING_H
#define UNITGEN_LIBCLANG_LOWERING_H

#include "lint/tree.h"

#include <clang-c/Index.h>

typedef struct FileText {
    const char *path;
    const char *text; /* ends in NUL */
    size_t length;
} FileText;

/* A byte of a file. `file` is NULL for a place that is in none. */
typedef struct Spot {
    const FileText *file;
    size_t offset;
} Spot;

typedef struct Known {
    CXCursor cursor;
    Symbol *symbol;
    Record *record;
} Known;

typedef struct Lowering {
    Module *module;
    Arena *arena;   /* the module's */
    Arena *scratch; /* lasts while the file is lowered */
    CXTranslationUnit unit;
    LIST(FileText *) files;
    Map file_index;
    LIST(Known) known;
    Map known_index;
    Map macro_index;  /* into the module's symbols */
    Symbol *function; /* whose body is being lowered */
    Spot macro;       /* the name of the macro that is being lowered */
    size_t depth;
} Lowering;

typedef LIST(CXCursor) Cursors;
typedef LIST(const Code *) CodeList;

void lower_module(Module *module, CXTranslationUnit unit);

/* cursors.c */
Cursors children_of(Lowering *l, CXCursor cursor);
const char *take_string(Arena *arena, CXString string);
/* Where it stands in the file. What a macro's body makes stands at the macro's name. */
Spot spot_of(Lowering *l, CXSourceLocation location);
/* Where its token was written. Before libclang 19 that is the same. */
Spot spelling_spot_of(Lowering *l, CXSourceLocation location);
Site site_of(Lowering *l, CXCursor cursor);
size_t identifier_length(Spot spot);
/* The comment that ends the line, if it has a bracket in it. */
const char *comment_after(Lowering *l, Spot spot);
/* Of a constant expression, or NaN. */
double value_of(CXCursor cursor);

/* symbols.c */
CType type_from(Lowering *l, CXType type);
Sort sort_of(CXType type);
Symbol *symbol_from(Lowering *l, CXCursor declaration);
Symbol *symbol_new(Lowering *l, SymbolKind kind, const char *name);
/* What is known of a function from its type alone, for a call through a pointer. */
Symbol *function_from_type(Lowering *l, CXType type, const char *name, Site site);

/* macros.c */
typedef struct Expansion {
    Symbol *outer; /* the macro that is named in the source */
    Symbol *inner; /* the one whose body the expression's first token is in */
} Expansion;
/* The macros without parameters whose whole value the expression is. */
Expansion expansion_of(Lowering *l, CXCursor expression, Spot start, Site site);

/* expressions.c */
Code *code_new(Lowering *l, CodeKind kind, Sort sort, Site site, CodeList operands);
Code *code_of_two(Lowering *l, CodeKind kind, Sort sort, Site site, const Code *a, const Code *b);
const Code *lower_expression(Lowering *l, CXCursor cursor);
/* An expression that is assigned or passed to something of type `target`. */
const Code *lower_stored(Lowering *l, CXType target, CXCursor value);

/* lists.c */
const Code *lower_list(Lowering *l, CXCursor list);

/* statements.c */
const Code *lower_statement(Lowering *l, CXCursor cursor);
/* False, and the module has an error, if code is nested beyond all reason. */
bool can_go_deeper(Lowering *l);

#endif
