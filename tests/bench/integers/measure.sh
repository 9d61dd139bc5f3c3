#!/usr/bin/env bash
# Prints what each case of cases.c costs at -Os, through the library and by hand.
#   tests/bench/integers/measure.sh UNITGEN [SYSTEM...]
# The columns: chip, case, our code, hand code, our stack, hand stack, our libgcc routines, hand
# libgcc routines. Code and stack are in bytes, and leave those routines out.
source "$(dirname "$0")/common.sh"

for system in "${systems[@]}"; do
    use_system "$system"
    for chip in "${chips[@]}"; do
        use_chip "$chip"
        "${compile[@]}" "${library[@]}" -fstack-usage -c "$here/cases.c" -o cases.o
        costs cases | awk -v OFS='\t' -v chip="$chip" -v prefix="$system." '
            { code[$1] = $2; stack[$1] = $3; routines[$1] = $4 }
            /^ours_/ { names[++count] = substr($1, 6) }
            END {
                for (i = 1; i <= count; i++) {
                    ours = "ours_" names[i]
                    hand = "hand_" names[i]
                    print chip, prefix names[i], code[ours], code[hand], stack[ours], stack[hand],
                        routines[ours], routines[hand]
                }
            }'
    done
done
