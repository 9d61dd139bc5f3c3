include: [si]

units:
  calorie: {prefixes: [giga, mega]}
  international_calorie: {symbol: cal_IT, is: 4.1868 J, prefixes: kilo}
  thermochemical_btu: {symbol: Btu_th, is: cal / (g K) * lb * rankine}
  # These rest on the measured heat capacity of water, so they are the figures of SP 811.
  mean_calorie: {is: 4.19002 J, prefixes: kilo}
  calorie_15c: {symbol: cal_15, is: 4.18580 J}
  calorie_20c: {symbol: cal_20, is: 4.18190 J}
  mean_btu: 1055.87 J
  btu_39f: 1059.67 J
  btu_59f: 1054.80 J
  btu_60f: 1054.68 J

  ec_therm: 1.05506e8 J
  us_therm: 1.054804e8 J
  million_btu: {symbol: MMBtu, is: 1e6 Btu}
  quad: 1e15 Btu
  ton_of_refrigeration: 12000 Btu / h
  langley: cal / cm^2
  potential_vorticity_unit: {symbol: PVU, is: 1e-6 K m^2 / (kg s)}
  clo: 0.155 m^2 K / W
  centigrade: {is: celsius, symbol: [degree centigrade, degrees centigrade, deg centigrade, ° centigrade]}

ambiguous:
  therm: [ec_therm, us_therm]
