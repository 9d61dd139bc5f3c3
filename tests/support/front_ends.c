/*
 * All the expressions go in one file, a function to a line. The lines that the compiler complains
 * of are taken out until it has no complaint, since C++ reports a faulty template only once. What
 * is left is run.
 */
#include "support/front_ends.h"

#include "support/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define TEXT(...) text_format(test_arena(), __VA_ARGS__)
#define CLANG "clang -ferror-limit=0 -fno-caret-diagnostics"
#define GCC "gcc -fno-diagnostics-show-caret"
#define CPLUSPLUS GCC " -x c++ -std=c++14"
#define PORTABLE GCC " -std=c11 -DCK_PORTABLE -DCKI_PORTABLE -ftrack-macro-expansion=0"

const FrontEnd front_ends[] = {
    {"GCC", GCC, "ck", NOTATION_C, ""},
    {"Clang", CLANG, "ck", NOTATION_C, ""},
    {"portable", PORTABLE, "ck", NOTATION_C, "unnamed"},
    {"C++", CPLUSPLUS, "ck", NOTATION_C, ""},
    {"integers", GCC, "cki", NOTATION_C, "unnamed fraction"},
    {"portable integers", PORTABLE, "cki", NOTATION_C, "unnamed fraction"},
    {"C++ integers", CPLUSPLUS, "cki", NOTATION_C, "unnamed fraction"},
    {"typed formulas", GCC, "ck", NOTATION_TYPED_FORMULA, ""},
    {"generic formulas", CLANG, "ck", NOTATION_GENERIC_FORMULA, "generic"},
    {"C++ generic formulas", CPLUSPLUS, "ck", NOTATION_GENERIC_FORMULA, "generic"},
    {0},
};

static const char spec_start[] =
    "name: ck\ninclude: ['" SOURCE_DIR "/tests/specs/cases.yaml']\nformulas:\n";

/* Adds the formula to `spec` if it loads, and gives its call. */
static const char *formula_call(const FrontEnd *front_end, const CallTree *tree, size_t index,
                                Buffer *spec, Outcome *outcome) {
    StringList used = {0};
    const char *definition = call_tree_in_spec(tree, &used);
    outcome->skipped = !definition;
    if (!definition)
        return NULL;
    Buffer arguments = {0};
    LIST_EACH (const char *, name, used)
        buffer_join(&arguments, ", ",
                    TEXT("%s: %s", name,
                         front_end->notation == NOTATION_TYPED_FORMULA ? variable_named(name)->type
                                                                       : "''"));
    const char *line = TEXT("  f%zu: {args: {%s}, is: '%s'}\n", index,
                            buffer_finish(&arguments, test_arena()), definition);
    const char *alone = text_concat(test_arena(), spec_start, line);
    const char *messages = NULL;
    if (!try_spec(alone, strlen(alone), &messages))
        return NULL;
    buffer_add(spec, line);
    return TEXT("ck_f%zu(%s)", index, used.count ? text_list(test_arena(), &used, ", ") : "");
}

static void write_program(const FrontEnd *front_end, const char *const *calls, size_t count) {
    Buffer out = {0};
    buffer_format(&out, "#include \"%s.h\"\n%s#define UPPER(name) %s_##name\n#include \"show.h\"\n",
                  front_end->prefix, declare_variables(front_end->prefix),
                  text_upper(test_arena(), front_end->prefix));
    buffer_add(&out, "#line 1 \"case\"\n");
    for (size_t i = 0; i < count; i++)
        buffer_add(&out,
                   calls[i] ? TEXT("static void c%zu(void) { SHOW(%s); }\n", i, calls[i]) : "\n");
    buffer_add(&out, "#line 1 \"main\"\nint main(void) {\n");
    for (size_t i = 0; i < count; i++)
        if (calls[i])
            buffer_format(&out, "    c%zu();\n", i);
    buffer_add(&out, "}\n");
    write_scratch_file("cases.c", buffer_finish(&out, test_arena()));
}

/* Gives how many. */
static size_t drop_refused(const char *messages, const char **calls, size_t count) {
    size_t dropped = 0;
    for (const char *at = strstr(messages, "\ncase:"); at; at = strstr(at + 1, "\ncase:")) {
        const size_t line = strtoul(at + strlen("\ncase:"), NULL, 10);
        if (line >= 1 && line <= count && calls[line - 1]) {
            calls[line - 1] = NULL;
            dropped++;
        }
    }
    return dropped;
}

static void compile(const FrontEnd *front_end, const char **calls, size_t count) {
    for (;;) {
        write_program(front_end, calls, count);
        const Run run = run_shell("echo; cd %s && %s -Werror -DCKI_NO_STORE_WARNINGS "
                                  "-I'%s/tests/programs' cases.c -o cases -lm",
                                  scratch_path(""), front_end->compiler, SOURCE_DIR);
        if (run.status == 0)
            return;
        cr_assert(drop_refused(run.out, calls, count) > 0, "%s: %.3000s", front_end->name, run.out);
    }
}

const Outcome *front_end_run(const FrontEnd *front_end, const CallTreeList *trees) {
    needs("g++");
    needs("clang");
    Outcome *outcomes = ARENA_ARRAY(test_arena(), Outcome, trees->count);
    const char **calls = ARENA_ARRAY(test_arena(), const char *, trees->count);
    Buffer spec = {0};
    buffer_add(&spec, spec_start);
    for (size_t i = 0; i < trees->count; i++)
        calls[i] = front_end->notation == NOTATION_C
                       ? call_tree_in_c(trees->items[i], front_end->prefix)
                       : formula_call(front_end, trees->items[i], i, &spec, &outcomes[i]);
    const Run generated =
        UNITGEN("generate", write_scratch_file("ck.yaml", buffer_finish(&spec, test_arena())), "-o",
                scratch_path(""), "--system", front_end->prefix);
    cr_assert_eq(generated.status, 0, "%s", generated.errors);
    compile(front_end, calls, trees->count);
    const Run run = run_shell("%s", scratch_path("cases"));
    cr_assert_eq(run.status, 0, "%s: %s", front_end->name, run.out);
    const StringList lines = text_split(test_arena(), run.out, '\n');
    for (size_t i = 0, line = 0; i < trees->count; i++)
        if (calls[i])
            outcomes[i] = outcome_parse(lines.items[line++]);
    return outcomes;
}

Outcome outcome_parse(const char *text) {
    const StringList words = text_split(test_arena(), text, ' ');
    Outcome outcome = {.type = text_equal(text, "refused") ? NULL : words.items[0]};
    cr_assert(words.count <= 1 + COUNT_OF(outcome.values), "%s", text);
    for (; outcome.count + 1 < words.count; outcome.count++)
        outcome.values[outcome.count] = strtod(words.items[outcome.count + 1], NULL);
    return outcome;
}

const char *outcome_text(Outcome outcome) {
    const char *text = outcome.type ? outcome.type : "refused";
    for (size_t i = 0; i < outcome.count; i++)
        text = TEXT("%s %.15g", text, outcome.values[i]);
    return text;
}

/* A formula gives a quantity always, and the spec names what has no name. */
static const char *as_a_formula_gives(const char *type) {
    if (text_in_words("number int", type))
        return "dimensionless";
    return text_ends_with(type, "_quantity") ? "unnamed" : type;
}

bool outcome_agrees(const FrontEnd *front_end, Outcome got, Outcome wanted, bool values_too) {
    if (got.skipped || !got.type || !wanted.type)
        return got.skipped || got.type == wanted.type;
    if (front_end->notation != NOTATION_C) {
        got.type = as_a_formula_gives(got.type);
        wanted.type = as_a_formula_gives(wanted.type);
    }
    bool agrees = text_equal(got.type, wanted.type) && got.count == wanted.count;
    for (size_t i = 0; values_too && i < wanted.count; i++) {
        const double value =
            text_equal(front_end->prefix, "cki") ? round(wanted.values[i]) : wanted.values[i];
        agrees &= fabs(got.values[i] - value) <= 1e-9 * fabs(value) + 1e-12;
    }
    return agrees;
}
