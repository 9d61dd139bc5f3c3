# Matrices in a number type of the program's own, for tests/programs/exact_matrices.c.
name: fractions
include: [../../docs/examples/reps/reps.yaml]

systems:
  fractions: {rep: rational}

records:
  pair: {x: length, v: speed}
  covariance: {covariance_of: pair}
  transition: pair / pair

formulas:
  solve: {args: {F: transition, y: pair}, is: inverse(F) * y}
  distance_squared: {args: {e: pair, P: covariance}, is: transpose(e) * inverse(P) * e}
