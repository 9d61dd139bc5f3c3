# Position, speed and an accelerometer's bias, on one axis.
name: kf
include: [si, kalman.yaml]
records:
  state: {x: length, v: speed, bias: acceleration}
  inputs: {dt: time, a: acceleration}
  fix: {x: length}
formulas:
  motion:
    args: {s: state, u: inputs}
    let: {a: u.a - s.bias}
    is: {x: s.x + s.v u.dt + a u.dt^2 / 2, v: s.v + a u.dt, bias: s.bias}
  sensor: {args: {s: state}, is: {x: s.x}}
