/* One generated library: a system, under a name, with the types that were asked for. */
#ifndef UNITGEN_EMIT_LIBRARY_H
#define UNITGEN_EMIT_LIBRARY_H

#include "model/model.h"
#include "query/coherent.h"
#include "template/value.h"

typedef struct TypeView {
    bool kept;
    bool vector;        /* it has a _vec3 type */
    bool vector_is_new; /* and the spec did not ask for it */
    size_t id;          /* its place among those kept */
    size_t kind;        /* from 1, for a distinct type; a point has that of its differences */
    size_t store;       /* types stored at the same multiple of their coherent unit share one */
    int store_code;     /* that, with its width and sign, as integer/stores.h.tmpl has it */
    const Number *stored_value;
    const char *c_name;
    Value *record;
} TypeView;

typedef struct StructureView {
    bool kept;
    Value *record;
} StructureView;

typedef struct Claim {
    const char *name;
    Place place; /* none for the library's own names */
    const char *owner;
} Claim;

/* What --without can leave out. */
typedef enum LibraryPart {
    WITHOUT_GENERIC,
    WITHOUT_TEXT,
    WITHOUT_CPLUSPLUS,
    WITHOUT_PORTABLE,
    WITHOUT_OPS,
    WITHOUT_PREFIXES,
    OPTIONAL_PARTS
} LibraryPart;
extern const char *const part_names[OPTIONAL_PARTS];

/* Which of a spec's things a library has. */
typedef struct Selection {
    StringList only; /* empty to keep every type */
    bool without[OPTIONAL_PARTS];
    bool plain;
} Selection;

typedef struct Library Library;
typedef LIST(Library *) LibraryList;

struct Library {
    Model *model;
    Arena *arena;
    const char *name;
    System system;
    Speller speller;
    TypeView *views;           /* by the model's index of a type */
    StructureView *structures; /* in the order of the model's */
    LIST(const Type *) types;  /* dimensionless first, points last */
    LIST(size_t) axes;         /* those that the types use, with any logarithmic ones last */
    size_t linear_axes;
    LIST(Product) rules; /* the products that give a kind, within those axes */
    size_t kinds;        /* counting 0, which is no kind */
    bool has_vectors;
    bool has_points;
    bool has_scales; /* points with an absolute zero */
    bool has_levels;
    bool has_loops; /* in a formula */
    bool plain;     /* it is typedefs of numbers, for lint */
    bool without[OPTIONAL_PARTS];
    StringList called; /* the operations that its formulas call */
    LIST(const Number *) stores;
    Map claim_index;
    LIST(Claim) claims;
    const LibraryList *siblings; /* those of this run, and itself */
    Value *data;                 /* what the templates see */
};

static inline TypeView *view_of(const Library *library, const Type *type) {
    return &library->views[type->index];
}

/* Its exponent on an axis, in the library's common fraction. */
static inline long scaled_exponent(const Library *library, const Dim *dim, size_t axis) {
    return (long)((int64_t)dim->exponents[axis] * library->model->denominator / DIM_ONE);
}

/* NULL after an error. */
Library *library_build(Model *model, const System *system, const char *name,
                       const Selection *selection);

/* Adds the operations, once every library of the run has claimed the spec's names. */
void library_finish(Library *library, const LibraryList *siblings);

/* The parts of library_build, in order. Each adds to `data`. */
void select_types(Library *library, const StringList *only); /* it only marks them as kept */
void view_rep(Library *library);
void view_types(Library *library);
void view_stores(Library *library);
void view_table(Library *library);
void view_constants(Library *library);
void view_structures(Library *library);
void view_formulas(Library *library);
void view_units(Library *library);
void view_facts(Library *library);
void view_codes(Library *library);
void view_ratios(Library *library);
void view_plans(Library *library);
void view_runtime(Library *library);
void view_plain(Library *library);
void view_levels(Library *library);
/* And of library_finish. */
void view_operations(Library *library);
void view_chrono(Library *library);

/* The conversions between several libraries, added to the data of the first. */
void view_conversions(Library *const *libraries, size_t count);

/* The record of a type or of a structure, or NULL if the library does not have it. */
const Value *layout_view(const Library *library, const Layout *layout);
/* Whether it is an integer type that `store` does not list, so that rounding to it is warned of. */
bool store_is_unchosen(const Library *library, const Type *type);
/* The kind of the cross product where `scalar` is the dot product. NULL if it is the same. */
const Type *crossed_kind(const Library *library, Measure scalar);
/* Whether the library has every base dimension of it. */
bool is_within_axes(const Library *library, const Dim *dim);
/* The type of angles, or else of pure numbers. */
const Type *library_angle(const Library *library);
/* What calls it in the header: si_add, or SI_DO_SAME_ for a hidden one. */
const char *operation_c_name(const Library *library, const Operation *operation);

#endif
