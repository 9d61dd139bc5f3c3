# Levels in formulas and in integers, and one of the spec's own on a scale of its own.
name: radio
include: [si]

base_dimensions:
  interval: {unit: semitone, logarithmic: true}

dimensions:
  voltage_slope: voltage / gain
  pitch: {is: interval, level_of: frequency, per_decade: 12 semitone * log(10) / log(2), unit: midi_note}
  sound_power_level: {is: gain, level_of: power, per_decade: 10 dB, unit: db_swl}

units:
  semitone: {}
  octave: 12 semitone
  midi_note: {is: semitone, dimension: pitch, reference: 440 Hz / 2^(69/12)}
  db_swl: {symbol: dB SWL, is: dB, dimension: sound_power_level, reference: 1 pW}

constants:
  noise_floor: -174 dBm

formulas:
  received: {args: {tx: power, a: attenuation, d: length}, is: linear(level(tx) - a * d)}
  margin: {args: {rx: power_level}, is: rx - (-120 dBW)}
  amplitude: {args: {v: voltage_level}, is: linear(v)}
  amplitude_slope: {derivative_of: amplitude, by: v}

systems:
  radio: {}
  tenths: {rep: int16, store: {power_level: 0.1 dB, power: mW}}

checks:
  - 30 dBm == 0 dBW
  - linear(-30 dBm) == 1 μW
  - level(1 mV) == -60 dBV
  - 1 Np ~= 8.685889638 dB
  - linear(0 dBu) ~= 0.774596669 V
