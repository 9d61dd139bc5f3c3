dimensions:
  speed: {is: length / time, vector: true}
  velocity: speed
  acceleration: {is: speed / time, vector: true}
  jerk: acceleration / time
  absement: length * time
  slowness: time / length
  momentum: {is: mass * speed, vector: true}
  force: {is: mass * acceleration, vector: true}
  impulse: force * time
  yank: force / time
  energy: force * length
  work: energy
  power: energy / time
  power_ramp: power / time
  pressure: force / area
  stress: pressure
  energy_density: energy / volume
  pressure_gradient: pressure / length
  specific_weight: force / volume
  compressibility: 1 / pressure
  stiffness: force / length
  surface_tension: force / length
  compliance: length / force
  flexural_rigidity: force * area
  action: {is: energy * time, vector: true}
  angular_momentum: mass * area / time
  moment_of_inertia: mass * area
  specific_energy: energy / mass
  specific_power: power / mass
  power_density: power / volume
  linear_power_density: power / length
  dynamic_viscosity: pressure * time
  fluidity: 1 / dynamic_viscosity
  kinematic_viscosity: area / time
  diffusivity: kinematic_viscosity
  volume_flow_rate: volume / time
  mass_flow_rate: mass / time
  damping: force * time / length
  mass_flux: mass / (area * time)
  acoustic_impedance: pressure * time / volume
  specific_fuel_consumption: mass / energy
  gravitational_parameter: volume / time^2
  gravitation: {is: force * area / mass^2, doc: that of G}

units:
  newton: {symbol: N, is: kg m / s^2, prefixes: si}
  pascal: {symbol: Pa, is: N / m^2, prefixes: si}
  joule: {symbol: J, is: N m, prefixes: si}
  watt: {symbol: W, is: J / s, prefixes: si}

  metre_per_second: {is: m / s, aliases: meter_per_second}
  kilometre_per_hour: {is: km / h, aliases: kilometer_per_hour}
  metre_per_second_squared: {is: m / s^2, aliases: meter_per_second_squared}
  g_force: {is: standard_gravity, loose_symbols: [g, G]}
  milli_g_force: {is: g_force / 1000, loose_symbols: [mg, mG]}

  bar: {symbol: bar, is: 1e5 Pa, prefixes: [giga, mega, kilo, deci, centi, milli, micro]}
  atmosphere: {symbol: atm, is: 101325 Pa}
  watt_hour: {symbol: Wh, is: W h, prefixes: [peta, tera, giga, mega, kilo, milli, micro]}
  electronvolt: {symbol: eV, is: elementary_charge * V, prefixes: si}
  calorie:
    symbol: [cal, cal_th]
    aliases: thermochemical_calorie
    is: 4.184 J
    prefixes: kilo

  dyne: {symbol: dyn, is: g cm / s^2}
  erg: {symbol: erg, is: dyn cm}

ambiguous:
  # With a capital it is the kilocalorie of food labels.
  Cal: &calories [calorie, kilocalorie]
  Calorie: *calories
  Calories: *calories
  ms-1: &per_millisecond [metre_per_second, kilohertz]
  ms^-1: *per_millisecond
  ms⁻¹: *per_millisecond
  ms-2: &per_square_millisecond {candidates: metre_per_second_squared, doc: 1/ms2}
  ms^-2: *per_square_millisecond
  ms⁻²: *per_square_millisecond
