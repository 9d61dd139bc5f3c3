# The constants of CODATA 2022 that follow exactly from the defining ones, or are conventional.

include: [si]

dimensions:
  molar_action: action / amount
  length_temperature: length * temperature
  frequency_per_temperature: frequency / temperature
  frequency_per_voltage: frequency / voltage
  power_area: power * area
  radiation_coefficient: power / (area * temperature^4)

constants:
  reduced_planck_constant: {is: planck_constant / (2 pi), aliases: hbar}
  molar_gas_constant: {is: avogadro_constant * boltzmann_constant, aliases: gas_constant}
  faraday_constant: avogadro_constant * elementary_charge
  molar_planck_constant: avogadro_constant * planck_constant
  stefan_boltzmann_constant: 2 pi^5 boltzmann_constant^4 / (15 planck_constant^3 speed_of_light^2)
  first_radiation_constant: 2 pi planck_constant * speed_of_light^2
  first_radiation_constant_for_spectral_radiance: 2 planck_constant * speed_of_light^2 / sr
  second_radiation_constant: planck_constant * speed_of_light / boltzmann_constant
  wien_wavelength_displacement_law_constant:
    is: second_radiation_constant / 4.965114231744276303698759131322893944056
    doc: The number is the root of x = 5 (1 - exp(-x))
  wien_frequency_displacement_law_constant:
    is: 2.821439372122078893403191330294485195346 boltzmann_constant / planck_constant
    doc: The number is the root of x = 3 (1 - exp(-x))

  josephson_constant: 2 elementary_charge / planck_constant
  von_klitzing_constant: planck_constant / elementary_charge^2
  magnetic_flux_quantum: planck_constant / (2 elementary_charge)
  conductance_quantum: 2 elementary_charge^2 / planck_constant
  inverse_of_conductance_quantum: 1 / conductance_quantum
  elementary_charge_over_hbar: elementary_charge / hbar

  standard_atmosphere: 1 atm
  standard_state_pressure: 100 kPa
  loschmidt_constant: {is: 100 kPa / (boltzmann_constant * 273.15 K), doc: At 273.15 K and 100 kPa}
  loschmidt_constant_1_atm: {is: atm / (boltzmann_constant * 273.15 K), doc: At 273.15 K and 101.325 kPa}
  molar_volume_of_ideal_gas: {is: molar_gas_constant * 273.15 K / (100 kPa), doc: At 273.15 K and 100 kPa}
  molar_volume_of_ideal_gas_1_atm: {is: molar_gas_constant * 273.15 K / atm, doc: At 273.15 K and 101.325 kPa}

  conventional_value_of_josephson_constant: 483597.9 GHz/V
  conventional_value_of_von_klitzing_constant: 25812.807 ohm
  conventional_value_of_volt_90: conventional_value_of_josephson_constant / josephson_constant * V
  conventional_value_of_ohm_90: von_klitzing_constant / conventional_value_of_von_klitzing_constant * ohm
  conventional_value_of_ampere_90: conventional_value_of_volt_90 / conventional_value_of_ohm_90
  conventional_value_of_coulomb_90: conventional_value_of_ampere_90 * s
  conventional_value_of_watt_90: conventional_value_of_volt_90 * conventional_value_of_ampere_90
  conventional_value_of_farad_90: s / conventional_value_of_ohm_90
  conventional_value_of_henry_90: conventional_value_of_ohm_90 * s
