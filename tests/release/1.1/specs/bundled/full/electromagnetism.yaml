# The CGS electromagnetic and electrostatic units, each as the SI quantity that corresponds to it.

include: [si]

units:
  abampere: 10 A
  biot: {symbol: Bi, is: abampere}
  abcoulomb: 10 C
  abvolt: 1e-8 V
  abohm: abvolt / abampere
  abmho: abampere / abvolt
  abfarad: abcoulomb / abvolt
  abhenry: abohm s

  statcoulomb: 0.1 C m/s / speed_of_light
  franklin: {symbol: Fr, is: statcoulomb}
  statampere: statcoulomb / s
  statvolt: erg / statcoulomb
  statohm: statvolt / statampere
  statmho: statampere / statvolt
  statfarad: statcoulomb / statvolt
  stathenry: statohm s
  debye: {symbol: D, is: 1e-18 statcoulomb cm}

  gauss: {symbol: G, is: 1e-4 T, prefixes: [kilo, milli, micro]}
  gamma: {symbol: γ, is: nT}
  maxwell: {symbol: Mx, is: 1e-8 Wb}
  oersted: {symbol: Oe, is: 1000 / (4 pi) A/m, prefixes: kilo}
  gilbert: {symbol: Gi, is: oersted cm}
  unit_pole: 4 pi maxwell

  mho: {symbol: ℧, is: S}
  faraday: {is: avogadro_constant * elementary_charge * mol, spellings: c12_faraday}
  volt_ampere: {spellings: voltampere}
  ampere_hour: {spellings: [amperehour, amphour]}
  # Measured before the unified atomic mass scale, so these are the customary figures.
  chemical_faraday: 96495.7 C
  physical_faraday: 96521.9 C
