# Position and speed on three axes.
name: kf
include: [si, kalman.yaml]
frames: {world: [north, east, down]}
records:
  state: {p: length in world, v: speed in world}
  inputs: {dt: time, a: acceleration in world}
  fix: {p: length in world}
formulas:
  motion:
    args: {s: state, u: inputs}
    is: {p: s.p + s.v u.dt + u.a (u.dt^2 / 2), v: s.v + u.a u.dt}
  sensor: {args: {s: state}, is: {p: s.p}}
