version: 1
name: information
doc: Amounts and rates of information, with the decimal and binary prefixes.

include: [si/time.yaml]

base_dimensions:
  information: {symbol: Inf, unit: bit}

dimensions:
  data_rate: information / time

units:
  bit: {symbol: [bit, b], prefixes: [si_multiples, binary]}
  byte: {symbol: B, is: 8 bit, prefixes: [si_multiples, binary]}
  bit_per_second: {symbol: [bit/s, bps], plural: bits_per_second, is: bit / s, prefixes: [si_multiples, binary]}
  byte_per_second: {plural: bytes_per_second, is: B / s, prefixes: [si_multiples, binary]}

ambiguous:
  KB: [kilobyte, kibibyte]

checks:
  - 1 kB == 8000 bit
  - 1 KiB == 8192 bit
