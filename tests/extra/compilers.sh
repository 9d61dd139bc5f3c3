# The test programs under each compiler and standard, with warnings as errors.
source "$(dirname "$0")/../support/script.sh"
needs gcc clang tcc

gcc -c "$GENERATED"/{si,lab,labf,labl,i16,i32,whole,mixed}.c

for c in gcc clang; do
    for standard in c99 c11 c2x; do
        $c -std=$standard "${strict[@]}" -fsyntax-only "$GENERATED"/{si,sif,labl,i16}.c
        passes "$c -std=$standard" "$programs/operations.c"
    done
    passes "$c -std=c99 -DSI_PORTABLE" "$programs/plain_c99.c" si.o
    passes "$c -std=c11 -O2" "$programs/unnamed.c"
    passes "$c -std=c11 -O2" "$programs/runtime.c" "$GENERATED/si.c"
    passes "$c -std=c11" "$programs/formulas.c" lab.o labf.o labl.o
    passes "$c -std=c11" "$programs/integers.c" i16.o i32.o whole.o
    passes "$c -std=c99" "$programs/mixed_widths.c" mixed.o
    passes "$c -std=c11 -O2 -DMIXED_PORTABLE" "$programs/mixed_widths.c" mixed.o
    passes "$c -std=c11 -DSI_PORTABLE" "$programs/operations.c"
    passes "$c -std=c11 -DSI_PORTABLE" "$programs/runtime.c" si.o
    passes "$c -std=c11 -DLAB_PORTABLE" "$programs/formulas.c" lab.o labf.o labl.o
done

for program in operations runtime plain_c99; do passes 'tcc -DSI_PORTABLE' "$programs/$program.c" "$GENERATED/si.c"; done
passes tcc "$programs/integers.c" "$GENERATED"/{i16,i32,whole}.c
passes tcc "$programs/plain_header.c"

# tcc lets a struct pass for a number, which the operations must not rely on it to refuse.
with_tcc() {
    echo "#include \"si.h\"
void f(si_length l, si_time t, si_temperature_point p, int n) { $1; }" > mistake.c
    tcc -c -I"$GENERATED" mistake.c
}
for statement in 'si_sin(l)' 'si_scale_by(l, t)' 'si_lerp(l, l, t)' 'si_copysign(l, p)' 'si_mul(l, p)'; do
    refuses error with_tcc "$statement"
done
with_tcc 'si_sin(n); si_scale_by(l, n); si_lerp(l, l, n); si_copysign(l, t); si_mul(l, t)'
