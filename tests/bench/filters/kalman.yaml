# The filter that each size shares. Its includer says what the state, the inputs and the motion are.
records:
  covariance: {covariance_of: state}
  belief: {mean: state, P: covariance}

formulas:
  motion_slope: {derivative_of: motion, by: s}
  sensor_slope: {derivative_of: sensor, by: s}
  predict:
    args: {b: belief, u: inputs, noise: state}
    updates: b
    let: {F: "motion_slope(b.mean, u)"}
    is:
      mean: motion(b.mean, u)
      P: F * b.P * transpose(F) + independent(noise)
  correct:
    args: {b: belief, z: fix, noise: fix}
    updates: b
    let:
      H: sensor_slope(b.mean)
      R: independent(noise)
      K: b.P * transpose(H) * inverse(H * b.P * transpose(H) + R)
      A: identity(state) - K * H
    is:
      mean: b.mean + K * (z - sensor(b.mean))
      P: A * b.P * transpose(A) + K * R * transpose(K)
