# Gains and levels, as in ISO 80000-3 and IEC 60027-3. The square of a voltage or a sound pressure
# goes as a power, so a decade of those is twice the gain.

base_dimensions:
  gain: {symbol: Lg, unit: decibel, logarithmic: true, doc: the difference of two levels}

dimensions:
  attenuation: gain / length
  reflectivity: {is: volume, distinct: true, doc: the reflectivity factor of weather radar}

  power_level: {is: gain, level_of: power, per_decade: 10 dB, unit: dbm}
  voltage_level: {is: gain, level_of: voltage, per_decade: 20 dB, unit: dbv}
  sound_pressure_level: {is: gain, level_of: pressure, per_decade: 20 dB, unit: db_spl}
  cross_section_level: {is: gain, level_of: area, per_decade: 10 dB, unit: dbsm}
  reflectivity_level: {is: gain, level_of: reflectivity, per_decade: 10 dB, unit: dbz}

units:
  decibel: {symbol: dB}
  bel: 10 dB
  neper: {symbol: Np, is: 20 / log(10) * dB}

  dbm: {symbol: [dBm, dBmW], is: dB, dimension: power_level, reference: 1 mW}
  dbw: {symbol: dBW, is: dB, dimension: power_level, reference: 1 W}
  dbv: {symbol: dBV, is: dB, dimension: voltage_level, reference: 1 V}
  dbu: {symbol: dBu, is: dB, dimension: voltage_level, reference: sqrt(1 mW * 600 ohm)}
  dbmv: {symbol: dBmV, is: dB, dimension: voltage_level, reference: 1 mV}
  dbuv: {symbol: ["dB\u00B5V", "dB\u03BCV", dBuV], is: dB, dimension: voltage_level, reference: 1 μV}
  db_spl: {symbol: [dB SPL, dBSPL], is: dB, dimension: sound_pressure_level, reference: 20 μPa}
  dbsm: {symbol: dBsm, is: dB, dimension: cross_section_level, reference: 1 m^2}
  dbz: {symbol: dBZ, is: dB, dimension: reflectivity_level, reference: 1 mm^6 / m^3}

ambiguous:
  dBv: [dbv, dbu]
  dBA: &weighted {doc: "it is weighted by frequency, so it stands for no one pressure"}
  dBC: *weighted
