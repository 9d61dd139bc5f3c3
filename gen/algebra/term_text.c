/* Prints terms in the notation of a spec. */
#include "algebra/term.h"

#include "algebra/decimal.h"
#include "base/text.h"

#include <stdlib.h>

typedef struct Printer {
    Arena *arena;
    const StringList *names;
    Buffer out;
} Printer;

static void print(Printer *p, const Term *term);

static void print_factor(Printer *p, Part part) {
    const bool grouped = part.term->kind == TERM_SUM || part.term->kind == TERM_PRODUCT;
    buffer_add(&p->out, grouped ? "(" : "");
    print(p, part.term);
    buffer_add(&p->out, grouped ? ")" : "");
    decimal_add_exponent(&p->out, (Ratio){abs(part.exponent.num), part.exponent.den});
}

/* A constant or a product, without its sign. */
static void print_magnitude(Printer *p, const Term *term) {
    const Number *coefficient = number_abs(p->arena, term->number);
    const size_t start = p->out.length;
    if (!number_equal(coefficient, number_one))
        buffer_add(&p->out, decimal_readable(p->arena, coefficient));
    LIST_EACH (Part, part, term->parts) {
        if (part.exponent.num < 0)
            continue;
        buffer_add(&p->out, p->out.length > start ? " * " : "");
        print_factor(p, part);
    }
    if (p->out.length == start)
        buffer_put(&p->out, '1');
    LIST_EACH (Part, part, term->parts) {
        if (part.exponent.num > 0)
            continue;
        buffer_add(&p->out, " / ");
        print_factor(p, part);
    }
}

static void print(Printer *p, const Term *term) {
    if (term->kind == TERM_ARGUMENT) {
        buffer_add(&p->out, p->names->items[term->argument]);
        return;
    }
    if (term->number) {
        buffer_add(&p->out, number_sign(term->number) < 0 ? "-" : "");
        print_magnitude(p, term);
        return;
    }
    static const char *const select_separators[] = {"(", " < ", " ? ", " : "};
    if (term->kind == TERM_CALL)
        buffer_add(&p->out, term->operation->name);
    for (size_t i = 0; i < term->parts.count; i++) {
        const Term *part = term->parts.items[i].term;
        const bool subtracted =
            term->kind == TERM_SUM && i > 0 && number_sign(term_coefficient(part)) < 0;
        if (term->kind == TERM_SELECT)
            buffer_add(&p->out, select_separators[i % 4]);
        else if (term->kind == TERM_CALL)
            buffer_add(&p->out, i > 0 ? ", " : "(");
        else if (i > 0)
            buffer_add(&p->out, subtracted ? " - " : " + ");
        (subtracted ? print_magnitude : print)(p, part);
    }
    if (term->kind != TERM_SUM)
        buffer_put(&p->out, ')');
}

const char *term_text(Arena *arena, const Term *term, const StringList *argument_names) {
    Printer printer = {.arena = arena, .names = argument_names};
    print(&printer, term);
    return buffer_finish(&printer.out, arena);
}
