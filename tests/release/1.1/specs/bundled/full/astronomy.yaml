# The nominal values of IAU 2015 Resolution B3. A mass is its nominal GM over G.

include: [si]

units:
  solar_radius: {symbol: [R_sun, Rsun, solRad], is: 6.957e8 m}
  solar_luminosity: {symbol: [L_sun, Lsun, solLum], is: 3.828e26 W}
  solar_mass: {symbol: [M_sun, Msun, solMass], is: 1.3271244e20 m^3 / s^2 / gravitational_constant}
  earth_radius: {symbol: [R_earth, Rearth, earthRad], is: 6.3781e6 m, doc: Equatorial}
  earth_mass: {symbol: [M_earth, Mearth, earthMass], is: 3.986004e14 m^3 / s^2 / gravitational_constant}
  jupiter_radius: {symbol: [R_jup, Rjup, jupiterRad], is: 7.1492e7 m, doc: Equatorial}
  jupiter_mass: {symbol: [M_jup, Mjup, jupiterMass], is: 1.2668653e17 m^3 / s^2 / gravitational_constant}
  light_year: {spellings: [lyr, lightyear]}
  jansky: {symbol: Jy, is: 1e-26 W / (m^2 Hz), prefixes: [mega, kilo, milli, micro, nano]}
