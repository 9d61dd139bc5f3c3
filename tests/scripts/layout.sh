# The rules of docs/internals.md about the source.
source "$(dirname "$0")/../support/script.sh"

# A template line is longer than 100 columns only where it is one of a table of functions.
same "$(cd "$root" && grep -rnE '^.{101,}' templates | grep -vE ':[0-9]+:(static inline|PFX_INLINE_|PFX_HELPER_|\|) ' || true)" ''

# Lines "A B" where A.c uses what B.c defines, but for the one way up: entry_resolve.
uses() {
    nm -A "$@" | sed 's/\.o:[0-9a-f]* */ /' |
        awk '$2 == "U" { users[$3] = users[$3] " " $1 } $2 ~ /[TDRB]/ { home[$3] = $1 }
             END { for (name in users) if (name in home && name != skipped)
                       for (i = split(users[name], list); i > 0; i--) print list[i], home[name] }' \
            skipped="$skipped"
}
gcc -c -I"$root/gen" -I"$root/templates" "$root"/gen/model/*.c
skipped=entry_resolve uses *.o | tsort > /dev/null
skipped=nothing uses *.o > everything
refuses loop tsort everything
