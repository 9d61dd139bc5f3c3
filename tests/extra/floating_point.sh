# Making, parsing and printing agree where the compiler fuses, keeps extra bits, or takes liberties.
source "$(dirname "$0")/../support/script.sh"
needs gcc clang aarch64-linux-gnu-gcc qemu-aarch64

# AArch64 fuses a multiplication and an addition by default.
aarch64-linux-gnu-gcc -O2 -I"$GENERATED" -c "$GENERATED"/{si,sif}.c
for program in rounding runtime; do
    aarch64-linux-gnu-gcc -O2 -static "${strict[@]}" -I"$GENERATED" "$programs/$program.c" si.o sif.o -o $program -lm
    qemu-aarch64 ./$program
done
has "$(echo 'double f(double a, double b) { return a * b + 1; }' | aarch64-linux-gnu-gcc -O2 -xc -S -o - -)" fmadd

# Only x86 has the x87.
if [[ $(uname -m) == x86_64 ]]; then
    for flags in '-std=gnu11 -O2' '-std=c11 -O0'; do
        passes "gcc -mfpmath=387 $flags" "$programs/rounding.c" "$GENERATED"/{si,sif}.c
    done
fi

for compiler in gcc clang; do passes "$compiler -O2 -ffast-math" "$programs/fast_math.c" "$GENERATED/si.c"; done
