base_dimensions:
  luminous_intensity: {symbol: J, unit: candela}

dimensions:
  luminous_flux: {is: luminous_intensity * solid_angle, distinct: true}
  luminance: luminous_intensity / area
  illuminance: {is: luminous_flux / area, distinct: true}
  luminous_energy: luminous_flux * time
  luminous_exposure: illuminance * time
  efficacy: {is: luminous_flux / power, doc: luminous efficacy}
  irradiance: power / area
  radiant_exposure: energy / area
  spectral_irradiance: power_density
  radiant_intensity: {is: power / solid_angle, distinct: true}
  radiance: {is: power / (area * solid_angle), distinct: true}

products:
  - luminous_intensity * solid_angle = luminous_flux
  - luminous_flux / area = illuminance
  - luminous_flux * areal_number_density = illuminance
  - luminance * solid_angle = illuminance
  - efficacy * power = luminous_flux
  - radiant_intensity * solid_angle = power
  - radiant_intensity / area = radiance
  - radiance * solid_angle = irradiance

units:
  candela: {symbol: cd, prefixes: si}
  lumen: {symbol: lm, is: cd sr, prefixes: si}
  lux: {symbol: lx, is: lm / m^2, prefixes: si}
  watt_per_steradian: W / sr
  watt_per_square_metre_steradian: W / sr / m^2
