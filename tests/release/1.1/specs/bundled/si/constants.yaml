constants:
  caesium_frequency: {is: 9192631770 Hz, doc: The hyperfine transition of caesium 133}
  speed_of_light: {is: 299792458 m/s, doc: c}
  planck_constant: {is: 6.62607015e-34 J s, doc: h}
  elementary_charge: {is: 1.602176634e-19 C, doc: e}
  boltzmann_constant: {is: 1.380649e-23 J/K, doc: k}
  avogadro_constant: {is: 6.02214076e23 / mol, doc: N_A}
  luminous_efficacy: {is: 683 lm/W, doc: "K_cd, of radiation at 540 THz"}
  gravitational_constant:
    is: 6.67430e-11 m^3 / (kg s^2)
    uncertainty: 0.00015e-11 m^3 / (kg s^2)
    doc: G, from CODATA 2022
  standard_gravity: {is: 9.80665 m/s^2, doc: g_n}
