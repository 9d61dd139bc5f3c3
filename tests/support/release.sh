# Sourced in place of script.sh, by the scripts that hold today's generator to a release.
source "$(dirname "${BASH_SOURCE[0]}")/script.sh"
GENERATED=$scratch

generate() { unitgen generate "$@" -o . 2> messages || fail "$(cat messages)"; }

# bundled_specs_load RELEASE: as a user who copied them would have them.
bundled_specs_load() {
    local spec
    for spec in si si-full information currency; do has "$(unitgen check "$1/specs/bundled/$spec.yaml")" ': ok'; done
}

# examples_run RELEASE: each prints what it did. Link them with libraries.a.
examples_run() {
    local example
    for example in first cmake firmware lennard_jones reps; do
        passes "gcc -std=c11 -I$1/examples/reps" "$1/examples/$example"/*.c libraries.a > /dev/null
        ./program | diff - "$1/examples/$example/expected.txt"
    done
    unitgen generate si --only speed --templates "$1/examples/templates" -o rust
    has "$(cat rust/si_units.rs)" 'pub const KNOT: f64 = 0.5144444444444445; // m/s'
}

# has_names LIBRARY FILE INCLUDES...: each name is a macro, or else is declared.
has_names() {
    {
        printf '#include "%s"\n' "${@:3}"
        tr -s ' ' '\n' < "$2" | sed "s/^_/$1_/" |
            awk '{ print "#ifndef " $1 "\n__typeof__(" $1 ") *name" NR ";\n#endif" }'
    } > names.c
    gcc -fsyntax-only names.c
}
