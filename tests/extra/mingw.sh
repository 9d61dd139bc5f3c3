# The headers build for Windows, after <windows.h>.
source "$(dirname "$0")/../support/script.sh"
needs x86_64-w64-mingw32-gcc

for portable in -USI_PORTABLE -DSI_PORTABLE; do
    x86_64-w64-mingw32-gcc -std=c11 "${strict[@]}" $portable -include windows.h -I"$GENERATED" -I"$examples/reps" \
        "$programs/operations.c" "$GENERATED/si.c" -o operations.exe
done
for program in unnamed runtime formulas integers plain_c99; do
    x86_64-w64-mingw32-gcc -std=c11 "${strict[@]}" -include windows.h -I"$GENERATED" -fsyntax-only "$programs/$program.c"
done
