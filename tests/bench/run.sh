#!/usr/bin/env bash
# Runs each benchmark beside its peer, and prints the table of docs/performance.md.
#   tests/bench/run.sh BUILD_DIR
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
build=$(cd "$1" && pwd)
unitgen=$build/unitgen
mkdir -p "$build/bench"
cd "$build/bench"

row() { printf '| %s | %s | %s | %s |\n' "$@"; }
ratio() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.3g", a / b }'; }

# Each command's least CPU time in ms and its peak memory in MB, from runs that take turns.
compare() {
    local what=$1 peer=$2 runs=$3
    read -r ours our_memory theirs their_memory < <(./measure "$runs" "$4" "$5")
    row "$what" "$ours ms" "$peer: $theirs ms" "$(ratio "$ours" "$theirs")"
}

header_size() {
    "$unitgen" generate si -o sized "${@:2}"
    row "$1" "$(wc -c < sized/si.h) B" '' ''
}

instructions() {
    "$1" "$2" -ffp-contract=off -I. -S -o - "$3" "$here/../programs/zero_cost.c" | grep -E $'^\t[a-z]' > listing.s
    echo "$(wc -l < listing.s) ($(grep -cE '(add|sub|mul|div|sqrt)pd' listing.s || true) packed)"
}

# The bytes of code, and of all the stack frames together.
debug_build() {
    "$1" -O0 -mno-red-zone -fstack-usage -I. -c "$2.c"
    echo "$(size "$2.o" | awk 'NR == 2 { print $1 }') $(awk '/:f[0-9]+\t/ { sum += $2 } END { print sum }' "$2.su")"
}

"$unitgen" generate si -o .
"$unitgen" generate si --plain -o plain
gcc -O2 -D_GNU_SOURCE -o measure "$here/measure.c"
gcc -O2 -o inputs "$here/inputs.c"
for input in si plain boost doubles; do
    ./inputs varied $input 0 > $input-include.c
    for mix in repeated varied; do ./inputs $mix $input 100 > $input-$mix.c; done
done
./inputs formulas 100 > formulas.yaml
./inputs calls 100 > calls.c
"$unitgen" generate formulas.yaml --without generic -o formulas
: > empty.c

row What unitgen Peer Ratio
row --- --- --- ---
row '`si.h`' "$(wc -c < si.h) B" '' ''
header_size '`si.h`, plain' --plain
header_size '`si.h`, for length, time and speed' --only length,time,speed
header_size 'the same, without `cplusplus,portable,text,prefixes`' --only length,time,speed --without cplusplus,portable,text,prefixes
header_size 'the same, without `generic,text,prefixes`' --only length,time,speed --without generic,text,prefixes
for compilers in 'gcc g++' 'clang clang++'; do
    read -r c cxx <<< "$compilers"
    compare "including \`si.h\`, $c -O2" Boost.Units 9 "$c -O2 -I. -c si-include.c" "$cxx -O2 -xc++ -c boost-include.c"
    for mix in repeated varied; do
        compare "100 $mix formulas, $c -O2" Boost.Units 9 "$c -O2 -I. -c si-$mix.c" "$cxx -O2 -xc++ -c boost-$mix.c"
    done
    compare "100 repeated formulas, plain header, $c -O2" Boost.Units 9 "$c -O2 -c plain-repeated.c" "$cxx -O2 -xc++ -c boost-repeated.c"
    compare "100 repeated formulas in a spec, without \`generic\`, $c -O2" Boost.Units 9 "$c -O2 -c calls.c" "$cxx -O2 -xc++ -c boost-repeated.c"
    for mix in repeated varied; do
        read -r code stack < <(debug_build $c si-$mix)
        read -r plain_code plain_stack < <(debug_build $c doubles-$mix)
        row "their code, $mix, $c -O0" "$code B" "doubles: $plain_code B" "$(ratio "$code" "$plain_code")"
        row "their stack, $mix, $c -O0" "$stack B" "doubles: $plain_stack B" "$(ratio "$stack" "$plain_stack")"
    done
done
printf '#include "si.h"\nvoid f(si_length a) { si_add(si_mul(2, a), si_mul(3, typo)); }\n' > typo.c
row 'errors for one misspelt operand, nested twice, gcc' "$(gcc -fsyntax-only typo.c 2>&1 | grep -c error:)" '' ''
for c in gcc clang; do
    ours=$(instructions $c -O2 -UPLAIN)
    theirs=$(instructions $c -O2 -DPLAIN)
    row "n-body step and PID loop, instructions, $c -O2" "$ours" "doubles: $theirs" "$(ratio "${ours%% *}" "${theirs%% *}")"
done

"$unitgen" generate "$here/../../docs/examples/firmware/board.yaml" -o .
./inputs electric board 100 > board-electric.c
./inputs electric si 100 > si-electric.c
for level in -O0 -O2; do
    compare "100 formulas in integers, gcc $level" doubles 5 "gcc $level -I. -c board-electric.c" "gcc $level -I. -c si-electric.c"
done

./inputs varied plain 3000 > lint-small.c
./inputs varied plain 30000 > lint-large.c
compare '`unitgen lint`, 3,000 formulas' 'gcc -O2' 3 "$unitgen lint lint-small.c 2> lint.log" 'gcc -O2 -c lint-small.c'
compare 'ten times the formulas, time' '3,000' 3 "$unitgen lint lint-large.c 2> lint.log" "$unitgen lint lint-small.c 2> lint.log"
row 'the same, peak memory' "$our_memory MB" "3,000: $their_memory MB" "$(ratio "$our_memory" "$their_memory")"

gcc -O2 -D_GNU_SOURCE -I. -o runtime "$here/runtime.c" si.c -ludunits2 -lm
./runtime

compare '`unitgen generate si`' 'gcc on an empty file' 21 "rm -rf small; $unitgen generate si -o small" 'gcc -c empty.c'
row '`unitgen generate si`, peak memory' "$our_memory MB" '' ''
./inputs spec 10 > large.yaml
compare 'ten times the units and dimensions, time' '`si`' 5 "rm -rf large; $unitgen generate large.yaml -o large" "rm -rf small; $unitgen generate si -o small"
row 'the same, peak memory' "$our_memory MB" "\`si\`: $their_memory MB" "$(ratio "$our_memory" "$their_memory")"
large=$(cat large/* | wc -c)
small=$(cat small/* | wc -c)
row 'the same, output' "$large bytes" "\`si\`: $small bytes" "$(ratio "$large" "$small")"
./inputs stores 1400 > many.yaml
compare '1,400 dimensions, each with an integer store' '`double`' 3 \
    "rm -rf many; $unitgen generate many.yaml --system counted -o many" "rm -rf many; $unitgen generate many.yaml -o many"
compare 'generating a Kalman filter of 24 states' 'gcc -O2 on the result' 3 \
    "rm -rf filter; $unitgen generate $here/filters/24.yaml --rep float --without generic -o filter" \
    "gcc -O2 -Ifilter -DSTATES=24 -c $here/filters/ours.c"

"$unitgen" generate si -o chip --only length,mass,time,speed,force,energy,power,voltage,current,resistance
chip=(arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -Os -ffunction-sections -fdata-sections)
"${chip[@]}" -fstack-usage -c chip/si.c -o chip/si.o
parse=$(arm-none-eabi-nm chip/si.o | awk '/ T si_parse_as/ { print $3 }')
arm-none-eabi-ld -r --gc-sections -u "$parse" chip/si.o -o chip/parser.o
"${chip[@]}" -nostdlib -Wl,--gc-sections,-e,"$parse",--unresolved-symbols=ignore-all chip/si.o -lgcc -o chip/linked.elf
sizes() { arm-none-eabi-size "$1" | awk 'NR == 2 { print $1 " B flash, " $2 + $3 " B RAM" }'; }
row 'parser and tables, 10 dimensions, Cortex-M4 -Os' "$(sizes chip/parser.o)" '' ''
row "the same, with libgcc's double arithmetic" "$(sizes chip/linked.elf)" '' ''
row 'all of `si.c` for those dimensions' "$(sizes chip/si.o)" '' ''
"${chip[@]}" -fcallgraph-info=su -c chip/si.c -o chip/graph.o
row 'stack of `si_parse`, no parentheses; each level of them' "$(awk -v root="$parse" -f "$here/stack.awk" chip/graph.ci)" '' ''

echo
"$here/integers/table.sh" "$unitgen"
echo
"$here/filters/table.sh" "$unitgen"
