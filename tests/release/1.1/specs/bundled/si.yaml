version: 1
name: si
doc: >-
  The International System of Units (SI Brochure, 9th edition, with the prefixes of 2022), and
  everyday US, imperial and astronomical units.

include:
  - si/length.yaml
  - si/mass.yaml
  - si/time.yaml
  - si/mechanics.yaml
  - si/rotation.yaml
  - si/electromagnetism.yaml
  - si/heat.yaml
  - si/chemistry.yaml
  - si/light.yaml
  - si/radiation.yaml
  - si/levels.yaml
  - si/customary.yaml
  - si/constants.yaml
  - si/brochure.yaml

systems:
  si: {}
  sif: {rep: float}
  cgs: {base: [cm, g, s]}
  bis: {base: [yard, pound, second, rankine]}
  usc: {base: [foot, pound, second, rankine]}
