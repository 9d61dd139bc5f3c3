base_dimensions:
  temperature: {symbol: Θ, unit: kelvin, doc: a difference or an absolute temperature}

dimensions:
  heat_capacity: energy / temperature
  entropy: heat_capacity
  specific_heat_capacity: energy / (mass * temperature)
  specific_entropy: specific_heat_capacity
  volumetric_heat_capacity: energy / (volume * temperature)
  heat_flux: power / area
  thermal_conductivity: power / (length * temperature)
  thermal_conductance: power / temperature
  thermal_resistance: temperature / power
  thermal_resistivity: length * temperature / power
  thermal_insulance: area * temperature / power
  heat_transfer_coefficient: power / (area * temperature)
  thermal_expansion: 1 / temperature
  temperature_gradient: temperature / length
  temperature_rate: temperature / time
  temperature_squared: temperature^2
  pressure_coefficient: pressure / temperature
  seebeck_coefficient: voltage / temperature

# The spellings with a space keep "20 degrees C" from being read as an angle times a charge.
units:
  kelvin:
    symbol: [K, "\u212A", °K, degK, degree K, degrees K, deg K, ° K, degree Kelvin,
             degrees Kelvin, deg Kelvin, ° Kelvin, degree kelvin, degrees kelvin, deg kelvin,
             ° kelvin, degree kelvins, degrees kelvins, deg kelvins, ° kelvins]
    prefixes: si
  rankine:
    symbol: [°R, degR, degree R, degrees R, deg R, ° R, degree Rankine, degrees Rankine,
             deg Rankine, ° Rankine, degree rankine, degrees rankine, deg rankine, ° rankine]
    is: 5/9 K
  celsius:
    symbol: [°C, degC, ℃, Cel, degree_C, degrees_C, Celsius, degree C, degrees C, deg C, ° C,
             degree Celsius, degrees Celsius, deg Celsius, ° Celsius, degree celsius,
             degrees celsius, deg celsius, ° celsius]
    aliases: degree_celsius
    loose_symbols: C
    prefixes: [deci, centi, milli]
    is: K
    origin: 273.15 K
  fahrenheit:
    symbol: [°F, degF, ℉, degree_F, degrees_F, Fahrenheit, degree F, degrees F, deg F, ° F,
             degree Fahrenheit, degrees Fahrenheit, deg Fahrenheit, ° Fahrenheit,
             degree fahrenheit, degrees fahrenheit, deg fahrenheit, ° fahrenheit]
    aliases: degree_fahrenheit
    loose_symbols: F
    is: 5/9 K
    origin: 459.67 rankine
