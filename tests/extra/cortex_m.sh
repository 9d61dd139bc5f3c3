# Programs run on emulated Cortex-M chips, with and without an FPU.
source "$(dirname "$0")/../support/chips.sh"
needs arm-none-eabi-gcc qemu-system-arm

for cpu in "$cortex_m0" "$cortex_m4f"; do
    on_cortex_m "$cpu" "$programs/integers.c" "$GENERATED"/{i16,i32,whole}.c
    on_cortex_m "$cpu" "$programs/mixed_widths.c" "$GENERATED/mixed.c"
    on_cortex_m "$cpu" "$programs/runtime.c" "$GENERATED/si.c"

    on_cortex_m "$cpu" "$programs/going_wrong.c"
    refuses 'failed: two == 3' on_cortex_m "$cpu" "$programs/going_wrong.c" -DFAILS
    refuses crashed on_cortex_m "$cpu" "$programs/going_wrong.c" -DCRASHES
    seconds_to_run=1 refuses hung on_cortex_m "$cpu" "$programs/going_wrong.c" -DHANGS
done

# Records in float: they run, and a whole filter needs no routine for double.
unitgen generate "$root/tests/specs/shapes.yaml" --rep float --without generic,text -o single 2> messages
on_cortex_m "$cortex_m4f" "$programs/records.c" -iquote single
needed_by() { arm-none-eabi-gcc $cortex_m4f -mthumb -Os -I"$GENERATED" -c "$@" -o needy.o && arm-none-eabi-nm -u needy.o; }
has "$(needed_by -iquote single "$programs/records.c")" __aeabi_d # its own expectations are doubles
routines=$(needed_by "$root/tests/bench/filters/ours.c")
[[ $routines != *__aeabi_d* && $routines != *alloc* ]] || fail "the filter needs $routines"

# For ten dimensions, what si_parse keeps of si.c is at most 11 KB.
unitgen generate si -o few --only "$ten_dimensions"
arm-none-eabi-gcc $cortex_m4f -mthumb -Os -ffunction-sections -fdata-sections -c few/si.c
arm-none-eabi-ld -r --gc-sections -u "$(arm-none-eabi-nm si.o | grep -o 'si_parse_as.*')" si.o -o parser.o
flash=$(arm-none-eabi-size parser.o | awk 'NR == 2 { print $1 + $2 }')
((flash > 5000 && flash <= 11 * 1024)) || fail "the parser takes $flash bytes"
