# Sourced in place of script.sh, by the scripts that build a CMake project in the folder $app.
source "$(dirname "${BASH_SOURCE[0]}")/script.sh"
needs cmake

quietly() { "$@" > log 2>&1 || { cat log >&2; false; }; }

build() { cmake --build "$app/b" --parallel 2 "$@" 2>&1; }

does_nothing() {
    local output
    output=$(build "$@")
    [[ $output != *@(Generating|Building|Linking|Bundling)* ]] || fail "a second build of $app did something: $output"
}
