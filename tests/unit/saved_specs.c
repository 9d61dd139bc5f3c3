/* Specs as people save and write them, and what overriding an included file does. */
#include "support/harness.h"

#include "base/utf8.h"

#include <string.h>

static const char clean[] =
    "name: x\nbase_dimensions:\n  a: {unit: N}\nunits:\n  N: {symbol: µ𝜋}\n  y: {is: 2 N, doc: "
    "two}\n  no: {is: 2 N, doc: two}\n  on: 3 y\n  null: 0.5 on\n";

static const char *header_of(const char *bytes, size_t length) {
    const char *messages = NULL;
    Model *model = try_spec(bytes, length, &messages);
    cr_assert(model, "%s", messages);
    Generation generation;
    OutputList files = {0};
    const GenerateOptions options = {.single_header = true};
    cr_assert(generation_plan(model, &options, &generation) &&
              generation_render(&generation, &files));
    return buffer_finish(&files.items[0].text, test_arena());
}

static const char *replaced(const char *from, const char *to) {
    Buffer text = {0};
    for (const char *c = clean; *c; c += text_starts_with(c, from) ? strlen(from) : 1) {
        if (text_starts_with(c, from))
            buffer_add(&text, to);
        else
            buffer_put(&text, *c);
    }
    return buffer_finish(&text, test_arena());
}

static void put_utf16(Buffer *out, uint32_t unit, bool big_endian) {
    buffer_put(out, (char)(big_endian ? unit >> 8 : unit));
    buffer_put(out, (char)(big_endian ? unit : unit >> 8));
}

Test(saved_specs, give_the_same_output) {
    const char *wanted = header_of(clean, strlen(clean));
    expect_contains(wanted, "x_null(double x) { x_a q = {x * 3.0}");
    const char *const variants[] = {
        replaced("name", "\xEF\xBB\xBFname"),
        replaced("\n", "\r\n"),
        replaced("\n", "\r"),
        replaced("\n", "  \n"),
        replaced("name", "---\n# note\nname"),
        replaced("0.5 on\n", "'0.5 on'\n...\n"),
        replaced("  no:", "  \"no\":"),
        replaced("two}\n  no: {is: 2 N, doc: two}", "&t two}\n  no: {is: 2 N, doc: *t}"),
        replaced("0.5 on\n", "0.5 on"),
    };
    for (size_t i = 0; i < COUNT_OF(variants); i++)
        cr_expect(text_equal(header_of(variants[i], strlen(variants[i])), wanted), "variant %zu",
                  i);
    for (int big_endian = 0; big_endian <= 1; big_endian++) {
        Buffer wide = {0};
        uint32_t c = 0;
        for (const char *at = variants[0]; *at;) {
            at += utf8_decode(at, &c);
            if (c > 0xFFFF)
                put_utf16(&wide, 0xD800 + ((c - 0x10000) >> 10), big_endian);
            put_utf16(&wide, c > 0xFFFF ? 0xDC00 + (c & 0x3FF) : c, big_endian);
        }
        cr_expect(text_equal(header_of(wide.bytes, wide.length), wanted));
        buffer_free(&wide);
    }
}

Test(saved_specs, in_a_code_page_are_refused) {
    const char *text = replaced("µ", "\xB5");
    const char *messages = NULL;
    cr_expect_null(try_spec(text, strlen(text), &messages));
    expect_contains(messages, "spec.yaml:5:");
    expect_contains(messages, "Windows-1252");
}

Test(includes, keep_their_meaning_under_an_override) {
    const char *spec =
        write_scratch_file("x.yaml", "name: x\ninclude: [si]\nunits: {yard: 1 m, stone: 14 lb, "
                                     "gallon: us_gallon, slug: {aliases: geepound}}\n"
                                     "constants: {jerk: 2}\n"
                                     "checks: [1 yard == 1 m, 1 ft == 0.3048 m, 2 gallons == 462 "
                                     "in^3, 1 geepound == 1 lbf s^2/ft]\n");
    const Run run = UNITGEN("generate", spec, "-o", scratch_path(""));
    cr_assert_eq(run.status, 0, "%s", run.errors);
    expect_contains(run.errors,
                    "x.yaml:3:9: warning: 'yard' overrides an included definition that differs");
    expect_contains(run.errors, "warning: 'jerk' takes the C name of an included dimension");
    cr_expect(!strstr(run.errors, "'stone'") && !strstr(run.errors, "'gallon'") &&
              !strstr(run.errors, "'slug'"));
    expect_contains(read_whole_file(scratch_path("x.h")), "x_yard(double x) { x_length q = {x};");
    cr_expect_eq(run_shell("gcc -fsyntax-only %s", scratch_path("x.c")).status, 0);
}

Test(includes, that_disagree_are_refused) {
    write_scratch_file("a.yaml", "units: {score: 20, dozen: 12}\n");
    write_scratch_file("b.yaml", "units: {score: 21, dozen: 12}\n");
    const Run run =
        UNITGEN("check", write_scratch_file("x.yaml", "name: x\ninclude: [a.yaml, b.yaml]\n"));
    expect_contains(run.errors, "'score' is defined differently by two included files");
    cr_expect(run.status == 1 && !strstr(run.errors, "'dozen'"));
    cr_expect_eq(
        UNITGEN("check", write_scratch_file(
                             "x.yaml", "name: x\ninclude: [a.yaml, b.yaml]\nunits: {score: 20}\n"))
            .status,
        0);
}
