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
