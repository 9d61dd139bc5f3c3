# Integer systems whose pure numbers and points are stored in awkward ways.
name: edges
include: [si]

systems:
  slim:
    rep: int32
    store:
      dimensionless: {unit: 1/10000, rep: int16}
      length: mm
      time: {unit: ns, rep: int64}
      temperature: {unit: 0.01 K, rep: int16, origin: 0 degC}
      temperature_squared: K^2
  uneven:
    rep: int32
    store:
      dimensionless: {unit: 3/1000, rep: uint8}
      length: mm
      time: {unit: ns, rep: uint32}
      temperature: {unit: 0.01 K, rep: uint8, origin: 0 degC}
      temperature_squared: K^2
  vast:
    rep: uint64
    store:
      dimensionless: percent
      length: mm
      time: ns
      temperature: {unit: 0.01 K, origin: 0 degC}
      temperature_squared: K^2
