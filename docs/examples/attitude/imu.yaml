name: imu
include: [si]

frames: {body: [x, y, z], world: [north, east, down]}

records:
  attitude: {r: world from body, bias: angular_velocity in body}
  gains: {proportional: angular_velocity, integral: angular_acceleration}

formulas:
  track:
    doc: A gyroscope turns the attitude, and an accelerometer pulls it toward the vertical
    args: {a: attitude, rate: angular_velocity in body, force: acceleration in body, k: gains, dt: time}
    updates: a
    let:
      up: {north: 0, east: 0, down: -1}
      expected: transpose(a.r) * up
      error: if(norm(force) > 0, cross(normalize(force), expected), 0)
      corrected: rate - a.bias + k.proportional * error
    is:
      r: normalize(a.r * rotation(body from body, corrected * dt))
      bias: a.bias - k.integral * dt * error
  roll:
    args: {r: world from body}
    is: atan2(2 (r.w r.x + r.y r.z), 1 - 2 (r.x^2 + r.y^2))
  pitch:
    args: {r: world from body}
    is: asin(2 (r.w r.y - r.x r.z))
