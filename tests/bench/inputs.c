/*
 * Writes the benchmarks' inputs.
 *     inputs varied|repeated si|plain|boost|doubles N    N formulas, the same for each library
 *     inputs electric LIBRARY N                    N formulas that an integer system has too
 *     inputs formulas N                            a spec of the N repeated formulas
 *     inputs calls N                               a call of each formula of that spec
 *     inputs stores N                              a spec of N dimensions, each with a store
 *     inputs spec N                                a spec N times the size of si
 */
#include "../support/random.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_OPERATIONS = 5,
    MAX_PARAMETERS = 5,
    TEXT_BYTES = 512,
    SI_TYPES = 144,
    SI_UNITS = 114,
    SI_PREFIXED_UNITS = 33
};

typedef struct Quantity {
    const char *ours;
    const char *boost;
} Quantity;

static const Quantity quantities[] = {
    {"length", "length"},
    {"mass", "mass"},
    {"time", "time"},
    {"speed", "velocity"},
    {"acceleration", "acceleration"},
    {"force", "force"},
    {"energy", "energy"},
    {"power", "power"},
    {"pressure", "pressure"},
    {"area", "area"},
    {"volume", "volume"},
    {"density", "mass_density"},
    {"current", "current"},
    {"voltage", "electric_potential"},
    {"resistance", "resistance"},
    {"frequency", "frequency"},
};
enum { QUANTITIES = sizeof quantities / sizeof quantities[0] };

typedef enum Library { LIBRARY_SI, LIBRARY_BOOST, LIBRARY_DOUBLES, LIBRARY_PLAIN } Library;

static void write_type(Library library, const char *ours) {
    const Quantity *quantity = quantities;
    while (strcmp(quantity->ours, ours) != 0)
        quantity++;
    if (library == LIBRARY_DOUBLES)
        printf("double");
    else if (library == LIBRARY_BOOST)
        printf("quantity<si::%s>", quantity->boost);
    else
        printf("si_%s", ours);
}

static void write_varied(Random *random, Library library, int number) {
    static const char *const names[] = {"add", "sub", "mul", "div"};
    static const char *const readers[] = {".value", ".value()", "", ""};
    const int operations = random_between(random, 2, MAX_OPERATIONS);
    char expression[TEXT_BYTES] = "a0";
    char next[TEXT_BYTES + 32];
    const Quantity *type = NULL;
    printf("double f%d(", number);
    for (int i = 0; i <= operations; i++) {
        /* Only the first operation can be a sum, whose operands are then of one type. */
        const int op = random_between(random, i == 1 ? 0 : 2, 3);
        if (i != 1 || op >= 2)
            type = &quantities[random_below(random, QUANTITIES)];
        printf("%s", i ? ", " : "");
        write_type(library, type->ours);
        printf(" a%d", i);
        if (i == 0)
            continue;
        if (library == LIBRARY_SI)
            snprintf(next, sizeof next, "si_%s(%s, a%d)", names[op], expression, i);
        else
            snprintf(next, sizeof next, "(%s %c a%d)", expression, "+-*/"[op], i);
        memcpy(expression, next, TEXT_BYTES - 1);
    }
    printf(") { return %s%s; }\n", expression, readers[library]);
}

typedef struct Formula {
    const char *result;
    const char *parameters[MAX_PARAMETERS][2];
    const char *infix;
    const char *ours;
} Formula;

/* A template library instantiates each of these once, however often it is repeated. */
static const Formula formulas[] = {
    {"power",
     {{"mass", "m"}, {"speed", "v"}, {"acceleration", "g"}, {"length", "h"}, {"time", "t"}},
     "(m * v * v + m * g * h) / t",
     "si_div(si_add(si_mul(m, v, v), si_mul(m, g, h)), t)"},
    {"length",
     {{"length", "x"}, {"speed", "v"}, {"acceleration", "a"}, {"time", "t"}},
     "x + v * t + 0.5 * a * t * t",
     "si_add(si_add(x, si_mul(v, t)), si_mul(0.5, a, t, t))"},
    {"power",
     {{"voltage", "u"}, {"current", "i"}, {"resistance", "r"}},
     "u * i - i * i * r",
     "si_sub(si_mul(u, i), si_mul(i, i, r))"},
    {"pressure",
     {{"force", "f"}, {"area", "s"}, {"density", "rho"}, {"acceleration", "g"}, {"length", "h"}},
     "f / s + rho * g * h",
     "si_add(si_div(f, s), si_mul(rho, g, h))"},
};

static const Formula *formula_at(int number) {
    return &formulas[(size_t)number % (sizeof formulas / sizeof formulas[0])];
}

static size_t parameter_count(const Formula *formula) {
    size_t count = 0;
    while (count < MAX_PARAMETERS && formula->parameters[count][0])
        count++;
    return count;
}

static void write_prototype(Library library, int number) {
    const Formula *formula = formula_at(number);
    write_type(library, formula->result);
    printf(" f%d(", number);
    for (size_t i = 0; i < parameter_count(formula); i++) {
        printf("%s", i ? ", " : "");
        write_type(library, formula->parameters[i][0]);
        printf(" %s", formula->parameters[i][1]);
    }
    printf(")");
}

static void write_repeated(Library library, int number) {
    const Formula *formula = formula_at(number);
    write_prototype(library, number);
    printf(" { return %s; }\n", library == LIBRARY_SI ? formula->ours : formula->infix);
}

static void write_formulas(int count) {
    printf("name: si\ninclude: [si]\nformulas:\n");
    for (int number = 0; number < count; number++) {
        const Formula *formula = formula_at(number);
        printf("  f%d: {returns: %s, is: %s, args: {", number, formula->result, formula->infix);
        for (size_t i = 0; i < parameter_count(formula); i++)
            printf("%s: %s, ", formula->parameters[i][1], formula->parameters[i][0]);
        printf("}}\n");
    }
}

static void write_calls(int count) {
    printf("#include \"formulas/si.h\"\n");
    for (int number = 0; number < count; number++) {
        const Formula *formula = formula_at(number);
        write_prototype(LIBRARY_SI, number);
        printf(" { return si_f%d(", number);
        for (size_t i = 0; i < parameter_count(formula); i++)
            printf("%s%s", i ? ", " : "", formula->parameters[i][1]);
        printf("); }\n");
    }
}

static void write_electric(const char *library, int count) {
    static const char *const functions[] = {"@power f#(@voltage u, @current i, @resistance r) { "
                                            "return @sub(@mul(u, i), @mul(i, r, i)); }\n",
                                            "@current f#(@voltage u, @resistance r, int n) { "
                                            "return @div(@add(u, @millivolt(n)), r); }\n"};
    printf("#include \"%s.h\"\n", library);
    for (int i = 0; i < count; i++)
        for (const char *at = functions[i % 2]; *at; at++)
            if (*at == '@')
                printf("%s_", library);
            else if (*at == '#')
                printf("%d", i);
            else
                putchar(*at);
}

static void write_spec(Random *random, int times) {
    static const char *const bases[] = {"length",  "mass",        "time",
                                        "current", "temperature", "amount"};
    static const int ranges[] = {4, 2, 4, 2, 1, 1};
    printf("name: large\ninclude: [si]\ndimensions:\n");
    for (int i = 0; i < (times - 1) * SI_TYPES; i++) {
        printf("  derived%d: 1", i);
        for (int axis = 0; axis < 6; axis++)
            printf(" * %s^%d", bases[axis], random_between(random, -ranges[axis], ranges[axis]));
        printf("\n");
    }
    printf("units:\n");
    for (int i = 0; i < (times - 1) * SI_UNITS; i++)
        printf("  unit%dx: {is: %d.%d N, prefixes: [%s]}\n", i, i + 1,
               random_between(random, 0, 999), i % SI_UNITS < SI_PREFIXED_UNITS ? "si" : "");
}

/* The exponents are all different, and too large for most products to have a name. */
static void write_stores(int count) {
    enum { SIDE = 12, LEAST = 41 };
    printf("name: many\nbase_dimensions: {a: {unit: ua}, b: {unit: ub}, c: {unit: uc}}\n"
           "units: {ua: , ub: , uc: }\ndimensions:\n");
    for (int i = 0; i < count; i++)
        printf("  d%d: a^%d * b^%d * c^%d\n", i, LEAST + i % SIDE, 1 + i / SIDE % SIDE,
               1 + i / SIDE / SIDE);
    printf("systems:\n  counted:\n    rep: int32\n    store:\n");
    for (int i = 0; i < count; i++)
        printf("      d%d: ua^%d * ub^%d * uc^%d / %d\n", i, LEAST + i % SIDE, 1 + i / SIDE % SIDE,
               1 + i / SIDE / SIDE, i + 2);
}

int main(int argc, char **argv) {
    static const char *const includes[] = {
        "#include \"si.h\"", "#include <boost/units/systems/si.hpp>\nusing namespace boost::units;",
        "", "#include \"plain/si.h\""};
    Random random = {1};
    if (argc < 3)
        return 2;
    const int count = (int)strtol(argv[argc - 1], NULL, 10);
    if (strcmp(argv[1], "spec") == 0) {
        write_spec(&random, count);
        return 0;
    }
    if (strcmp(argv[1], "formulas") == 0) {
        write_formulas(count);
        return 0;
    }
    if (strcmp(argv[1], "calls") == 0) {
        write_calls(count);
        return 0;
    }
    if (strcmp(argv[1], "stores") == 0) {
        write_stores(count);
        return 0;
    }
    if (strcmp(argv[1], "electric") == 0) {
        write_electric(argv[2], count);
        return 0;
    }
    const Library library = strcmp(argv[2], "si") == 0      ? LIBRARY_SI
                            : strcmp(argv[2], "boost") == 0 ? LIBRARY_BOOST
                            : strcmp(argv[2], "plain") == 0 ? LIBRARY_PLAIN
                                                            : LIBRARY_DOUBLES;
    puts(includes[library]);
    for (int i = 0; i < count; i++)
        if (strcmp(argv[1], "varied") == 0)
            write_varied(&random, library, i);
        else
            write_repeated(library, i);
    return 0;
}
