name: reps
include: [si]

reps:
  rational:
    type: rational
    header: rational.h
    add: rational_add
    sub: rational_sub
    mul: rational_mul
    div: rational_div
    eq: rational_eq
    lt: rational_lt
    from_ratio: rational_make
  complex:
    type: double _Complex
    header: <complex.h>
    operators: true
    abs: cabs
    sqrt: csqrt
    exp: cexp

systems:
  exact: {rep: rational}
  phasor: {rep: complex}

formulas:
  parallel: {args: {a: impedance, b: impedance}, is: a b / (a + b)}
