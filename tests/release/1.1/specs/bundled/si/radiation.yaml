dimensions:
  activity: {is: 1 / time, distinct: true}
  specific_activity: activity / mass
  activity_concentration: activity / volume
  particle_flux: 1 / (area * time)
  absorbed_dose: energy / mass
  absorbed_dose_rate: absorbed_dose / time
  dose_equivalent: {is: energy / mass, distinct: true}
  dose_equivalent_rate: {is: dose_equivalent / time, distinct: true}
  exposure: charge / mass
  exposure_rate: exposure / time

products:
  - absorbed_dose / time = absorbed_dose_rate
  - dose_equivalent / time = dose_equivalent_rate
  - dose_equivalent * frequency = dose_equivalent_rate

units:
  becquerel: {symbol: Bq, is: 1 / s, dimension: activity, prefixes: si}
  gray: {symbol: Gy, is: J / kg, dimension: absorbed_dose, prefixes: si}
  sievert: {symbol: Sv, is: J / kg, dimension: dose_equivalent, prefixes: si}
  sievert_per_second: Sv / s
