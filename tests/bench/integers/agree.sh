#!/usr/bin/env bash
# Checks on the host that the code by hand gives the library's results, with no undefined behaviour.
#   tests/bench/integers/agree.sh UNITGEN [SYSTEM...]
source "$(dirname "$0")/common.sh"

# agrees LABEL FLAGS...
agrees() {
    gcc -std=c11 -O1 -fsanitize=undefined -fno-sanitize-recover=all "${strict[@]}" -I"$root/tests" \
        "${@:2}" "$here/agree.c" -o agree -lm
    printf '%s: ' "$1"
    ./agree
}

for system in "${systems[@]}"; do
    use_system "$system"
    agrees "$system" "${library[@]}"
done

unitgen generate "$examples/firmware/board.yaml" -o board
agrees meter -DMETER -Iboard -I"$examples/firmware" "$examples/firmware/meter.c"
