# What the two larger filters share: the errors of an inertial navigator, with a fix of its position.
frames: {world: [north, east, down], body: [x, y, z]}
records:
  errors:
    p: length in world
    v: speed in world
    tilt: angle in world
    accelerometer: acceleration in body
    gyroscope: angular_velocity in body
  inputs: {dt: time, f: acceleration in body, r: world from body}
formulas:
  drift:
    args: {s: errors, u: inputs}
    let: {kept: 1 - u.dt / (100 second)}
    is:
      p: s.p + s.v u.dt
      v: s.v + (cross(s.tilt, u.r * u.f) - u.r * s.accelerometer) u.dt
      tilt: s.tilt - u.r * s.gyroscope u.dt
      accelerometer: kept s.accelerometer
      gyroscope: kept s.gyroscope
