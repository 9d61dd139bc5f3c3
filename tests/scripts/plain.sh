# The plain header is C89, stands alone, and costs nothing.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++ clang

for compiler in 'gcc -std=c89' 'clang -std=c89' 'gcc -std=c11 -O2' 'g++ -std=c++98 -x c++'; do
    passes "$compiler" "$programs/plain_header.c"
done
for build in 'float c89' 'float c99' 'long-double c99'; do
    read -r rep standard <<< "$build"
    unitgen generate "$root/tests/specs/calls.yaml" --plain --rep "$rep" -o "$rep"
    same "$(ls "$rep")" calls.h
    gcc -std="$standard" -pedantic-errors -Wall -Wextra -Werror -I"$rep" "$programs/plain_header.c" -o program -lm
    ./program
done

unitgen generate si --plain -o .
echo 'si_energy f(si_mass m, si_speed v) { return 0.5 * m * v * v + si_joule(2) * si_in_foot(v); }' > typed.c
echo 'double f(double m, double v) { return 0.5 * m * v * v + 2.0 * (v / 0.3048); }' > bare.c
assembly() { gcc "$@" -S -o - | grep -v '\.file'; }
for level in -O0 -Os -O2; do same "$(assembly $level -include si.h typed.c)" "$(assembly $level bare.c)"; done

refuses 'needs a floating type' unitgen generate si --plain --rep int32 -o .
has "$(unitgen generate "$examples/grid/grid.yaml" --plain -o . 2>&1)" "formula 'rms' is left out"
