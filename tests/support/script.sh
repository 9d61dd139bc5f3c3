# Sourced by each test script. It gets a scratch folder, and stops at the first failure.
set -euo pipefail
trap 'echo "failed at ${BASH_SOURCE[0]}:$LINENO: $BASH_COMMAND" >&2' ERR
set -o errtrace

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
programs=$root/tests/programs
examples=$root/docs/examples
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
cd "$scratch"
export LC_ALL=C.UTF-8
unset MAKEFLAGS MAKELEVEL

unitgen() { "$UNITGEN" "$@"; }

# The SHOW_MACROS names keep the compiler from muting warnings in the generated macros.
strict=(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wdouble-promotion -Werror)
for library in SI SIF CGS LAB LABF LABL EXACT PHASOR BOARD SLIM UNEVEN VAST; do strict+=("-D${library}_SHOW_MACROS"); done
# These round to units that their specs did not choose, on purpose.
for library in I8 I16 I32 I64 U8 U16 U32 U64 MIXED WHOLE MONEY; do
    strict+=("-D${library}_SHOW_MACROS" "-D${library}_NO_STORE_WARNINGS")
done

fail() {
    echo "failed: $*" >&2
    exit 1
}

# needs PROGRAM...: without one the test is skipped, or fails if build.sh set REQUIRE_TOOLS.
needs() {
    local tool
    for tool in "$@"; do
        command -v "$tool" > /dev/null || lacks "$tool"
    done
}

lacks() {
    [[ -z ${REQUIRE_TOOLS:-} ]] || fail "$1 is not installed"
    echo "skipped: $1 is not installed"
    exit 77
}

needs_header() { gcc -E -include "$1" -x c /dev/null &> /dev/null || lacks "$1"; }

# It is beside unitgen where libclang was found.
needs_lint() { needs "$(dirname "$UNITGEN")/unitgen-lint"; }

# has TEXT WANTED
has() { [[ $1 == *"$2"* ]] || fail "expected '$2' in: $1"; }

# same GOT WANTED
same() { [[ $1 == "$2" ]] || fail "expected '$2', got '$1'"; }

# refuses WANTED COMMAND...: the command fails, and says that.
refuses() {
    local output wanted=$1
    shift
    if output=$("$@" 2>&1); then fail "this succeeded: $*"; fi
    has "$output" "$wanted"
}

# passes 'COMPILER FLAGS' SOURCE...: builds a program with strict warnings, and runs it.
passes() {
    local compiler
    read -ra compiler <<< "$1"
    shift
    echo "${compiler[*]}: ${1##*/}"
    "${compiler[@]}" "${strict[@]}" -I"$GENERATED" "$@" -o program -lm
    ./program
}
