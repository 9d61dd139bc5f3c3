# The generator, cross-built with MinGW-w64 and run under Wine. build.sh builds its libraries.
source "$(dirname "$0")/../support/script.sh"
needs x86_64-w64-mingw32-gcc wine wineserver cmake make ninja
libraries=$(dirname "$UNITGEN")/mingw
[[ -e $libraries/lib/libmpfr.a ]] || lacks "$libraries"

cmake -S "$root" -B build -G Ninja -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc \
    -DCMAKE_PREFIX_PATH="$libraries" -DUNITGEN_STRICT=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_C_FLAGS=-O1 > /dev/null
cmake --build build > build.log || fail "$(cat build.log)"

export WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
unset DISPLAY WAYLAND_DISPLAY
mkdir "$WINEPREFIX"
trap 'wineserver -k || true; wineserver -w; cd /; chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
wineserver -p
wineboot --init &> /dev/null
windows() { wine "$scratch/build/unitgen.exe" "$@"; }
cd "$WINEPREFIX/drive_c"

# ---- The same bytes as here ----

same_files() {
    rm -rf here there
    unitgen generate "$@" -o here 2> here.log || fail "$(cat here.log)"
    windows generate "$@" -o there 2> there.log || fail "$(cat there.log)"
    diff -r here there
    cmp here.log there.log
}
same_output() {
    unitgen "$@" > here.log
    windows "$@" > there.log
    [[ -s here.log ]]
    cmp here.log there.log
}
(cd "$root" && cp -r --parents tests/specs docs/examples "$WINEPREFIX/drive_c")
same_files si
same_files si-full --rep long-double
same_files si --rep int64
same_files si --rep float --single-header
same_files si --plain
same_files si --only length,time,speed --without generic,text,prefixes
same_files currency --system currency,money
same_files tests/specs/lab.yaml --system lab,labf,labl
same_files tests/specs/edges.yaml --system slim,uneven,vast
same_files docs/examples/firmware/board.yaml
same_output doc si
same_output doc si --html
same_output debugger si
same_output schema
same_output explain parsec
same_output convert --exact '1 ly' Å
same_output pi l=length v=speed nu=kinematic_viscosity
same "$(windows convert '3 µm' nm)" '3000 nm'
same "$(windows convert '20 °C' K)" '293.15 K'

# Definitions that nest to the limit need a larger stack than Windows gives unasked.
awk 'BEGIN { print "name: deep\nconstants:"
             for (i = 1; i < 5000; i++) printf "  k%d: k%d\n", i, i + 1; print "  k5000: 1" }' > deep.yaml
refuses 'limit' windows check deep.yaml

# ---- Paths ----

mkdir -p 'my µ/parts' 'my µ/own/header'
printf 'name: x\ninclude: [parts\\a.yaml, '\''C:\\my µ\\PARTS\\A.yaml'\'']\n' > 'my µ/x.yaml'
printf 'name: a\ninclude: [..\\b.yaml]\n' > 'my µ/parts/a.yaml'
printf 'name: b\r\nbase_dimensions: {width: {unit: pel}}\r\nunits: {pel: }\r\n' > 'my µ/b.yaml'
echo 'library {{ name }}' > 'my µ/own/pfx.txt.tmpl'
{ echo '/* our units */'; cat "$root/templates/header/units.h.tmpl"; } > 'my µ/own/header/units.h.tmpl'
generate=(generate 'C:\my µ\x.yaml' -o 'C:\out\Ω\deep\' --templates 'my µ\own' --depfile 'out\deps\x.d')
windows "${generate[@]}"
windows "${generate[@]}" # over its own output, which is not the input
windows "${generate[@]}" --check
grep -q x_width out/Ω/deep/x.h
grep -q 'our units' out/Ω/deep/x.h
has "$(head -n 8 out/Ω/deep/x.h)" 'unitgen generate x.yaml'
same "$(cat out/Ω/deep/x.txt)" 'library x'
has "$(cat out/deps/x.d)" 'C:/out/Ω/deep/x.h '
has "$(cat out/deps/x.d)" ' C:/my\ µ/parts/a.yaml \'
has "$(cat out/deps/x.d)" ' my\ µ/own/header/units.h.tmpl'
refuses 'would overwrite the input' windows generate 'my µ\b.yaml' -o out --depfile 'c:\MY µ\B.YAML'
refuses "cannot read 'my µ\\gone.yaml'" windows check 'my µ\gone.yaml'
refuses 'except on Windows' windows lint

# Make reads a depfile that has relative paths, and finds the output stale once an include is newer.
windows generate 'my µ\parts\a.yaml' -o 'made\a' --depfile 'made\a.d'
printf 'made/a/a.h:\n\tfalse\ninclude made/a.d\n' > Makefile
make -q made/a/a.h
touch -d tomorrow 'my µ/b.yaml'
if make -q made/a/a.h 2> /dev/null; then fail 'the depfile does not name the include'; fi

windows generate si --only length -o '\\?\C:\literal\out' --depfile '\\?\C:\literal\deps\si.d'
unitgen generate si --only length -o literal/out --check
long=$(printf 'a_folder_with_a_long_name\\%.0s' {1..12})
windows generate si --only length -o "$long"
unitgen generate si --only length -o "${long//\\//}" --check

# ---- A failed run leaves the old output ----

windows generate si --only length -o kept
cp -r kept before
printf 'name: si\nunits: {a: b}\n' > bad.yaml
refuses 'bad.yaml:2:12: error' windows generate bad.yaml -o kept
refuses 'cannot create the folder' windows generate si -o 'bad.yaml\kept'
chmod a-w kept/si.c
refuses "cannot write 'kept/si.c': it is read-only" windows generate si --only time -o kept
chmod u+w kept/si.c

# Windows replaces no file that a program has open. This one holds it while the generator runs.
cat > holder.c << 'END'
#include <stdio.h>
#include <stdlib.h>
int main(int argc, char **argv) { return argc != 3 || !fopen(argv[1], "r") || system(argv[2]); }
END
x86_64-w64-mingw32-gcc holder.c -o holder.exe
cp "$scratch/build/unitgen.exe" .
refuses "cannot write 'kept/si.c'" wine holder.exe 'kept\si.c' 'unitgen generate si --only time -o kept'
diff -r kept before
wine holder.exe bad.yaml 'unitgen generate si --only time -o kept'
unitgen generate si --only time -o kept --check

# Two runs take turns, so the folder has the files of one.
windows generate si -o turns &
windows generate si -o turns --rep float
wait $!
unitgen generate si -o turns --check 2> /dev/null || unitgen generate si -o turns --rep float --check
