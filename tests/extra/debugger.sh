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
$1 = {value = 25}
END
    has "$shown" 'twice (x=3)'
    [[ $shown != *Python* ]] || fail "$shown"
done
# Without the script, that step ends in the library.
has "$(in_gdb "${run_to_them[@]}" -ex step program)" '/si.h:'
has "$(LC_ALL=C in_gdb -x si.gdb "${run_to_them[@]}" -ex 'print resistance' program)" '= 50 ohm'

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

# A symbol is text, whatever it would mean to GDB or Python.
printf '%s\n' 'name: odd' 'doc: "x\nend\nshell touch ran"' 'base_dimensions: {extent: {unit: pixel}}' \
    "units: {pixel: {symbol: '\"'}}" > odd.yaml
unitgen generate odd.yaml -o .
unitgen debugger odd.yaml > odd.gdb
printf '#include "odd.h"\nodd_extent wide = {7};\n' > use.c
gcc -g -c use.c
same "$(in_gdb -x odd.gdb -ex 'print wide' use.o | tail -1)" '$1 = 7 "'
[[ ! -e ran ]]
