name: md
include: [si]

formulas:
  potential:
    doc: The Lennard-Jones potential
    args: {r: length, epsilon: energy, sigma: length}
    returns: energy
    is: 4 epsilon * ((sigma / r)^12 - (sigma / r)^6)
  potential_slope: {derivative_of: potential, by: r}

checks:
  - potential(0.34 nm, 0.0104 eV, 0.34 nm) == 0
  - potential_slope(2^(1/6) m, 1 J, 1 m) * 1 m + 1 J == 1 J
