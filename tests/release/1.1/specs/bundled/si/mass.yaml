base_dimensions:
  mass: {symbol: M, unit: kilogram}

dimensions:
  density: mass / volume
  linear_density: mass / length
  area_density: mass / area
  specific_volume: volume / mass
  specific_area: area / mass
  reciprocal_mass: 1 / mass
  mass_moment: mass * length

units:
  kilogram: {symbol: kg}
  gram: {symbol: g, is: kg / 1000, prefixes: si}
  tonne: {symbol: [t, metric ton, metric tons], aliases: metric_ton, is: 1000 kg, prefixes: [kilo, mega, giga]}
  dalton:
    symbol: [Da, u]
    is: 1.66053906892e-27 kg
    uncertainty: 0.00000000052e-27 kg
    prefixes: [kilo, mega]
    doc: CODATA 2022
