# Sourced in place of script.sh, by the scripts that try tests/mistakes.txt.
source "$(dirname "${BASH_SOURCE[0]}")/script.sh"

program() {
    grep -oE '\b(si|sif|cgs|lab|labf|currency|u8|i16|i32|phasor)_' <<< "si_ $1" | sort -u | sed 's/\(.*\)_/#include "\1.h"/'
    echo 'void f(si_mass m, si_speed v, si_energy e, si_torque torque, si_length l, si_time t,'
    echo '       si_temperature_point p, si_length_vec3 r, int n) {'
    echo "    $1;"
    echo '}'
}

mapfile -t lines < <(grep -v '^#' "$root/tests/mistakes.txt")

# refuses_mistakes 'COMPILER FLAGS': each line of tests/mistakes.txt must not compile, and its twin must.
# With no flags, the message is checked too.
refuses_mistakes() {
    local compiler=$1 compile twins line broken twin words word output
    compile="$compiler -fsyntax-only -Werror=implicit-function-declaration -DI16_NO_STORE_WARNINGS -DI32_NO_STORE_WARNINGS -I$GENERATED"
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
}
