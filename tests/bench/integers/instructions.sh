#!/usr/bin/env bash
# Prints the mean time of a call to each headline case, less that of a call to an empty function.
#   tests/bench/integers/instructions.sh UNITGEN [SYSTEM...]
# The columns: chip, case, ours, by hand. They are instructions on a Cortex-M and cycles on the AVR,
# libgcc's included.
source "$(dirname "$0")/common.sh"
(($# > 1)) || systems=(i32 i16)

# Each of these prints a line for each call: the function, and its count.
run_arm() {
    "${compile[@]}" cases.o drive.o -nostartfiles -Wl,--gc-sections,-e,reset,-u,vectors \
        -Wl,--section-start=.vectors=0,-Ttext=0x100 -o drive.elf
    timeout 60 qemu-system-arm -M "$1" -display none -monitor none -serial none -semihosting \
        -kernel drive.elf -singlestep -d exec,nochain -D /dev/stdout < /dev/null | awk '
        $1 != "Trace" { next }
        $NF == "drive" { if (count) print callee, count; count = 0; next }
        count++ == 0 { callee = $NF }'
}

run_avr() {
    "${compile[@]}" cases.o drive.o -Wl,--gc-sections -o drive.elf
    timeout 60 simavr -m "$1" -f 16000000 drive.elf 2>&1 | grep -oE '(empty|ours_\w+|hand_\w+) \w+'
}

for system in "${systems[@]}"; do
    use_system "$system"
    for chip in "${chips[@]}"; do
        use_chip "$chip"
        "${compile[@]}" "${library[@]}" -c "$here/cases.c" "$here/drive.c"
        case $chip in
        cortex-m4) run_arm mps2-an386 ;;
        cortex-m0) run_arm microbit ;;
        atmega328p) run_avr "$chip" ;;
        esac > calls
        if grep -m1 overflow calls >&2; then fail "a call outlasted the 16-bit timer"; fi
        awk -v chip="$chip" -v prefix="$system." '
            function mean(name) { return (total[name] - total["empty"]) / calls[name] }
            /^ours_/ && !($1 in calls) { names[++count] = substr($1, 6) }
            { total[$1] += $2; calls[$1]++ }
            END {
                if (!count) exit 1
                for (i = 1; i <= count; i++) {
                    ours = "ours_" names[i]
                    hand = "hand_" names[i]
                    if (calls[ours] != calls["empty"] || calls[hand] != calls["empty"]) exit 1
                    printf "%s\t%s\t%.0f\t%.0f\n", chip, prefix names[i], mean(ours), mean(hand)
                }
            }' calls || fail "$system did not run to its end on $chip"
    done
done
