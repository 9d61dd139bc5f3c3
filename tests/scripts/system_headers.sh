# The headers build with the common system headers before them or after.
source "$(dirname "$0")/../support/script.sh"
needs gcc clang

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
