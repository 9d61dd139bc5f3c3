# Failures leave old output whole, and a spec's text stays text.
source "$(dirname "$0")/../support/script.sh"
needs gcc

echo 'name: x' > x.yaml
printf 'name: x\ninclude: [si]\n' > big.yaml
unitgen generate x.yaml -o gen
cp -r gen before
unchanged() { diff -r gen before; }

printf 'name: x\nunits: {a: b}\n' > bad.yaml
refuses 'bad.yaml:2:12: error' unitgen generate bad.yaml -o gen
unchanged

# A limit on file size stands in for a full disk. It lets x.h through, and stops x_ops.h.
limited() { (ulimit -f 600 && unitgen "$@"); }
refuses "cannot write 'gen/x_ops.h'" limited generate big.yaml -o gen
unchanged
refuses 'cannot write the output' bash -c '"$UNITGEN" doc si > /dev/full'
refuses 'cannot create the folder' unitgen generate x.yaml -o x.yaml/gen
refuses 'cannot write' unitgen generate x.yaml -o /proc
refuses 'would overwrite the input' unitgen generate x.yaml -o gen --depfile x.yaml

unitgen generate big.yaml -o after
whole() { for file in x.h x_ops.h x.c; do cmp -s "gen/$file" "before/$file" || cmp "gen/$file" "after/$file"; done; }
for delay in 0.01 0.02 0.04 0.06 0.09 0.13 0.2 0.3; do
    timeout -s KILL $delay "$UNITGEN" generate big.yaml -o gen || true
    whole
    unitgen generate x.yaml -o gen
done 2> /dev/null
rm -f gen/.*.tmp
for round in 1 2 3; do
    unitgen generate big.yaml -o gen &
    unitgen generate big.yaml -o gen --rep float
    wait $!
    gcc -fsyntax-only gen/x.c gen/x_ops.h
done

# The same bytes from any folder, and an unchanged file keeps its time.
touch -d 2001-01-01 after/x.h
(cd / && unitgen generate "$scratch/big.yaml" -o "$scratch/after")
same "$(date -r after/x.h +%Y)" 2001

cat > 'a b#$.yaml' << 'END'
name: odd
doc: &text "*/ #error /* ??/ %n | <b> \" \nint x = ; \\"
base_dimensions: {d: {unit: u, symbol: *text, doc: *text}}
units: {u: {symbol: *text, doc: *text, aliases: ["%n", "\"", "'"]}, v: {is: 2 u, symbol: "??/", doc: "\\"}}
constants: {c: {is: "2 *\n u", doc: *text}}
formulas: {f: {args: [x], is: "x*  x", doc: *text}}
END
unitgen generate 'a b#$.yaml' -o odd --depfile odd.d
echo '#include "odd_ops.h"
#include <string.h>
int main(void) { char s[9]; odd_format(s, sizeof s, odd_c, "%n"); return strcmp(s, "2 %n"); }' > odd/main.c
passes 'gcc -std=c11' odd/main.c odd/odd.c
has "$(cat odd.d)" 'a\ b\#$$.yaml'
has "$(unitgen doc 'a b#$.yaml')" '\*/ \#error /\* ??/ %n \| &lt;b\>'
cp x.yaml 'x;y.yaml'
refuses 'a depfile cannot name' unitgen generate 'x;y.yaml' -o odd --depfile odd.d

# A link is written through, and a read-only file is left as it is.
unitgen generate si --only length -o kept
mv kept/si.h elsewhere.h
ln -s ../elsewhere.h kept/si.h
unitgen generate si --only time -o kept
[[ -L kept/si.h ]]
unitgen generate si --only time -o kept --check
chmod a-w kept/si.c
refuses "cannot write 'kept/si.c': it is read-only" unitgen generate si --only mass -o kept
unitgen generate si --only time -o kept --check
