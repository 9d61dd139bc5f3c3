# The small library on which the front ends are compared. See tests/cases.txt.
name: ck

base_dimensions:
  length: {symbol: L, unit: metre, vector: true}
  mass: {symbol: M, unit: kilogram}
  time: {symbol: T, unit: second}
  temperature: {symbol: Θ, unit: kelvin}

dimensions:
  area: {is: length^2, vector: true}
  volume: length^3
  speed: {is: length / time, vector: true}
  acceleration: speed / time
  momentum: mass * speed
  force: {is: mass * acceleration, vector: true}
  energy: force * length
  power: energy / time
  frequency: 1 / time
  activity: {is: frequency, distinct: true}
  angle: {is: 1, distinct: true}
  solid_angle: {is: 1, distinct: true}
  angular_velocity: {is: frequency, distinct: true, vector: true}
  torque: {is: energy, distinct: true, vector: true}

products:
  - angle / time = angular_velocity
  - angular_velocity * length = speed
  - torque * angular_velocity = power
  - torque * angle = energy

units:
  metre: {symbol: m}
  kilogram: {symbol: kg}
  second: {symbol: s}
  kelvin: {symbol: K}
  celsius: {is: K, origin: 273.15 K}

systems:
  cki: {rep: int32}
