# The ends of names that `unitgen lint` takes for units. A spec adds to them under lint.suffixes.
# One letter is never enough, and neither is a word with another common meaning, such as `second`.

ns: nanosecond
nsec: nanosecond
nanos: nanosecond
nanoseconds: nanosecond
us: microsecond
usec: microsecond
usecs: microsecond
useconds: microsecond
micros: microsecond
microseconds: microsecond
ms: millisecond
msec: millisecond
msecs: millisecond
millis: millisecond
milliseconds: millisecond
centiseconds: centisecond
deciseconds: decisecond
sec: second
secs: second
seconds: second
minutes: minute
hours: hour

hz: hertz
khz: kilohertz
mhz: megahertz
ghz: gigahertz

rad: radian
radians: radian
mrad: milliradian
deg: degree
degrees: degree
ddeg: 0.1 deg
decidegrees: 0.1 deg
cdeg: 0.01 deg
centidegrees: 0.01 deg
mdeg: 0.001 deg
dps: deg/s
deg_s: deg/s
deg_sec: deg/s
rad_s: rad/s
rad_sec: rad/s
rpm: rpm

mm: millimetre
cm: centimetre
km: kilometre
meters: metre
metres: metre
feet: foot
mm_s: mm/s
cm_s: cm/s
cm_sec: cm/s
m_s: m/s
m_per_s: m/s
mps: m/s
kmh: km/h
kph: km/h
mph: mi/h
knots: knot

kg: kilogram
grams: gram
hpa: hectopascal
kpa: kilopascal
mbar: millibar
pascals: pascal
degc: celsius
deg_c: celsius
celsius: celsius
kelvin: kelvin

uv: microvolt
mv: millivolt
millivolts: millivolt
volts: volt
ua: microampere
ma: milliampere
milliamps: milliampere
amps: ampere
mah: mA h
mw: milliwatt
watts: watt

# Products, which would otherwise be read by their last word.
amp_hours: A h
amp_seconds: A s
watt_hours: W h
watt_seconds: W s
volt_seconds: V s
newton_meters: N m
newton_metres: N m

# These divide the unit before them, as in `cm_per_s`.
per_s: 1/s
per_sec: 1/s
per_second: 1/s
per_min: 1/min
per_minute: 1/min
per_hour: 1/h

# Nor are these read in a comment, where they are as often gravity, Celsius and Fahrenheit.
g: none
c: none
f: none
