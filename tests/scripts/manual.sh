# Runs the examples of the README and the manual. docs/internals.md gives the conventions.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++ clang cmake
needs_lint

for example in first lennard_jones firmware reps kalman attitude motor impedance; do
    passes "gcc -std=c11 -I$examples/reps" "$examples/$example"/*.c > /dev/null
    ./program | diff - "$examples/$example/expected.txt"
done
passes "clang -std=c11 -I$examples/reps -DEXACT_PORTABLE -DPHASOR_PORTABLE" "$examples/reps/main.c" > /dev/null

mkdir bin
ln -s "$UNITGEN" bin/unitgen
export PATH="$scratch/bin:$PATH"

# Lines that start with "$ " are commands, and the rest is what they print. "..." is any lines.
run_console() {
    local output pattern
    output=$(sed -n 's/^\$ //p' "$1" | bash 2>&1 || true)
    pattern=$(sed -e '/^\$ /d' -e 's/[][\\*?(]/\\&/g' "$1")
    pattern=${pattern//$'\n...'/*}
    pattern=${pattern/#$'...\n'/*}
    [[ $output == $pattern ]] || fail "$page: $(cat "$1")"$'\nprints:\n'"$output"
}

as_function() { printf '#include "si.h"\n#include "cgs.h"\n#include "sif.h"\nvoid f(void) {\n%s\n}\n' "$(cat "$1")" > snippet.c; }

is_in_expansion() {
    local expansion pattern
    expansion=$(echo 'si_mul(m, v)' | gcc -E -P -include "$GENERATED/si.h" - | tail -1 | tr -d ' ')
    pattern=$(tr -d ' \n' < "$1" | sed 's/[][\\*?(]/\\&/g')
    [[ $expansion == *${pattern//.../*}* ]] || fail "not in the expansion: $(cat "$1")"
}

blocks=0
for page in "$root/README.md" "$root"/docs/*.md; do
    mkdir "$scratch/${page##*/}"
    cd "$scratch/${page##*/}"
    ln -s "$root/docs" "$root/out" .
    awk '/^<!-- .* -->$/ { mark = substr($0, 6, length($0) - 9); next }
         /^```/ && file { close(file); file = mark = ""; next }
         /^```/ { file = sprintf(".block%02d", ++n); printf "" > file; print file, (mark ? mark : substr($0, 4)); next }
         file { print > file }' "$page" > .blocks
    while read -r -u 3 block kind name; do
        case $kind in
        file) cp "$block" "$name" ;;
        same) diff "$block" "$root/$name" ;;
        console) run_console "$block" ;;
        compiles) as_function "$block" && gcc -I"$GENERATED" -Werror -fsyntax-only snippet.c || fail "$page: $(cat "$block")" ;;
        broken) as_function "$block" && if message=$(LC_ALL=C gcc -I"$GENERATED" -fsyntax-only snippet.c 2>&1); then fail "compiles: $(cat "$block")"; fi ;;
        message) has "$message" "$(cat "$block")" ;;
        expansion) is_in_expansion "$block" ;;
        c | yaml) fail "$page has an untested example: $(cat "$block")" ;;
        esac
        blocks=$((blocks + 1))
    done 3< .blocks
    for link in $(grep -oP '\]\(\K[^)#:]+' "$page" || true); do [[ -e $(dirname "$page")/$link ]] || fail "$page links to $link"; done
done
((blocks > 40))

# The spec reference has every key of the schema.
for key in $(unitgen schema | sed -nE 's/^ *"(\w+)": \{"description".*/\1/p' | sort -u); do
    grep -q "\`$key\`" "$root"/docs/{spec,systems,formulas,records}.md || fail "no page describes the key $key"
done
