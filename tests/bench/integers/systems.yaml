# The scripts here measure every system but `fine` and `real`, which are there to convert to.
# counts.h has the plain types of each.
name: cost
include: [si]

units:
  adc_count: {is: 3.3 V / 4096, doc: A 12-bit converter with a 3.3 V reference}

systems:
  fine: {rep: int32, store: {voltage: uV}}
  real: {rep: float}
  i32:
    rep: int32
    store: {voltage: mV, current: mA, power: mW, resistance: milliohm, temperature: mK, length: mm}
  i16:
    rep: int16
    store: {voltage: mV, current: mA, power: mW, resistance: 0.1 ohm, temperature: 0.1 K, length: mm}
  u32:
    rep: uint32
    store: {voltage: mV, current: mA, power: mW, resistance: milliohm, temperature: mK, length: mm}
  u16:
    rep: uint16
    store: {voltage: mV, current: mA, power: mW, resistance: 0.1 ohm, temperature: 0.1 K, length: mm}
  i8:
    rep: int8
    store: {voltage: 0.1 V, current: 0.1 A, power: 0.1 W, resistance: ohm, length: mm}
  mixed:
    rep: int32
    store: {voltage: {unit: mV, rep: uint16}, current: {unit: mA, rep: int16}, power: mW}
