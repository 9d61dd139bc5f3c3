#!/usr/bin/env bash
# Prints the tables on integers for docs/performance.md.
#   tests/bench/integers/table.sh UNITGEN
source "$(dirname "$0")/common.sh"

"$here/measure.sh" "$UNITGEN" > sizes
"$here/instructions.sh" "$UNITGEN" > timings

declare -A titles=([cortex-m4]=Cortex-M4 [cortex-m0]=Cortex-M0 [atmega328p]=ATmega328P)
row() { printf '| %s | %s | %s | %s | %s |\n' "$@"; }

# figures FILE CHIP CASE COLUMN: ours from that column, and by hand from the next.
figures() {
    awk -v chip="$2" -v name="$3" -v at="$4" '$1 == chip && $2 == name { print $at " / " $(at + 1) }' "$1"
}

# case_row CHIP CASE LABEL
case_row() {
    row "${titles[$1]}" "$3" "$(figures sizes "$1" "$2" 3)" "$(figures sizes "$1" "$2" 5)" \
        "$(figures timings "$1" "$2" 3)"
}

row Chip 'Ours / by hand' 'Code, B' 'Stack, B' 'Instructions (AVR: cycles)'
row --- --- --- --- ---
for chip in "${chips[@]}"; do
    case_row "$chip" i32.add '`int32` mV + mV'
    case_row "$chip" i32.mul '`int32` mV × mA'
    case_row "$chip" i32.div '`int32` mW / mA'
    case_row "$chip" i32.from_adc '`int32` mV from ADC counts'
    case_row "$chip" i16.mul '`int16` mV × mA'
done
read -r chip name count < <(awk '$3 / $4 > most { most = $3 / $4; worst = $1 " " $2 } END { print worst, NR }' sizes)
case_row "$chip" "$name" "the worst code ratio of $count: \`$name\`"

# firmware SOURCE FUNCTION: prints the flash, static RAM and stack of that function, linked alone.
firmware() {
    "${compile[@]}" -Iboard -fstack-usage -c "$1" -o meter.o
    "${compile[@]}" -nostartfiles -Wl,--gc-sections,-e,"$2" meter.o -o meter.elf
    local flash ram
    flash=$("$tools-size" meter.elf | awk 'NR == 2 { print $1 + $2 }')
    # The summary's bss would count the padding of ARM's linker script.
    ram=$("$tools-size" -A meter.elf | awk '/^\.(data|bss) / { sum += $2 } END { print sum + 0 }')
    echo "$flash $ram $(costs meter | awk -v name="$2" '$1 == name { print $3 }')"
}

unitgen generate "$examples/firmware/board.yaml" -o board
echo
row Chip 'Ours / by hand' 'Flash with libgcc, B' 'Static RAM, B' 'Stack, B'
row --- --- --- --- ---
for chip in "${chips[@]}"; do
    use_chip "$chip"
    firmware "$examples/firmware/meter.c" load_power > ours
    firmware "$here/meter_by_hand.c" hand_load_power > hand
    read -r flash ram stack < ours
    read -r hand_flash hand_ram hand_stack < hand
    row "${titles[$chip]}" '`load_power`' "$flash / $hand_flash" "$ram / $hand_ram" "$stack / $hand_stack"
done
