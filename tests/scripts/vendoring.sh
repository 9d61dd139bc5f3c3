# out/, --only, --single-header, --check, and what keeps mismatched files apart.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++ clang

# Run ./build.sh out if one of these is stale.
unitgen generate si -o "$root/out" --check
unitgen doc si | cmp - "$root/out/si.md"
unitgen schema | cmp - "$root/docs/unitgen.schema.json"
echo "file(READ \"$root/docs/unitgen.schema.json\" schema)"'
string(JSON type GET "${schema}" properties units additionalProperties anyOf 1 properties origin allOf 0 "$ref")
message("${type}")' > schema.cmake
same "$(cmake -P schema.cmake 2>&1)" '#/definitions/text'

refuses "'small/si.h' is missing" unitgen generate si -o small --check
[[ ! -e small ]]
unitgen generate si -o small --only length,time,speed
refuses "'small/si.c' is stale" unitgen generate si -o small --check
# Most of what is left is the machinery and the parser, which only --without makes smaller.
(($(cat small/* | wc -c) * 8 < $(cat "$root"/out/si{.h,_ops.h,.c} | wc -c)))
for file in small/*; do has "$(head -8 "$file")" 'unitgen generate si --only length,time,speed'; done
cat > use.c << 'END'
#include "si.h"
int main(void) {
    si_speed v = si_div(si_kilometre(36), si_hour(1)), parsed = {0};
    return si_parse("36 km/h", &parsed) != SI_OK || !si_eq(v, parsed) || si_speed_of_light.value != 299792458;
}
END
passes 'gcc -std=c11 -iquote small' use.c small/si.c
same "$(grep -cE 'si_(mass|kilogram|planck_constant)' small/si.h || true)" 0
unitgen generate si -o speed --only speed
echo '#include "si.h"
int main(void) { si_speed v; return si_parse("36 km/h", &v) != SI_OK || v.value != 10 || si_parse("1 nmi/s", &v) != SI_OK || v.value != 1852; }' > speed/main.c
passes 'gcc -std=c11' speed/main.c speed/si.c

# A source refuses another spec's header, and a program does not link with another spec's source.
gcc -c small/si.c -o small.o
refuses 'undefined reference' gcc -I"$root/out" use.c small.o
cp "$root/out/si.h" small/
refuses 'different specs' gcc -c small/si.c
refuses 'different specs' gcc -fsyntax-only small/si_ops.h

unitgen generate si -o one --single-header --only length,time,speed
unitgen generate information -o one --single-header --name bits
same "$(ls one | xargs)" 'bits.h si.h'
printf '#define SI_IMPLEMENTATION\n#define BITS_IMPLEMENTATION\n#include "one/si.h"\n#include "one/bits.h"\n#include "one/si.h"\n' > both.c
passes 'gcc -std=c11 -iquote one' use.c both.c
refuses 'undefined reference' gcc -iquote one use.c

# The smallest spec, and one with no SI in it.
echo 'name: bare' > bare.yaml
printf 'name: px\nbase_dimensions: {extent: {unit: pixel}, age: {unit: frame}}\ndimensions: {pan: extent / age}\nunits: {pixel: {prefixes: [kilo]}, frame: }\n' > px.yaml
for spec in bare px; do
    for rep in double float int16; do
        unitgen generate $spec.yaml -o tiny --rep $rep
        printf '#include "%s_ops.h"\nint main(void) { return X_div(X_mul(2, X_dimensionless_make(3)), 2).value != 3; }\n' $spec | sed "s/X_/${spec}_/g" > tiny/main.c
        for compiler in 'gcc -std=c11' 'clang -std=c11' "gcc -std=c11 -D${spec^^}_PORTABLE" 'g++ -x c++'; do
            passes "$compiler -D${spec^^}_SHOW_MACROS -D${spec^^}_NO_STORE_WARNINGS" tiny/main.c tiny/$spec.c
        done
    done
done

# Each generated file says which version made it.
version=$(unitgen --version)
[[ $version != 'unitgen 1.0.0' && $version =~ ^unitgen\ [0-9]+\.[0-9]+\.[0-9]+$ ]]
unitgen generate si --only length --system si,cgs -o stamped
unitgen generate si --only length --plain --name plain -o stamped
unitgen doc si > stamped/si.md
unitgen doc si --html > stamped/si.html
unitgen debugger si > stamped/si.gdb
same "$(grep -LF "$version" stamped/* || true)" ''
