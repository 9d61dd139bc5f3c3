#!/usr/bin/env bash
# generate.sh UNITGEN DIR: writes every library that the tests use.
set -euo pipefail
unitgen=$1
folder=$2
cd "$(dirname "$0")/../.."

generate() {
    local messages
    messages=$("$unitgen" generate "$@" -o "$folder" 2>&1) || { echo "$messages"; exit 1; }
}

generate si --system si,sif,cgs,bis,usc
generate si-full --name full
generate information
generate currency --system currency,money
generate tests/specs/lab.yaml --system lab,labf,labl
generate tests/specs/counts.yaml --system i16,i32,i64,whole,real
generate tests/specs/counts.yaml --system mixed,i8,u8,u16,u32,u64,narrow \
    --only voltage,current,power,charge,length,area,volume,time,frequency,force,energy,torque,angle,temperature
generate tests/specs/edges.yaml --system slim,uneven,vast --only length,time,temperature,temperature_squared
generate tests/specs/radio.yaml --system radio,tenths
generate tests/release/1.0/specs/later_names.yaml
generate tests/specs/calls.yaml --plain
folder=$folder/plain generate si --plain
generate docs/examples/reps/reps.yaml --system exact,phasor
generate tests/specs/shapes.yaml
generate tests/specs/exact_matrices.yaml --without generic
generate tests/bench/filters/15.yaml --rep float --without generic --only predict,correct
folder=$folder/plain generate docs/examples/kalman/nav.yaml --plain
for spec in attitude/imu cmake/shop firmware/board grid/grid impedance/gum kalman/nav lennard_jones/md motor/motor; do
    generate "docs/examples/$spec.yaml"
done
touch "$folder"/{si,full}.[ch]
