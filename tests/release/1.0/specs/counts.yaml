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
  whole: {rep: int64}
  real: {}
