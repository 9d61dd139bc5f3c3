# Records, frames and matrices in each form of the library, and what a mistake with them is told.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++ clang
strict+=(-DSHAPES_SHOW_MACROS -DNAV_SHOW_MACROS)
shapes=$root/tests/specs/shapes.yaml
nav=$examples/kalman/nav.yaml

for compiler in 'gcc -std=c11 -O2' 'clang -std=c11 -DSHAPES_PORTABLE' 'g++ -std=c++11 -x c++' 'clang++ -std=c++17 -x c++'; do
    passes "$compiler" "$programs/records.c"
done
# -Wdouble-promotion and -Wconversion hold a float library to float.
for rep in double float; do
    unitgen generate "$shapes" --without generic --rep $rep -o $rep 2> messages
    has "$(cat messages)" "formula 'larger_square' is left out"
    for compiler in gcc clang; do passes "$compiler -std=c99 -O1 -iquote $rep" "$programs/records.c"; done
done

unitgen generate "$shapes" --plain -o plain 2> messages
for compiler in 'gcc -std=c89 -x c' 'clang -std=c99 -x c' 'g++ -std=c++98 -x c++'; do
    $compiler "${strict[@]}" -fsyntax-only - <<< '#include "plain/shapes.h"'
done

# In exact fractions, which stop the program if 0 is divided by 0.
passes "gcc -std=c99 -I$examples/reps" "$programs/exact_matrices.c"

# compiles LIBRARY CODE FLAG...
compiles() { printf '#include "%s.h"\n%s\n' "$1" "$2" | LC_ALL=C gcc -I"$GENERATED" -Werror -fsyntax-only "${@:3}" -; }
for front_end in '-x c' '-DSHAPES_PORTABLE -x c' '-x c++'; do
    compiles shapes 'shapes_area f(shapes_pose p) { return shapes_larger_square(shapes_add(p.at.east, p.at.east), p.at.down); }' $front_end
    for mistake in 'shapes_add(p.at, p.at)' 'shapes_mul(2, p)' 'shapes_mul(p.r, p.at.east)'; do
        refuses 'formula' compiles shapes "void f(shapes_pose p) { (void)$mistake; }" $front_end
    done
done
compiles shapes 'void f(shapes_pose p) { (void)shapes_to_body(p, p.at); }' -x c
refuses shapes_length_in_body compiles shapes 'void f(shapes_pose p) { (void)shapes_to_world(p, p.at); }' -x c
compiles nav 'bool f(nav_belief b, nav_fix z) { return nav_correct(&b, z, z); }' -x c
printf '#include "nav.h"\nvoid f(nav_belief b, nav_fix z) { nav_correct(&b, z, z); }\n' > ignored.c
refuses unused-result gcc -I"$GENERATED" -Werror -c ignored.c
compiles nav 'double f(nav_belief b) { return b.P.x.v.value; }' -x c
refuses "no member named 'x'" compiles nav 'double f(nav_belief b) { return b.P.v.x.value; }' -x c

# --only takes what a record or a formula needs, and no more.
unitgen generate "$nav" --only fix -o fix
has "$(cat fix/nav.h)" '} nav_fix;'
same "$(grep -c nav_belief fix/nav.h || true)" 0
unitgen generate "$nav" --only predict --without generic -o predict
has "$(cat predict/nav.h)" 'void nav_predict('
for folder in fix predict; do gcc -std=c11 "${strict[@]}" -fsyntax-only $folder/nav.c; done

has "$(unitgen doc "$nav")" 'nav_belief'
has "$(unitgen explain --spec "$nav" covariance)" 'v.bias: specific_power'
has "$(unitgen explain --spec "$shapes" body)" 'x, y, z'

# A name that hides a unit is pointed out where it reads as that unit.
checked() { printf 'name: x\ninclude: [si]\nformulas:\n  f: %s\n' "$1" > x.yaml && unitgen check x.yaml 2>&1 || true; }
has "$(checked '{args: {V: voltage}, is: "min(V, 5 V)"}')" "4:41: warning: here 'V' is the formula's own 'V', and not the volt"
has "$(checked '{args: {s: time, v: speed}, is: "if(v > -2 m/s, s, 0)"}')" 'and not the second'
has "$(checked '{args: {i: current}, let: {A: 2 * i}, is: i + 3 A}')" 'and not the ampere'
has "$(checked '{args: {s: length, v: speed}, is: v + 2 m/s}')" 'and not the second'
for clear in '{args: {V: voltage}, is: 5 * V + 2 volt}' '{args: {m: mass, v: speed}, is: 0.5 m v^2}' \
    '{args: {a: acceleration, h: time}, is: 2 a h}' '{args: {t: time}, is: 4.9 m/s^2 * t^2}'; do
    same "$(checked "$clear" | cut -c1-5)" 'x: ok'
done

# Each line uses the one before twice, so the expanded tree has 2^200 leaves.
{
    printf 'name: deep\nrecords: {pair: {a: 1, b: 1}}\nformulas:\n  f:\n    args: {x0: pair}\n    let:\n'
    for i in $(seq 200); do echo "      x$i: {a: x$((i - 1)).a * x$((i - 1)).b, b: x$((i - 1)).a + x$((i - 1)).b}"; done
    printf '    is: x200\n  slope: {derivative_of: f, by: x0}\n'
} > deep.yaml
unitgen generate deep.yaml --without generic -o deep
(($(wc -l < deep/deep.h) < 4000))
