# Each line of tests/mistakes.txt must not compile, and its twin must.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++ clang

program() {
    grep -oE '\b(si|sif|cgs|lab|labf|currency|u8|i16|i32|phasor)_' <<< "si_ $1" | sort -u | sed 's/\(.*\)_/#include "\1.h"/'
    echo 'void f(si_mass m, si_speed v, si_energy e, si_torque torque, si_length l, si_time t,'
    echo '       si_temperature_point p, si_length_vec3 r, int n) {'
    echo "    $1;"
    echo '}'
}

mapfile -t lines < <(grep -v '^#' "$root/tests/mistakes.txt")
portable='-DSI_PORTABLE -DSIF_PORTABLE -DLAB_PORTABLE -DI16_PORTABLE'
for compiler in gcc clang "gcc $portable" 'g++ -x c++'; do
    compile="$compiler -fsyntax-only -Werror=implicit-function-declaration -DI16_NO_STORE_WARNINGS -I$GENERATED"
    twins=''
    for line in "${lines[@]}"; do
        IFS='|' read -r broken twin words <<< "$line"
        twins+="$twin;"$'\n'
        program "$broken" > mistake.c
        if output=$($compile mistake.c 2>&1); then fail "$compiler accepts $broken"; fi
        [[ -n $words && $compiler != *' '* ]] || continue
        for word in $words "mistake.c:$(($(wc -l < mistake.c) - 1)):"; do has "$output" "$word"; done
        (($(wc -l <<< "$output") <= 20 && ${#output} <= 2500)) || fail "too long: $output"
    done
    program "$twins" > twins.c
    $compile -w twins.c
done

# One slip gives few errors, however deep it lies.
program 'si_add(si_mul(2, l), si_mul(3, typo))' > mistake.c
for compiler in gcc clang; do
    output=$($compiler -fsyntax-only -I"$GENERATED" mistake.c 2>&1 || true)
    has "$output" typo
    (($(grep -c error: <<< "$output") <= 3)) || fail "too many errors: $output"
done
program 'si_add(si_mul(m, r), si_mul(t, r))' > mistake.c
refuses 'cannot add or subtract unlike quantities' gcc -fsyntax-only -I"$GENERATED" mistake.c
