/* A parsed template. */
#ifndef UNITGEN_TEMPLATE_SYNTAX_H
#define UNITGEN_TEMPLATE_SYNTAX_H

#include "base/diag.h"
#include "template/filters.h"
#include "template/value.h"

typedef enum HoleKind {
    HOLE_LITERAL,
    HOLE_NAME,
    HOLE_MEMBER,
    HOLE_CALL,
    HOLE_FILTER,
    HOLE_NOT,
    HOLE_AND,
    HOLE_OR,
    HOLE_EQUAL,
    HOLE_JOIN
} HoleKind;

/* An expression inside a tag. */
typedef struct Hole {
    HoleKind kind;
    Place place;
    Key key;
    const Value *literal;
    const Filter *filter;
    const struct Hole *left;
    const struct Hole *right;
    LIST(const struct Hole *) arguments;
} Hole;

typedef enum DirectiveKind {
    DIRECTIVE_TEXT,
    DIRECTIVE_PRINT,
    DIRECTIVE_IF,
    DIRECTIVE_FOR,
    DIRECTIVE_SET,
    DIRECTIVE_DEFINE,
    DIRECTIVE_INCLUDE
} DirectiveKind;

typedef struct Directive {
    DirectiveKind kind;
    Place place;
    const char *text;
    size_t length;
    Key key; /* the name that it binds */
    const Hole *hole;
    const Hole *condition; /* of a loop */
    LIST(Key) parameters;
    const struct Directive *body;
    const struct Directive *otherwise;
    const struct Directive *next;
} Directive;

/* Where an identifier in a template's own text starts with `from`, that is changed to `to`. */
typedef struct Rename {
    const char *from;
    const char *to;
} Rename;

typedef LIST(Rename) RenameList;

/* Sets *directives, which is NULL for an empty template. False after reporting an error. */
bool template_parse(Arena *arena, Diag *diag, const Source *source, const RenameList *renames,
                    const Directive **directives);

#endif
