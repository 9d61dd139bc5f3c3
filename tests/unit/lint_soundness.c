/*
 * Random programs that are well typed by construction pass lint --strict. Each is then written
 * again with one operand in another unit, and must be reported.
 */
#include "support/harness.h"
#include "support/lint.h"
#include "support/random.h"

#include <stdlib.h>

#define TEXT(...) text_format(test_arena(), __VA_ARGS__)

enum { PROGRAMS = 300, DEPTH = 4, BASES = 3, UNBROKEN = -1 };

/* Exponents of m, s and ms, so that two can differ in scale alone. */
typedef struct Powers {
    int of[BASES];
} Powers;

typedef struct Writer {
    Random random;
    size_t program;
    size_t names;
    int leaves;
    int broken_leaf;
    Buffer top;  /* declarations */
    Buffer body; /* statements before the expression */
} Writer;

static const char generics[] =
    "#include <math.h>\n#define U(text) __attribute__((annotate(\"unit:\" text)))\n"
    "#define GREATER(a, b) ({ __typeof__(a) a_ = (a); __typeof__(b) b_ = (b); a_ > b_ ? a_ : b_; "
    "})\n"
    "struct pair { double x, y; };\n"
    "static double times(double a, double b) { return a * b; }\n"
    "static double mean(double a, double b) { double sum = a; sum += b; return sum / 2; }\n"
    "static double pick(int first, double a, double b) { if (first) return a; return b; }\n"
    "static void divide(double a, double b, double *out) { *out = times(a, 1 / b); }\n"
    "static double length(const struct pair *p) { return sqrt(p->x * p->x + p->y * p->y); }\n"
    "static struct pair pair_of(double x, double y) { struct pair p = {x, y}; return p; }\n"
    "static double total(const double *a, int n) { return n ? a[0] + total(a + 1, n - 1) : 0; }\n";

static Powers combined(Powers a, int times, Powers b) {
    for (int i = 0; i < BASES; i++)
        a.of[i] += times * b.of[i];
    return a;
}

static Powers any_unit(Random *random) {
    Powers unit = {{0}};
    unit.of[random_below(random, BASES)] = random_below(random, 2) ? 1 : -1;
    return unit;
}

static const char *new_name(Writer *w) {
    return TEXT("v%zu_%zu", w->program, w->names++);
}

static const char *declared(Writer *w, Powers unit) {
    const char *name = new_name(w);
    buffer_format(&w->top, "double %s U(\"m^%d s^%d ms^%d\"); ", name, unit.of[0], unit.of[1],
                  unit.of[2]);
    return name;
}

static const char *leaf(Writer *w, Powers unit) {
    const Powers slip = random_below(&w->random, 2) ? (Powers){{0, 1, -1}} : any_unit(&w->random);
    return declared(w, combined(unit, w->leaves++ == w->broken_leaf, slip));
}

/* Sends a value through something that has no unit of its own. */
static const char *by_way_of(Writer *w, const char *a, const char *b) {
    static const char *const ways[][3] = {
        {"", "double @ = %s; @ -= %s; ", "@"},
        {"static double @; ", "@ = %s; if (flag) @ = %s; ", "@"},
        {"", "double @[2] = {%s, %s}; ", "total(@, 2)"},
        {"", "double @ = %s, *p@ = &@; *p@ += %s; ", "@"},
        {"", "struct pair @ = {.y = %s, .x = %s}; ", "length(&@)"},
        {"", "struct pair @ = pair_of(%s, %s), c@ = @; ", "(c@.x + c@.y)"},
        {"static struct { char c; double d; } @; ", "@.d = %s; while (flag--) @.d += %s; ", "@.d"},
        {"static double @; static void set@(double x) { @ = x; } static double get@(void) { return "
         "@; } ",
         "set@(%s); set@(%s); ", "get@()"},
    };
    const char *const *way = ways[random_below(&w->random, COUNT_OF(ways))];
    const char *name = new_name(w);
    Buffer result = {0};
    Buffer *const parts[] = {&w->top, &w->body, &result};
    for (size_t part = 0; part < COUNT_OF(parts); part++)
        for (const char *c = way[part]; *c; c++) {
            if (*c == '%') {
                buffer_add(parts[part], a);
                a = b;
                c++;
            } else {
                buffer_add(parts[part], *c == '@' ? name : (char[]){*c, '\0'});
            }
        }
    return buffer_finish(&result, test_arena());
}

static const char *expression(Writer *w, Powers unit, int depth);

static const char *product(Writer *w, Powers unit, int depth) {
    const Powers other = any_unit(&w->random);
    const size_t form = random_below(&w->random, 4);
    const char *a = expression(w, combined(unit, form < 2 ? -1 : 1, other), depth);
    const char *b = expression(w, other, depth);
    if (form < 3)
        return form == 1 ? TEXT("times(%s, %s)", a, b) : TEXT("(%s %c %s)", a, form ? '/' : '*', b);
    const char *name = new_name(w);
    buffer_format(&w->body, "double %s; divide(%s, %s, &%s); ", name, a, b, name);
    return name;
}

static const char *expression(Writer *w, Powers unit, int depth) {
    static const char *const alike[][3] = {{"(", " + ", ")"},     {"(flag ? ", " : ", ")"},
                                           {"mean(", ", ", ")"},  {"pick(flag, ", ", ", ")"},
                                           {"hypot(", ", ", ")"}, {"GREATER(", ", 2 * ", ")"}};
    const size_t choice = depth == 0 ? 0 : random_below(&w->random, 8);
    if (choice == 0)
        return leaf(w, unit);
    if (choice == 1)
        return TEXT("sqrt(%s)", expression(w, combined(unit, 1, unit), depth / 2));
    if (choice <= 3)
        return product(w, unit, depth - 1);
    const char *a = expression(w, unit, depth - 1);
    const char *b = expression(w, unit, depth - 1);
    const char *const *form = alike[random_below(&w->random, COUNT_OF(alike))];
    return choice <= 5 ? by_way_of(w, a, b) : TEXT("%s%s%s%s%s", form[0], a, form[1], b, form[2]);
}

static const char *program(Writer *w) {
    const Powers unit = any_unit(&w->random);
    const char *value = expression(w, unit, DEPTH);
    const char *target = declared(w, unit);
    const char *top = buffer_finish(&w->top, test_arena());
    return TEXT("%svoid f%zu(int flag) { %s%s = %s; }", top, w->program,
                buffer_finish(&w->body, test_arena()), target, value);
}

Test(lint_soundness, passes_what_is_right_and_reports_one_broken_unit) {
    const char *seed = getenv("SEED");
    Random random = {seed ? strtoull(seed, NULL, 10) : 1};
    StringList lines = {0};
    for (int i = 0; i < PROGRAMS; i++) {
        const Random start = {random_next(&random)};
        Writer right = {.random = start, .program = lines.count, .broken_leaf = UNBROKEN};
        LIST_PUSH(test_arena(), lines, program(&right));
        Writer wrong = {.random = start,
                        .program = lines.count,
                        .broken_leaf = random_between(&random, 0, right.leaves - 1)};
        LIST_PUSH(test_arena(), lines, program(&wrong));
    }
    const bool *found = lint_lines("si", generics, &lines);
    LIST_EACH (const char *, line, lines)
        cr_expect_eq(found[line_index], line_index % 2 == 1, "%s: %s",
                     found[line_index] ? "reported" : "missed", line);
}
