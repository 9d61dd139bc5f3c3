#!/usr/bin/env bash
# ./build.sh           builds unitgen, generates the si library, and runs an example
# ./build.sh test      runs the tests that need only the host's compilers and libraries
# ./build.sh test-all  runs every test, or with ONLY_EXTRA=1 those that `test` leaves out
# ./build.sh lint      runs clang-format and clang-tidy
# ./build.sh bench     runs the benchmarks
# ./build.sh out       brings the committed generated files up to date
# Each installs what it needs. Further arguments go to cmake. BUILD_DIR names the build folder.
set -euo pipefail
cd "$(dirname "$0")"

mode=${1:-example}
(($# == 0)) || shift
build=${BUILD_DIR:-build}
jobs=$(getconf _NPROCESSORS_ONLN)

to_build=(gcc libc6-dev make cmake libyaml-dev libgmp-dev libmpfr-dev)
to_compile_tests=(pkg-config libcriterion-dev libudunits2-dev libclang-19-dev)
to_test=(g++ clang locales units)
to_test_all=(clang-22 tcc sdcc gcc-mingw-w64-x86-64-win32 gcc-arm-none-eabi libnewlib-arm-none-eabi gcc-avr avr-libc
    gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm qemu-user simavr gdb cppcheck chromium
    ninja-build meson git groff-base dpkg-dev file wine wine64 m4 autoconf automake libtool)
to_lint=(clang-format clang-tidy avr-libc mingw-w64-x86-64-dev)
to_bench=(libclang-19-dev g++ clang libboost-dev libeigen3-dev libudunits2-dev gcc-arm-none-eabi
    libnewlib-arm-none-eabi libstdc++-arm-none-eabi-dev qemu-system-arm gcc-avr avr-libc simavr)

# A package counts if it is installed, or if one that provides it is.
is_installed() {
    dpkg-query -W -f '${db:Status-Abbrev} ${Package}, ${Provides},\n' | grep -E "^ii.* ${1//+/\\+}[ ,]" > /dev/null
}

install() {
    if ! command -v apt-get > /dev/null || ! command -v dpkg-query > /dev/null; then
        echo "There is no apt here. If the build fails, install the equivalents of: $*"
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do is_installed "$package" || missing+=("$package"); done
    ((${#missing[@]})) || return 0
    if (($(id -u) != 0)); then
        command -v sudo > /dev/null || { echo "Please run as root: apt-get install ${missing[*]}" >&2; exit 1; }
        as_root=(sudo)
    fi
    echo "Installing with ${as_root[*]:+sudo }apt-get: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

compile() {
    cmake -S . -B "$build" "$@"
    cmake --build "$build" --parallel "$jobs"
}

# Here a missing tool is a failure, where plain ctest would skip the test.
run_tests() {
    REQUIRE_TOOLS=1 ctest --test-dir "$build" --parallel "$jobs" --output-on-failure --no-tests=error "$@"
}

# tidy FLAG...: runs clang-tidy on the files that standard input names.
tidy() {
    xargs -P "$jobs" -I{} clang-tidy --quiet {} -- -std=c11 "$@" 2>&1 | { grep -v ' warnings\? generated' || true; }
}

lint() {
    local sources for_avr=tests/support/chips/avr.c for_windows=gen/base/platform_windows.c
    mapfile -t sources < <(find gen templates tests docs -name '*.[ch]' -o -name '*.cpp' | sort)
    clang-format --dry-run --Werror "${sources[@]}"
    printf '%s\n' "${sources[@]}" | grep '\.c$' | grep -v -e "^$for_avr" -e "^$for_windows" -e '/lint/drive.c$' -e '^tests/lint/' | tidy \
        -D_GNU_SOURCE -DUNITGEN_VERSION='""' -DSOURCE_DIR='""' -DFUZZ_TARGET=fuzz_spec \
        -DUNITGEN_CLANG_RESOURCES='""' -isystem /usr/lib/llvm-19/include \
        -Igen -Itemplates -Itests -isystem "$build/generated" -Idocs/examples/reps
    find tests/lint -name '*.c' | tidy -D_GNU_SOURCE -isystem "$build/generated/plain"
    tidy --target=avr -mmcu=atmega328p -isystem /usr/lib/avr/include <<< "$for_avr"
    tidy --target=x86_64-w64-mingw32 -isystem /usr/x86_64-w64-mingw32/include -Igen <<< "$for_windows"
    echo "clang-format and clang-tidy found nothing"
}

case $mode in
example)
    install "${to_build[@]}"
    compile -DBUILD_TESTING=OFF "$@"
    "$build/unitgen" generate si -o "$build/si"
    "${CC:-cc}" -I"$build/si" docs/examples/first/main.c -o "$build/first" -lm
    printf '\nThe generator is %s, and the library is in %s.\n' "$build/unitgen" "$build/si"
    echo 'docs/examples/first/main.c prints:'
    "$build/first"
    ;;
test)
    install "${to_build[@]}" "${to_compile_tests[@]}" "${to_test[@]}"
    compile -DBUILD_TESTING=ON "$@"
    run_tests --label-exclude extra
    ;;
test-all)
    install "${to_build[@]}" "${to_compile_tests[@]}" "${to_test[@]}" "${to_test_all[@]}"
    compile -DBUILD_TESTING=ON "$@"
    tests/support/mingw_libraries.sh "$build/mingw"
    run_tests ${ONLY_EXTRA:+--label-regex extra}
    ;;
lint)
    install "${to_build[@]}" "${to_compile_tests[@]}" "${to_lint[@]}"
    compile -DBUILD_TESTING=ON "$@"
    lint
    ;;
bench)
    install "${to_build[@]}" "${to_bench[@]}"
    compile -DBUILD_TESTING=OFF -DCMAKE_BUILD_TYPE=Release -DUNITGEN_SANITIZE= "$@"
    tests/bench/run.sh "$build"
    ;;
out)
    install "${to_build[@]}"
    compile -DBUILD_TESTING=OFF "$@"
    "$build/unitgen" generate si -o out
    "$build/unitgen" doc si > out/si.md
    "$build/unitgen" schema > docs/unitgen.schema.json
    ;;
*)
    sed -n '2,8s/^# //p' build.sh >&2
    exit 2
    ;;
esac
