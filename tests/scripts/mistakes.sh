# What GCC and Clang refuse, and what they say of it.
source "$(dirname "$0")/../support/mistakes.sh"
needs gcc clang

for compiler in gcc clang; do refuses_mistakes $compiler; done

# One slip gives few errors, however deep it lies.
program 'si_add(si_mul(2, l), si_mul(3, typo))' > mistake.c
for compiler in gcc clang; do
    output=$($compiler -fsyntax-only -I"$GENERATED" mistake.c 2>&1 || true)
    has "$output" typo
    [[ $output != *'error: static'* ]] || fail "an error misleads: $output"
    (($(grep -c error: <<< "$output") <= 3)) || fail "too many errors: $output"
done
for slip in 'si_pow(l, n)' 'si_parse("3 m/s", v)' 'si_gt(l, 0)'; do
    program "$slip" > mistake.c
    for compiler in gcc 'gcc -O2' clang; do
        same "$($compiler -fsyntax-only -I"$GENERATED" mistake.c 2>&1 | grep -c error:)" 1
    done
done
program 'si_add(si_mul(m, r), si_mul(t, r))' > mistake.c
refuses 'cannot add or subtract unlike quantities' gcc -fsyntax-only -I"$GENERATED" mistake.c
