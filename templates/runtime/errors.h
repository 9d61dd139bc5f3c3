typedef enum pfx_error {
    PFX_OK,
    PFX_ERROR_NUMBER, /* a number is missing or malformed */
    PFX_ERROR_UNKNOWN_UNIT,
    PFX_ERROR_AMBIGUOUS_WORD,     /* a word with several meanings */
    PFX_ERROR_AMBIGUOUS_GROUPING, /* a/b c */
    PFX_ERROR_DIMENSION,
    PFX_ERROR_KIND,     /* the right dimension, but another kind, or a point */
    PFX_ERROR_RANGE,    /* a value or an exponent that cannot be held */
    PFX_ERROR_TOO_LONG, /* or nested too deep */
    PFX_ERROR_SYNTAX
} pfx_error;
