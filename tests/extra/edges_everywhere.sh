# The random tests of arithmetic on every front end, under the sanitizers, at -O0 and -O2.
source "$(dirname "$0")/../support/edges.sh"
needs gcc g++ clang tcc aarch64-linux-gnu-gcc qemu-aarch64

for level in -O0 -O2; do
    for compiler in 'gcc -std=c11' "gcc -std=c11 $portable" 'g++ -x c++'; do
        for system in slim uneven vast; do
            passes "$compiler $level $sanitized -DSYSTEM=$system" "$programs/integer_edges.c" -lgmp
        done
        passes "$compiler $level $sanitized" "$programs/real_extremes.c"
    done
    passes "clang -std=c11 $level -DSYSTEM=slim" "$programs/integer_edges.c" -lgmp
    passes "gcc -std=c11 $level $sanitized -DMIXED_PORTABLE -DSYSTEM=mixed" "$programs/integers_against_gmp.c" -lgmp
done
for system in slim uneven vast; do passes "tcc -DSYSTEM=$system" "$programs/integer_edges.c" -lgmp; done

# A floating argument gives one count, whatever the compiler may fold, fuse or keep extra bits of.
counts_of_constants 'gcc -O0' > unoptimised
for compiler in 'gcc -O2' 'gcc -Og' 'clang -O2' 'g++ -x c++ -O0' 'gcc -std=c99 -DSLIM_PORTABLE' tcc \
    'gcc -O0 -mfpmath=387' 'gcc -O2 -mfpmath=387'; do
    echo "$compiler: constants.c"
    counts_of_constants "$compiler" | cmp - unoptimised
done
counts_of_constants 'aarch64-linux-gnu-gcc -static -O2' qemu-aarch64 | cmp - unoptimised
