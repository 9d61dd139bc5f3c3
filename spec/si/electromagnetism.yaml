base_dimensions:
  current: {symbol: I, unit: ampere}

dimensions:
  charge: current * time
  voltage: power / current
  resistance: voltage / current
  impedance: resistance
  conductance: current / voltage
  capacitance: charge / voltage
  elastance: 1 / capacitance
  magnetic_flux: voltage * time
  magnetic_flux_density: {is: magnetic_flux / area, vector: true}
  inductance: magnetic_flux / current
  reluctance: 1 / inductance
  electric_field_strength: {is: voltage / length, vector: true}
  electric_field: electric_field_strength
  electric_field_gradient: voltage / area
  electric_flux: voltage * length
  electric_flux_density: {is: charge / area, vector: true}
  surface_charge_density: electric_flux_density
  linear_charge_density: charge / length
  charge_density: charge / volume
  electric_dipole_moment: charge * length
  electric_quadrupole_moment: charge * area
  polarizability: capacitance * area
  magnetic_field_strength: {is: current / length, vector: true}
  magnetization: magnetic_field_strength
  magnetic_moment: current * area
  magnetic_vector_potential: magnetic_flux / length
  current_density: {is: current / area, vector: true}
  current_element: current * length
  current_squared: current^2
  joule_integral: current^2 * time
  voltage_squared: voltage^2
  charge_squared: charge^2
  resistivity: resistance * length
  conductivity: conductance / length
  linear_resistance: resistance / length
  permittivity: capacitance / length
  permeability: inductance / length
  mobility: area / (voltage * time)
  slew_rate: voltage / time
  current_slew_rate: current / time
  apparent_power: power
  apparent_energy: energy
  reactive_power: {is: power, distinct: true}
  reactive_energy: {is: energy, distinct: true}

products:
  - reactive_power * time = reactive_energy

units:
  ampere: {symbol: A, spellings: [amp, amps], prefixes: si}
  coulomb: {symbol: C, is: A s, prefixes: si}
  volt: {symbol: V, is: W / A, prefixes: si}
  farad: {symbol: F, is: C / V, prefixes: si}
  ohm: {symbol: ["\u03A9", "\u2126", Ohm], is: V / A, prefixes: si}
  siemens: {symbol: S, is: A / V, prefixes: si}
  weber: {symbol: Wb, is: V s, prefixes: si}
  tesla: {symbol: T, is: Wb / m^2, prefixes: si}
  henry: {symbol: H, plural: [henries, henrys], is: Wb / A, prefixes: si}
  picohenry: {loose_symbols: pH}
  ampere_hour: {symbol: Ah, is: A h, prefixes: [kilo, milli, micro]}
  volt_ampere: {symbol: VA, is: V A, prefixes: [giga, mega, kilo, milli]}
  volt_ampere_hour: {symbol: VAh, is: VA h, prefixes: [giga, mega, kilo]}
  var: {symbol: [var, VAr, VAR], is: V A, dimension: reactive_power, prefixes: [giga, mega, kilo, milli]}
  var_second: var s
  var_hour: {symbol: [varh, Varh, VArh, VARh], is: var h, prefixes: [giga, mega, kilo]}

ambiguous:
  PS: {candidates: [metric_horsepower, petasiemens], only_in_text: true}
  pH: {candidates: picohenry, doc: the scale of acidity, only_in_text: true}
  PH: {candidates: petahenry, doc: the scale of acidity, only_in_text: true}
  PA: {candidates: [pascal, petaampere], only_in_text: true}
  PF: {candidates: [one, petafarad], only_in_text: true}
  RH: {candidates: [percent, ronnahenry], only_in_text: true}
  EV: {candidates: [electronvolt, exavolt], only_in_text: true}
  MT: {candidates: [tonne, megatesla], only_in_text: true}
