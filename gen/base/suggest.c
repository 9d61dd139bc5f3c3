#include "base/suggest.h"

#include "base/limits.h"

#include <string.h>
#include <strings.h>

/* A wrong case is a far likelier slip than a wrong letter. */
enum { CASE_COST = 1, EDIT_COST = 16 };

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static size_t change_cost(char a, char b) {
    if (a == b)
        return 0;
    return is_letter(a) && (a ^ b) == ('a' ^ 'A') ? CASE_COST : EDIT_COST;
}

/* Edit distance in which swapping two neighbours is one edit. */
static size_t distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    size_t rows[3][LIMIT_NAME_BYTES + 1];
    for (size_t j = 0; j <= b_length; j++)
        rows[0][j] = j * EDIT_COST;
    for (size_t i = 1; i <= a_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i - 1) % 3];
        row[0] = i * EDIT_COST;
        for (size_t j = 1; j <= b_length; j++) {
            row[j] = smaller(smaller(above[j], row[j - 1]) + EDIT_COST,
                             above[j - 1] + change_cost(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = smaller(row[j], rows[(i - 2) % 3][j - 2] + EDIT_COST);
        }
    }
    return rows[a_length % 3][b_length];
}

void suggestion_consider(Suggestion *suggestion, const char *candidate) {
    const size_t length = strlen(suggestion->typed);
    const size_t other = strlen(candidate);
    const size_t edits = smaller(length / 3, 3);
    if (length > LIMIT_NAME_BYTES || other > LIMIT_NAME_BYTES || other + edits < length ||
        length + edits < other)
        return;
    const size_t cost = distance(suggestion->typed, length, candidate, other);
    const bool near =
        cost < (edits + 1) * EDIT_COST || strcasecmp(suggestion->typed, candidate) == 0;
    if (cost > 0 && near && (!suggestion->best || cost < suggestion->cost)) {
        suggestion->best = candidate;
        suggestion->cost = cost;
    }
}

bool suggestion_report(const Suggestion *suggestion, Diag *diag) {
    if (!suggestion->best)
        return false;
    const bool only_case = strcasecmp(suggestion->typed, suggestion->best) == 0;
    diag_help(diag, "did you mean '%s'?%s", suggestion->best, only_case ? " Case matters." : "");
    return true;
}

void suggest_among(Arena *arena, Diag *diag, const char *typed, const StringList *candidates) {
    Suggestion suggestion = {.typed = typed};
    LIST_EACH (const char *, candidate, *candidates)
        suggestion_consider(&suggestion, candidate);
    if (!suggestion_report(&suggestion, diag) && candidates->count > 0)
        diag_help(diag, "expected %s", text_list(arena, candidates, " or "));
}
