#!/usr/bin/env bash
# Prints the table of Kalman filters in docs/performance.md.
#   tests/bench/filters/table.sh UNITGEN
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
unitgen=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cortex=(-mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -ffunction-sections -fdata-sections)
for_eigen=(-I/usr/include/eigen3 -DNDEBUG -DEIGEN_NO_MALLOC -fno-exceptions -fno-rtti)

# compile PREFIX IMPLEMENTATION FLAG...: makes IMPLEMENTATION.o with the compiler of that prefix.
compile() {
    if [[ $2 == eigen ]]; then
        "$1g++" "${@:3}" "${for_eigen[@]}" -DSTATES="$states" -c "$here/eigen.cpp"
    else
        "$1gcc" "${@:3}" -I. -DSTATES="$states" -c "$here/$2.c"
    fi
}

# The least of three runs that take turns, for each implementation.
host_times() {
    for _ in 1 2 3; do echo "$(./ours time) $(./eigen time) $(./dense time)"; done |
        awk '{ for (i = 1; i <= 3; i++) if (NR == 1 || $i < least[i]) least[i] = $i }
             END { print least[1], least[2], least[3] }'
}

# on_the_chip IMPLEMENTATION LEVEL: prints the instructions of one step, and its flash.
on_the_chip() {
    compile arm-none-eabi- "$1" "${cortex[@]}" "$2"
    arm-none-eabi-gcc "${cortex[@]}" -Os -DSTATES="$states" -DSTEPS=1 "$here/drive.c" "$1.o" \
        "$here/../../support/chips/cortex_m.c" -lm --specs=rdimon.specs -o chip.elf \
        -Wl,--gc-sections,--undefined=vectors,--section-start=.vectors=0,-Tdata=0x20000000
    timeout 120 qemu-system-arm -M mps2-an386 -display none -monitor none -serial none -nic none \
        -semihosting -kernel chip.elf -singlestep -d exec,nochain -D trace < /dev/null &> /dev/null
    arm-none-eabi-ld -r --gc-sections -u filter_step "$1.o" -o step.o
    echo "$(awk '$NF == "filter_step" { inside = 1 } inside && $NF == "main" { print count; exit }
                 inside { count++ }' trace)" "$(arm-none-eabi-size step.o | awk 'NR == 2 { print $1 }')"
}

row() { awk -v OFS=' | ' 'BEGIN { print "| " ARGV[1], ARGV[2], ARGV[3], ARGV[4], ARGV[5], sprintf("%.2f |", ARGV[3] / ARGV[4]) }' "$@"; }
least() { echo $(($1 < $2 ? $1 : $2)); }

echo '| States | One prediction and one correction | unitgen | Eigen | Dense loops | unitgen / Eigen |'
echo '| --- | --- | --- | --- | --- | --- |'
for states in ${SIZES:-3 6 15}; do
    "$unitgen" generate "$here/$states.yaml" --rep float --without generic,text,prefixes --only predict,correct -o .
    declare -A run flash
    for implementation in ours eigen dense; do
        compile '' $implementation -O2
        gcc -O2 -DSTATES="$states" "$here/drive.c" $implementation.o -lstdc++ -lm -o $implementation
        ./$implementation > $implementation.txt
        for level in -Os -O2; do
            read -r "run[$implementation$level]" "flash[$implementation$level]" < <(on_the_chip $implementation $level)
        done
    done
    paste ours.txt eigen.txt dense.txt | awk -v states="$states" -f "$here/agree.awk"
    for level in -Os -O2; do
        row "$states" "instructions on a Cortex-M4F, $level" "${run[ours$level]}" \
            "$(least "${run[eigen-Os]}" "${run[eigen-O2]}")" "${run[dense$level]}"
    done
    row "$states" 'bytes of flash there, -Os' "${flash[ours-Os]}" "${flash[eigen-Os]}" "${flash[dense-Os]}"
    read -ra times < <(host_times)
    row "$states" 'ns on this machine, -O2' "${times[@]}"
done
