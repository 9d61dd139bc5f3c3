/* Assertions for the programs that test generated code. They build as C and as C++. */
#ifndef UNITGEN_TESTS_EXPECT_H
#define UNITGEN_TESTS_EXPECT_H

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

static int expectations;
static int failures;

static inline bool expect_at(int line, const char *text, bool holds) {
    expectations++;
    if (!holds && ++failures <= 20)
        printf("line %d: failed: %s\n", line, text);
    return holds;
}

static inline void expect_near_at(int line, const char *text, double got, double wanted,
                                  double tolerance) {
    if (!expect_at(line, text, fabs(got - wanted) <= tolerance * fabs(wanted)))
        printf("    got %.17g, wanted %.17g\n", got, wanted);
}

static inline void expect_text_at(int line, const char *got, const char *wanted) {
    if (!expect_at(line, wanted, strcmp(got, wanted) == 0))
        printf("    got \"%s\"\n", got);
}

/* The exit status of a test program. One that checked nothing has failed. */
static inline int finish(void) {
    printf("%d of %d expectations held\n", expectations - failures, expectations);
    return failures > 0 || expectations == 0;
}

#define EXPECT(condition) expect_at(__LINE__, #condition, condition)
#define EXPECT_SAME(got, wanted) expect_near_at(__LINE__, #got, (double)(got), (double)(wanted), 0)
#define EXPECT_NEAR(got, wanted)                                                                   \
    expect_near_at(__LINE__, #got, (double)(got), (double)(wanted), 1e-14)
#define EXPECT_WITHIN(got, wanted, tolerance)                                                      \
    expect_near_at(__LINE__, #got, (double)(got), (double)(wanted), tolerance)
#define EXPECT_TEXT(got, wanted) expect_text_at(__LINE__, got, wanted)

/* Does not compile unless the quantity has that type. */
#define EXPECT_IS(type, quantity, wanted)                                                          \
    do {                                                                                           \
        const type result_ = quantity;                                                             \
        expect_near_at(__LINE__, #quantity, (double)result_.value, (double)(wanted), 1e-14);       \
    } while (0)

#endif
