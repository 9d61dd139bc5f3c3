# Typed code costs no instructions, and nesting costs the preprocessor only linearly.
source "$(dirname "$0")/../support/script.sh"
needs gcc clang

# Clang fuses a * b + c only within one expression, which changes what else it does.
instructions() { "$@" -O2 -ffp-contract=off -I"$GENERATED" -S -o - "$programs/zero_cost.c" | grep -E $'^\t[a-z]'; }
for c in gcc clang; do
    instructions $c > typed.s
    instructions $c -DPLAIN > plain.s
    (($(wc -l < typed.s) <= $(wc -l < plain.s))) || fail "$c: $(wc -l typed.s plain.s)"
    same "$(grep -cE '(add|sub|mul|div)pd' typed.s)" "$(grep -cE '(add|sub|mul|div)pd' plain.s)"
done

# size LIBRARY DEPTH
size() {
    local i expression=a
    for ((i = 0; i < $2; i++)); do expression="$1_add($1_div($1_mul($expression, a), a), a)"; done
    printf '#include "%s.h"\nMARK\n%s\n' "$1" "$expression" | gcc -I"$GENERATED" -E -P - | sed '1,/^MARK/d' | wc -c
}
for library in si i32; do
    (($(size $library 8) * 10 <= $(size $library 4) * 21)) || fail "$library grows faster than its nesting"
done

# As users build it, the header is a system header, and its variables shadow nothing.
for c in gcc clang; do $c -Wall -Wextra -Wshadow -Werror -fsyntax-only -I"$GENERATED" "$programs/zero_cost.c"; done
