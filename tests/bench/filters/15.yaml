name: kf
include: [si, kalman.yaml, inertial.yaml]
records:
  state: errors
  fix: {p: length in world}
formulas:
  motion: {args: {s: state, u: inputs}, is: "drift(s, u)"}
  sensor: {args: {s: state}, is: {p: s.p}}
