# The page of `unitgen doc --html`, opened from a file in headless Chromium.
source "$(dirname "$0")/../support/script.sh"
needs chromium gcc

browser=(chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --user-data-dir="$scratch/profile" --virtual-time-budget=10000)
(($(id -u) != 0)) || browser+=(--no-sandbox)

# use PAGE STEPS [FLAG]: what the steps saw, a line each. A frame gives the page a phone's width.
use() {
    { cat "$1" && echo "<script>const steps = $2;" && cat "$root/tests/support/drive_reference.js" && echo '</script>'; } > driven.html
    echo '<meta charset=utf-8><script>onmessage = (event) => { document.body.textContent = `\n${event.data}\n`; };</script>
<iframe src=driven.html width=340 height=700></iframe>' > phone.html
    timeout 120 "${browser[@]}" "${@:3}" --dump-dom "file://$scratch/phone.html" 2> browser.log |
        sed 's/&lt;/</g; s/&gt;/>/g; s/&amp;/\&/g'
}
line() { grep -F -m1 "$1: " <<< "$seen"; }

unitgen doc si --html > si.html
same "$(grep -c -E 'https?:|\b(src|href)=' si.html || true)" 0
seen=$(use si.html '[["first", "knot"], ["first", "torque"], ["titles", "torque"], ["first", "mW"], ["first", "MW"],
    ["first", "si_in_foot"], ["first", "Nautical Miles"], ["first", "planck"], ["first", "zzz"],
    ["first", "°C"], ["first", "\u00b5F"], ["first", "uF"], ["first", "feet"], ["first", "km/h"], ["titles", "N m"],
    ["pick", "force", "length"], ["pick", "mass", "mass"], ["slash"], ["more"], ["overflow", "capacity"],
    ["background"], ["lines", "speed"], ["lines", "celsius"]]')
# A knot is 1852 m in 3600 s.
for wanted in 'si_knot, si_in_knot' 'Exact factor 463/900 m/s' 0.51444 'si_speed x = si_knot(1);'; do has "$(line 'first knot')" "$wanted"; done
has "$(line 'first torque')" 'torque type'
has "$(line 'titles torque')" 'newton_metre'
has "$(line 'first mW')" 'milliwatt (mW)'
has "$(line 'first MW')" 'megawatt (MW)'
has "$(line 'first si_in_foot')" '381/1250 m'
has "$(line 'first Nautical Miles')" '1852 m'
has "$(line 'first planck')" 'si_planck_constant'
for pair in '°C:celsius (°C)' $'\u00b5F:microfarad' uF:microfarad feet:foot km/h:kilometre_per_hour; do
    has "$(line "first ${pair%:*}")" ": ${pair#*:} "
done
has "$(line 'titles N m')" ': joule (J) unit; newton_metre unit;'
has "$(line 'first zzz')" 'Nothing has that name'
has "$(line 'pick force length')" 'si_energy c = si_mul(a, b);'
has "$(line 'pick force length')" 'in N/m'
has "$(line 'pick mass mass')" 'no named type. Its unit is kg^2. | a ÷ b is dimensionless'
same "$(line slash)" 'slash: search'
same "$(line more)" 'more: 30 60 BUTTON'
same "$(line 'overflow capacity')" 'overflow capacity: 340 false'
same "$(line background)" 'background: rgb(255, 255, 255)'
{
    printf '#include "si.h"\nint main(void) { {\n'
    grep '^lines ' <<< "$seen" | sed -E 's/^[^:]*: //; s/si_\w+ x =/} { &/g'
    echo '} }'
} > copied.c
(($(grep -o ' x = ' copied.c | wc -l) > 5))
gcc -I"$GENERATED" -fsyntax-only -Werror=implicit-function-declaration copied.c

# A microvolt does not fit the 16 bits that hold millivolts, nor Planck's constant an integer.
unitgen doc "$examples/firmware/board.yaml" --html > board.html
seen=$(use board.html '[["first", "microvolt"], ["first", "planck_constant"]]')
has "$(line 'first microvolt')" 'int64_t n = board_in_microvolt(x);'
[[ $(line 'first planck_constant') == *'does not fit'* && $(line 'first planck_constant') != *Copy* ]]

unitgen doc "$examples/kalman/nav.yaml" --html > nav.html
seen=$(use nav.html '[["first", "belief"], ["first", "correct"]]')
has "$(line 'first belief')" 'mean: state, P: covariance'
has "$(line 'first correct')" 'nav_correct(&b, z, noise)'

cat > odd.yaml << 'END'
name: odd
doc: "</script><img src=x onerror=\"document.title='run'\"> <!-- & \\ \u2028 pfx_x"
base_dimensions: {extent: {unit: pixel, doc: "<b>bold</b>"}}
units: {pixel: {symbol: px, doc: "<!--<script> ${1 + 1} `"}}
END
unitgen doc odd.yaml --html > odd.html
seen=$(use odd.html '[["about"], ["first", "px"], ["first", "extent"], ["foreign"], ["background"]]' \
    --blink-settings=preferredColorScheme=0)
has "$(line about)" "</script><img src=x onerror=\"document.title='run'\"> <!-- & \\ pfx_x"
has "$(line 'first px')" '<!--<script> ${1 + 1} `'
has "$(line 'first extent')" '<b>bold</b>'
same "$(line foreign)" 'foreign: 0'
same "$(line background)" 'background: rgb(20, 23, 27)'

refuses 'one system' unitgen doc si --html --system si,cgs
