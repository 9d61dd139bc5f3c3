# The measured constants of CODATA 2022, with their standard uncertainties.

include: [si]

dimensions:
  first_hyperpolarizability: charge^3 * volume / energy^2
  second_hyperpolarizability: charge^4 * length^4 / energy^3
  magnetizability: energy / magnetic_flux_density^2
  reciprocal_energy_squared: 1 / energy^2
  gyromagnetic_ratio: 1 / (time * magnetic_flux_density)

constants:
  alpha_particle_electron_mass_ratio: {is: 7294.29954171, uncertainty: 1.7e-7}
  alpha_particle_mass: {is: 6.6446573450e-27 kg, uncertainty: 2.1e-36 kg}
  alpha_particle_mass_energy_equivalent: {is: 5.9719201997e-10 J, uncertainty: 1.9e-19 J}
  alpha_particle_molar_mass: {is: 4.0015061833e-3 kg mol^-1, uncertainty: 1.2e-12 kg mol^-1}
  alpha_particle_proton_mass_ratio: {is: 3.972599690252, uncertainty: 7e-11}
  alpha_particle_relative_atomic_mass: {is: 4.001506179129, uncertainty: 6.2e-11}
  alpha_particle_rms_charge_radius: {is: 1.6785e-15 m, uncertainty: 2.1e-18 m}
  angstrom_star: {is: 1.00001495e-10 m, uncertainty: 9e-17 m}
  atomic_mass_constant: {is: 1.66053906892e-27 kg, uncertainty: 5.2e-37 kg}
  atomic_mass_constant_energy_equivalent: {is: 1.49241808768e-10 J, uncertainty: 4.6e-20 J}
  atomic_unit_of_1st_hyperpolarizability: {is: 3.2063612996e-53 C^3 m^3 J^-2, uncertainty: 1.5e-62 C^3 m^3 J^-2}
  atomic_unit_of_2nd_hyperpolarizability: {is: 6.2353799735e-65 C^4 m^4 J^-3, uncertainty: 3.9e-74 C^4 m^4 J^-3}
  atomic_unit_of_charge_density: {is: 1.08120238677e12 C m^-3, uncertainty: 5.1e2 C m^-3}
  atomic_unit_of_current: {is: 6.6236182375082e-3 A, uncertainty: 7.2e-15 A}
  atomic_unit_of_electric_dipole_moment: {is: 8.4783536198e-30 C m, uncertainty: 1.3e-39 C m}
  atomic_unit_of_electric_field: {is: 5.14220675112e11 V m^-1, uncertainty: 8e1 V m^-1}
  atomic_unit_of_electric_field_gradient: {is: 9.7173624424e21 V m^-2, uncertainty: 3e12 V m^-2}
  atomic_unit_of_electric_polarizability: {is: 1.64877727212e-41 C^2 m^2 J^-1, uncertainty: 5.1e-51 C^2 m^2 J^-1}
  atomic_unit_of_electric_potential: {is: 27.211386245981 V, uncertainty: 3e-11 V}
  atomic_unit_of_electric_quadrupole_moment: {is: 4.4865515185e-40 C m^2, uncertainty: 1.4e-49 C m^2}
  atomic_unit_of_energy: {is: 4.3597447222060e-18 J, uncertainty: 4.8e-30 J}
  atomic_unit_of_force: {is: 8.2387235038e-8 N, uncertainty: 1.3e-17 N}
  atomic_unit_of_length: {is: 5.29177210544e-11 m, uncertainty: 8.2e-21 m}
  atomic_unit_of_magnetic_dipole_moment: {is: 1.85480201315e-23 J T^-1, uncertainty: 5.8e-33 J T^-1}
  atomic_unit_of_magnetic_flux_density: {is: 2.35051757077e5 T, uncertainty: 7.3e-5 T}
  atomic_unit_of_magnetizability: {is: 7.8910365794e-29 J T^-2, uncertainty: 4.9e-38 J T^-2}
  atomic_unit_of_mass: {is: 9.1093837139e-31 kg, uncertainty: 2.8e-40 kg}
  atomic_unit_of_momentum: {is: 1.99285191545e-24 kg m s^-1, uncertainty: 3.1e-34 kg m s^-1}
  atomic_unit_of_permittivity: {is: 1.11265005620e-10 F m^-1, uncertainty: 1.7e-20 F m^-1}
  atomic_unit_of_time: {is: 2.4188843265864e-17 s, uncertainty: 2.6e-29 s}
  atomic_unit_of_velocity: {is: 2.18769126216e6 m s^-1, uncertainty: 3.4e-4 m s^-1}
  bohr_magneton: {is: 9.2740100657e-24 J T^-1, uncertainty: 2.9e-33 J T^-1}
  bohr_radius: {is: 5.29177210544e-11 m, uncertainty: 8.2e-21 m}
  characteristic_impedance_of_vacuum: {is: 376.730313412 ohm, uncertainty: 5.9e-8 ohm}
  classical_electron_radius: {is: 2.8179403205e-15 m, uncertainty: 1.3e-24 m}
  compton_wavelength: {is: 2.42631023538e-12 m, uncertainty: 7.6e-22 m}
  copper_x_unit: {is: 1.00207697e-13 m, uncertainty: 2.8e-20 m}
  deuteron_electron_magnetic_moment_ratio: {is: -4.664345550e-4, uncertainty: 1.2e-12}
  deuteron_electron_mass_ratio: {is: 3670.482967655, uncertainty: 6.3e-8}
  deuteron_g_factor: {is: 0.8574382335, uncertainty: 2.2e-9}
  deuteron_magnetic_moment: {is: 4.330735087e-27 J T^-1, uncertainty: 1.1e-35 J T^-1}
  deuteron_magnetic_moment_to_bohr_magneton_ratio: {is: 4.669754568e-4, uncertainty: 1.2e-12}
  deuteron_magnetic_moment_to_nuclear_magneton_ratio: {is: 0.8574382335, uncertainty: 2.2e-9}
  deuteron_mass: {is: 3.3435837768e-27 kg, uncertainty: 1e-36 kg}
  deuteron_mass_energy_equivalent: {is: 3.00506323491e-10 J, uncertainty: 9.4e-20 J}
  deuteron_molar_mass: {is: 2.01355321466e-3 kg mol^-1, uncertainty: 6.3e-13 kg mol^-1}
  deuteron_neutron_magnetic_moment_ratio: {is: -0.44820652, uncertainty: 1.1e-7}
  deuteron_proton_magnetic_moment_ratio: {is: 0.30701220930, uncertainty: 7.9e-10}
  deuteron_proton_mass_ratio: {is: 1.9990075012699, uncertainty: 8.4e-12}
  deuteron_relative_atomic_mass: {is: 2.013553212544, uncertainty: 1.5e-11}
  deuteron_rms_charge_radius: {is: 2.12778e-15 m, uncertainty: 2.7e-19 m}
  electron_charge_to_mass_quotient: {is: -1.75882000838e11 C kg^-1, uncertainty: 5.5e1 C kg^-1}
  electron_deuteron_magnetic_moment_ratio: {is: -2143.9234921, uncertainty: 5.6e-6}
  electron_deuteron_mass_ratio: {is: 2.724437107629e-4, uncertainty: 4.7e-15}
  electron_g_factor: {is: -2.00231930436092, uncertainty: 3.6e-13}
  electron_gyromagnetic_ratio: {is: 1.76085962784e11 s^-1 T^-1, uncertainty: 5.5e1 s^-1 T^-1}
  electron_helion_mass_ratio: {is: 1.819543074649e-4, uncertainty: 5.3e-15}
  electron_magnetic_moment: {is: -9.2847646917e-24 J T^-1, uncertainty: 2.9e-33 J T^-1}
  electron_magnetic_moment_anomaly: {is: 1.15965218046e-3, uncertainty: 1.8e-13}
  electron_magnetic_moment_to_bohr_magneton_ratio: {is: -1.00115965218046, uncertainty: 1.8e-13}
  electron_magnetic_moment_to_nuclear_magneton_ratio: {is: -1838.281971877, uncertainty: 3.2e-8}
  electron_mass: {is: 9.1093837139e-31 kg, uncertainty: 2.8e-40 kg}
  electron_mass_energy_equivalent: {is: 8.1871057880e-14 J, uncertainty: 2.6e-23 J}
  electron_molar_mass: {is: 5.4857990962e-7 kg mol^-1, uncertainty: 1.7e-16 kg mol^-1}
  electron_muon_magnetic_moment_ratio: {is: 206.7669881, uncertainty: 4.6e-6}
  electron_muon_mass_ratio: {is: 4.83633170e-3, uncertainty: 1.1e-10}
  electron_neutron_magnetic_moment_ratio: {is: 960.92048, uncertainty: 2.3e-4}
  electron_neutron_mass_ratio: {is: 5.4386734416e-4, uncertainty: 2.2e-13}
  electron_proton_magnetic_moment_ratio: {is: -658.21068789, uncertainty: 1.9e-7}
  electron_proton_mass_ratio: {is: 5.446170214889e-4, uncertainty: 9.4e-15}
  electron_relative_atomic_mass: {is: 5.485799090441e-4, uncertainty: 9.7e-15}
  electron_tau_mass_ratio: {is: 2.87585e-4, uncertainty: 1.9e-8}
  electron_to_alpha_particle_mass_ratio: {is: 1.370933554733e-4, uncertainty: 3.2e-15}
  electron_to_shielded_helion_magnetic_moment_ratio: {is: 864.05823986, uncertainty: 7e-7}
  electron_to_shielded_proton_magnetic_moment_ratio: {is: -658.2275856, uncertainty: 2.7e-6}
  electron_triton_mass_ratio: {is: 1.819200062327e-4, uncertainty: 6.8e-15}
  fermi_coupling_constant: {is: 1.1663787e-5 GeV^-2, uncertainty: 6e-12 GeV^-2}
  fine_structure_constant: {is: 7.2973525643e-3, uncertainty: 1.1e-12}
  hartree_energy: {is: 4.3597447222060e-18 J, uncertainty: 4.8e-30 J}
  helion_electron_mass_ratio: {is: 5495.88527984, uncertainty: 1.6e-7}
  helion_g_factor: {is: -4.2552506995, uncertainty: 3.4e-9}
  helion_magnetic_moment: {is: -1.07461755198e-26 J T^-1, uncertainty: 9.3e-36 J T^-1}
  helion_magnetic_moment_to_bohr_magneton_ratio: {is: -1.15874098083e-3, uncertainty: 9.4e-13}
  helion_magnetic_moment_to_nuclear_magneton_ratio: {is: -2.1276253498, uncertainty: 1.7e-9}
  helion_mass: {is: 5.0064127862e-27 kg, uncertainty: 1.6e-36 kg}
  helion_mass_energy_equivalent: {is: 4.4995394185e-10 J, uncertainty: 1.4e-19 J}
  helion_molar_mass: {is: 3.01493225010e-3 kg mol^-1, uncertainty: 9.4e-13 kg mol^-1}
  helion_proton_mass_ratio: {is: 2.993152671552, uncertainty: 7e-11}
  helion_relative_atomic_mass: {is: 3.014932246932, uncertainty: 7.4e-11}
  helion_shielding_shift: {is: 5.9967029e-5, uncertainty: 2.3e-11}
  inverse_fine_structure_constant: {is: 137.035999177, uncertainty: 2.1e-8}
  lattice_parameter_of_silicon: {is: 5.431020511e-10 m, uncertainty: 8.9e-18 m}
  lattice_spacing_of_ideal_si_220: {is: 1.920155716e-10 m, uncertainty: 3.2e-18 m}
  molar_mass_constant: {is: 1.00000000105e-3 kg mol^-1, uncertainty: 3.1e-13 kg mol^-1}
  molar_mass_of_carbon_12: {is: 12.0000000126e-3 kg mol^-1, uncertainty: 3.7e-12 kg mol^-1}
  molar_volume_of_silicon: {is: 1.205883199e-5 m^3 mol^-1, uncertainty: 6e-13 m^3 mol^-1}
  molybdenum_x_unit: {is: 1.00209952e-13 m, uncertainty: 5.3e-20 m}
  muon_compton_wavelength: {is: 1.173444110e-14 m, uncertainty: 2.6e-22 m}
  muon_electron_mass_ratio: {is: 206.7682827, uncertainty: 4.6e-6}
  muon_g_factor: {is: -2.00233184123, uncertainty: 8.2e-10}
  muon_magnetic_moment: {is: -4.49044830e-26 J T^-1, uncertainty: 1e-33 J T^-1}
  muon_magnetic_moment_anomaly: {is: 1.16592062e-3, uncertainty: 4.1e-10}
  muon_magnetic_moment_to_bohr_magneton_ratio: {is: -4.84197048e-3, uncertainty: 1.1e-10}
  muon_magnetic_moment_to_nuclear_magneton_ratio: {is: -8.89059704, uncertainty: 2e-7}
  muon_mass: {is: 1.883531627e-28 kg, uncertainty: 4.2e-36 kg}
  muon_mass_energy_equivalent: {is: 1.692833804e-11 J, uncertainty: 3.8e-19 J}
  muon_molar_mass: {is: 1.134289258e-4 kg mol^-1, uncertainty: 2.5e-12 kg mol^-1}
  muon_neutron_mass_ratio: {is: 0.1124545168, uncertainty: 2.5e-9}
  muon_proton_magnetic_moment_ratio: {is: -3.183345146, uncertainty: 7.1e-8}
  muon_proton_mass_ratio: {is: 0.1126095262, uncertainty: 2.5e-9}
  muon_tau_mass_ratio: {is: 5.94635e-2, uncertainty: 4e-6}
  natural_unit_of_energy: {is: 8.1871057880e-14 J, uncertainty: 2.6e-23 J}
  natural_unit_of_length: {is: 3.8615926744e-13 m, uncertainty: 1.2e-22 m}
  natural_unit_of_mass: {is: 9.1093837139e-31 kg, uncertainty: 2.8e-40 kg}
  natural_unit_of_momentum: {is: 2.73092453446e-22 kg m s^-1, uncertainty: 8.5e-32 kg m s^-1}
  natural_unit_of_time: {is: 1.28808866644e-21 s, uncertainty: 4e-31 s}
  neutron_compton_wavelength: {is: 1.31959090382e-15 m, uncertainty: 6.7e-25 m}
  neutron_electron_magnetic_moment_ratio: {is: 1.04066884e-3, uncertainty: 2.4e-10}
  neutron_electron_mass_ratio: {is: 1838.68366200, uncertainty: 7.4e-7}
  neutron_g_factor: {is: -3.82608552, uncertainty: 9e-7}
  neutron_gyromagnetic_ratio: {is: 1.83247174e8 s^-1 T^-1, uncertainty: 4.3e1 s^-1 T^-1}
  neutron_magnetic_moment: {is: -9.6623653e-27 J T^-1, uncertainty: 2.3e-33 J T^-1}
  neutron_magnetic_moment_to_bohr_magneton_ratio: {is: -1.04187565e-3, uncertainty: 2.5e-10}
  neutron_magnetic_moment_to_nuclear_magneton_ratio: {is: -1.91304276, uncertainty: 4.5e-7}
  neutron_mass: {is: 1.67492750056e-27 kg, uncertainty: 8.5e-37 kg}
  neutron_mass_energy_equivalent: {is: 1.50534976514e-10 J, uncertainty: 7.6e-20 J}
  neutron_molar_mass: {is: 1.00866491712e-3 kg mol^-1, uncertainty: 5.1e-13 kg mol^-1}
  neutron_muon_mass_ratio: {is: 8.89248408, uncertainty: 2e-7}
  neutron_proton_magnetic_moment_ratio: {is: -0.68497935, uncertainty: 1.6e-7}
  neutron_proton_mass_difference: {is: 2.30557461e-30 kg, uncertainty: 6.7e-37 kg}
  neutron_proton_mass_difference_energy_equivalent: {is: 2.07214712e-13 J, uncertainty: 6e-20 J}
  neutron_proton_mass_ratio: {is: 1.00137841946, uncertainty: 4e-10}
  neutron_relative_atomic_mass: {is: 1.00866491606, uncertainty: 4e-10}
  neutron_tau_mass_ratio: {is: 0.528779, uncertainty: 3.6e-5}
  neutron_to_shielded_proton_magnetic_moment_ratio: {is: -0.68499694, uncertainty: 1.6e-7}
  nuclear_magneton: {is: 5.0507837393e-27 J T^-1, uncertainty: 1.6e-36 J T^-1}
  planck_length: {is: 1.616255e-35 m, uncertainty: 1.8e-40 m}
  planck_mass: {is: 2.176434e-8 kg, uncertainty: 2.4e-13 kg}
  planck_temperature: {is: 1.416784e32 K, uncertainty: 1.6e27 K}
  planck_time: {is: 5.391247e-44 s, uncertainty: 6e-49 s}
  proton_charge_to_mass_quotient: {is: 9.5788331430e7 C kg^-1, uncertainty: 3e-2 C kg^-1}
  proton_compton_wavelength: {is: 1.32140985360e-15 m, uncertainty: 4.1e-25 m}
  proton_electron_mass_ratio: {is: 1836.152673426, uncertainty: 3.2e-8}
  proton_g_factor: {is: 5.5856946893, uncertainty: 1.6e-9}
  proton_gyromagnetic_ratio: {is: 2.6752218708e8 s^-1 T^-1, uncertainty: 1.1e-1 s^-1 T^-1}
  proton_magnetic_moment: {is: 1.41060679545e-26 J T^-1, uncertainty: 6e-36 J T^-1}
  proton_magnetic_moment_to_bohr_magneton_ratio: {is: 1.52103220230e-3, uncertainty: 4.5e-13}
  proton_magnetic_moment_to_nuclear_magneton_ratio: {is: 2.79284734463, uncertainty: 8.2e-10}
  proton_magnetic_shielding_correction: {is: 2.56715e-5, uncertainty: 4.1e-9}
  proton_mass: {is: 1.67262192595e-27 kg, uncertainty: 5.2e-37 kg}
  proton_mass_energy_equivalent: {is: 1.50327761802e-10 J, uncertainty: 4.7e-20 J}
  proton_molar_mass: {is: 1.00727646764e-3 kg mol^-1, uncertainty: 3.1e-13 kg mol^-1}
  proton_muon_mass_ratio: {is: 8.88024338, uncertainty: 2e-7}
  proton_neutron_magnetic_moment_ratio: {is: -1.45989802, uncertainty: 3.4e-7}
  proton_neutron_mass_ratio: {is: 0.99862347797, uncertainty: 4e-10}
  proton_relative_atomic_mass: {is: 1.0072764665789, uncertainty: 8.3e-12}
  proton_rms_charge_radius: {is: 8.4075e-16 m, uncertainty: 6.4e-19 m}
  proton_tau_mass_ratio: {is: 0.528051, uncertainty: 3.6e-5}
  quantum_of_circulation: {is: 3.6369475467e-4 m^2 s^-1, uncertainty: 1.1e-13 m^2 s^-1}
  reduced_compton_wavelength: {is: 3.8615926744e-13 m, uncertainty: 1.2e-22 m}
  reduced_muon_compton_wavelength: {is: 1.867594306e-15 m, uncertainty: 4.2e-23 m}
  reduced_neutron_compton_wavelength: {is: 2.1001941520e-16 m, uncertainty: 1.1e-25 m}
  reduced_proton_compton_wavelength: {is: 2.10308910051e-16 m, uncertainty: 6.6e-26 m}
  reduced_tau_compton_wavelength: {is: 1.110538e-16 m, uncertainty: 7.5e-21 m}
  rydberg_constant: {is: 10973731.568157 m^-1, uncertainty: 1.2e-5 m^-1}
  sackur_tetrode_constant: {is: -1.15170753496, uncertainty: 4.7e-10}
  sackur_tetrode_constant_1_atm: {is: -1.16487052149, uncertainty: 4.7e-10}
  shielded_helion_gyromagnetic_ratio: {is: 2.0378946078e8 s^-1 T^-1, uncertainty: 1.8e-1 s^-1 T^-1}
  shielded_helion_magnetic_moment: {is: -1.07455311035e-26 J T^-1, uncertainty: 9.3e-36 J T^-1}
  shielded_helion_magnetic_moment_to_bohr_magneton_ratio: {is: -1.15867149457e-3, uncertainty: 9.4e-13}
  shielded_helion_magnetic_moment_to_nuclear_magneton_ratio: {is: -2.1274977624, uncertainty: 1.7e-9}
  shielded_helion_to_proton_magnetic_moment_ratio: {is: -0.76176657721, uncertainty: 6.6e-10}
  shielded_helion_to_shielded_proton_magnetic_moment_ratio: {is: -0.7617861334, uncertainty: 3.1e-9}
  shielded_proton_gyromagnetic_ratio: {is: 2.675153194e8 s^-1 T^-1, uncertainty: 1.1e0 s^-1 T^-1}
  shielded_proton_magnetic_moment: {is: 1.4105705830e-26 J T^-1, uncertainty: 5.8e-35 J T^-1}
  shielded_proton_magnetic_moment_to_bohr_magneton_ratio: {is: 1.5209931551e-3, uncertainty: 6.2e-12}
  shielded_proton_magnetic_moment_to_nuclear_magneton_ratio: {is: 2.792775648, uncertainty: 1.1e-8}
  shielding_difference_of_d_and_p_in_hd: {is: 1.98770e-8, uncertainty: 1e-12}
  shielding_difference_of_t_and_p_in_ht: {is: 2.39450e-8, uncertainty: 2e-12}
  tau_compton_wavelength: {is: 6.97771e-16 m, uncertainty: 4.7e-20 m}
  tau_electron_mass_ratio: {is: 3477.23, uncertainty: 2.3e-1}
  tau_mass: {is: 3.16754e-27 kg, uncertainty: 2.1e-31 kg}
  tau_mass_energy_equivalent: {is: 2.84684e-10 J, uncertainty: 1.9e-14 J}
  tau_molar_mass: {is: 1.90754e-3 kg mol^-1, uncertainty: 1.3e-7 kg mol^-1}
  tau_muon_mass_ratio: {is: 16.8170, uncertainty: 1.1e-3}
  tau_neutron_mass_ratio: {is: 1.89115, uncertainty: 1.3e-4}
  tau_proton_mass_ratio: {is: 1.89376, uncertainty: 1.3e-4}
  thomson_cross_section: {is: 6.6524587051e-29 m^2, uncertainty: 6.2e-38 m^2}
  triton_electron_mass_ratio: {is: 5496.92153551, uncertainty: 2.1e-7}
  triton_g_factor: {is: 5.957924930, uncertainty: 1.2e-8}
  triton_magnetic_moment: {is: 1.5046095178e-26 J T^-1, uncertainty: 3e-35 J T^-1}
  triton_magnetic_moment_to_bohr_magneton_ratio: {is: 1.6223936648e-3, uncertainty: 3.2e-12}
  triton_magnetic_moment_to_nuclear_magneton_ratio: {is: 2.9789624650, uncertainty: 5.9e-9}
  triton_mass: {is: 5.0073567512e-27 kg, uncertainty: 1.6e-36 kg}
  triton_mass_energy_equivalent: {is: 4.5003878119e-10 J, uncertainty: 1.4e-19 J}
  triton_molar_mass: {is: 3.01550071913e-3 kg mol^-1, uncertainty: 9.4e-13 kg mol^-1}
  triton_proton_mass_ratio: {is: 2.99371703403, uncertainty: 1e-10}
  triton_relative_atomic_mass: {is: 3.01550071597, uncertainty: 1e-10}
  triton_to_proton_magnetic_moment_ratio: {is: 1.0666399189, uncertainty: 2.1e-9}
  vacuum_electric_permittivity: {is: 8.8541878188e-12 F m^-1, uncertainty: 1.4e-21 F m^-1}
  vacuum_magnetic_permeability: {is: 1.25663706127e-6 N A^-2, uncertainty: 2e-16 N A^-2}
  weak_mixing_angle: {is: 0.22305, uncertainty: 2.3e-4}
  w_to_z_mass_ratio: {is: 0.88145, uncertainty: 1.3e-4}
