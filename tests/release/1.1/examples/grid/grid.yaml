version: 1
name: grid
include: [si]

base_dimensions:
  money: {symbol: Cur, unit: euro}

dimensions:
  energy_price: money / energy
  noise_density: voltage / frequency^(1/2)
  reactive_power: {is: power, distinct: true, doc: Power that does no work}
  reactive_energy: {is: energy, distinct: true}
  cable_pull: {is: force, distinct: true, vector: true}

products:
  - reactive_power * time = reactive_energy

prefixes:
  myria: {symbol: my, factor: 1e4}

units:
  euro: {symbol: EUR, aliases: ["€"], prefixes: [kilo, mega]}
  cent: euro / 100
  var: {is: W, dimension: reactive_power}
  reaumur: {symbol: "°Ré", is: 5/4 K, origin: 273.15 K}

constants:
  tariff: 0.32 EUR / (kW h)
  cable_length: {is: 1200 m, uncertainty: 2 m}

systems:
  field: {base: [ft, lb, s]}
  meter32: {rep: int32, store: {voltage: mV, current: mA, power: mW}}

formulas:
  running_cost: {args: {p: power, t: time}, returns: money, is: p * t * tariff}
  cost_slope: {derivative_of: running_cost, by: p}
  rms: {args: [x, y], is: "sqrt((x^2 + y^2) / 2)"}

checks:
  - 1 kW h * tariff == 32 cent
