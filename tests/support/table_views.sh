#!/usr/bin/env bash
# table_views.sh DIR NAME 'COMPILER FLAGS'...
# Holds the generic operations and the run-time table to NAME_ops.h, on every pair that it has, and
# checks that the run-time table has no others.
source "$(dirname "$0")/script.sh"
folder=$1
name=$2
shift 2

sed -nE "s/^static inline ${name}_(\w+) ${name}_\w+_(mul|div)_\w+\(${name}_(\w+) a, ${name}_(\w+) b\).*/\3 \2 \4 \1/p" "$folder/${name}_ops.h" > entries
[[ -s entries ]]

awk -v p="$name" 'BEGIN { print "#include \"" p ".h\"" } {
    print "#ifdef __cplusplus"
    print p "_" $4 " f" NR "(" p "_" $1 " a, " p "_" $3 " b) { return a " ($2 == "mul" ? "*" : "/") " b; }"
    print "#else"
    print p "_" $4 " f" NR "(" p "_" $1 " a, " p "_" $3 " b) { return " p "_" $2 "(a, b); }"
    print "#endif"
}' entries > generic.c
for compiler in "$@"; do $compiler -I"$folder" -fsyntax-only generic.c; done

awk -v p="$name" 'function dim(type) { return toupper(p "_dim_" type) }
BEGIN { print "#include \"" p ".h\"\nstatic const int entries[][4] = {" }
{ print "{" ($2 == "div") ", " dim($1) ", " dim($3) ", " dim($4) "}," }
END {
    print "};\nint main(void) {\nint named = 0;"
    print "for (int i = 0; i < " NR "; i++)"
    print "if ((entries[i][0] ? " p "_dim_div : " p "_dim_mul)(entries[i][1], entries[i][2]) != entries[i][3]) return 1;"
    print "for (int a = 0; a < " toupper(p) "_DIMS; a++) for (int b = 0; b < " toupper(p) "_DIMS; b++)"
    print "named += (" p "_dim_mul(a, b) != " dim("none") ") + (" p "_dim_div(a, b) != " dim("none") ");"
    print "return named != " NR ";\n}"
}' entries > data.c
gcc -I"$folder" data.c "$folder/$name.c" -o data
./data
