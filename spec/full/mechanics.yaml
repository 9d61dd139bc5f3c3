include: [si, information, space.yaml, mass_and_time.yaml]

dimensions:
  water_vapour_permeance: mass / (pressure * time * area)

units:
  kilometre_per_hour: {symbol: [kph, kmh], spellings: [kph, kmh]}
  foot_per_minute: {aliases: fpm, is: ft / min}
  galileo: {symbol: Gal, is: cm / s^2, prefixes: [milli, micro]}
  revolution_per_second: {aliases: rps, is: revolution / s}
  revolution_per_minute: {symbol: RPM}

  gram_force: {symbol: gf, is: g * standard_gravity}
  kilogram_force: {symbol: [kgf, kp], aliases: kilopond, is: kg * standard_gravity}
  ounce_force: {symbol: ozf, is: oz * standard_gravity}
  kip: 1000 lbf
  short_ton_force: {aliases: ton_force, is: 2000 lbf}
  newton_metre: {symbol: Nm, prefixes: [kilo, centi, milli]}
  newton_second: {spellings: Ns, is: N s}
  pound_force_inch: {is: lbf in, dimension: torque}

  # What a column weighs for each unit of its height.
  conventional_water: 1000 kg/m^3 * standard_gravity
  conventional_mercury: 13595.1 kg/m^3 * standard_gravity
  water_4c: {is: 999.972 kg/m^3 * standard_gravity, spellings: water_39f}
  water_60f: 999.001 kg/m^3 * standard_gravity
  mercury_60f: 13556.8 kg/m^3 * standard_gravity

  barye: dyn / cm^2
  technical_atmosphere: {symbol: at, is: kgf / cm^2}
  torr: {symbol: Torr, is: atm / 760, prefixes: milli}
  kip_per_square_inch: {aliases: ksi, is: kip / in^2}
  pound_force_per_square_foot: {aliases: psf, is: lbf / ft^2}
  pound_force_per_square_inch: {symbol: [PSI, psia]}
  psi_gauge: {aliases: psig, is: psi, origin: 1 atm, doc: Above the standard atmosphere}
  bar_gauge: {aliases: barg, is: bar, origin: 1 atm, doc: Above the standard atmosphere}

  # Conventional columns: 13595.1 kg/m^3 of mercury and 1000 kg/m^3 of water, in standard gravity.
  millimetre_of_mercury: {aliases: [mmHg, millimeter_of_mercury], symbol: mm Hg, is: 13595.1 kg/m^3 * standard_gravity * mm}
  centimetre_of_mercury: {aliases: cmHg, is: 10 mmHg}
  inch_of_mercury: {aliases: inHg, is: 25.4 mmHg}
  foot_of_mercury: {aliases: ftHg, is: 12 inHg}
  millimetre_of_water: {aliases: mmH2O, is: 1000 kg/m^3 * standard_gravity * mm}
  centimetre_of_water: {aliases: cmH2O, is: 10 mmH2O}
  inch_of_water: {aliases: inH2O, is: 25.4 mmH2O}
  foot_of_water: {aliases: ftH2O, is: 12 inH2O}
  # Columns at a temperature rest on a measured density, so these are the figures of SP 811.
  centimetre_of_mercury_0c: 1333.22 Pa
  inch_of_mercury_32f: 3386.38 Pa
  inch_of_mercury_60f: 3376.85 Pa
  centimetre_of_water_4c: 98.0638 Pa
  inch_of_water_39f: 249.082 Pa
  inch_of_water_60f: 248.84 Pa
  foot_of_water_39f: 2988.98 Pa

  poise: {symbol: P, is: g / (cm s), prefixes: [centi, milli]}
  stokes: {symbol: St, is: cm^2 / s, prefixes: centi}
  rhe: 1 / poise
  darcy: {is: cP * cm^2 / (s atm), prefixes: milli}
  perm_0c: gr / (h ft^2 inHg)
  perm_23c: 5.74525e-11 kg / (Pa s m^2)

  cubic_foot_per_minute: {aliases: cfm, is: ft^3 / min}
  us_gallon_per_minute: {aliases: gpm, is: us_gallon / min}
  sverdrup: 1e6 m^3 / s
  litre_per_minute: {aliases: lpm, is: L / min}
  mile_per_us_gallon: mi / us_gallon
  mile_per_imperial_gallon: mi / imperial_gallon

  electric_horsepower: 746 W
  boiler_horsepower: 9809.50 W
  water_horsepower: 746.043 W
  ton_of_tnt: 1e9 cal

ambiguous:
  fps: [foot_per_second, hertz]
  cps: [hertz, centipoise]
  kmh-1: &per_kmh {candidates: kilometre_per_hour, doc: its reciprocal}
  kmh^-1: *per_kmh
  kmh⁻¹: *per_kmh
  mpg: [mile_per_us_gallon, mile_per_imperial_gallon]
  perm: [perm_0c, perm_23c]
  b: [bit, barn]
  kb: [kilobit, kilobyte]
  Mb: [megabit, megabyte]
  Gb: [gigabit, gigabyte]
