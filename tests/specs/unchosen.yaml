# One system that leaves some stores unchosen, and one that lists them, if only in whole units.
name: unchosen
include: [si]

systems:
  unchosen:
    rep: int32
    store: &electric {voltage: mV, current: mA}
  chosen:
    rep: int32
    store: {<<: *electric, dimensionless: 1, time: s, angle: rad, power: W}
  fine: {rep: int32, store: {<<: *electric, time: ms}}
