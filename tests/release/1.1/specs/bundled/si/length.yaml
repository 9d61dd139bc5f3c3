base_dimensions:
  length: {symbol: L, unit: metre, vector: true}

dimensions:
  area: length^2
  volume: length^3
  second_moment_of_area: length^4
  wavenumber: 1 / length
  curvature: 1 / length
  areal_number_density: 1 / area
  number_density: 1 / volume

units:
  metre: {symbol: m, aliases: meter, prefixes: si}
  angstrom: {symbol: ["\u00C5", "\u212B", ångström], is: 1e-10 m}
  astronomical_unit: {symbol: [au, AU, astronomical unit, astronomical units], is: 149597870700 m}
  light_year: {symbol: [ly, light year, light years], is: speed_of_light * year}
  parsec: {symbol: pc, is: 648000 / pi * au, prefixes: [kilo, mega, giga]}

  square_metre: {is: m^2, aliases: square_meter}
  square_kilometre: {is: km^2, aliases: square_kilometer}
  square_centimetre: {is: cm^2, aliases: square_centimeter}
  square_millimetre: {is: mm^2, aliases: square_millimeter}
  hectare: {symbol: ha, is: hm^2}

  cubic_metre: {is: m^3, aliases: cubic_meter}
  cubic_centimetre: {is: cm^3, aliases: cubic_centimeter}
  litre: {symbol: [L, l, ℓ], aliases: liter, is: dm^3, prefixes: si}

  one: {is: 1, doc: The coherent unit of pure numbers}
  percent: {symbol: "%", is: 1/100, prefixes: [deci, centi, milli]}
  count: {is: 1, doc: One of whatever is counted}
