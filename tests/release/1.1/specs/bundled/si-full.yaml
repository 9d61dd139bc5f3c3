version: 1
name: si
doc: >-
  The International System of Units, with every unit of NIST SP 811 appendix B.8, the constants of
  CODATA 2022, and units of information.

include:
  - si
  - information
  - full/space.yaml
  - full/mass_and_time.yaml
  - full/mechanics.yaml
  - full/heat.yaml
  - full/electromagnetism.yaml
  - full/light_and_radiation.yaml
  - full/astronomy.yaml
  - full/spellings.yaml
  - full/codata_exact.yaml
  - full/codata_measured.yaml
