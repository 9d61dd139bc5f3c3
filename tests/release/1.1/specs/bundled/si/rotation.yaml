dimensions:
  angle: {is: 1, distinct: true}
  solid_angle: {is: 1, distinct: true}
  angular_velocity: {is: angle / time, distinct: true, vector: true}
  angular_acceleration: {is: angle / time^2, distinct: true, vector: true}
  torque: {is: force * length, distinct: true, vector: true}

products:
  - angle / time = angular_velocity
  - angle * frequency = angular_velocity
  - angular_velocity / time = angular_acceleration
  - angular_velocity * frequency = angular_acceleration
  - angle / time_squared = angular_acceleration
  - angle * frequency_drift = angular_acceleration
  - angular_velocity * length = speed
  - torque * angular_velocity = power
  - torque * angle = energy
  - moment_of_inertia * angular_acceleration = torque
  - moment_of_inertia * angular_velocity = angular_momentum

units:
  radian: {symbol: rad, spellings: rad, is: 1, dimension: angle, prefixes: si}
  degree: {symbol: ["°", deg], spellings: deg, is: pi / 180 rad, prefixes: [deci, centi, milli, micro]}
  arcminute: {symbol: [arcmin, "′", "'"], is: degree / 60}
  arcsecond: {symbol: [arcsec, "″", '"'], is: arcminute / 60, prefixes: [milli, micro]}
  revolution: {symbol: rev, aliases: turn, is: 2 pi rad, turns: true}
  steradian: {symbol: sr, is: 1, dimension: solid_angle, prefixes: si}

  radian_per_second: rad / s
  degree_per_second: degree / s
  revolution_per_minute: {aliases: rpm, is: revolution / min}
  radian_per_second_squared: rad / s^2
  newton_metre: {is: N m, dimension: torque, aliases: newton_meter}

ambiguous:
  Grad: {candidates: [degree, gigaradian], only_in_text: true}
