# Each line of tests/lint that ends in `// TAG: words` has one finding with them, and no other has any.
source "$(dirname "$0")/../support/script.sh"
needs_lint

cd "$root/tests/lint"
for test in *.c */; do
    files=("$test")
    [[ -f $test ]] || files=("$test"*.c)
    read -ra options <<< "$(sed -nE '1s|.*lint: (.*) \*/|\1|p' "${files[0]}")"
    output=$(unitgen lint "${options[@]}" "${files[@]}" -- -I"$GENERATED/plain" 2> "$scratch/errors") && fail "$test passes"
    [[ $(cat "$scratch/errors") != *error:* ]] || fail "$(cat "$scratch/errors")"
    diff <(grep -HnoE '// unit-[a-z]+' "${files[@]}" | sed 's|:// | |') \
        <(sed -nE 's/^([^ ]+:[0-9]+):[0-9]+: warning: .*\[(.*)\]$/\1 \2/p' <<< "$output") || fail "in $test, < was not found and > was not expected"
    # A finding is its warning and what follows, but for the line of source, which has the words too.
    while IFS=: read -r file line words; do
        has "$(awk -v at="$file:$line:" '/: warning: / { within = index($0, at) == 1 } within && !/\/\/ unit-/' <<< "$output")" "${words#*: }"
    done < <(grep -HnoE '// unit-[a-z]+: .*' "${files[@]}")
done
