# A spec for this release whose own names are those of later additions.
name: later
include: [si]

dimensions:
  level: length / time^4
  sign: mass^2
  length_round: length^5
  dimensionless_vec3: mass^3
  angle_vec3: mass^4

units:
  round: 3 min
  floor: {is: 3 m, aliases: [set, wrap]}
  zero: {is: K, origin: 1 K}
  log10: 2 m^3

constants:
  ceil: 2.4 m
  to_chrono: 1 s
  add_to_checked: 1 s

formulas:
  lerp: {args: [a, b], is: (a + b) / 2}
  sinh: {args: {x: length}, is: 2 x}
  both: {args: {x: length}, is: "lerp(x, sinh(x))"}
