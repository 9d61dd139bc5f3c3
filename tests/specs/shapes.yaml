# Records, frames and matrices, for tests/programs/records.c.
name: shapes
include: [si]

frames: {body: [x, y, z], world: [north, east, down], stator: [alpha, beta], rotor: [d, q]}

records:
  room: {T: temperature_point, p: pressure}
  room_covariance: {covariance_of: room}
  joint: {effort: torque, turned: angle}
  pair: {x: length, v: speed}
  pair_covariance: {covariance_of: pair}
  pair_diffusion: pair_covariance / time
  mixed: {l: length, t: time, m: mass, i: current}
  square: mixed / mixed
  pose:
    doc: Where a body is, and how it is turned
    at: {is: length in world, doc: From the origin}
    r: world from body
  arm: {reach: length_vec3, pull: force_vec3}

formulas:
  midpoint: {args: {a: room, b: room}, is: a + (b - a) / 2}
  change: {args: {a: room, b: room}, is: b - a}
  room_noise: {args: {u: room_difference}, is: independent(u)}
  blend: {args: {a: joint, b: joint}, is: 0.25 a + 0.75 b}

  undo: {args: {A: square}, is: inverse(A)}
  solve: {args: {A: square, y: mixed}, is: inverse(A) * y}
  solve_in_place: {args: {y: mixed, A: square}, updates: y, is: inverse(A) * y}
  apply: {args: {A: square, y: mixed}, is: A * y}
  distance_squared:
    doc: The Mahalanobis distance
    args: {e: pair, P: pair_covariance}
    is: transpose(e) * inverse(P) * e
  distance_or_zero:
    args: {e: pair, P: pair_covariance, wanted: dimensionless}
    is: if(wanted > 0, transpose(e) * inverse(P) * e, 0)
  diffuse: {args: {P: pair_covariance, Q: pair_diffusion, dt: time}, updates: P, is: P + Q dt}
  coast:
    args: {s: pair, dt: time}
    let:
      F: {type: pair / pair, is: {x: {x: 1, v: dt}, v: {x: 0, v: 1}}}
    is: F * s

  pace:
    doc: The speed, or zero if no time has passed
    args: {d: length, t: time}
    is: if(t == 0, 0, d / t)
  pace_slope: {derivative_of: pace, by: t}
  band:
    args: {x: length}
    is: if(x < 1 m or x >= 3 m, 1, if(not x <= 2 m and x != 2.5 m, 2, 3))
  kinetic:
    args: {mass: mass, v: speed}
    let:
      momentum: {is: mass * v, doc: What a collision conserves}
    is: momentum * v / 2
  larger_square: {args: [x, y], let: {xx: x^2, yy: y^2}, is: "if(xx > yy, xx, yy)"}

  turning: {args: {v: angle in body}, is: "rotation(body from body, v)"}
  turned: {args: {v: angle in body, p: length in body}, is: turning(v) * p}
  turned_slope: {derivative_of: turned, by: v}
  to_world: {args: {p: pose, offset: length in body}, is: p.at + p.r * offset}
  to_body: {args: {p: pose, place: length in world}, is: transpose(p.r) * (place - p.at)}
  then: {args: {r: world from body, more: body from body}, is: r * more}
  tidy: {args: {r: world from body}, is: normalize(r)}
  flat: {args: {theta: angle}, is: "rotation(stator from rotor, theta)"}
  spin: {args: {r: stator from rotor, i: current in rotor}, is: r * i}
  normal: {args: {a: length in body, b: length in body}, is: "normalize(cross(a, b))"}
  extent: {args: {a: length in body}, is: norm(a)}
  stretched: {args: {a: length in body}, is: norm(a) * a}
  stretched_slope: {derivative_of: stretched, by: a}
  work_done: {args: {a: arm}, is: "dot(a.reach, a.pull)"}

  drag: {args: {rho: density, v: speed, area: area}, is: 0.5 rho v^2 area}
  drag_error: {uncertainty_of: drag}
  launch: {args: {v: speed, drop: length}, is: v + sqrt(2 standard_gravity drop)}
  launch_error: {uncertainty_of: launch}
  warming: {args: {from: temperature_point, to: temperature_point}, is: to - from}
  warming_error: {uncertainty_of: warming}

checks:
  - pace(6 m, 2 s) == 3 m/s
  - pace(6 m, 0 s) == 0
  - kinetic(2 kg, 3 m/s) == 9 J
  - drag_error(1 kg/m^3, 2 m/s, 3 m^2, 0.5 kg/m^3, 2/3 m/s, 0) == 5 N
