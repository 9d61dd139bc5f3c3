# A program's own macros, and its other libraries, do not break a header.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++

# Every word of these files that starts with a capital, and a few that programs often define.
# What the standard library defines, and what has a library's prefix, is not the program's to take.
gcc -E -dM -x c - <<< "$(printf '#include <%s.h>\n' float stdbool stddef stdint limits math)" |
    awk '{ sub(/\(.*/, "", $2); print $2 }' | sort > standard
define_capitals() {
    { grep -ohP '\b[A-Z]\w*' "$@"; printf '%s\n' {A..Z} {A..Z}_ Kind Result; } | sort -u | comm -23 - standard |
        grep -vE '^(LAB|MIXED|NARROW|[IU][0-9]+|EXACT|CALLS)_|^(UNITGEN_LINT|PROGMEM)$' |
        sed 's/.*/#define & @/' > capitals.h
}

# survives 'COMPILER FLAGS' HEADER STATEMENTS: with the macros defined before the header.
survives() {
    printf '#include "capitals.h"\n#include "%s"\nvoid f(void) { %s; }\n' "$2" "$3" > use.c
    $1 -fsyntax-only -I"$GENERATED" -I"$examples/reps" use.c
}

unitgen generate "$root/tests/specs/lab.yaml" --single-header -o .
define_capitals lab.h "$GENERATED"/{mixed,mixed_ops,mixed_systems,exact,calls}.h
grep -qx '#define Generated @' capitals.h
floating='lab_length l = LAB_INIT(lab_length, 1, foot); lab_length_vec3 r = {l, l, l}; char text[9];
    LAB_PRODUCT(lab_length, lab_length) s = lab_pow(l, 2); lab_set(l, lab_sqrt(s)); lab_near(l, lab_mean(&l, 1), l);
    lab_sin(1); lab_as(lab_angle, 1); lab_mul(2, l, l); lab_div(s, l); lab_dot(r, r); lab_clamp(l, lab_zero, l);
    lab_excess(lab_celsius(1)); lab_swing(l, lab_rpm(1), lab_second(1), lab_radian(1));
    lab_parse("1 m", &l); lab_format_fixed(text, 9, l, "m", 2)'
integers='mixed_voltage u = mixed_volt(3.3); mixed_power p; mixed_mul_checked(u, mixed_ampere(1), &p);
    mixed_in_celsius(mixed_celsius(1)); mixed_from_narrow(narrow_volt(1)); mixed_voltage_scale(u, 2)'
for compiler in gcc 'gcc -DLAB_PORTABLE -DMIXED_PORTABLE' 'g++ -x c++ -std=c++20'; do
    survives "$compiler -DLAB_IMPLEMENTATION -DLAB_CHRONO" lab.h "$floating"
    survives "$compiler -DMIXED_NO_STORE_WARNINGS -include capitals.h -include mixed_ops.h" mixed_systems.h "$integers"
    survives "$compiler" exact.h 'exact_add(exact_metre(rational_make(1, 2)), exact_zero)'
    survives "$compiler" calls.h '(void)calls_metre(1)'
done
echo '#define value @' >> capitals.h
refuses stray survives 'gcc -Wfatal-errors' lab.h ''

# Libraries whose names differ only in case would share their macros, so that is an error.
for name in u U v; do
    unitgen generate si --only length --name $name -o structs
    unitgen generate si --only length --name $name --plain -o plain
done
both() { printf '#include "%s"\n' "$@" | gcc -fsyntax-only -x c -; }
refuses 'differ only in case' both structs/u_ops.h structs/U_ops.h
refuses 'differ only in case' both plain/U.h plain/u.h
both structs/u_ops.h structs/v_ops.h structs/u.h
