include: [si]

units:
  carat: {symbol: ct, is: 200 mg}
  grain: {symbol: gr, is: lb / 7000}
  pennyweight: {symbol: dwt, is: 24 gr}
  troy_ounce: {symbol: [ozt, troy ounce, troy ounces], is: 480 gr}
  dram: {symbol: dr, is: oz / 16, doc: The avoirdupois dram}
  scruple: 20 gr
  apothecary_dram: {is: 60 gr, spellings: apdram}
  stone: {symbol: st}
  microgram: {spellings: mcg}
  troy_pound: 12 troy_ounce
  short_hundredweight: 100 lb
  long_hundredweight: 112 lb
  assay_ton: {is: short_ton / troy_ounce * mg, doc: As many milligrams as a short ton has troy ounces}
  tex: {symbol: tex, is: g / km, prefixes: deci}
  denier: g / (9 km)

  shake: 10 ns
  fortnight: 14 d
  common_year: 365 d
  leap_year: 366 d
  gregorian_year: 365.2425 d
  julian_month: year / 12
  gregorian_month: gregorian_year / 12
  # Mean months at J2000.0, from the Astronomical Almanac.
  synodic_month: {is: 29.530589 d, spellings: lunar_month}
  sidereal_month: 27.321662 d
  tropical_month: 27.321582 d
  gigayear: {spellings: [eon, aeon]}
  tropical_year: {is: 31556925.9747 s, doc: That of 1900}
  sidereal_year: {is: 365.256363 d, doc: At J2000.0}
  sidereal_day: {is: 86164.0905 s, doc: The mean sidereal day}
  sidereal_hour: sidereal_day / 24
  sidereal_minute: sidereal_hour / 60
  sidereal_second: sidereal_minute / 60

ambiguous:
  hundredweight: &hundredweights [short_hundredweight, long_hundredweight]
  cwt: *hundredweights
  month: [julian_month, gregorian_month, synodic_month]
  jiffy: [centisecond, millisecond]
