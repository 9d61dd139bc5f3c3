enum { PFX_TEXT_BYTES_ = 1024, PFX_TEXT_DEPTH_ = 8 };

/* A unit, or a product of units and numbers. */
typedef struct pfx_term_ {
    pfx_size_ size;
    pfx_origin_ origin;           /* set while it is a scale that stands alone */
    int kind;                     /* the type that it names, or -1 */
    int16_t exponents[PFX_AXES_]; /* in fractions of PFX_DENOMINATOR_ */
    bool numeric;                 /* it has no unit in it */
    bool only_difference;         /* the delta_ form of a scale */
} pfx_term_;

typedef struct pfx_reader_ {
    PFX_HOST_
    const char *at, *end;
    const char *fault;
    /* The number that the text starts with stays out of the term, to be rounded only once. */
    const char *first, *number, *number_end;
    bool negative;
    int depth;
} pfx_reader_;
