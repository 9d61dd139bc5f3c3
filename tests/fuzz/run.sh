#!/usr/bin/env bash
# Fuzzes with libFuzzer (Debian: clang, libclang-rt-dev) under ASan and UBSan.
# Findings are written to build-fuzz/findings.
#   tests/fuzz/run.sh SECONDS [spec|expression|template|parser]...
set -euo pipefail

cd "$(dirname "$0")/../.."
seconds=$1
shift
(($#)) || set -- spec expression template parser

cmake -S . -B build-fuzz -DCMAKE_C_COMPILER=clang -DCMAKE_BUILD_TYPE=RelWithDebInfo -DBUILD_TESTING=OFF \
    -DUNITGEN_SANITIZE=address,undefined,fuzzer-no-link > /dev/null
cmake --build build-fuzz --parallel "$(nproc)" > /dev/null
mkdir -p build-fuzz/findings

fuzz() {
    clang -g -O1 -fsanitize=address,undefined,fuzzer -fno-sanitize-recover=all -D_GNU_SOURCE -DFUZZ_TARGET="fuzz_$1" \
        -Igen -Iout tests/fuzz/entry.c tests/fuzz/targets.c out/si.c build-fuzz/gen/libunitgen_core.a \
        -lyaml -lmpfr -lgmp -lm -o "build-fuzz/$1"
    mkdir -p "build-fuzz/corpus/$1"
    "build-fuzz/$1" -max_total_time="$seconds" -max_len=2048 -timeout=10 -print_final_stats=1 \
        -artifact_prefix="build-fuzz/findings/$1-" "build-fuzz/corpus/$1" "tests/fuzz/corpus/$1" > "build-fuzz/$1.log" 2>&1 ||
        { echo "$1: a finding; see build-fuzz/$1.log"; return 1; }
    echo "$1: $(grep '^Done' "build-fuzz/$1.log")"
}
export -f fuzz
export seconds
printf '%s\n' "$@" | xargs -P "$(nproc)" -I{} bash -ec 'fuzz {}'
