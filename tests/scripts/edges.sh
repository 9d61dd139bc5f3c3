# Arithmetic at its edges, once on each front end. tests/extra/edges_everywhere.sh tries every pairing.
source "$(dirname "$0")/../support/edges.sh"
needs gcc g++ clang

passes "gcc -std=c11 $sanitized -DSYSTEM=uneven" "$programs/integer_edges.c" -lgmp
passes "gcc -std=c11 $sanitized $portable -DSYSTEM=slim" "$programs/integer_edges.c" -lgmp
passes "g++ -x c++ $sanitized -DSYSTEM=vast" "$programs/integer_edges.c" -lgmp
passes "gcc -std=c11 $sanitized" "$programs/real_extremes.c"

counts_of_constants 'gcc -O0' > unoptimised
counts_of_constants 'clang -O0' | cmp - unoptimised
same "$(head -1 unoptimised)" 2101 # in float, 21.005 times 100 is 2100.5
