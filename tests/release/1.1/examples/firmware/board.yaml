name: board
include: [si]

units:
  adc_count: {is: 3.3 V / 4096, doc: A 12-bit converter with a 3.3 V reference}

systems:
  board:
    rep: int32
    store:
      voltage: {unit: mV, rep: uint16}
      current: mA
      power: mW
      resistance: milliohm
      energy: mJ
      time: ms
      dimensionless: percent
      temperature: {unit: 0.01 K, rep: int16, origin: 0 degC}
