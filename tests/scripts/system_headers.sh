# The headers build with the common system headers before them or after.
source "$(dirname "$0")/../support/script.sh"

includes() { printf '#include <%s.h>\n' "$@"; }
posix=(assert complex ctype errno fcntl fenv inttypes iso646 limits locale math netdb poll pthread setjmp signal stdalign
    stdarg stdatomic stdio stdlib stdnoreturn string sys/ioctl sys/param sys/socket sys/stat sys/sysmacros sys/time sys/types
    sys/wait termios tgmath threads time unistd wchar)

unitgen generate si --single-header -o .
for order in before after; do
    for name in operations unnamed; do
        {
            echo '#define SI_IMPLEMENTATION'
            [[ $order == before ]] || echo '#include "si.h"'
            includes "${posix[@]}"
            echo '#include "si.h"'
            echo "#include \"$programs/$name.c\""
        } > both.c
        for c in gcc clang; do $c -std=c11 -D_GNU_SOURCE "${strict[@]}" -I. -fsyntax-only both.c; done
    done
done

for portable in -USI_PORTABLE -DSI_PORTABLE; do
    x86_64-w64-mingw32-gcc -std=c11 "${strict[@]}" $portable -include windows.h -I"$GENERATED" -I"$examples/reps" \
        "$programs/operations.c" "$GENERATED/si.c" -o operations.exe
done
for program in unnamed runtime formulas integers plain_c99; do
    x86_64-w64-mingw32-gcc -std=c11 "${strict[@]}" -include windows.h -I"$GENERATED" -fsyntax-only "$programs/$program.c"
done
