# A lint baseline that release 1.1 wrote still covers the findings that it recorded.
source "$(dirname "$0")/../support/script.sh"
needs_lint

cp "$root"/tests/release/1.1/lint/* .
refuses '5 findings' unitgen lint --spec units.yaml drive.c
has "$(unitgen lint --spec units.yaml drive.c --baseline known.txt 2>&1)" '0 findings, and 5 in the baseline'
