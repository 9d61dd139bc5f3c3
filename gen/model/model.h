/* A checked spec: everything it declares, with names resolved and values exact. */
#ifndef UNITGEN_MODEL_MODEL_H
#define UNITGEN_MODEL_MODEL_H

#include "algebra/dimension.h"
#include "algebra/term.h"
#include "base/map.h"
#include "syntax/expression.h"
#include "syntax/yaml_tree.h"

typedef struct Entry Entry;
typedef struct Type Type;
typedef struct Typing Typing;
typedef struct Layout Layout;
typedef LIST(Entry *) EntryList;

typedef struct SpecFile {
    const Source *source;
    const Node *root;
    const char *identity; /* the real path, or the name in the bundle */
    bool bundled;
    bool loaded;
    size_t index;
    const struct SpecFile *includer; /* the first */
    bool sees[LIMIT_FILES];          /* itself, and what it includes at any depth */
} SpecFile;

/* What makes a point type a level. Values are in the spec's base units. */
typedef struct Level {
    const Type *linear;       /* NULL until it is resolved */
    const Number *per_decade; /* the gain of ten times the linear value */
    const Entry *unit;        /* its coherent one, whose reference is the level 0 */
} Level;

/* One C struct: the names of a dimension that are not distinct, a distinct name, or a point. */
struct Type {
    const char *name;
    StringList aliases;
    const Dim *dim;
    const Entry *entry; /* the first to name it, or the one that needed it */
    size_t index;
    bool distinct;
    bool vector;
    bool has_coherent_unit;
    bool has_angle;    /* a unit such as rev or rpm measures it, or it is the rate of such a kind */
    bool counts_turns; /* that, and it has a dimension */
    bool starts_rule;  /* it is the left operand of some rule */
    bool starts_plain_rule; /* the same, where neither operand is distinct */
    Type *point;
    const Type *difference; /* set for a point */
    Level *level; /* set for a level, which is a point, though not its difference's `point` */
};

typedef enum Operator { OPERATOR_MUL, OPERATOR_DIV } Operator;

typedef struct Product {
    Operator op;
    const Type *left;
    const Type *right;
    const Type *result;
} Product;

/* A table entry that the spec settles, or that follows from one it settles. */
typedef struct Rule {
    Product product;
    Place place;
    bool implied;
} Rule;

/* What the checker knows of a value. `kind` is a distinct type or a point, and otherwise NULL. */
typedef struct Measure {
    const Dim *dim;
    const Type *kind;
} Measure;

typedef struct Dimension {
    const Dim *dim;
    Type *type;
    Entry *base_unit; /* set for a base dimension */
    const char *symbol;
    size_t axis;
    bool vector;
    bool logarithmic;
} Dimension;

typedef struct Prefix {
    const Number *factor;
} Prefix;

/* A unit or a constant. Values are in the spec's base units. */
typedef struct Amount {
    Measure measure;
    const Number *value;
    const Number *uncertainty;
    const Number *origin;
    const Type *level;       /* that it is a unit of; `measure` is then that of the differences */
    const Number *reference; /* the linear value at which such a unit reads 0 */
    const Entry *measures;   /* the dimension that it says it measures, or is the base unit of */
    EntryList prefixes;
    bool of_turns; /* it is a turn, or is made of one */
} Amount;

typedef struct Argument {
    const char *name;
    Place place;
    Measure measure;      /* in terms of variables, if it is generic */
    const Layout *layout; /* set if it is no scalar. Then `measure` is that of a pure number */
    bool declared;
    bool generic;
    bool any_kind;     /* inferred to be dimensionless: a generic formula checks its kind in C */
    bool takes_number; /* a plain number may be passed for it */
} Argument;

typedef struct Let {
    const char *name;
    Place place;
    const Expr *value;
    const Layout *type; /* if it declares one */
    const char *doc;
} Let;

typedef struct Formula {
    LIST(Argument) arguments;
    LIST(Let) lets;
    const Layout *returns; /* what it declares, if it does */
    Measure result;
    const Layout *result_layout; /* as for an argument */
    const Typing *typing;        /* set if an argument is generic */
    const Entry *derivative_of;
    size_t by;
    const Entry *uncertainty_of;
    bool is_updating;
    size_t updated;   /* the argument that its result replaces */
    bool is_stepwise; /* see stepwise.h */
    bool can_fail;    /* it has an inverse in it */
} Formula;

typedef struct Frame {
    const char *name;
    StringList axes;
} Frame;

/* A layout that is a struct in C. */
typedef struct Structure {
    const Layout *layout;
    const Entry *owner; /* the record or formula that first needed it */
    const char *within; /* its place there, such as "mean_", or empty */
} Structure;

typedef enum RepFamily { REP_FLOATING, REP_INTEGER, REP_CUSTOM } RepFamily;

/* A number type. */
typedef struct Rep {
    const char *name;
    RepFamily family;
    const char *c_type;
    const struct FloatFormat *format;
    const char *literal_suffix;
    const char *function_suffix;
    int bits;
    bool is_unsigned;
    const Node *custom; /* its entry under `reps` */
} Rep;

/* A unit as a word spells it. */
typedef struct Reading {
    const Entry *entry;
    const Entry *prefix;
    bool difference; /* the delta_ form of a scale */
} Reading;

/* A unit that a system chooses. */
typedef struct Choice {
    const Type *type;
    const Number *value;
    const char *text;
    Reading reading; /* if the text is one word */
    /* A store may also have these. */
    const Rep *rep;
    const Number *origin; /* what its points are counted from */
    const char *origin_text;
    size_t origin_bits; /* of its count from absolute zero */
} Choice;

typedef struct System {
    const char *name;
    const Rep *rep;
    LIST(Choice) base; /* those that differ from the spec's */
    LIST(Choice) stores;
    Map store_index; /* by the index of a type */
} System;

typedef enum EntryKind {
    ENTRY_DIMENSION,
    ENTRY_PREFIX,
    ENTRY_UNIT,
    ENTRY_AMBIGUOUS,
    ENTRY_CONSTANT,
    ENTRY_FRAME,
    ENTRY_RECORD,
    ENTRY_FORMULA,
    ENTRY_REP,
    ENTRY_SYSTEM,
    ENTRY_KINDS,
} EntryKind;

typedef enum EntryState { STATE_NEW, STATE_ACTIVE, STATE_DONE, STATE_FAILED } EntryState;

/* Something that a spec declares by name. */
struct Entry {
    EntryKind kind;
    EntryState state;
    bool is_base;
    const char *name;
    Place place;
    const SpecFile *file;
    const Node *node;
    const Expr *definition;
    StringList spellings; /* its name and aliases that prefixes, or units, join with */
    StringList symbols;
    StringList public_names; /* those that it keeps in C */
    union {
        Dimension dimension;
        Prefix prefix;
        Amount amount;
        Frame frame;
        const Layout *layout; /* of a record */
        Formula formula;
        Rep rep;
        System system;
    };
};

/* Words in different spaces do not hide each other. */
typedef enum Space {
    SPACE_DIMENSION,
    SPACE_BASE_SYMBOL,
    SPACE_PREFIX,
    SPACE_VALUE,
    SPACE_FORMULA,
    SPACE_REP,
    SPACE_SYSTEM,
    SPACE_FRAME,
    SPACE_RECORD,
    SPACES
} Space;

typedef enum Role {
    ROLE_NAME,
    ROLE_ALIAS,
    ROLE_SYMBOL,
    ROLE_PLURAL,
    ROLE_SPELLING, /* a name that only text has */
    ROLE_LOOSE,    /* its text starts with LOOSE_MARK */
    ROLE_DIFFERENCE,
    ROLE_REGULAR_PLURAL
} Role;

#define LOOSE_MARK "~"

typedef struct Word {
    const char *text;
    Space space;
    Role role;
    Place place;
    Entry *entry;
    const SpecFile *file;
    const struct Word *earlier; /* with the same text in the same space */
} Word;

/* A unit or a constant that was written where a dimension is needed. */
typedef struct MisplacedUnit {
    const char *text;
    Place place;
    Entry *entry;
} MisplacedUnit;

typedef struct Model {
    Arena *arena;
    Diag *diag;
    const char *name;
    LIST(SpecFile *) files; /* each after those it includes */
    const SpecFile *root;
    uint64_t content_hash;

    EntryList entries[ENTRY_KINDS];
    LIST(Word *) words;
    Map word_index[SPACES];
    EntryList axes; /* the base dimensions */

    LIST(Type *) types; /* dimensionless is the first */
    Sieve *plain_type_index;
    const Type *angle;
    LIST(Structure) structures;
    LIST(Rule) rules;
    LIST(const Type *) turning_kinds; /* those that count turns */
    Map rule_index;
    LIST(Product) table; /* by operator, then left type, then right type */
    int32_t denominator; /* of every exponent in generated code */
    int32_t max_exponent;
    size_t checks_passed;

    /* They wait to be reported until the units are resolved, so that the error can say of what. */
    LIST(MisplacedUnit) misplaced_units;
    bool units_are_resolved;

    EntryList active; /* being resolved, outermost first */
    size_t depth;
    size_t steps;
    bool exhausted; /* a limit on work was passed */
} Model;

/* Evaluates an entry if that is still to do. `used_at` is where a cycle would be reported. */
bool entry_resolve(Model *model, Entry *entry, Place used_at);
/* The text of one of its keys, or NULL. */
const char *entry_text(const Entry *entry, const char *key);
/* Parses its key, which it must have. */
const Expr *entry_parse(Model *model, const Entry *entry, const char *key);
const char *entry_kind_name(const Entry *entry);

#endif
