# Formulas of every sort, and the systems that the tests of number types use.
name: lab
include: [../../docs/examples/grid/grid.yaml, ../../docs/examples/lennard_jones/md.yaml]

formulas:
  mixed: {args: [x, y], is: x^2 + y^3}
  midpoint: {args: [a, b], is: a + (b - a) / 2}
  rate: {args: {x: "", t: time}, is: x / t}
  ramp: {args: [x], is: "max(x, 0)"}
  decay: {args: [x, t, tau], is: x * exp(-t / tau)}
  decay_slope: {derivative_of: decay, by: t}
  bearing: {args: [y, x], is: "atan2(y, x)"}
  wave: {args: [phase], is: sin(phase)}
  period: {args: {l: length}, returns: time, is: 2 pi * sqrt(l / standard_gravity)}
  leverage: {args: {F: force, r: length}, returns: torque, is: F r}
  gas_volume: {args: {n: amount, T: temperature_point, p: pressure}, is: n * avogadro_constant * boltzmann_constant * absolute(T) / p}
  excess: {args: {T: temperature_point}, is: T - 20 °C}
  twice_cost: {args: {I: current, near: voltage}, is: "2 running_cost(I near, 1 h)"}
  spread: {args: {σ: length, unused: mass}, is: "hypot(σ, 4 m) + abs(σ)"}
  spread_slope: {derivative_of: spread, by: σ}
  quantum: {args: {f: frequency}, is: planck_constant^2 * f^2 / J}
  effort: {args: [f, d], returns: energy, is: f * d}
  lerp3: {args: [a, b, t], is: a + (b - a) * t}
  swing: {args: [A, w, t, ph], is: A * sin(w * t + ph)}
  pull: {args: {M: mass, n: mass, r: length}, is: (gravitational_constant * M / r) * (n / r)}
  gap: {args: [a, b], is: "sqrt((a - b)^2)"}
  widened: {args: [a, b, margin], is: "sqrt((a - b)^2 + margin^2)"}
  drift: {args: [a, rate, t, b], is: "sqrt((a + rate * t - b)^2)"}
  wound: {args: {k: torque, a: angle}, returns: energy, is: k * a^2 / 2}

dimensions:
  jerk: {vector: true}

units:
  microgram: {symbol: mcg}

systems:
  labf: {rep: float}
  labl: {rep: long-double}
