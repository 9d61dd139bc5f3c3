/* The slope of each function in the table of operations, against a central difference. */
#include "algebra/operation.h"
#include "support/harness.h"

#define TEXT(...) text_format(test_arena(), __VA_ARGS__)

Test(slopes, agree_with_central_differences) {
    static const char *const operands[MAX_OPERANDS] = {"a", "a, b", "a, b, c"};
    /* On each side of every branch, and at no step. */
    static const char points[] =
        "{0.7, 0.3, 0.55}, {0.2, 0.45, 0.9}, {-0.65, 0.25, 0.8}, {0.6, -0.35, 0.85}";
    Buffer spec = {0};
    Buffer program = {0};
    buffer_add(&spec, "name: s\nformulas:\n");
    buffer_format(&program,
                  "#include \"s.h\"\n#include \"expect.h\"\n"
                  "#define AT(f, h, by) f(p[0] + h * (by == 0), p[1] + h * (by == 1), "
                  "p[2] + h * (by == 2)).value\n"
                  "static const double points[][3] = {%s};\n"
                  "int main(void) { for (int i = 0; i < 4; i++) { const double *p = points[i];\n",
                  points);
    OPERATION_EACH (operation) {
        const char *name = operation->name;
        if (!operation->slope || !operation_callable(name))
            continue;
        buffer_format(&spec, "  f_%s: {args: {a: 1, b: 1, c: 1}, is: '%s(%s)'}\n", name, name,
                      operands[operation->shape->count - 1]);
        for (size_t by = 0; by < operation->shape->count; by++) {
            buffer_format(&spec, "  d%zu_%s: {derivative_of: f_%s, by: %c}\n", by, name, name,
                          "abc"[by]);
            const char *rise =
                TEXT("(AT(s_f_%s, 1e-6, %zu) - AT(s_f_%s, -1e-6, %zu))", name, by, name, by);
            /* 100 is added, as a slope may be zero. */
            buffer_format(&program,
                          "if (i == 1 || !isnan(%s)) EXPECT_WITHIN(100 + AT(s_d%zu_%s, 0, 0), 100 "
                          "+ %s / 2e-6, 1e-9);\n",
                          rise, by, name, rise);
        }
    }
    buffer_add(&program, "} return finish(); }\n");
    const Run generated =
        UNITGEN("generate", write_scratch_file("s.yaml", buffer_finish(&spec, test_arena())), "-o",
                scratch_path(""));
    cr_assert_eq(generated.status, 0, "%s", generated.errors);
    write_scratch_file("main.c", buffer_finish(&program, test_arena()));
    const Run run = run_shell("cd %s && gcc -I'%s/tests/programs' main.c -lm && ./a.out",
                              scratch_path(""), SOURCE_DIR);
    cr_expect_eq(run.status, 0, "%.2000s", run.out);
}
