base_dimensions:
  amount: {symbol: N, unit: mole, doc: amount of substance}

dimensions:
  reciprocal_amount: 1 / amount
  concentration: amount / volume
  surface_concentration: amount / area
  molality: amount / mass
  molar_mass: mass / amount
  molar_volume: volume / amount
  molar_energy: energy / amount
  molar_heat_capacity: energy / (amount * temperature)
  molar_entropy: molar_heat_capacity
  molar_charge: charge / amount
  molar_conductivity: conductance * area / amount
  molar_absorptivity: area / amount
  molar_flux: amount / (area * time)
  catalytic_activity: amount / time
  reaction_rate: amount / (volume * time)
  second_order_rate_constant: volume / (amount * time)

units:
  mole: {symbol: mol, prefixes: si}
  katal: {symbol: kat, is: mol / s, prefixes: si}
  mole_per_litre: {is: mol / L, aliases: mole_per_liter}
