/* One generated library: a system, under a name, with the types that were asked for. */
#ifndef UNITGEN_EMIT_LIBRARY_H
#define UNITGEN_EMIT_LIBRARY_H

#include "model/model.h"
#include "query/coherent.h"
#include "template/value.h"

typedef struct TypeView {
    bool kept;
    size_t id;    /* its place among those kept */
    size_t role;  /* its number in the kind rules, or 0 */
    size_t store; /* types stored at the same multiple of their coherent unit share one */
    const Number *stored_value;
    const char *c_name;
    Value *record;
} TypeView;

typedef struct Claim {
    Place place; /* none for the library's own names */
    const char *owner;
} Claim;

typedef struct Library {
    Model *model;
    Arena *arena;
    const char *name;
    System system;
    Speller speller;
    TypeView *views;          /* by the model's index of a type */
    LIST(const Type *) types; /* dimensionless first, points last */
    LIST(size_t) axes;        /* those that the types use */
    size_t first_kind_role;
    size_t first_point_role;
    size_t roles;
    LIST(const Number *) stores;
    Map claim_index;
    LIST(Claim) claims;
    Value *data; /* what the templates see */
} Library;

static inline TypeView *view_of(const Library *library, const Type *type) {
    return &library->views[type->index];
}

/* Its exponent on an axis, in the library's common fraction. */
static inline long scaled_exponent(const Library *library, const Dim *dim, size_t axis) {
    return (long)((int64_t)dim->exponents[axis] * library->model->denominator / DIM_ONE);
}

/* `only` is empty to keep every type. NULL after an error. */
Library *library_build(Model *model, const System *system, const char *name,
                       const StringList *only);

/* The parts of library_build, in order. Each adds to `data`. */
void view_rep(Library *library);
void view_types(Library *library);
void view_table(Library *library);
void view_constants(Library *library);
void view_formulas(Library *library);
void view_units(Library *library);
void view_generics(Library *library);
void view_codes(Library *library);
void view_ratios(Library *library);
void view_runtime(Library *library);

/* The conversions between several libraries, added to the data of the first. */
void view_conversions(Library *const *libraries, size_t count);

/* The vector type that is the cross product where `scalar` is the dot product, or NULL. */
const Type *crossed_type(const Library *library, const Type *scalar);

#endif
