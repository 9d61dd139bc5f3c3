# US and imperial units, from the yard and pound of 1959.

units:
  yard: {symbol: yd, is: 0.9144 m}
  foot: {symbol: ft, plural: feet, loose_symbols: ["'", "′"], is: yd / 3}
  inch: {symbol: in, loose_symbols: ['"', "″"], is: ft / 12}
  mile: {symbol: mi, is: 1760 yd}
  nautical_mile: {symbol: [nmi, nautical mile, nautical miles], is: 1852 m}

  square_inch: in^2
  square_foot: {is: ft^2, plural: square_feet}
  square_yard: yd^2
  square_mile: mi^2
  acre: 43560 ft^2

  cubic_inch: in^3
  cubic_foot: {is: ft^3, plural: cubic_feet}
  cubic_yard: yd^3
  us_gallon: 231 in^3
  us_quart: us_gallon / 4
  us_pint: us_gallon / 8
  us_cup: us_gallon / 16
  us_fluid_ounce: us_gallon / 128
  imperial_gallon: 4.54609 L
  imperial_quart: imperial_gallon / 4
  imperial_pint: imperial_gallon / 8
  imperial_fluid_ounce: imperial_gallon / 160

  pound: {symbol: [lb, lbs, lbm], is: 0.45359237 kg}
  ounce: {symbol: oz, is: lb / 16}
  stone: 14 lb
  short_ton: {symbol: [short ton, short tons], is: 2000 lb}
  long_ton: {symbol: [long ton, long tons], is: 2240 lb}
  slug: lbf s^2 / ft

  mile_per_hour: {aliases: mph, plural: miles_per_hour, is: mi / h}
  foot_per_second: {plural: feet_per_second, is: ft / s}
  knot: {symbol: kn, is: nmi / h}
  pound_force: {symbol: [lbf, pound force, pounds force], is: lb * standard_gravity}
  poundal: {symbol: pdl, is: lb ft / s^2}
  pound_force_per_square_inch:
    aliases: psi
    spellings: [pound_per_square_inch, pounds_per_square_inch]
    is: lbf / in^2
  foot_pound_force: ft lbf
  pound_force_foot: {is: lbf ft, dimension: torque}
  british_thermal_unit:
    symbol: [Btu, BTU, Btu_IT]
    aliases: btu
    is: 4.1868 J / (g K) * lb * rankine
    doc: That of the International Table
  horsepower: {symbol: hp, is: 550 ft lbf / s}
  metric_horsepower: 75 kg * standard_gravity * m / s

ambiguous:
  gallon: &gallons [us_gallon, imperial_gallon]
  gal: *gallons
  quart: &quarts [us_quart, imperial_quart]
  qt: *quarts
  pint: &pints [us_pint, imperial_pint]
  pt: *pints
  fluid_ounce: &fluid_ounces [us_fluid_ounce, imperial_fluid_ounce]
  fl oz: *fluid_ounces
  ton: [tonne, short_ton, long_ton]
  kt: [knot, kilotonne]
