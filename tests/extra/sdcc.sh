# SDCC cannot return a struct, but it builds the plain header, and keeps none of it that is unused.
source "$(dirname "$0")/../support/script.sh"
needs sdcc

unitgen generate "$root/tests/specs/calls.yaml" --plain --rep float -o float
echo '#include "calls.h"
const calls_length lap = calls_kilometre(0.4);
calls_length f(calls_length a) { return calls_diagonal(a, lap) + calls_foot(2); }' > use.c
for folder in float "$GENERATED"; do
    for standard in --std-c89 --std-sdcc11; do sdcc -mstm8 $standard -I"$folder" -S use.c; done
    same "$(grep -E '^_\w+:' use.asm | sort | xargs)" '_f: _lap:'
done
