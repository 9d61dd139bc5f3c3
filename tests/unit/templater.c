#include "support/harness.h"

#include <string.h>

/* The output, or else the errors. */
static const char *render(const char *text, const char *value) {
    Arena *arena = test_arena();
    Value *data = value_record(arena);
    record_set_text(data, "text", value);
    Value *items = record_set_list(data, "items");
    for (int i = 0; i < 3; i++)
        record_set_integer(list_add_record(items), "n", i);
    TemplateList templates = {0};
    LIST_PUSH(arena, templates, (Template){"main", place_of_text(arena, "main", text).source});
    LIST_PUSH(arena, templates,
              (Template){"part", place_of_text(arena, "part", "<{{ text }}>").source});
    RenderOptions options = {.templates = &templates, .max_work = 1 << 24};
    LIST_PUSH(arena, options.renames, (Rename){"pfx_", "si_"});
    Diag diag = {0};
    Buffer out = {0};
    const bool ok = template_render(&diag, &options, "main", data, &out);
    const char *output = buffer_finish(&out, arena);
    return ok ? output : buffer_finish(&diag.text, arena);
}

Test(templater, renders) {
    static const char *const cases[][2] = {
        {"{{{ text }}} pfx_a xpfx_b", "{pfx_v} si_a xpfx_b"},
        {"{% for i in items if not i.n == 2 %}{{ i.n }}{% if not loop.last %}, {% end %}{% end %}",
         "0, 1"},
        {"a\n  {% if \"\" %}\nb\n{% elif text %}\nc\n  {% else %}\nd\n{% end %}\n{# note #}\ne",
         "a\nc\ne"},
        {"{% define f(a, b) %}\n{{ b }}{{ a }}\n{% end %}\n{{ f(1, f(2, 3)) ~ \"!\" }}", "321!"},
        {"{% set text = \"\" or text | upper %}{% include \"part\" %}", "<PFX_V>"},
        {"{{ text | pad(7) }}|", "pfx_v  |"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        cr_expect_str_eq(render(cases[i][0], "pfx_v"), cases[i][1]);
}

Test(templater, escapes_by_context) {
    cr_expect_str_eq(render("{{ text | comment }}", "*/ /* ?\?/\nx\\"), "* / / * ? ?/ x\\.");
    cr_expect_str_eq(render("{{ text | string }}", "\"\\?\nµ"), "\"\\\"\\\\\\077\\012\\302\\265\"");
    cr_expect_str_eq(render("{{ text | markdown }}", "# a_b _c_ |<b>[x]`\n"),
                     "\\# a_b \\_c\\_ \\|&lt;b\\>\\[x\\]\\` ");
    cr_expect_str_eq(render("{{ text | json }}", "\"\\\n"), "\"\\\"\\\\\\u000a\"");
}

Test(templater, reports_errors_with_their_line) {
    static const char *const cases[][2] = {
        {"\n{{ txet }}", "main:2:4: error: unknown name 'txet'"},
        {"{% for i in items %}{{ i.m }}{% end %}", "unknown name 'm'"},
        {"{{ items }}", "expected text"},
        {"{% for i in text %}{% end %}", "a loop needs a list"},
        {"{{ text | coment }}", "did you mean 'comment'?"},
        {"{% if text %}", "main:1:1: error: this block has no {% end %}"},
        {"{% end %}", "has no block to end"},
        {"{{ text", "expected '}}'"},
        {"{{ f(1) }}", "no macro 'f'"},
        {"{% include \"none\" %}", "no template 'none'"},
        {"{% include \"main\" %}", "nested too deep"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_contains(render(cases[i][0], "v"), cases[i][1]);
}
