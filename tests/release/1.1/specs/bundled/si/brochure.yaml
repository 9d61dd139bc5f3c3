# The equations of the SI Brochure, 9th edition.

checks:
  # Section 2.3.1: each base unit from the defining constants.
  - 1 s == 9192631770 / caesium_frequency
  - 1 m == 9192631770 / 299792458 * speed_of_light / caesium_frequency
  - 1 kg == 299792458^2 / (6.62607015e-34 * 9192631770) * planck_constant * caesium_frequency / speed_of_light^2
  - 1 A == 1 / (9192631770 * 1.602176634e-19) * caesium_frequency * elementary_charge
  - 1 K == 1.380649e-23 / (6.62607015e-34 * 9192631770) * caesium_frequency * planck_constant / boltzmann_constant
  - 1 mol == 6.02214076e23 / avogadro_constant
  - 1 cd sr == 1 / (6.62607015e-34 * 9192631770^2 * 683) * caesium_frequency^2 * planck_constant * luminous_efficacy

  # Table 4: each named unit in base units.
  - 1 rad == 1 m / m
  - 1 sr == 1 m^2 / m^2
  - 1 Hz == 1 s^-1
  - 1 N == 1 kg m s^-2
  - 1 Pa == 1 kg m^-1 s^-2
  - 1 J == 1 kg m^2 s^-2
  - 1 W == 1 kg m^2 s^-3
  - 1 C == 1 A s
  - 1 V == 1 kg m^2 s^-3 A^-1
  - 1 F == 1 kg^-1 m^-2 s^4 A^2
  - 1 ohm == 1 kg m^2 s^-3 A^-2
  - 1 S == 1 kg^-1 m^-2 s^3 A^2
  - 1 Wb == 1 kg m^2 s^-2 A^-1
  - 1 T == 1 kg s^-2 A^-1
  - 1 H == 1 kg m^2 s^-2 A^-2
  - 1 delta_celsius == 1 K
  - 0 °C == 273.15 K
  - 1 lm == 1 cd sr
  - 1 lx == 1 cd sr m^-2
  - 1 Bq == 1 s^-1
  - 1 Gy == 1 m^2 s^-2
  - 1 Sv == 1 m^2 s^-2
  - 1 kat == 1 mol s^-1

  - 1 W h == 3600 J
  - 25 m/s == 90 km/h
  - 2.3 cm^3 == 2.3e-6 m^3
  - density * speed * length / dynamic_viscosity == dimensionless # the Reynolds number
