# What the compilers for Cortex-M and AVR make of the libraries.
source "$(dirname "$0")/../support/script.sh"
needs arm-none-eabi-gcc avr-gcc

m4=(arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -std=c11 "${strict[@]}" -I"$GENERATED")
m0=(arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -std=c11 "${strict[@]}" -I"$GENERATED")
avr=(avr-gcc -mmcu=atmega2560 -std=c11 -Os "${strict[@]}" -I"$GENERATED")
undefined() { nm -u "$1" | awk '{ print $2 }' | grep -E "$2" || true; }

"${m4[@]}" -fsyntax-only "$programs"/{operations,unnamed,runtime,integers}.c
"${m4[@]}" -ffreestanding -nostdinc -isystem "$(arm-none-eabi-gcc -print-file-name=include)" -Os -c "$GENERATED"/{si,i32}.c "$programs/on_a_chip.c"

# A float library calls no soft-float helper, and the same code on doubles does.
for level in -Og -Os -O2; do
    "${m4[@]}" $level -c "$programs/on_a_chip.c"
    same "$(undefined on_a_chip.o __aeabi_)" ''
done
sed 's/sif/si/g; s/SIF/SI/g; s/float/double/g' "$programs/on_a_chip.c" > doubles.c
"${m4[@]}" -O2 -c doubles.c
has "$(undefined doubles.o __aeabi_)" __aeabi_dmul

# An integer library uses no floating point.
for level in -O0 -Os; do
    "${m0[@]}" $level -c "$examples/firmware/meter.c"
    same "$(undefined meter.o '__aeabi_([df]|[a-z]+2[df])')" ''
done
# The wide arithmetic is not even in the object, unless it is needed. A debug build always has it.
for compiler in "${m0[*]} -Os" "${avr[*]}" "${m0[*]} -Os -DBOARD_PORTABLE"; do
    $compiler -c "$examples/firmware/meter.c"
    same "$(nm meter.o | grep big_ || true)" ''
    $compiler -O0 -c "$examples/firmware/meter.c" -o debug.o
    has "$(nm debug.o)" board_big_
done

"${m0[@]}" -Og -c "$examples/firmware/meter.c"
(($(size meter.o | awk 'NR == 2 { print $1 }') < 8000)) || fail "-Og inlines what it does not fold"

# Nor does a floating constant bring any, though a variable does.
echo '#include "board.h"
board_voltage f(double x) { return board_add(board_volt(X), board_adc_count(0.5f)); }' > constant.c
for level in -O0 -Og -Os; do
    "${m0[@]}" $level -Wno-unused-parameter -DX=3.3 -c constant.c
    same "$(undefined constant.o '__aeabi_([df]|[a-z]+2[df])')" ''
done
"${m0[@]}" -Os -DX=x -c constant.c
has "$(undefined constant.o __aeabi_)" __aeabi_dmul

# Between integers and floats there is no double.
echo '#include "mixed_systems.h"
narrow_power to(mixed_time t, mixed_voltage u) { return narrow_watt(narrow_from_mixed(u).value + narrow_from_mixed(t).value); }
mixed_force from(narrow_force f) { return mixed_from_narrow(f); }' > between.c
"${m4[@]}" -Os -c between.c
same "$(undefined between.o __aeabi_)" ''

"${avr[@]}" -c "$examples/firmware/meter.c"
same "$(undefined meter.o 'sf|df')" ''

"${avr[@]}" -c "$programs/on_a_chip.c" doubles.c "$GENERATED"/{si,i16}.c
"${avr[@]}" -DSIF_PORTABLE -c "$programs/on_a_chip.c"
echo '#include "si_ops.h"
si_length f(void) { return UNIT(1); }' > wide.c
"${avr[@]}" -DUNIT=si_parsec -c wide.c
sed -i 's/si_length f/si_energy f/' wide.c
refuses does_not_fit_in_a_32_bit_double "${avr[@]}" -DUNIT=si_quectoelectronvolt -c wide.c
