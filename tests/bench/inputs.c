/* Writes the benchmarks' inputs: "si N" and "boost N" the same N formulas, "spec N" a spec N times
 * the size of si. */
#include "../support/random.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_OPERATIONS = 5,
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

static void write_formula(Random *random, bool boost, int number) {
    static const char *const names[] = {"add", "sub", "mul", "div"};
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
        printf(boost ? "%squantity<si::%s> a%d" : "%ssi_%s a%d", i ? ", " : "",
               boost ? type->boost : type->ours, i);
        if (i == 0)
            continue;
        if (boost)
            snprintf(next, sizeof next, "(%s %c a%d)", expression, "+-*/"[op], i);
        else
            snprintf(next, sizeof next, "si_%s(%s, a%d)", names[op], expression, i);
        memcpy(expression, next, TEXT_BYTES - 1);
    }
    printf(") { return %s.value%s; }\n", expression, boost ? "()" : "");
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

int main(int argc, char **argv) {
    Random random = {1};
    if (argc != 3)
        return 2;
    const int count = (int)strtol(argv[2], NULL, 10);
    const bool boost = strcmp(argv[1], "boost") == 0;
    if (strcmp(argv[1], "spec") == 0) {
        write_spec(&random, count);
        return 0;
    }
    puts(boost ? "#include <boost/units/systems/si.hpp>\nusing namespace boost::units;"
               : "#include \"si.h\"");
    for (int i = 0; i < count; i++)
        write_formula(&random, boost, i);
    return 0;
}
