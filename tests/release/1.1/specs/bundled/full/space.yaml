# Length, area, volume, angle and ratios. Plain names take the international foot.

include: [si]

units:
  fermi: fm
  micron: μm
  microinch: 1e-6 in
  mil: {aliases: thou, is: in / 1000}
  fathom: 6 ft
  rod: {symbol: rd, is: 16.5 ft}
  chain: {symbol: ch, is: 66 ft}
  furlong: 660 ft
  barleycorn: in / 3
  computer_point: in / 72
  computer_pica: in / 6
  printers_point: 0.013837 in
  printers_pica: 12 printers_point
  kayser: 1 / cm

  us_survey_foot: {plural: us_survey_feet, is: 1200/3937 m, doc: Retired at the end of 2022}
  us_survey_yard: 3 us_survey_foot
  us_survey_fathom: 6 us_survey_foot
  us_survey_rod: 16.5 us_survey_foot
  us_survey_chain: 66 us_survey_foot
  us_survey_mile: 5280 us_survey_foot
  us_survey_acre: 43560 us_survey_foot^2
  us_survey_acre_foot: {plural: us_survey_acre_feet, is: us_survey_acre * us_survey_foot}

  are: 100 m^2
  barn: {is: 1e-28 m^2, prefixes: [milli, micro, nano, pico, femto]}
  circular_mil: {symbol: cmil, is: pi / 4 * mil^2, prefixes: kilo}

  cubic_centimetre: {symbol: cc}
  stere: m^3
  acre_foot: {plural: acre_feet, is: acre * ft}
  board_foot: {plural: board_feet, is: ft^2 in}
  cord: 128 ft^3
  centum_cubic_foot: {symbol: [CCF, ccf], is: 100 ft^3}
  register_ton: 100 ft^3
  barrel: {symbol: bbl, is: 42 us_gallon, doc: Of petroleum}
  us_fluid_dram: us_fluid_ounce / 8
  imperial_fluid_dram: imperial_fluid_ounce / 8
  imperial_cup: imperial_pint / 2
  us_firkin: 9 us_gallon
  imperial_firkin: 9 imperial_gallon
  us_gill: us_gallon / 32
  imperial_gill: imperial_gallon / 32
  cup: {is: us_cup, doc: The US cup}
  tablespoon: {symbol: tbsp, is: us_fluid_ounce / 2, doc: The US spoon}
  teaspoon: {symbol: tsp, is: us_fluid_ounce / 6, doc: The US spoon}
  bushel: {symbol: bu, aliases: us_bushel, is: 2150.42 in^3}
  peck: {symbol: pk, aliases: us_peck, is: bushel / 4}
  us_dry_gallon: bushel / 8
  us_dry_quart: bushel / 32
  us_dry_pint: bushel / 64
  imperial_peck: 2 imperial_gallon
  imperial_bushel: 8 imperial_gallon
  imperial_quarter: 8 imperial_bushel

  gon: {aliases: [grade, gradian], is: degree * 9/10}
  angular_mil: revolution / 6400
  milliarcsecond: {symbol: mas}
  microarcsecond: {symbol: [µas, μas, uas]}
  # Whole numbers of these are how autopilots send a position.
  degree_e5: {symbol: degE5, is: 1e-5 degree}
  degree_e7: {symbol: degE7, is: 1e-7 degree}
  # Longitude and latitude, as the CF conventions spell them.
  degree: {symbol: [degree_east, degree_north, degrees_east, degrees_north]}

  permille: {symbol: ‰, is: 1e-3}
  part_per_million: {aliases: ppm, is: 1e-6}
  part_per_billion: {aliases: ppb, is: 1e-9}
  part_per_trillion: 1e-12

ambiguous:
  point: [computer_point, printers_point]
  pica: [computer_pica, printers_pica]
  gill: [us_gill, imperial_gill]
  firkin: [us_firkin, imperial_firkin]
  fluid_dram: [us_fluid_dram, imperial_fluid_dram]
  floz: [us_fluid_ounce, imperial_fluid_ounce]
  grad: [gon, degree]
  cycle: [revolution, count]
