# The newest Clang, Clang for the MSVC target, every warning of Clang's, and cppcheck.
source "$(dirname "$0")/../support/script.sh"
needs clang clang-22 cppcheck

for standard in c11 c23; do passes "clang-22 -std=$standard" "$programs/operations.c"; done
passes 'clang-22 -std=c11 -O2' "$programs/unnamed.c"
passes 'clang-22 -std=c11' "$programs/runtime.c" "$GENERATED/si.c"
passes 'clang-22 -std=c99' "$programs/mixed_widths.c" "$GENERATED/mixed.c"
clang-22 -x c++ -std=c++20 "${strict[@]}" -fsyntax-only -I"$GENERATED" "$programs/operations.c"

# The middle product has no name, which the portable path would refuse.
cat > gravity.c << 'END'
#include "si.h"
si_force pull(si_mass a, si_mass b, si_length r);
si_force pull(si_mass a, si_mass b, si_length r) {
    return si_mul(si_gravitational_constant, si_div(si_mul(a, b), si_pow(r, 2)));
}
END
sed 's/si_pow(r, 2)/r/' gravity.c > wrong.c
for compiler in clang clang-22; do
    for_windows=("$compiler" --target=x86_64-pc-windows-msvc -ffreestanding "${strict[@]}" -I"$GENERATED" -c)
    "${for_windows[@]}" gravity.c
    refuses si_energy "${for_windows[@]}" wrong.c
done

cat > power.c << 'END'
#include "board.h"
board_power drawn(board_voltage u, board_current i);
board_power drawn(board_voltage u, board_current i) { return board_mul(board_add(u, board_millivolt(5)), i); }
END
# All but the warnings for C that is meant to be C++ or C99 too.
everything=(-Weverything -Wno-c++98-compat -Werror -I"$GENERATED" -fsyntax-only power.c gravity.c)
clang "${everything[@]}"
clang-22 "${everything[@]}" -Wno-pre-c11-compat -Wno-anon-enum-enum-conversion

# As the manual has it. The first file is clean, and a real fault in the second is still found.
check=(timeout 60 cppcheck -q --error-exitcode=1 --enable=warning,portability -DSI_NO_GENERIC -I"$GENERATED")
"${check[@]}" "$programs/operations.c" gravity.c
sed 's/    return /    si_mass *none = 0;\n    a = *none;\n&/' gravity.c > null.c
refuses nullPointer "${check[@]}" null.c
