/* Holds each front end to tests/cases.txt. */
#include "support/front_ends.h"
#include "support/harness.h"

#include <string.h>

typedef struct Case {
    const char *line;
    Outcome wanted;
    const char *mark; /* its last column, or "" */
} Case;

static const char *trimmed(const char *text) {
    text += strspn(text, " ");
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return text_copy(test_arena(), text, length);
}

static void check(const char *name) {
    const FrontEnd *front_end = front_ends;
    while (!text_equal(front_end->name, name))
        front_end++;
    LIST(Case) cases = {0};
    CallTreeList trees = {0};
    const StringList lines = read_test_lines("cases.txt");
    LIST_EACH (const char *, line, lines) {
        const StringList columns = text_split(test_arena(), line, '|');
        Case one = {line, outcome_parse(trimmed(columns.items[1])),
                    columns.count > 2 ? trimmed(columns.items[2]) : ""};
        if (text_equal(one.mark, "only_c") && front_end->notation != NOTATION_C)
            continue;
        if (text_equal(one.mark, "only_integers") && !text_equal(front_end->prefix, "cki"))
            one.wanted = (Outcome){0};
        if (*one.mark && text_in_words(front_end->limits, one.mark))
            one.wanted = (Outcome){0};
        LIST_PUSH(test_arena(), cases, one);
        LIST_PUSH(test_arena(), trees, call_tree_parse(trimmed(columns.items[0])));
    }
    const Outcome *got = front_end_run(front_end, &trees);
    size_t run = 0;
    for (size_t i = 0; i < cases.count; i++) {
        run += !got[i].skipped;
        cr_expect(outcome_agrees(front_end, got[i], cases.items[i].wanted, true), "%s: %s, but %s",
                  name, cases.items[i].line, outcome_text(got[i]));
    }
    cr_expect(run > cases.count / 2);
}

/* clang-format off */
Test(cases, gcc) { check("GCC"); }
Test(cases, clang) { check("Clang"); }
Test(cases, portable) { check("portable"); }
Test(cases, cplusplus) { check("C++"); }
Test(cases, integers) { check("integers"); }
Test(cases, portable_integers) { check("portable integers"); }
Test(cases, cplusplus_integers) { check("C++ integers"); }
Test(cases, typed_formulas) { check("typed formulas"); }
Test(cases, generic_formulas) { check("generic formulas"); }
Test(cases, cplusplus_generic_formulas) { check("C++ generic formulas"); }
/* clang-format on */
