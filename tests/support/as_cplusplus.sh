#!/usr/bin/env bash
# as_cplusplus.sh 'COMPILER FLAGS'...: the test programs as C++, linked with sources built as C.
source "$(dirname "$0")/script.sh"

gcc -c "$GENERATED"/{si,lab,labf,labl,i16,i32,whole,mixed}.c "$programs/from_c.c" -I"$GENERATED"
for cxx in "$@"; do
    passes "$cxx -x c++" "$programs/operations.c"
    passes "$cxx -x c++" "$programs/unnamed.c"
    passes "$cxx -x c++" "$programs/runtime.c" -x none si.o
    passes "$cxx -x c++" "$programs/formulas.c" -x none lab.o labf.o labl.o
    passes "$cxx -x c++" "$programs/integers.c" -x none i16.o i32.o whole.o
    passes "$cxx -x c++" "$programs/mixed_widths.c" -x none mixed.o
    passes "$cxx" "$programs/calls_c.cpp" from_c.o
    passes "$cxx" "$programs/standard_library.cpp"
    $cxx "${strict[@]}" -fsyntax-only -x c++ "$GENERATED/si.c"
done
