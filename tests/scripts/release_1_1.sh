# What release 1.1 offered still works: its specs, its programs, its names and its SI_DIM_ numbers.
source "$(dirname "$0")/../support/release.sh"
needs gcc g++
release=$root/tests/release/1.1

bundled_specs_load "$release"
generate si --system si,sif
generate "$release/specs/lab.yaml" --system lab,labf,labl
generate "$release/specs/counts.yaml" --system mixed,u8,u16,i32,narrow \
    --only voltage,current,power,charge,length,area,volume,time,frequency,force,energy,torque,angle,temperature
generate "$release/specs/radio.yaml" --system radio,tenths
generate "$release/specs/calls.yaml" --plain
generate "$release/examples/reps/reps.yaml" --system exact,phasor
for spec in cmake/shop firmware/board grid/grid lennard_jones/md; do generate "$release/examples/$spec.yaml"; done
unitgen generate si --plain -o plain

gcc -c {si,sif,lab,labf,labl,mixed,radio,tenths,board,shop}.c
ar rcs libraries.a ./*.o
examples_run "$release"
for program in operations unnamed formulas mixed_widths levels for_people; do
    passes 'gcc -std=c11' "$release/programs/$program.c" libraries.a
done
passes 'gcc -std=c89' "$release/programs/plain_header.c"
passes 'g++ -std=c++14' "$release/programs/standard_library.cpp"

has_names si "$release/names/si.txt" si_ops.h
has_names si "$release/names/plain.txt" plain/si.h
has_names board "$release/names/board.txt" board_ops.h

# keeps_numbers SPEC FILE: each line of the file is a name after SI_DIM_, and its number.
keeps_numbers() {
    unitgen generate "$1" --name si -o "$1" --without ops
    awk '{ print "_Static_assert(SI_DIM_" $1 " == " $2 ", \"" $1 " has moved\");" }' "$2" |
        gcc -fsyntax-only -include "$1/si.h" -x c -
}
for spec in si si-full information currency; do keeps_numbers $spec "$release/dims/$spec.txt"; done
echo 'LENGTH 2' > moved.txt
refuses 'LENGTH has moved' keeps_numbers si moved.txt

# The exponents of a stored si_quantity keep their order and their fraction.
has "$(cat si/si.h)" 'exponents[7]; /* times 6, of L M T I Θ N J */'
has "$(cat si-full/si.h)" 'exponents[8]; /* times 6, of L M T I Θ N J Inf */'
has "$(cat information/si.h)" 'exponents[2]; /* times 6, of T Inf */'
has "$(cat currency/si.h)" 'exponents[11]; /* times 6, of L M T I Θ N J USD EUR GBP JPY */'
