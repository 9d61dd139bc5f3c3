# Integer systems of each width.
name: counts
include: [si]

systems:
  i16:
    rep: int16
    store: &stores {voltage: mV, current: mA, power: mW, temperature: dK, dimensionless: "%", length: mm, area: cm^2, angle: degree, torque: mN m, time: ms}
  i32:
    rep: int32
    store: {<<: *stores, temperature: mK}
  i64:
    rep: int64
    store: *stores
  u8:
    rep: uint8
    store: &coarse {voltage: 0.1 V, current: 0.1 A, power: 0.1 W, dimensionless: "%", length: cm, area: 10 cm^2, temperature: {unit: K, origin: -40 degC}}
  i8: {rep: int8, store: *coarse}
  u16: {rep: uint16, store: *stores}
  u32: {rep: uint32, store: *stores}
  u64: {rep: uint64, store: *stores}
  mixed:
    rep: int32
    store:
      voltage: {unit: mV, rep: uint16}
      current: {unit: mA, rep: int8}
      power: {unit: uW, rep: int64}
      charge: {unit: uC, rep: uint64}
      dimensionless: {unit: "%", rep: uint8}
      length: {unit: mm, rep: int16}
      area: {unit: mm^2, rep: uint32}
      force: mN
      torque: {unit: mN m, rep: int16}
      temperature: {unit: 0.01 degC, rep: int16, origin: 0 degC}
  whole: {rep: int64}
  real: {}
  narrow: {rep: float}

constants:
  body_heat: 37 degC
