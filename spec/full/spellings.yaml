# Other names that data files, interface definitions and UDUNITS-2 have for units defined elsewhere.

include: [si, information, space.yaml, mass_and_time.yaml, mechanics.yaml, heat.yaml]

units:
  one: {spellings: [unitless, dimensionless, ratio]}
  count: {spellings: cnt}
  percent: {spellings: [pct, per cent]}
  byte: {spellings: [octet, octets]}

  degree:
    spellings: [arc_degree, angular_degree, arcdeg, degree_n, degreen, degree_e, degreee,
                degree_true, degree_t, degreet]
  arcminute: {spellings: [arc_minute, angular_minute, arc minute, arc minutes]}
  arcsecond: {spellings: [arc_second, angular_second, arc second, arc seconds]}
  revolution: {spellings: [circle, rotation, rotations, revs]}
  revolution_per_second: {spellings: rotation_per_second}

  kelvin: {spellings: [degree_kelvin, degree_k, degreek, deg_k, degk]}
  celsius:
    symbol: ºC
    spellings: [degc, degreec, degreesc, deg_c, cel, degree_c]
  fahrenheit:
    symbol: ºF
    spellings: [degf, degreef, degreesf, deg_f, degree_f]
  rankine: {spellings: [degree_rankine, degreer, degree_r, deg_r]}

  inch: {spellings: international_inch}
  foot: {spellings: international_foot}
  yard: {spellings: international_yard}
  mile: {spellings: international_mile}
  nautical_mile: {spellings: nmile}
  us_survey_mile: {spellings: us_statute_mile}
  acre: {symbol: ac}
  rod: {spellings: [pole, perch]}
  computer_point: {spellings: big_point}
  astronomical_unit: {symbol: ua}
  knot: {symbol: kts, spellings: [international_knot, knot_international]}
  metre_per_second: {spellings: mps}
  g_force: {spellings: [standard_free_fall, gravity, gravities]}

  us_gallon: {spellings: [us_liquid_gallon, us gallon, us gallons, us gal]}
  us_quart: {spellings: us_liquid_quart}
  us_pint: {spellings: us_liquid_pint}
  us_cup: {spellings: [us_liquid_cup, liquid_cup, us cup, us cups]}
  bushel: {spellings: [us bushel, us bushels]}
  peck: {spellings: [us peck, us pecks]}
  us_gill: {spellings: us_liquid_gill}
  us_fluid_ounce: {spellings: us_liquid_ounce}
  us_dry_quart: {spellings: dry_quart}
  us_dry_pint: {spellings: dry_pint}
  imperial_gallon:
    spellings: [uk_liquid_gallon, canadian_liquid_gallon, imperial gallon, imperial gallons, uk gal]
  imperial_quart: {spellings: uk_liquid_quart}
  imperial_pint: {spellings: uk_liquid_pint}
  imperial_cup: {spellings: uk_liquid_cup}
  imperial_gill: {spellings: uk_liquid_gill}
  imperial_fluid_ounce: {spellings: [uk_fluid_ounce, uk_liquid_ounce]}

  dalton: {spellings: [unified_atomic_mass_unit, atomic_mass_unit, atomicmassunit, amu]}
  ounce: {spellings: avoirdupois_ounce}
  pound: {spellings: avoirdupois_pound}
  troy_ounce: {spellings: [apothecary_ounce, apounce]}
  troy_pound: {spellings: [apothecary_pound, appound]}

  gram_force: {spellings: [pond, force_gram]}
  kilogram_force: {spellings: force_kilogram}
  ounce_force: {spellings: force_ounce}
  pound_force: {spellings: force_pound}
  short_ton_force: {spellings: force_ton}

  atmosphere: {spellings: standard_atmosphere}
  barye: {spellings: barie}
  conventional_mercury: {spellings: [mercury_0c, mercury_32f]}
  millimetre_of_mercury: {spellings: [millimeter_hg, millimeter_hg_0c, millimeter hg, millimetre hg]}
  inch_of_mercury: {spellings: [inch_hg, inch hg, in hg, inches hg]}
  inch_of_mercury_32f: {spellings: inch_hg_32f}
  inch_of_mercury_60f: {spellings: inch_hg_60f}
  inch_of_water_39f: {spellings: inch_h2o_39f}
  inch_of_water_60f: {spellings: inch_h2o_60f}
  inch_of_water: {symbol: inH₂O, spellings: [in h2o, inches h2o]}
  foot_of_water: {spellings: [foot_water, foot_h2o, footh2o]}

  electronvolt: {spellings: [electron_volt, electron volt, electron volts]}
  watt_hour: {spellings: [watthour, watthr]}
  british_thermal_unit: {spellings: it_btu}
  international_calorie: {spellings: it_calorie}
  ton_of_tnt: {spellings: ton_tnt}
  ton_of_refrigeration: {spellings: refrigeration_ton}
  horsepower: {spellings: [shaft_horsepower, uk_horsepower, bhp]}
  square_foot: {spellings: sqft}
  candela: {spellings: candle}

ambiguous:
  dps: {candidates: [degree_per_second, becquerel], only_in_text: true}
  NM: {candidates: [nautical_mile, newton_metre], only_in_text: true}
  mt: {candidates: [tonne, metre], only_in_text: true}
  mb: {candidates: [millibar, megabyte, megabit], only_in_text: true}
  ppt: [permille, part_per_trillion]
  baud: [hertz, bit_per_second]
  liquid_gallon: [us_gallon, imperial_gallon]
  liquid_quart: [us_quart, imperial_quart]
  liquid_pint: [us_pint, imperial_pint]
  liquid_gill: [us_gill, imperial_gill]
  liquid_ounce: [us_fluid_ounce, imperial_fluid_ounce]
