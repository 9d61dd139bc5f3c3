include: [si]

units:
  phot: {symbol: ph, is: lm / cm^2}
  footcandle: {symbol: fc, is: lm / ft^2}
  nit: cd / m^2
  stilb: {symbol: sb, is: cd / cm^2}
  apostilb: {is: cd / (pi m^2), spellings: blondel}
  lambert: stilb / pi
  footlambert: cd / (pi ft^2)
  einstein: {is: mol, doc: A mole of photons}

  curie: {symbol: Ci, is: 3.7e10 Bq, prefixes: [kilo, milli, micro, nano, pico]}
  roentgen: {symbol: R, is: 2.58e-4 C/kg, prefixes: [milli, micro]}
  rad_dose: {is: Gy / 100, doc: "The rad of absorbed dose; the symbol rad is the radian"}
  rem: {symbol: rem, is: Sv / 100, prefixes: [milli, micro]}

  molar: {symbol: M, is: mol / L, prefixes: [milli, micro, nano, pico]}
  molecule: {is: 1 / avogadro_constant, spellings: molec}
  dobson_unit: {symbol: DU, spellings: dobson, is: 10 μm * atm / (avogadro_constant * boltzmann_constant * 273.15 K), doc: A column of 10 μm of gas at 0 °C and 1 atm}
