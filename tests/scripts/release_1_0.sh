# What release 1.0 offered still works: its specs, its programs and its names. See tests/release.
source "$(dirname "$0")/../support/release.sh"
needs gcc g++ clang
release=$root/tests/release/1.0

bundled_specs_load "$release"
generate si --system si,sif,cgs,bis,usc
generate si-full --name full
generate information
generate currency --system currency,money
generate "$release/specs/lab.yaml" --system lab,labf,labl
generate "$release/specs/counts.yaml" --system i16,i32,i64,whole,real
generate "$release/specs/later_names.yaml"
generate "$release/examples/reps/reps.yaml" --system exact,phasor
for spec in cmake/shop firmware/board grid/grid lennard_jones/md; do generate "$release/examples/$spec.yaml"; done

gcc -c {si,cgs,money,lab,labf,labl,i16,i32,whole,shop}.c
ar rcs libraries.a ./*.o
examples_run "$release"
for compiler in 'gcc -std=c11' 'g++ -std=c++14 -x c++'; do
    for program in operations unnamed formulas integers systems runtime later_names; do
        passes "$compiler" "$release/programs/$program.c" -x none libraries.a
    done
done
for program in operations formulas later_names; do
    passes 'clang -std=c11 -DSI_PORTABLE -DLAB_PORTABLE -DLATER_PORTABLE' "$release/programs/$program.c" libraries.a
done
passes 'gcc -std=c99 -DSI_PORTABLE' "$release/programs/plain_c99.c" libraries.a

has_names si "$release/names/si.txt" si_ops.h
has_names i32 "$release/names/i32.txt" i32_ops.h i16_systems.h
echo _never_released > other.txt
refuses si_never_released has_names si other.txt si.h

# Every name that has been added since gives way to a spec's own.
cat si.h si_ops.h | grep -vE '^ */?\*' | grep -oP '\bsi_(?!in_)\K[a-z0-9_]*[a-z0-9]\b' | sort -u > today
tr -s ' ' '\n' < "$release/names/si.txt" | sed 's/^_//' | sort | comm -13 - today |
    grep -vE '_scale_ratio$|^unnamed|^this_number' > added # 1.0 reserved these too
grep -qx lerp added
{ printf 'name: si\ninclude: [si]\nconstants:\n'; sed 's/.*/  &: 1 m/' added; } > added.yaml
unitgen generate added.yaml -o added_names 2> messages || fail "$(grep -A3 error: messages)"
has "$(cat messages)" "keeps its C name, so the library's own si_"
{
    printf '#define SI_CHRONO\n#include "si_ops.h"\nconst si_length *mine[] = {\n'
    sed 's/.*/\&si_&,/' added
    echo '}; si_area square(void) { return si_mul(*mine[0], *mine[1]); }'
} > added_names/use.c
for compiler in gcc 'gcc -DSI_PORTABLE' 'g++ -x c++'; do $compiler -fsyntax-only added_names/{use,si}.c; done
