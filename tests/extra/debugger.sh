# The script of `unitgen debugger`, in GDB.
source "$(dirname "$0")/../support/script.sh"
needs gdb gcc g++ clang

unitgen debugger si --system si,sif > si.gdb
unitgen debugger "$examples/firmware/board.yaml" > board.gdb
in_gdb() { timeout 60 gdb -nx -q -batch -iex 'set debuginfod enabled off' "$@" 2>&1; }
last_operations=$(grep -n 'si_length stepped' "$programs/debugged.c" | cut -d: -f1)
run_to_them=(-ex "tbreak debugged.c:$last_operations" -ex run)

for compiler in gcc clang 'g++ -x c++'; do
    $compiler -g -w -I"$GENERATED" "$programs/debugged.c" -o program -lm
    shown=$(in_gdb -x si.gdb -x board.gdb -x si.gdb "${run_to_them[@]}" -ex 'info locals' -ex 'print/r speed' -ex step program)
    while read -r wanted; do has "$shown"$'\n' "$wanted"$'\n'; done << 'END'
speed = 25 m/s
alias = 25 m/s
ratio = 0.25
single = 0.1 m
resistance = 50 Ω
point = 300 K (a point)
level = 20 dBm
place = (1, -2, 3.5) m
unnamed = 6 kg^2 s^-1
root = 3 kg^(1/2)
unnamed_vector = (6, -12, 21) m kg^2 s^-1
cell = {voltage = 3300 mV, temperature = 21 K above 0 degC}
times = {1 s, 60 s}
any = 3 m s^-3
pose = {x = 1 m, y = 2 m, z = 3 m, stamp = 4 s}
$1 = {value = 25}
END
    has "$shown" 'twice (x=3)'
    [[ $shown != *Python* ]] || fail "$shown"
done
# Without the script, that step ends in the library.
has "$(in_gdb "${run_to_them[@]}" -ex step program)" '/si.h:'
has "$(LC_ALL=C in_gdb -x si.gdb "${run_to_them[@]}" -ex 'print resistance' program)" '= 50 ohm'

# An IDE shows the text, and can open a quantity to edit it.
in_ide() { printf '%s\n' -enable-pretty-printing "$@" | timeout 60 gdb -nx -q -i=mi -iex 'set debuginfod enabled off' -x "$script" "$debugged" 2>&1; }
echo 'si_length gap = {2}; si_length_vec3 place = {{1}, {2}, {3}}; int main(void) { return 0; }' > edited.c
gcc -g -include "$GENERATED/si.h" edited.c -o edited
shown=$(script=si.gdb debugged=edited in_ide starti '-var-create g * gap' '-var-list-children --all-values g' \
    '-var-create p * place' '-var-list-children --all-values p' '-var-assign g.value 7' '-var-update --all-values g')
has "$shown" 'value="2 m",type="si_length"'
has "$shown" 'name="g.value",exp="value"'
has "$shown" 'name="p.y",exp="y",numchild="0",value="2 m"'
has "$shown" '{name="g",value="7 m"'

# The plain header's typedefs show their units too.
unitgen debugger si --plain > plain.gdb
echo 'si_velocity pace = 2.5; double bare = 3; int main(void) { return 0; }' > typedefs.c
gcc -g -include "$GENERATED/plain/si.h" typedefs.c -o typedefs
same "$(in_gdb -x plain.gdb -ex 'print pace' -ex 'print bare' typedefs | xargs)" '$1 = 2.5 m/s $2 = 3'
has "$(script=plain.gdb debugged=typedefs in_ide starti '-var-create p * pace' \
    '-var-assign p 7' '-data-evaluate-expression pace')" '^done,value="7 m/s"'

# `step` passes over the library's si.h, in any folder, but goes into a program's own.
mkdir drv "it's here"
cp "$GENERATED/si.h" "it's here"
echo 'static int si_ready(double x) { return x > 0; }' > drv/si.h
printf '#include "si.h"\n#include "drv/si.h"\nint main(void) {\n    return si_ready(si_foot(1).value);\n}\n' > driver.c
gcc -g -I"it's here" driver.c -o driver
has "$(in_gdb -x si.gdb -ex 'tbreak main' -ex run -ex step driver)" 'si_ready (x=0.30'
has "$(in_gdb -x si.gdb -ex 'file driver' -ex 'tbreak main' -ex run -ex step)" 'si_ready (x=0.30'

# Where size_t has 32 bits, a result with no name holds its exponents another way.
echo '#include "si.h"
struct { SI_QUOTIENT(si_mass, si_current) held; } initial = {{1.5}};' > small.c
gcc -m32 -ffreestanding -g -I"$GENERATED" -c small.c
has "$(in_gdb -x si.gdb -ex 'print initial' small.o)" '{held = 1.5 kg A^-1}'

# A store that is a sum is not multiplied out, and a run-time quantity is never in a store.
printf '%s\n' 'name: fw' 'include: [si]' 'systems: {fw: {rep: int32, store: {time: 1 s + 500 ms, voltage: 1e-1 V}}}' > fw.yaml
unitgen generate fw.yaml --only time,voltage -o .
unitgen debugger fw.yaml --only time,voltage > fw.gdb
printf '#include "fw.h"\nstruct { fw_time t; fw_voltage u; fw_quantity q; } all = {{100}, {33}, {3, {0}, FW_DIM_VOLTAGE}};\n' > stored.c
gcc -g -c stored.c
has "$(in_gdb -x fw.gdb -ex 'print all' stored.o)" '{t = 100 * (1 s + 500 ms), u = 3.3 V, q = 3 V}'

# A record shows its fields, and a vector its frame.
unitgen debugger "$root/tests/specs/shapes.yaml" > shapes.gdb
echo 'shapes_pose pose = {{{1}, {2}, {3}}, {1, 0, 0, 0}}; shapes_pair_covariance P = {{{4}, {5}}, {{6}}};' > records.c
gcc -g -include "$GENERATED/shapes.h" -c records.c
shown=$(in_gdb -x shapes.gdb -ex 'print pose' -ex 'print P' records.o)
has "$shown" '{at = (1, 2, 3) m in world, r = (1, 0, 0, 0) world from body}'
has "$shown" '{x = {x = 4 m^2, v = 5 m^2/s}, v = {v = 6 J/kg}}'

# A symbol is text, whatever it would mean to GDB or Python.
printf '%s\n' 'name: odd' 'doc: "x\nend\nshell touch ran"' 'base_dimensions: {extent: {unit: pixel}}' \
    "units: {pixel: {symbol: '\"'}}" > odd.yaml
unitgen generate odd.yaml -o .
unitgen debugger odd.yaml > odd.gdb
printf '#include "odd.h"\nodd_extent wide = {7};\n' > use.c
gcc -g -c use.c
same "$(in_gdb -x odd.gdb -ex 'print wide' use.o | tail -1)" '$1 = 7 "'
[[ ! -e ran ]]
