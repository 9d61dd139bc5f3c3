# The same with the earth's field, a magnetometer's bias and the wind. The field is measured too.
name: kf
include: [si, kalman.yaml, inertial.yaml]
records:
  state:
    inertial: errors
    earth: magnetic_flux_density in world
    magnetometer: magnetic_flux_density in world
    wind: speed in world
  fix: {p: length in world, field: magnetic_flux_density in world}
formulas:
  motion:
    args: {s: state, u: inputs}
    is: {inertial: "drift(s.inertial, u)", earth: s.earth, magnetometer: s.magnetometer, wind: s.wind}
  sensor:
    args: {s: state}
    is:
      p: s.inertial.p
      field: s.earth + cross(s.inertial.tilt, s.earth) + s.magnetometer
