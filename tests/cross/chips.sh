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
"${avr[@]}" -c "$examples/firmware/meter.c"
same "$(undefined meter.o 'sf|df')" ''

"${avr[@]}" -c "$programs/on_a_chip.c" doubles.c "$GENERATED"/{si,i16}.c
"${avr[@]}" -DSIF_PORTABLE -c "$programs/on_a_chip.c"
echo '#include "si_ops.h"
si_length f(void) { return UNIT(1); }' > wide.c
"${avr[@]}" -DUNIT=si_parsec -c wide.c
sed -i 's/si_length f/si_energy f/' wide.c
refuses does_not_fit_in_a_32_bit_double "${avr[@]}" -DUNIT=si_quectoelectronvolt -c wide.c
