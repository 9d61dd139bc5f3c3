#include "support/harness.h"

#include <string.h>

static size_t count_errors(const char *messages) {
    size_t count = 0;
    for (const char *at = strstr(messages, ": error: "); at; at = strstr(at + 1, ": error: "))
        count++;
    return count;
}

/*
 * The file has "=== title", the rest of a spec, then ">>> " before each text that must be reported.
 * `most_errors` is how many a case may have.
 */
static void check_cases(const char *file, const char *start, size_t most_errors) {
    const StringList lines = read_test_lines(file);
    Buffer spec = {0};
    const char *messages = NULL;
    const char *title = "";
    LIST_EACH (const char *, line, lines) {
        if (text_starts_with(line, "=== ")) {
            cr_expect(messages || !title[0], "%s expects nothing", title);
            title = line;
            messages = NULL;
            spec.length = 0;
            buffer_add(&spec, start);
        } else if (text_starts_with(line, ">>> ")) {
            if (!messages)
                cr_expect_null(try_spec(buffer_text(&spec), spec.length, &messages),
                               "%s was accepted", title);
            cr_expect(strstr(messages, line + 4), "%s: expected \"%s\" in:\n%s", title, line + 4,
                      messages);
            cr_expect_leq(count_errors(messages), most_errors, "%s:\n%s", title, messages);
        } else {
            buffer_format(&spec, "%s\n", line);
        }
    }
    buffer_free(&spec);
}

Test(spec_errors, each_gives_its_message) {
    check_cases("spec_errors.txt", "", SIZE_MAX);
}

Test(spec_errors, each_mistake_with_records_gives_one_error) {
    static const char start[] =
        "name: x\ninclude: [si]\n"
        "frames: {body: [x, y, z], world: [north, east, down], flat: [u, w]}\n"
        "records:\n  state: {x: length, v: speed}\n  fix: {x: length}\n"
        "  covariance: {covariance_of: state}\n";
    load_spec_text(start);
    check_cases("record_errors.txt", start, 1);
}

Test(spec_errors, show_the_line_and_a_caret) {
    static const char spec[] =
        "name: x\ninclude: [si]\nunits:\n  µx: {}\n  leg: {doc: µµ, is: \"3 metr\"}\n";
    const char *messages = NULL;
    cr_expect_null(try_spec(spec, strlen(spec), &messages));
    expect_contains(messages, "spec.yaml:5:25: error: unknown unit or constant 'metr'\n"
                              "      leg: {doc: µµ, is: \"3 metr\"}\n"
                              "                            ^\n"
                              "    help: did you mean 'met");
}

typedef struct Piece {
    const char *format; /* may use its number, and the next */
    int times;
} Piece;

enum { MAX_PIECES = 5 };

typedef struct Excess {
    const char *message;
    Piece pieces[MAX_PIECES];
} Excess;

static const Excess excesses[] = {
    {"nested deeper than the limit of 16", {{"doc: ", 1}, {"[", 80000}}},
    {"nested deeper than the limit of 64",
     {{"constants:\n  c: ", 1}, {"(", 2000}, {"1", 1}, {")", 2000}}},
    {"nested deeper than the limit of 64", {{"constants:\n  c: ", 1}, {"-", 4000}, {"1", 1}}},
    {"longer than the limit of 4096", {{"constants:\n  c: 1", 1}, {"+1", 9000}}},
    {"larger than the limit of 4 MiB",
     {{"# 0123456789 0123456789 0123456789 0123456789\n", 100000}}},
    {"16384 bits", {{"constants:\n  c0: 3\n", 1}, {"  c@: c#^2\n", 60}}},
    {"250000 YAML nodes", {{"a0: &a0 [x, x]\n", 1}, {"a@: &a@ [*a#, *a#, *a#]\n", 40}}},
    {"nested deeper than the limit of 4000",
     {{"constants:\n", 1}, {"  c#: c@\n", 5000}, {"  c5000: 1\n", 1}}},
    {"nested deeper than the limit of 4000",
     {{"formulas:\n", 1}, {"  f#: f@()\n", 4050}, {"  f4050: 1\n", 1}}},
    {"evaluating the spec is past the limit",
     {{"formulas:\n  f0: 1\n", 1}, {"  f@: f#() + f#()\n", 60}}},
    {"more base dimensions than the limit of 64",
     {{"base_dimensions:\n", 1}, {"  b#: {unit: u#}\n", 65}, {"units:\n", 1}, {"  u#:\n", 65}}},
    {"more named dimensions than the limit of 4096", {{"dimensions:\n", 1}, {"  d#: 1\n", 5000}}},
    {"limit of 256", {{"records:\n  r:\n", 1}, {"    f#: 1\n", 257}}},
    {"8 records inside one another", {{"records:\n  r0: {a: 1}\n", 1}, {"  r@: {a: r#}\n", 9}}},
    {"limit of 16384",
     {{"records:\n  r0: {a: 1}\n", 1},
      {"  r@: {a: r#, b: r#, c: r#, d: r#, e: r#, f: r#, g: r#, h: r#}\n", 5}}},
    {"limit of 64", {{"records:\n  m: r / r\n  r:\n", 1}, {"    f#: 1\n", 65}}},
    {"limit of 1024", {{"formulas:\n  f:\n    is: 1\n    let:\n", 1}, {"      t#: 1\n", 1025}}},
    {"limit of 500000",
     {{"records:\n  r:\n", 1},
      {"    f#: 1\n", 40},
      {"formulas:\n  f:\n    args: {A0: r / r}\n    is: A9\n    let:\n", 1},
      {"      A@: A# * A#\n", 9}}},
    {"limit of 10000",
     {{"records: {r: {a: 1}}\nformulas:\n  f0: {args: {x: r}, is: {a: sin(x.a)}}\n", 1},
      {"  f@: {args: {x: r}, is: f#(f#(x))}\n", 60}}},
    {"more than 50 errors", {{"units:\n", 1}, {"  u#: nothing#\n", 5000}}},
};

Test(limits, are_refused_by_name) {
    for (size_t i = 0; i < COUNT_OF(excesses); i++) {
        Buffer spec = {0};
        buffer_add(&spec, "name: x\n");
        for (const Piece *piece = excesses[i].pieces;
             piece < excesses[i].pieces + MAX_PIECES && piece->format; piece++)
            for (int n = 0; n < piece->times; n++)
                for (const char *c = piece->format; *c; c++) {
                    if (*c == '@' || (*c == '#' && c > piece->format))
                        buffer_format(&spec, "%d", n + (*c == '@'));
                    else
                        buffer_put(&spec, *c);
                }
        const char *messages = NULL;
        cr_expect_null(try_spec(spec.bytes, spec.length, &messages), "%s", excesses[i].message);
        expect_contains(messages, excesses[i].message);
        buffer_free(&spec);
    }
}

Test(limits, cover_includes) {
    write_scratch_file("b.yaml", "include: [a.yaml]\n");
    expect_contains(
        UNITGEN("check", write_scratch_file("a.yaml", "name: a\ninclude: [b.yaml]\n")).errors,
        "b.yaml:1:11: error: a cycle of includes");
    for (int i = 0; i < 40; i++)
        write_scratch_file(text_format(test_arena(), "%d.yaml", i),
                           text_format(test_arena(), "name: a\ninclude: [%d.yaml]\n", i + 1));
    expect_contains(UNITGEN("check", scratch_path("0.yaml")).errors, "limit of 32 deep");
    expect_contains(UNITGEN("check", "/dev/zero").errors, "larger than the limit");
}
