constants:
  tariff: 0.32 EUR / (kW h)
