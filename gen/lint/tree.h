/*
 * A C program, with only what bears on units. gen/libclang makes a module of each source file, and
 * link.c joins them. Taking an address and following a pointer leave no trace here: a pointer, an
 * array and what is in them are one thing with one unit.
 */
#ifndef UNITGEN_LINT_TREE_H
#define UNITGEN_LINT_TREE_H

#include "base/map.h"
#include "base/text.h"

/* Bytes of a file, whose path is absolute. Zeroed, it is nowhere. */
typedef struct Site {
    const char *file;
    uint32_t start;
    uint32_t end;
} Site;

typedef struct Code Code;
typedef struct Symbol Symbol;
typedef LIST(Symbol *) SymbolList;

/* A struct or a union. */
typedef struct Record {
    const char *key;  /* the same in every module */
    StringList names; /* its tag and its typedefs */
    bool is_uniform;  /* its fields are numbers of one type, as in a vector */
    size_t objects;   /* the variables and fields of this type, once linked */
    struct Record *linked;
} Record;

/* A C type, by what is found under its pointers and arrays. */
typedef struct CType {
    Record *record;
    Symbol *alias; /* the nearest typedef */
    bool is_number;
    bool is_enumeration;
    bool is_byte;
    bool is_const;
    bool is_pointer;
    bool is_array;
    bool is_void;
} CType;

typedef struct Declaration {
    const char *name;
    Site site;
    const char *unit; /* from annotate("unit:...") */
    const char *kind;
    const char *comment; /* that ends its line, if it has brackets in it */
} Declaration;

typedef enum SymbolKind {
    SYMBOL_LOCAL,
    SYMBOL_PARAMETER,
    SYMBOL_GLOBAL, /* or a static variable of a function */
    SYMBOL_FIELD,
    SYMBOL_FUNCTION,
    SYMBOL_TYPEDEF,
    SYMBOL_CONSTANT, /* a macro or an enumerator */
} SymbolKind;

struct Symbol {
    SymbolKind kind;
    const char *name;
    const char *key; /* the same in every module; NULL for a local or a parameter */
    LIST(Declaration) declarations;
    CType type; /* for a function, of its result */
    Record *container;
    Symbol *function; /* that it is a parameter of */
    size_t position;
    SymbolList parameters;
    SymbolList callees;
    const Code *body; /* or a global's initialiser */
    Site definition;
    bool is_in_a_macro; /* a local that the reader of the code never sees */
    Symbol *linked;     /* the one of its key that stands for them all */
    size_t index;       /* in the program, for one that is its own `linked` */
};

typedef enum CodeKind {
    CODE_UNKNOWN, /* its operands are checked, and nothing is known of it */
    CODE_NUMBER,  /* `value`, which is NaN for one such as sizeof gives */
    CODE_NAME,
    CODE_MACRO,   /* `symbol`, which expands to its operand */
    CODE_FIELD,   /* `symbol` of its operand */
    CODE_ELEMENT, /* an array or a pointer, and an index */
    CODE_CALL,    /* of `symbol`, with the arguments */
    CODE_CAST,    /* to the typedef `symbol` */
    CODE_FROM,    /* the plain header's constructor: a value in `text`, to the typedef `symbol` */
    CODE_IN,      /* and its reader */
    CODE_NEGATE,
    CODE_ADD,
    CODE_SUBTRACT,
    CODE_MULTIPLY,
    CODE_DIVIDE,
    CODE_REMAINDER,
    CODE_SHIFT_LEFT,
    CODE_SHIFT_RIGHT,
    CODE_MASK,
    CODE_BITS, /* | and ^ */
    CODE_COMPARE,
    CODE_TEST,    /* !, && and || */
    CODE_CHOICE,  /* ?: */
    CODE_ASSIGN,  /* also an initialiser; x += y is x = x + y */
    CODE_LIST,    /* in braces: assignments, whose targets start from CODE_SUBJECT */
    CODE_SUBJECT, /* what the list around it initialises */
    CODE_BLOCK,   /* with the value of its last operand */
    CODE_IF,
    CODE_LOOP,
    CODE_SWITCH,
    CODE_CASE, /* the label alone, as for CODE_LABEL, with its value if it has one */
    CODE_BREAK,
    CODE_CONTINUE,
    CODE_RETURN,
    CODE_GOTO,
    CODE_LABEL,
} CodeKind;

typedef enum Sort {
    SORT_NEITHER,
    SORT_NUMBER,
    SORT_POINTER, /* or an array */
    SORT_RECORD,
} Sort;

struct Code {
    CodeKind kind;
    Sort sort;
    Site site;
    Symbol *symbol;
    const char *text;
    const char *name; /* of the macro that CODE_FROM or CODE_IN is */
    double value;
    size_t count;
    const Code **operands;
};

typedef struct Module {
    Arena arena;
    const char *path;
    const char *error; /* the first that the parser gave, or NULL */
    SymbolList symbols;
    LIST(Record *) records;
} Module;

typedef LIST(Module *) ModuleList;

typedef struct Program {
    SymbolList symbols;     /* by index */
    SymbolList definitions; /* those with a body, each after the functions that it calls */
} Program;

/* Sets `linked` throughout the modules, which must outlive the program. */
Program program_link(Arena *arena, const ModuleList *modules);

#endif
