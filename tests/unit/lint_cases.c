/* Holds the plain header and lint to tests/cases.txt, with C's own operators and functions. */
#include "support/front_ends.h"
#include "support/harness.h"
#include "support/lint.h"

#include <string.h>

#define TEXT(...) text_format(test_arena(), __VA_ARGS__)
static const char spec[] = SOURCE_DIR "/tests/specs/cases.yaml";

/* What C has no operator or function for is a function with no units, which lint takes as generic.
 */
static const char helpers[] =
    "#include <math.h>\n#include \"ck.h\"\n"
    "#define zero 0\n#define min fmin\n#define max fmax\n#define abs fabs\n"
    "#define inv(a) (1.0 / (a))\n#define neg(a) (-(a))\n"
    "#define absolute(a) ck_kelvin(ck_in_kelvin(a))\n"
    "#define as_point(a) ((ck_temperature_point)0 + (a))\n"
    "#define sign(a) (int)(((a) / fabs(a)))\n"
    "#define clamp(a, low, high) fmin(fmax(a, low), high)\n"
    "static double lerp(double a, double b, ck_dimensionless t) { return a + (b - a) * t; }\n"
    "static int near(double a, double b, double gap) { return fabs(a - b) <= gap; }\n"
    "static double scale_ratio(double a, double num, double den) { (void)(num < den); return a * "
    "(num / den); }\n";

static const char *infix(const CallTree *tree) {
    static const char *const operators[][2] = {
        {"add", "+"}, {"sub", "-"}, {"mul", "*"}, {"div", "/"}, {"lt", "<"},
        {"le", "<="}, {"gt", ">"},  {"ge", ">="}, {"eq", "=="}, {"ne", "!="}};
    const Variable *variable = tree->operands.count ? NULL : variable_named(tree->word);
    if (variable && variable->type)
        return text_ends_with(variable->type, "_vec3") ? NULL : tree->word;
    if (tree->operands.count == 0)
        return variable || strstr(tree->word, "_vec3") ? NULL : tree->word;
    if (text_in_words(
            "round floor ceil wrap div_trunc div_floor dot cross norm normalize transform",
            tree->word))
        return NULL;
    const char *between = ", ";
    for (size_t i = 0; i < COUNT_OF(operators); i++)
        between = text_equal(operators[i][0], tree->word) ? TEXT(" %s ", operators[i][1]) : between;
    const char *list = "";
    LIST_EACH (const CallTree *, operand, tree->operands) {
        const char *text = infix(operand);
        if (!text)
            return NULL;
        list = *list ? TEXT("%s%s%s", list, between, text) : text;
    }
    if (text_equal(tree->word, "as"))
        return TEXT("((ck_%s)%s)", tree->operands.items[0]->word, infix(tree->operands.items[1]));
    return TEXT("%s(%s)", between[0] == ',' ? tree->word : "", list);
}

typedef struct InfixCase {
    const char *line;
    const char *code;
    Outcome wanted;
} InfixCase;

typedef LIST(InfixCase) InfixCases;

static InfixCases read_cases(void) {
    InfixCases cases = {0};
    const StringList lines = read_test_lines("cases.txt");
    LIST_EACH (const char *, line, lines) {
        const StringList columns = text_split(test_arena(), TEXT("%s ", line), '|');
        const char *code =
            infix(call_tree_parse(text_copy(test_arena(), line, strlen(columns.items[0]) - 1)));
        const char *wanted =
            text_copy(test_arena(), columns.items[1] + 1, strlen(columns.items[1]) - 2);
        if (code && !strstr(line, "| only_") && !strstr(line, "| structs"))
            LIST_PUSH(test_arena(), cases, (InfixCase){line, code, outcome_parse(wanted)});
    }
    cr_assert(cases.count > 140);
    return cases;
}

static const char *declarations(void) {
    cr_assert_eq(UNITGEN("generate", spec, "--plain", "-o", scratch_path("")).status, 0);
    Buffer text = {0};
    buffer_add(&text, helpers);
    for (const Variable *v = variables; v->name; v++)
        if (v->type && !text_ends_with(v->type, "_vec3"))
            buffer_format(&text, "%s ck_%s %s = (ck_%s)%s;\n", v->qualifier, v->type, v->name,
                          v->type, v->value);
    return buffer_finish(&text, test_arena());
}

/* Three lines for each case: alone, stored in its type, and stored in another. */
Test(lint_cases, are_refused_or_have_their_type) {
    const InfixCases cases = read_cases();
    StringList lines = {0};
    LIST_EACH (InfixCase, one, cases) {
        const char *type = one.wanted.type ? one.wanted.type : "unnamed";
        type = text_in_words("bool int number", type) ? "dimensionless" : type;
        const bool is_named = !text_equal(type, "unnamed");
        LIST_PUSH(test_arena(), lines,
                  TEXT("void f%zu(void) { (void)%s; }", lines.count, one.code));
        LIST_PUSH(test_arena(), lines,
                  is_named ? TEXT("ck_%s f%zu(void) { return %s; }", type, lines.count, one.code)
                           : "");
        LIST_PUSH(test_arena(), lines,
                  TEXT("ck_%s f%zu(void) { return %s; }",
                       text_equal(type, "energy") ? "torque" : "energy", lines.count, one.code));
    }
    const bool *found = lint_lines(spec, declarations(), &lines);
    LIST_EACH (InfixCase, one, cases) {
        const bool *its = &found[3 * one_index];
        cr_expect_eq(its[0], !one.wanted.type, "%s, as %s", one.line, one.code);
        cr_expect(!one.wanted.type || (!its[1] && its[2]), "the type of %s, as %s", one.line,
                  one.code);
    }
}

Test(lint_cases, have_their_values) {
    const InfixCases cases = read_cases();
    Buffer program = {0};
    buffer_format(&program, "#include <stdio.h>\n%sint main(void) {\n", declarations());
    LIST_EACH (InfixCase, one, cases)
        buffer_format(&program, "printf(\"%s %%.17g\\n\", (double)%s);\n",
                      one.wanted.type ? one.wanted.type : "refused",
                      one.wanted.type ? one.code : "0");
    buffer_add(&program, "}\n");
    write_scratch_file("values.c", buffer_finish(&program, test_arena()));
    const Run run = run_shell("cd %s && gcc values.c -o values -lm && ./values", scratch_path(""));
    cr_assert_eq(run.status, 0, "%s", run.out);
    const StringList got = text_split(test_arena(), run.out, '\n');
    LIST_EACH (InfixCase, one, cases)
        cr_expect(
            !one.wanted.type ||
                outcome_agrees(front_ends, outcome_parse(got.items[one_index]), one.wanted, true),
            "%s, but %s", one.line, got.items[one_index]);
}
