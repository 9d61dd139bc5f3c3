# generate --without: what is left still builds, and what is left out is gone.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++ clang

cat > use.c << 'END'
#define SI_IMPLEMENTATION
#include "si.h"
int main(void) {
    const si_speed v = si_div(si_add(si_metre(30), si_metre(6)), si_second(2));
    return v.value != 18 || !si_lt(si_mul(v, si_second(1)), si_mile(1)) || si_dim_div(SI_DIM_LENGTH, SI_DIM_TIME) != SI_DIM_SPEED;
}
END
few=(--only length,time,speed)
everything=text,cplusplus,portable,ops,prefixes
builds() { passes "$1 -iquote $2 -DSI_NO_STORE_WARNINGS" use.c $(find "$2" -name si.c); }
lines_with() { cat "$2"/* | grep -cF "$1" || true; }

unitgen generate si "${few[@]}" -o whole
for case in text:si_parse cplusplus:constexpr 'portable:&& !defined SI_PORTABLE' ops:si_length_div_time prefixes:'si_kilometre('; do
    part=${case%%:*}
    unitgen generate si "${few[@]}" --without "$part" -o "$part"
    builds 'gcc -std=c11' "$part"
    [[ $part == cplusplus ]] || builds 'g++ -x c++' "$part"
    [[ $part == portable ]] || builds 'gcc -std=c11 -DSI_PORTABLE' "$part"
    (($(lines_with "${case#*:}" "$part") < $(lines_with "${case#*:}" whole)))
done
[[ ! -e ops/si_ops.h ]]

for rep in int32 float double; do
    unitgen generate si "${few[@]}" --single-header --without $everything --rep $rep -o small
    builds 'gcc -std=c11' small
done
has "$(cat small/si.h)" '/* ---- Kernels: ' # it keeps its comments
has "$(head -8 small/si.h)" "--without $everything"

unitgen generate si "${few[@]}" --system si,cgs --without $everything -o both
printf '#include "si_systems.h"\nint main(void) { return cgs_from_si(si_metre(1)).value != 100; }\n' > both/main.c
passes 'gcc -std=c11' both/*.c

# With no generic operations it is ordinary C99, which needs nothing muted.
c99=(-std=c99 -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
unitgen generate si "${few[@]}" --without generic,text,prefixes -o reviewed
(($(wc -c < reviewed/si.h) <= 16000)) || fail "si.h has $(wc -c < reviewed/si.h) bytes"
same "$(grep -E '^.{131,}|pragma|_Pragma|_Generic' reviewed/si.h || true)" ''
has "$(cat reviewed/si.h)" '/* foot (ft) = yd / 3 */'
for compiler in gcc clang; do $compiler "${c99[@]}" -fsyntax-only -include reviewed/si_ops.h reviewed/si.c; done

unitgen generate "$root/tests/specs/lab.yaml" --without generic -o ordinary 2> messages
has "$(cat messages)" "formula 'rms' is left out of library 'lab': it is generic"
unitgen generate "$root/tests/specs/counts.yaml" --system mixed,narrow --without generic -o ordinary \
    --only voltage,current,power,length,temperature
same "$(grep -lE 'system_header|diagnostic' ordinary/* || true)" ''
gcc "${c99[@]}" -c ordinary/lab.c
for compiler in "gcc ${c99[*]}" "clang ${c99[*]} -O2" 'g++ -std=c++11 -x c++'; do
    passes "$compiler -iquote ordinary" "$programs/without_generic.c" -x none lab.o
done
echo 'void f(lab_length l) { lab_add(l, l); }' > generic.c
refuses lab_add gcc "${c99[@]}" -fsyntax-only -include ordinary/lab.h generic.c
sed -i 's/lab_add/lab_length_add/' generic.c
gcc "${c99[@]}" -fsyntax-only -include ordinary/lab_ops.h generic.c
for options in --single-header '--rep float' '--rep int16' '--without ops' '--system si,cgs'; do
    rm -rf part
    unitgen generate si --only length,temperature,power_level --without generic $options -o part
    gcc "${c99[@]}" -DSI_IMPLEMENTATION -DSI_NO_STORE_WARNINGS -fsyntax-only part/*.[ch]
done
unitgen generate "$examples/reps/reps.yaml" --system exact,phasor --only length,impedance --without generic -o custom
gcc "${c99[@]}" -I"$examples/reps" -fsyntax-only custom/*.[ch]

# A reader meets the first type within 60 lines.
for header in "$GENERATED"/{si,full,board,exact,money,calls,plain/si}.h small/si.h reviewed/si.h; do
    first=$(grep -nm1 -E '^typedef (struct )?\w+ .*(value; \}|_UNIT\()' "$header" | cut -d: -f1)
    ((first <= 60)) || fail "the first type of $header is at line $first"
done

refuses "did you mean 'prefixes'" unitgen generate si --without prefixs -o none
[[ ! -e none ]]
