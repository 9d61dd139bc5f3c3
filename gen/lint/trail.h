/* Where a unit came from: what a finding's notes say, and how far it is trusted. */
#ifndef UNITGEN_LINT_TRAIL_H
#define UNITGEN_LINT_TRAIL_H

#include "lint/tree.h"

typedef enum Authority {
    BY_SPEC,
    BY_ANNOTATION,
    BY_COMMENT,
    BY_NAME,
    BY_INFERENCE,
} Authority;

typedef struct Origin {
    Authority authority;
    const char *name;
    const Symbol *symbol;    /* for an inference */
    const char *alias;       /* the typedef that it has its unit from, if any */
    const struct Unit *unit; /* NULL for an inference */
    Site site;
} Origin;

enum { TRAIL_STATED = 4, TRAIL_ORIGINS = TRAIL_STATED + 2 };

typedef enum Mark {
    MARK_ANNOTATED = 1,
    MARK_NAMED = 2,    /* stated in any other way */
    MARK_INFERRED = 4, /* from how a name with no unit was used */
    MARK_LITERAL = 8,  /* it has a literal factor, which may be a gain with a dimension */
} Mark;

/* The first few origins. NULL is an empty trail. */
typedef struct Trail {
    const Origin *origins[TRAIL_ORIGINS];
    size_t count;
    unsigned marks;
} Trail;

const Trail *trail_new(Arena *arena, const Origin *origin, unsigned marks);
const Trail *trail_join(Arena *arena, const Trail *a, const Trail *b);
/* Adds that `symbol` got its unit at `site`. A trail that has no origins stays so. */
const Trail *trail_through(Arena *arena, const Trail *trail, const Symbol *symbol, Site site,
                           unsigned marks);

/* Whether some one stated unit is behind both. */
bool trails_share_a_source(const Trail *a, const Trail *b);

static inline unsigned trail_marks(const Trail *trail) {
    return trail ? trail->marks : 0;
}

/* Every unit in it is from an annotation. */
static inline bool trail_is_exact(const Trail *trail) {
    return (trail_marks(trail) & (MARK_ANNOTATED | MARK_NAMED)) == MARK_ANNOTATED;
}

#endif
