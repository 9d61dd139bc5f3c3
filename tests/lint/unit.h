#ifdef UNITGEN_LINT
#define UNIT(text) __attribute__((annotate("unit:" text)))
#define KIND(text) __attribute__((annotate("kind:" text)))
#else
#define UNIT(text)
#define KIND(text)
#endif
