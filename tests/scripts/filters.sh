# The benchmark's Kalman filters give what hand-written dense loops give. The largest has two
# bodies, one of them with loops, and each is run.
source "$(dirname "$0")/../support/script.sh"
needs gcc
filters=$root/tests/bench/filters

for states in 3 6 15; do
    unitgen generate "$filters/$states.yaml" --rep float --without generic --only predict,correct -o .
    passes "gcc -std=c99 -DSTATES=$states" "$filters"/{drive,dense}.c | tail -n +2 > dense.txt
    for unrolled in 0 1; do
        passes "gcc -std=c99 -iquote . -DSTATES=$states -DKF_UNROLLED=$unrolled -fsanitize=address,undefined -fno-sanitize-recover" \
            "$filters"/{drive,ours}.c | tail -n +2 > ours.txt
        paste dense.txt ours.txt | awk -v states=$states -f "$filters/agree.awk"
    done
done
has "$(cat kf.h)" 'for (int'

unitgen generate "$filters/24.yaml" --rep float --without generic -o largest
gcc -std=c99 "${strict[@]}" -fsyntax-only largest/kf.c
