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
