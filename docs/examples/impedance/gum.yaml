name: gum
include: [si]

records:
  reading: {V: voltage, I: current, phi: angle}
  ohms: {R: resistance, X: resistance, Z: resistance}
  reading_covariance: {covariance_of: reading}
  estimate: {value: ohms, u: ohms, C: ohms_covariance}
  ohms_covariance: {covariance_of: ohms}

formulas:
  measure:
    args: {m: reading}
    is: {R: m.V / m.I * cos(m.phi), X: m.V / m.I * sin(m.phi), Z: m.V / m.I}
  sensitivity: {derivative_of: measure, by: m}
  add_scatter:
    doc: Adds one of n readings to the covariance of their mean
    args: {C: reading_covariance, m: reading, mean: reading, n: dimensionless}
    updates: C
    is: C + (m - mean) * transpose(m - mean) / (n * (n - 1))
  propagate:
    args: {mean: reading, C: reading_covariance}
    let:
      J: sensitivity(mean)
      out: J * C * transpose(J)
    is: {value: measure(mean), u: deviation(out), C: out}

  real_part: {args: {V: voltage, I: current, phi: angle}, is: V / I * cos(phi)}
  real_part_error: {uncertainty_of: real_part}
