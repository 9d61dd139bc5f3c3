base_dimensions:
  time: {symbol: T, unit: second}

dimensions:
  frequency: 1 / time
  time_squared: time^2
  frequency_drift: frequency / time

units:
  second: {symbol: s, spellings: [sec, secs], prefixes: si}
  minute: {symbol: min, spellings: [min, mins], is: 60 s}
  hour: {symbol: h, spellings: [hr, hrs], is: 60 min}
  day: {symbol: d, is: 24 h}
  week: 7 d
  year: {symbol: yr, aliases: julian_year, is: 365.25 d, prefixes: [kilo, mega, giga], doc: The Julian year}
  hertz: {symbol: Hz, is: 1 / s, prefixes: si}
