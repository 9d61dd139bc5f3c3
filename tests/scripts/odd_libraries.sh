# Libraries at the edges: parts of a spec, the least spec, and a number type that is only a typedef.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++ clang

# runs FOLDER: use.c, on each front end.
runs() {
    for compiler in 'gcc -std=c11' 'clang -std=c11 -DX_PORTABLE' 'g++ -x c++'; do
        passes "$compiler -DX_SHOW_MACROS -I$1" use.c
    done
}

unitgen generate si --name x --only torque,force,length -o part
cat > use.c << 'END'
#include "x_ops.h"
int main(void) {
    const x_length_vec3 arm = {{1}, {0}, {0}};
    const x_force_vec3 push = {{0}, {2}, {0}};
    const x_torque_vec3 twist = x_cross(arm, push);
    return twist.z.value != 2;
}
END
runs part

echo 'name: x' > least.yaml
unitgen generate least.yaml -o least
echo '#include "x_ops.h"
int main(void) { return x_max(x_mul(2, x_sqrt(9)), x_zero).value != 6; }' > use.c
runs least

echo 'typedef double real;' > real.h
echo 'name: x
include: [si]
reps: {real: {type: real, header: real.h, operators: true}}
systems: {x: {rep: real}}' > typedef.yaml
unitgen generate typedef.yaml -o . --only length,time,speed
echo '#include "x_ops.h"
int main(void) { return x_div(x_div(x_mul(x_metre(3), 2.0), 2), x_second(3)).value != 1; }' > use.c
runs .

echo 'name: x
include: [si]
formulas: {weight: {args: [m], is: m * standard_gravity}}' > weight.yaml
has "$(unitgen check weight.yaml --only mass,force 2>&1)" 'add acceleration to --only'
echo 'name: time' > time.yaml
has "$(unitgen check time.yaml 2>&1)" "would hide the C library's <time.h>"
echo 'name: u
include: [si]
dimensions: {fast_length: length^7}
systems: {u_fast: {rep: float}}' > fast.yaml
refuses 'both need the name u_fast_length' unitgen check fast.yaml --system u,u_fast

# Merged arguments come last, as in every release. Where that is not as written, a warning says so.
merged() {
    printf '%s\n' 'name: x' 'include: [si]' 'formulas:' '  f: {args: &base {a: time}, is: a}' "  g: {args: $1, is: b / a}" > merged.yaml
    unitgen generate merged.yaml --only length,time,speed -o merged 2>&1
    grep -qF 'x_g(x_length b_, x_time a_)' merged/x.h
}
has "$(merged '{<<: *base, b: length}')" "merged.yaml:5:14: warning: the arguments that '<<' brings come last, so 'g' takes (b, a)"
same "$(merged '{b: length, <<: *base}')" ''

# An integer system of 1,400 dimensions, each with a store of its own size.
{
    echo 'name: x'
    echo 'base_dimensions: {a: {unit: ua}, b: {unit: ub}, c: {unit: uc}}'
    echo 'units: {ua: , ub: , uc: }'
    awk 'BEGIN {
        print "dimensions:"
        for (i = 0; i < 1400; i++) printf "  d%d: a^%d * b^%d * c^%d\n", i, 41 + i % 12, 1 + int(i / 12) % 12, 1 + int(i / 144)
        print "  square: a^82 * b^2 * c^2\nsystems:\n  x:\n    rep: int32\n    store:"
        for (i = 0; i < 1400; i++)
            printf "      d%d: ua^%d * ub^%d * uc^%d / %d\n", i, 41 + i % 12, 1 + int(i / 12) % 12, 1 + int(i / 144), i + 2
    }'
} > many.yaml
unitgen generate many.yaml --without ops,text -o many
echo '#include "x.h"
int main(void) { return x_mul(x_d0_make(6), x_d0_make(10)).value != 15 || x_div(x_d1_make(30), x_d0_make(4)).value != 5; }' > many/use.c
passes 'gcc -std=c11 -DX_NO_STORE_WARNINGS' many/use.c

# The commands that describe a library take every option that it can be generated with.
has "$(unitgen doc si --plain)" 'Each is a typedef of `double`'
has "$(unitgen doc si --plain --html)" '"plain": true'
has "$(unitgen doc si --single-header --without generic)" 'Each is a struct'
has "$(unitgen check si --plain)" ': ok'
