# Every spec has these without including anything.

dimensions:
  dimensionless: {is: 1, doc: a pure number}

prefixes:
  quetta: {symbol: Q, factor: 1e30, sets: [si, si_multiples]}
  ronna: {symbol: R, factor: 1e27, sets: [si, si_multiples]}
  yotta: {symbol: Y, factor: 1e24, sets: [si, si_multiples]}
  zetta: {symbol: Z, factor: 1e21, sets: [si, si_multiples]}
  exa: {symbol: E, factor: 1e18, sets: [si, si_multiples]}
  peta: {symbol: P, factor: 1e15, sets: [si, si_multiples]}
  tera: {symbol: T, factor: 1e12, sets: [si, si_multiples]}
  giga: {symbol: G, factor: 1e9, sets: [si, si_multiples]}
  mega: {symbol: M, factor: 1e6, sets: [si, si_multiples]}
  kilo: {symbol: k, factor: 1e3, sets: [si, si_multiples]}
  hecto: {symbol: h, factor: 1e2, sets: si}
  deca: {symbol: da, factor: 1e1, sets: si}
  deci: {symbol: d, factor: 1e-1, sets: si}
  centi: {symbol: c, factor: 1e-2, sets: si}
  milli: {symbol: m, factor: 1e-3, sets: si}
  micro: {symbol: ["\u03BC", "\u00B5", u], factor: 1e-6, sets: si}
  nano: {symbol: n, factor: 1e-9, sets: si}
  pico: {symbol: p, factor: 1e-12, sets: si}
  femto: {symbol: f, factor: 1e-15, sets: si}
  atto: {symbol: a, factor: 1e-18, sets: si}
  zepto: {symbol: z, factor: 1e-21, sets: si}
  yocto: {symbol: y, factor: 1e-24, sets: si}
  ronto: {symbol: r, factor: 1e-27, sets: si}
  quecto: {symbol: q, factor: 1e-30, sets: si}

  kibi: {symbol: Ki, factor: 2^10, sets: binary}
  mebi: {symbol: Mi, factor: 2^20, sets: binary}
  gibi: {symbol: Gi, factor: 2^30, sets: binary}
  tebi: {symbol: Ti, factor: 2^40, sets: binary}
  pebi: {symbol: Pi, factor: 2^50, sets: binary}
  exbi: {symbol: Ei, factor: 2^60, sets: binary}
  zebi: {symbol: Zi, factor: 2^70, sets: binary}
  yobi: {symbol: Yi, factor: 2^80, sets: binary}
