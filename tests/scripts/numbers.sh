# Systems, correct rounding, and the locale.
source "$(dirname "$0")/../support/script.sh"
needs gcc localedef
needs_header udunits2.h
[[ -e /usr/share/i18n/locales/de_DE ]] || lacks locales

passes 'gcc -std=c11' "$programs/systems.c" "$GENERATED"/{cgs,money}.c
passes 'gcc -std=c11 -O2' "$programs/rounding.c" "$GENERATED"/{si,sif}.c
passes 'gcc -std=c11' "$programs/against_udunits.c" "$GENERATED/full.c" -ludunits2 < "$root/tests/catalogue/cf-units.txt"

passes 'gcc -std=c11 -Os -fsanitize=address,undefined -fno-sanitize-recover=all' "$programs/runtime.c" "$GENERATED/si.c"
localedef -i de_DE -f UTF-8 ./de_DE.UTF-8
LOCPATH=$PWD ./program de_DE.UTF-8

# No heap, no C library, nothing to initialise and nothing to write to.
gcc -O2 -fPIC -fno-stack-protector -c "$GENERATED/si.c"
same "$(nm si.o | grep -E ' [UBbDdC] ' | grep -vE 'mem(cpy|set|move)|strlen|_GLOBAL_OFFSET_TABLE_' || true)" ''

# A program that calls none of it links none of it; one that calls some does.
ar rcs libsi.a si.o
gcc -I"$GENERATED" "$examples/first/main.c" libsi.a -o none
gcc -I"$GENERATED" "$programs/plain_c99.c" libsi.a -o some -lm
same "$(nm none | grep -c si_parse || true)" 0
has "$(nm some)" si_parse
