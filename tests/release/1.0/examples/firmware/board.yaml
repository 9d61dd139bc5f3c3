name: board
include: [si]

units:
  adc_count: {is: 3.3 V / 4096, doc: A 12-bit converter with a 3.3 V reference}

systems:
  board:
    rep: int32
    store: {voltage: mV, current: mA, power: mW, resistance: milliohm}
