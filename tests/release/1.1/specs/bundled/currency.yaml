version: 1
name: currency
doc: >-
  Money. Each currency is a base dimension, so none adds to another, and an exchange rate is a
  quantity known at run time.

include: [si]

base_dimensions:
  usd: {symbol: USD, unit: us_dollar}
  eur: {symbol: EUR, unit: euro}
  gbp: {symbol: GBP, unit: pound_sterling}
  jpy: {symbol: JPY, unit: yen}

dimensions:
  eur_per_usd: eur / usd
  gbp_per_usd: gbp / usd
  jpy_per_usd: jpy / usd
  usd_per_eur: usd / eur
  gbp_per_eur: gbp / eur
  jpy_per_eur: jpy / eur
  usd_per_gbp: usd / gbp
  eur_per_gbp: eur / gbp
  jpy_per_gbp: jpy / gbp
  usd_per_jpy: usd / jpy
  eur_per_jpy: eur / jpy
  gbp_per_jpy: gbp / jpy

  usd_per_time: usd / time
  eur_per_time: eur / time
  gbp_per_time: gbp / time
  jpy_per_time: jpy / time
  usd_per_mass: usd / mass
  eur_per_mass: eur / mass
  gbp_per_mass: gbp / mass
  jpy_per_mass: jpy / mass
  usd_per_energy: usd / energy
  eur_per_energy: eur / energy
  gbp_per_energy: gbp / energy
  jpy_per_energy: jpy / energy

units:
  us_dollar: {symbol: [USD, $], aliases: dollar}
  us_cent: {symbol: ¢, is: USD / 100}
  euro: {symbol: [EUR, €]}
  euro_cent: EUR / 100
  pound_sterling: {symbol: [GBP, £], plural: pounds_sterling}
  penny: {plural: [pence, pennies], is: GBP / 100}
  yen: {symbol: [JPY, ¥], doc: It has no minor unit}

  us_dollar_per_hour: USD / h
  euro_per_hour: EUR / h
  pound_sterling_per_hour: GBP / h
  yen_per_hour: JPY / h
  us_dollar_per_kilowatt_hour: USD / kWh
  euro_per_kilowatt_hour: EUR / kWh
  pound_sterling_per_kilowatt_hour: GBP / kWh
  yen_per_kilowatt_hour: JPY / kWh

ambiguous:
  cent: [us_cent, euro_cent]

systems:
  money:
    doc: Whole minor units, with rates to nine decimals and prices to six
    rep: int64
    store:
      usd: us_cent
      eur: euro_cent
      gbp: penny
      eur_per_usd: 1e-9 EUR / USD
      gbp_per_usd: 1e-9 GBP / USD
      jpy_per_usd: 1e-9 JPY / USD
      usd_per_eur: 1e-9 USD / EUR
      gbp_per_eur: 1e-9 GBP / EUR
      jpy_per_eur: 1e-9 JPY / EUR
      usd_per_gbp: 1e-9 USD / GBP
      eur_per_gbp: 1e-9 EUR / GBP
      jpy_per_gbp: 1e-9 JPY / GBP
      usd_per_jpy: 1e-9 USD / JPY
      eur_per_jpy: 1e-9 EUR / JPY
      gbp_per_jpy: 1e-9 GBP / JPY
      usd_per_time: 1e-6 USD / h
      eur_per_time: 1e-6 EUR / h
      gbp_per_time: 1e-6 GBP / h
      jpy_per_time: 1e-6 JPY / h
      usd_per_mass: 1e-6 USD / kg
      eur_per_mass: 1e-6 EUR / kg
      gbp_per_mass: 1e-6 GBP / kg
      jpy_per_mass: 1e-6 JPY / kg
      usd_per_energy: 1e-6 USD / kWh
      eur_per_energy: 1e-6 EUR / kWh
      gbp_per_energy: 1e-6 GBP / kWh
      jpy_per_energy: 1e-6 JPY / kWh
      mass: g

checks:
  - 100 us_cent * (0.9 EUR / USD) == 90 euro_cent
  - usd != eur
