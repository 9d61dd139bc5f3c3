enum { PFX_TEXT_BYTES_ = 1024, PFX_TEXT_DEPTH_ = 8 };

/* What is true of some unit in a term. */
enum {
    PFX_OF_TURNS_ = 1,
    PFX_NOT_COHERENT_ = 2,
    PFX_JOINED_ = 4,     /* two symbols run together, such as Nm */
    PFX_OF_ANGLES_ = 16, /* rad, rpm */
    PFX_OF_CYCLES_ = 32, /* Hz */
    PFX_PER_TURN_ = 64   /* a turn that divides no angle */
};
/* These are 0 where no unit has them, which leaves their code out. */
#define PFX_A_TURN_ (PFX_HAS_TURNS_ * 128)
#define PFX_LEVEL_ (PFX_HAS_LEVELS_ * 8)

/* How a word is looked up. One that was made lower-case can only be a name. */
enum { PFX_NO_PREFIX_ = 1, PFX_LOWERED_ = 2, PFX_NO_PREFIX_SYMBOL_ = 4 };

/* A loose symbol is in the table of words with this before it. */
#define PFX_LOOSE_MARK_ '~'
/* Each of the first three in a text may be read either way. */
enum { PFX_LOOSE_READINGS_ = 8 };

/* A unit, or a product of units and numbers. */
typedef struct pfx_term_ {
    pfx_size_ size;
    pfx_origin_ origin;           /* set while it is a scale that stands alone */
    int kind;                     /* the type that it names, or -1 */
    int16_t exponents[PFX_AXES_]; /* in fractions of PFX_DENOMINATOR_ */
    unsigned char traits;
    signed char crossing; /* if it meets a level as a linear unit, or the reverse: see pfx_cross_ */
    bool numeric;         /* it has no unit in it */
    bool only_difference; /* the delta_ form of a scale */
} pfx_term_;

/* What was done to the unit that was read last. Parentheses count as a power. */
typedef enum pfx_raising_ {
    PFX_NOT_RAISED_,
    PFX_WITH_A_POWER_,
    PFX_RAISED_BY_A_WORD_BEFORE_
} pfx_raising_;

typedef struct pfx_reader_ {
    PFX_HOST_
    /* The bytes come first, where a Cortex-M reaches them with its short instructions. */
    bool negative;
    bool in_name; /* hyphens and underscores stand for spaces */
    pfx_raising_ raised;
    const char *at, *end;
    const char *fault;
    /* The number that the text starts with stays out of the term, to be rounded only once. */
    const char *first, *number, *number_end;
    const char *doubt; /* a place with a second reading, which only a destination can rule out */
    int depth;
    /* A bit for each loose symbol that is to be read as such, shifted out as it is met. */
    unsigned loose;
} pfx_reader_;
