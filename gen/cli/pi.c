#include "cli/command.h"

#include "base/suggest.h"
#include "query/buckingham.h"
#include "query/either_text.h"

#include <stdlib.h>
#include <string.h>

typedef struct Problem {
    Arena *arena;
    PiVariable variables[LIMIT_PI_VARIABLES];
    StringList names;
    PiAnalysis analysis;
} Problem;

static const Dim *read_dimension(Model *model, const char *text, Place place) {
    TextValue read;
    return either_text_read(model, WORDS_DIMENSIONS_THEN_VALUES, text, place, &read)
               ? read.measure.dim
               : NULL;
}

static ExitStatus read_variables(Invocation *call, Model *model, Problem *problem) {
    bool ok = true;
    for (size_t i = 0; i < call->operands.count; i++) {
        const char *text = call->operands.items[i];
        const size_t length = strcspn(text, "=");
        const char *name = text_copy(call->arena, text, length);
        if (!text[length] || length == 0) {
            diag_error(call->diag, operand_place(call, i), "expected NAME=DIMENSION");
            return bad_usage(call);
        }
        const bool repeated = text_in_list(&problem->names, name);
        if (repeated)
            diag_error(call->diag, operand_place(call, i), "variable '%s' is given twice", name);
        problem->variables[i] =
            (PiVariable){name,
                         read_dimension(model, text + length + 1,
                                        place_within(operand_place(call, i), length + 1)),
                         false};
        LIST_PUSH(call->arena, problem->names, name);
        ok &= !repeated && problem->variables[i].dim;
    }
    const StringList repeating = option_list(call, "repeat");
    LIST_EACH (const char *, name, repeating) {
        for (size_t i = 0; i < problem->names.count; i++)
            problem->variables[i].repeating |= text_equal(problem->variables[i].name, name);
        if (text_in_list(&problem->names, name))
            continue;
        diag_error(call->diag, (Place){0}, "--repeat names '%s', which is not a variable", name);
        suggest_among(call->arena, call->diag, name, &problem->names);
        ok = false;
    }
    return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

/* "t^2 g / l" */
static const char *monomial_text(const Problem *problem, const long *exponents) {
    Buffer sides[2] = {{0}};
    size_t divisors = 0;
    for (size_t i = 0; i < problem->names.count; i++) {
        if (exponents[i] == 0)
            continue;
        Buffer *side = &sides[exponents[i] < 0];
        divisors += exponents[i] < 0;
        buffer_join(side, " ", problem->names.items[i]);
        if (labs(exponents[i]) != 1)
            buffer_format(side, "^%ld", labs(exponents[i]));
    }
    if (sides[0].length == 0)
        buffer_put(&sides[0], '1');
    if (divisors > 0)
        buffer_format(&sides[0], divisors > 1 ? " / (%s)" : " / %s", buffer_text(&sides[1]));
    buffer_free(&sides[1]);
    return buffer_finish(&sides[0], problem->arena);
}

static size_t groups_with(const Problem *problem, size_t variable) {
    size_t count = 0;
    LIST_EACH (PiGroup, group, problem->analysis.groups)
        count += group.exponents[variable] != 0;
    return count;
}

/* The first variable as what its own group makes it, times a function of the other groups. */
static void print_solution(const Problem *problem, Buffer *out) {
    Buffer others = {0};
    PiGroup own = {{0}};
    LIST_EACH (PiGroup, group, problem->analysis.groups) {
        if (group.exponents[0] != 0)
            own = group;
        else
            buffer_join(&others, ", ", monomial_text(problem, group.exponents));
    }
    const long degree = labs(own.exponents[0]);
    const long sign = own.exponents[0] > 0 ? -1 : 1;
    own.exponents[0] = 0;
    for (size_t i = 0; i < problem->names.count; i++)
        own.exponents[i] *= sign;
    const char *scale = monomial_text(problem, own.exponents);
    buffer_format(out, "%s = ", problem->names.items[0]);
    if (degree == 2)
        buffer_format(out, "sqrt(%s) · ", scale);
    else if (degree > 2)
        buffer_format(out, "(%s)^(1/%ld) · ", scale, degree);
    else if (!text_equal(scale, "1"))
        buffer_format(out, "%s · ", scale);
    if (others.length > 0)
        buffer_format(out, "f(%s)\n", buffer_text(&others));
    else
        buffer_add(out, "constant\n");
    buffer_free(&others);
}

static void print_report(const Problem *problem, Buffer *out) {
    const PiAnalysis *analysis = &problem->analysis;
    buffer_format(out, "rank %zu, so %zu dimensionless group%s\n", analysis->rank,
                  analysis->groups.count, analysis->groups.count == 1 ? "" : "s");
    for (size_t i = 0; i < analysis->groups.count; i++)
        buffer_format(out, "  Pi%zu = %s\n", i + 1,
                      monomial_text(problem, analysis->groups.items[i].exponents));
    if (!analysis->generates_all)
        buffer_add(out, "With these repeating variables, some dimensionless products are roots of "
                        "products of the groups.\n");
    if (groups_with(problem, 0) == 1)
        print_solution(problem, out);
    for (size_t i = 0; i < problem->names.count; i++)
        if (groups_with(problem, i) == 0)
            buffer_format(out, "%s is in no group: %s\n", problem->names.items[i],
                          i > 0 ? "it cannot matter, unless a variable is missing"
                                : "the others cannot determine it");
}

static void print_json(const Problem *problem, Buffer *out) {
    const Filter *quote = filter_find("json");
    buffer_format(out, "{\"rank\": %zu, \"groups\": [", problem->analysis.rank);
    for (size_t g = 0; g < problem->analysis.groups.count; g++) {
        const char *separator = g > 0 ? ", {" : "{";
        for (size_t i = 0; i < problem->names.count; i++) {
            const long exponent = problem->analysis.groups.items[g].exponents[i];
            if (exponent == 0)
                continue;
            buffer_add(out, separator);
            quote->apply(out, problem->names.items[i], NULL);
            buffer_format(out, ": %ld", exponent);
            separator = ", ";
        }
        buffer_put(out, '}');
    }
    buffer_add(out, "]}\n");
}

static ExitStatus run(Invocation *call) {
    if (call->operands.count > LIMIT_PI_VARIABLES) {
        diag_error(call->diag, operand_place(call, LIMIT_PI_VARIABLES),
                   "more variables than the limit of %d", LIMIT_PI_VARIABLES);
        return EXIT_BAD_INPUT;
    }
    Model *model = load_spec_option(call);
    Problem problem = {.arena = call->arena};
    const ExitStatus status = model ? read_variables(call, model, &problem) : EXIT_BAD_INPUT;
    if (status != EXIT_OK)
        return status;
    if (!pi_analyse(call->arena, call->diag, problem.variables, problem.names.count,
                    &problem.analysis))
        return EXIT_BAD_INPUT;
    (option_value(call, "json") ? print_json : print_report)(&problem, call->out);
    return EXIT_OK;
}

static const Option options[] = {
    {"repeat", "A,B,C", "the repeating variables, as many as the rank", 0, true},
    {"json", NULL, "print the rank and the groups as JSON", 0, false},
    OPTION_SPEC,
    {0},
};

const Command command_pi = {"pi",
                            "NAME=DIMENSION...",
                            "Find the dimensionless groups of some variables",
                            "t=time l=length g=m/s^2 m=kg",
                            1,
                            SIZE_MAX,
                            options,
                            run,
                            false};
