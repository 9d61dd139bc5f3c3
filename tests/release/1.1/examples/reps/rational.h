/* Small exact fractions. A real program would check for overflow. */
#ifndef RATIONAL_H
#define RATIONAL_H

#include <stdbool.h>

typedef struct rational {
    long long num;
    long long den;
} rational;

static inline rational rational_make(long long num, long long den) {
    long long divisor = den;
    for (long long rest = num; rest != 0;) {
        const long long next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    if ((divisor < 0) != (den < 0))
        divisor = -divisor;
    const rational reduced = {num / divisor, den / divisor};
    return reduced;
}

static inline rational rational_add(rational a, rational b) {
    return rational_make(a.num * b.den + b.num * a.den, a.den * b.den);
}

static inline rational rational_sub(rational a, rational b) {
    return rational_make(a.num * b.den - b.num * a.den, a.den * b.den);
}

static inline rational rational_mul(rational a, rational b) {
    return rational_make(a.num * b.num, a.den * b.den);
}

static inline rational rational_div(rational a, rational b) {
    return rational_make(a.num * b.den, a.den * b.num);
}

static inline bool rational_eq(rational a, rational b) {
    return a.num == b.num && a.den == b.den;
}

static inline bool rational_lt(rational a, rational b) {
    return a.num * b.den < b.num * a.den;
}

#endif
