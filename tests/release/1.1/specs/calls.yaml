# Formulas that call each sort of function, for the plain header.
name: calls
include: [si]

formulas:
  kinetic: {args: {M: mass, v: speed}, is: M * v^2 / 2}
  diagonal: {args: {a: length, b: length}, is: "hypot(a, b)"}
  side: {args: {v: volume}, is: cbrt(v)}
  held: {args: {a: length, b: length, c: length}, is: "clamp(a, b, c)"}
  signed_as: {args: {a: length, b: time}, is: "copysign(a, b) * sign(abs(a))"}
  below: {args: {a: length, b: length}, is: "floor(a, b)"}
  nearest: {args: {a: length, b: length}, is: "round(a, b)"}
  wrapped: {args: {a: length, b: length, c: length}, is: "wrap(a, b, c)"}
  between: {args: {a: length, b: length, k: dimensionless}, is: "lerp(a, b, k)"}
  height: {args: {a: length, slope: angle}, is: a * sin(slope)}
