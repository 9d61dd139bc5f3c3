# What integers cost on chips, against code written by hand, and that they give the host's results.
source "$(dirname "$0")/../support/chips.sh"
needs gcc arm-none-eabi-gcc qemu-system-arm avr-gcc simavr

"$root/tests/bench/integers/agree.sh" "$UNITGEN"
"$root/tests/bench/integers/measure.sh" "$UNITGEN" > costs
(($(wc -l < costs) > 300))
same "$(awk -F'\t' '$3 > 1.5 * $4 + 32 || $5 > $6 + 48' costs)" ''
# Products and quotients of 16 bits call no routine for 64.
wide_routines() { awk -F'\t' -v cases="$1" '$2 ~ cases && $7 ~ /di3|di2|_u?ldivmod|_lmul/' costs; }
same "$(wide_routines '^(i8|[iu]16)[.]')" ''
has "$(wide_routines '^i32[.]mul')" i32.mul

for system in i8 i16 u16 i32 u32 mixed; do
    gcc -DSYSTEM=$system -D${system^^}_NO_STORE_WARNINGS -I"$GENERATED" "$programs/integer_digest.c" -o host
    has "$(on_cortex_m "$cortex_m0" "$programs/integer_digest.c" -DSYSTEM=$system)" "$(./host)"
    has "$(on_avr atmega2560 "$programs/integer_digest.c" -DSYSTEM=$system)" "$(./host)"
done
