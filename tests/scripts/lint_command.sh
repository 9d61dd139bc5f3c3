# unitgen lint as a command: its output, its exit status, databases and baselines.
source "$(dirname "$0")/../support/script.sh"
needs_lint
needs cmake

# exits STATUS ARGUMENTS...: leaves what was printed in `out` and `errors`.
exits() {
    local status=0
    unitgen lint "${@:2}" > out 2> errors || status=$?
    [[ $status == "$1" ]] || fail "lint ${*:2} gave $status: $(cat out errors)"
}
json() {
    echo "file(READ out text)"$'\n'"string(JSON value GET \"\${text}\" $*)"$'\nmessage("${value}")' > get.cmake
    cmake -P get.cmake 2>&1
}

mkdir -p 'src/a b' build
echo 'extern int period_ms;' > src/nav.h
printf '#include "nav.h"\nvoid f(int timeout_us) {\n\ttimeout_us = period_ms;\n}\n' > 'src/a b/nav.c'
printf 'extern int gain;\nint good_ms(int t_ms) { return t_ms + gain; }\n' > src/good.c
printf 'int broken(void) { return missing; }\nint more = also_missing;\n' > src/broken.c

exits 1 'src/a b/nav.c' -- -Isrc
same "$(cat out)" "src/a b/nav.c:3:15: warning: 'timeout_us' is in µs, but this is in ms [unit-scale]
    timeout_us = period_ms;
                 ^~~~~~~~~
    help: multiply by 1000
src/nav.h:1:12: note: 'period_ms' is in ms, by its name
src/a b/nav.c:2:12: note: 'timeout_us' is in µs, by its name"
same "$(cat errors)" '1 finding; checked 1 of 1 place where two values meet, in 1 file'
exits 0 src/good.c
same "$(cat out)" ''
has "$(tail -1 errors)" '0 findings; checked '
printf 'int gain, level;\nint f(void) { return gain > level; }\n' > vague.c
exits 0 vague.c
same "$(cat errors)" 'To check more, give units to gain and level.
0 findings; checked 0 of 1 place where two values meet, in 1 file'

exits 2
exits 2 --format xml src/good.c
exits 2 --jobs none src/good.c
exits 1 nowhere.c
has "$(cat errors)" 'nowhere.c: error: there is no such file'
exits 1 -p nowhere
has "$(cat errors)" CMAKE_EXPORT_COMPILE_COMMANDS
echo 'int x __attribute__((annotate("unit:florp")));  int f(void) { return x; }' > typo.c
exits 1 typo.c
has "$(cat errors)" "typo.c:1"
has "$(cat errors)" "florp"

echo 'double square(double x) { return x * x; } double rate(double a, double t_ms) { return a / t_ms; }' > types.c
exits 0 --types types.c
same "$(cat out)" 'square(x: a) -> a^2
rate(a: a, t_ms: ms) -> kHz a'

# A database, whose flags name files that must not be written.
entry() { echo "{\"directory\": \"$PWD/build\", \"file\": \"../src/$1\", \"command\": \"cc $2 -c '../src/$1'\"}"; }
writes='-MD -MF kept.d -Wp,-MMD,kept.d -o kept.o -save-temps -MJ kept.json --serialize-diagnostics kept.dia -fno-such-flag'
echo "[$(entry 'a b/nav.c' "-I../src $writes"), $(entry good.c "$writes"), $(entry broken.c ''), $(entry start.S '')]" > build/compile_commands.json
echo old > build/kept.d
exits 1 -p build
same "$(ls build | xargs) $(cat build/kept.d)" 'compile_commands.json kept.d old'
same "$(grep -c warning: out)" 1
same "$(grep error: errors)" "src/broken.c:1:27: error: use of undeclared identifier 'missing'"
has "$(tail -1 errors)" 'in 2 files; 1 did not parse; left out 1 file other than C'
cp out parallel
exits 1 -p build --jobs 1
cmp out parallel
exits 0 -p build src/good.c
echo 'lint: {names: {never_used: ms}}' > unused.yaml
exits 1 -p build --write-baseline known.txt
[[ ! -e known.txt ]]
echo 'int fine;' > src/broken.c
exits 1 -p build --spec unused.yaml
has "$(cat errors)" "unused.yaml:1:16: warning: nothing in the files that were checked is called 'never_used'"

exits 1 -p build --format json
same "$(json findings 0 file):$(json findings 0 line) $(json findings 0 tag) $(json findings 0 notes 0 file)" 'src/a b/nav.c:3 unit-scale src/nav.h'
exits 1 -p build --format sarif
same "$(json version) $(json runs 0 results 0 ruleId)" '2.1.0 unit-scale'
same "$(json runs 0 results 0 locations 0 physicalLocation artifactLocation uri)" 'src/a%20b/nav.c'
exits 0 src/good.c --format sarif
same "$(json runs 0 results)" '[]'

# A baseline outlives moving a line and moving the tree, but does not cover a second such line.
refuses 'not a baseline' unitgen lint -p build --write-baseline src/good.c
exits 0 -p build --write-baseline ci/known.txt
sed -i -e '1a\\n\n/* moved */' -e 's/ = /  =  /' 'src/a b/nav.c'
exits 0 -p build --baseline ci/known.txt
has "$(tail -1 errors)" '0 findings, and 1 in the baseline'
mkdir moved
cp -r src ci moved
(cd moved/src && exits 0 'a b/nav.c' --baseline ../ci/known.txt -- -I.)
sed -i '/period_ms/p' 'src/a b/nav.c'
exits 1 -p build --baseline ci/known.txt
same "$(grep -c warning: out)" 1

# Long chains, of operators and of calls.
{
    echo "int sum_ms(int t_ms, int t_us) { return $(printf 't_ms + %.0s' {1..1500}) t_us; }"
    echo 'static int f0(int x) { return x; }'
    for i in {1..3000}; do echo "static int f$i(int x) { return f$((i - 1))(x); }"; done
    echo 'int last_ms(int t_us) { return f3000(t_us); }'
} > long.c
exits 1 long.c
same "$(grep -c warning: out)" 2

cp "$UNITGEN" alone
refuses libclang ./alone lint src/good.c
