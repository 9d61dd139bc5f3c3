# generate --without: what is left still builds, and what is left out is gone.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++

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

unitgen generate si "${few[@]}" -o whole
for case in text:si_parse cplusplus:constexpr 'portable:&& !defined SI_PORTABLE' ops:si_length_div_time prefixes:'si_kilometre('; do
    part=${case%%:*}
    unitgen generate si "${few[@]}" --without "$part" -o "$part"
    builds 'gcc -std=c11' "$part"
    [[ $part == cplusplus ]] || builds 'g++ -x c++' "$part"
    [[ $part == portable ]] || builds 'gcc -std=c11 -DSI_PORTABLE' "$part"
    (($(cat "$part"/* | grep -cF "${case#*:}") < $(cat whole/* | grep -cF "${case#*:}")))
done
[[ ! -e ops/si_ops.h ]]

for rep in int32 float double; do
    unitgen generate si "${few[@]}" --single-header --without $everything --rep $rep -o small
    builds 'gcc -std=c11' small
done
(($(wc -l < small/si.h) <= 800))
has "$(head -8 small/si.h)" "--without $everything"

unitgen generate si "${few[@]}" --system si,cgs --without $everything -o both
printf '#include "si_systems.h"\nint main(void) { return cgs_from_si(si_metre(1)).value != 100; }\n' > both/main.c
passes 'gcc -std=c11' both/*.c

refuses "did you mean 'prefixes'" unitgen generate si --without prefixs -o none
[[ ! -e none ]]
