/* The rules are named here, and written in templates/machinery/common/rules.h.tmpl. */
#include "emit/view_shapes.h"

enum { MAX_FACTORS = 8 };

static const char *const operand_names[MAX_FACTORS] = {"a", "b", "c", "d", "e", "f", "g", "h"};

/* A shape that is being described. */
typedef struct Checks {
    const Library *library;
    Value *operands;
    Value *by_slot[SLOTS];
    Value *form_rules;
    Value *type_rules;
} Checks;

/* Sets a flag for each choice, so that a template asks `operand.span` and compares no text. */
static void set_choice(Value *record, const char *const *names, size_t count, size_t chosen) {
    for (size_t i = 0; i < count; i++)
        record_set_flag(record, names[i], i == chosen);
}

static Value *add_operand(Value *operands) {
    Value *operand = list_add_record(operands);
    const char *name = operand_names[operands->items.count - 1];
    record_set_text(operand, "name", name);
    return operand;
}

static const Value *item(const Value *list, size_t index) {
    return index < list->items.count ? list->items.items[index] : NULL;
}

static const Value *list_of(const Value *first, const Value *second) {
    Value *list = value_list(first->arena);
    list_add(list, first);
    if (second)
        list_add(list, second);
    return list;
}

/* The rule gets the operands' forms with `joiner` between them: ORed together, or one by one. */
static void add_form_rule(Checks *c, const char *name, const Value *operands, const char *joiner) {
    if (operands->items.count == 0)
        return;
    Value *rule = list_add_record(c->form_rules);
    record_set_text(rule, "name", name);
    record_set(rule, "operands", operands);
    record_set_text(rule, "joiner", joiner);
}

/* Refuses the forms that are not allowed, of those that the library has. */
static void allow_forms(Checks *c, const Value *operands, unsigned forms) {
    add_form_rule(c, forms & FORM_ZERO ? "NOT_ALL_ZERO" : "NO_ZERO", operands, " | ");
    if (!(forms & FORM_POINT) && c->library->has_points)
        add_form_rule(c, "NO_POINT", operands, " | ");
    if (!(forms & FORM_VECTOR) && c->library->has_vectors)
        add_form_rule(c, "NO_VECTOR", operands, " | ");
    if (!(forms & FORM_SCALAR))
        add_form_rule(c, "A_VECTOR", operands, " & ");
}

static void refuse_fractions(Checks *c, const Value *operands) {
    if (c->library->system.rep->family == REP_INTEGER)
        add_form_rule(c, "NO_FRACTION", operands, " | ");
}

/* `got` must suit `wanted`, if there is one. With `unless`, only where that operand is zero. */
static void add_type_rule(Checks *c, const char *name, const Value *wanted, const Value *got,
                          const Value *unless) {
    Value *rule = list_add_record(c->type_rules);
    record_set_text(rule, "name", name);
    record_set(rule, "wanted", wanted);
    record_set(rule, "got", got);
    record_set(rule, "unless", unless);
}

/* Compares `got` with the first of `others`, or with the second if the first may be zero and is. */
static void compare_with(Checks *c, const char *name, const Value *others, size_t count,
                         const Value *got) {
    for (size_t i = 0; i < count; i++)
        add_type_rule(c, name, item(others, i), got, i > 0 ? item(others, 0) : NULL);
}

static void check_slots(Checks *c, const Shape *shape) {
    const Value *alike = c->by_slot[SLOT_ALIKE];
    const Value *terms = c->by_slot[SLOT_TERM];
    allow_forms(c, alike, shape->forms);
    if (shape->family != FAMILY_SLOTS && c->library->has_points)
        add_form_rule(c, shape->family == FAMILY_SUM ? "NOT_TWO_POINTS" : "POINT_FROM_POINT", alike,
                      ", ");
    for (size_t i = 1; i < alike->items.count; i++)
        compare_with(c, shape->family == FAMILY_SLOTS ? "ALIKE" : "ADDABLE", alike, i,
                     item(alike, i));
    LIST_EACH (const Value *, span, c->by_slot[SLOT_SPAN]->items)
        compare_with(c, "SPANS", alike, alike->items.count, span);
    if (terms->items.count > 0)
        add_type_rule(c, "ALIKE", item(terms, 0), item(terms, 1), NULL);
    LIST_EACH (const Value *, number, c->by_slot[SLOT_NUMBER]->items)
        add_type_rule(c, "PURE", NULL, number, NULL);
    LIST_EACH (const Value *, phase, c->by_slot[SLOT_PHASE]->items)
        add_type_rule(c, "PHASE", NULL, phase, NULL);
    allow_forms(c, c->by_slot[SLOT_SPAN], FORM_SCALAR);
    allow_forms(c, c->by_slot[SLOT_SIGNED], FORM_SCALAR);
    allow_forms(c, terms, FORM_SCALAR);
    for (Slot slot = SLOT_ALIKE; slot <= SLOT_TERM; slot++)
        refuse_fractions(c, c->by_slot[slot]);
}

static void check_factors(Checks *c, Family family) {
    if (c->library->has_points)
        add_form_rule(c, "FACTORS", c->operands, " | ");
    add_form_rule(c, "NO_ZERO", c->operands, " | ");
    refuse_fractions(c, c->operands);
    if (!c->library->has_vectors)
        return;
    if (family == FAMILY_PRODUCT)
        add_form_rule(c, "NOT_TWO_VECTORS", c->operands, ", ");
    else if (family == FAMILY_QUOTIENT)
        add_form_rule(c, "A_DIVISOR", list_of(item(c->operands, 1), NULL), "");
    else
        add_form_rule(c, family == FAMILY_POWER ? "NO_VECTOR" : "A_VECTOR", c->operands, " & ");
}

/* The first operand stands for the type that is asked for. */
static void check_renaming(Checks *c) {
    add_form_rule(c, "NO_NUMBER", list_of(item(c->operands, 0), NULL), "");
    add_form_rule(c, "NO_ZERO", list_of(item(c->operands, 1), NULL), "");
    refuse_fractions(c, c->operands);
    add_type_rule(c, "RENAMES", item(c->operands, 0), item(c->operands, 1), NULL);
}

static void describe_operands(const Library *library, const Shape *shape, Value *record) {
    static const char *const slots[SLOTS] = {"alike",  "span", "number", "phase",
                                             "signed", "term", "matrix"};
    static const char *const places[MAX_OPERANDS] = {"FIRST", "SECOND", "THIRD"};
    Checks c = {.library = library,
                .operands = record_set_list(record, "operands"),
                .form_rules = record_set_list(record, "form_rules"),
                .type_rules = record_set_list(record, "type_rules")};
    for (Slot slot = 0; slot < SLOTS; slot++)
        c.by_slot[slot] = record_set_list(record, slots[slot]);
    for (size_t i = 0; i < shape->count; i++) {
        Value *operand = add_operand(c.operands);
        set_choice(operand, slots, SLOTS, shape->slots[i]);
        record_set_text(operand, "slot", slots[shape->slots[i]]);
        record_set_text(operand, "place", places[c.by_slot[shape->slots[i]]->items.count]);
        list_add(c.by_slot[shape->slots[i]], operand);
    }
    record_set_flag(record, "needs_exponents", c.by_slot[SLOT_SPAN]->items.count > 0);
    record_set(record, "subject", item(c.by_slot[SLOT_ALIKE], 0));
    if (shape->family <= FAMILY_DIFFERENCE)
        check_slots(&c, shape);
    else if (shape->family <= FAMILY_POWER)
        check_factors(&c, shape->family);
    else if (shape->family == FAMILY_RENAME)
        check_renaming(&c);
}

const Value *shape_view(ShapeViews *views, const Shape *shape) {
    static const char *const families[FAMILIES] = {"slots",    "sum",    "difference", "product",
                                                   "quotient", "dot",    "cross",      "power",
                                                   "rename",   "rebase", "update",     "composed"};
    static const char *const results[RESULTS] = {"subject", "component", "direction", "angle",
                                                 "number",  "int",       "truth"};
    const Library *library = views->library;
    for (size_t i = 0; i < views->shapes.count; i++)
        if (views->shapes.items[i] == shape)
            return item(views->records, i);
    LIST_PUSH(library->arena, views->shapes, shape);
    const char *const plain_results[RESULTS] = {
        [RESULT_NUMBER] = text_concat(library->arena, library->name, "_rep"),
        [RESULT_INT] = "int",
        [RESULT_TRUTH] = "bool"};
    const bool vectors = (shape->forms & FORM_VECTOR) && library->has_vectors;
    Value *record = list_add_record(views->records);
    record_set_text(record, "name", shape->name);
    record_set_integer(record, "count", (long long)shape->count);
    record_set_flag(record, "has_slots", shape->family <= FAMILY_DIFFERENCE);
    record_set_flag(record, "has_kernel", shape->family <= FAMILY_RENAME);
    record_set_flag(record, "multiplies",
                    shape->family >= FAMILY_PRODUCT && shape->family <= FAMILY_CROSS);
    /* Its operations take their operands and nothing else. */
    record_set_flag(record, "regular",
                    shape->family <= FAMILY_CROSS && shape->family != FAMILY_PRODUCT);
    /* In an integer system, its kernel must be told the store of the result. */
    record_set_flag(record, "rescales",
                    library->system.rep->family == REP_INTEGER &&
                        shape->family > FAMILY_DIFFERENCE && shape->family <= FAMILY_RENAME);
    set_choice(record_set_record(record, "family"), families, FAMILIES, shape->family);
    set_choice(record_set_record(record, "gives"), results, RESULTS, shape->result);
    record_set_text(record, "result", results[shape->result]);
    record_set_text(record, "plain_result", plain_results[shape->result]);
    record_set_flag(record, "scalars", shape->forms != FORM_VECTOR);
    record_set_flag(record, "points", (shape->forms & FORM_POINT) && library->has_points);
    record_set_flag(record, "vectors", vectors);
    record_set_flag(record, "zero", shape->forms & FORM_ZERO);
    describe_operands(library, shape, record);
    return record;
}

/* Products of 2 operands, of 3, and so on. Each step is named for its operands: ab, abc. */
static void describe_chains(Library *library) {
    Value *chains = record_set_list(library->data, "chains");
    for (size_t count = 2; count <= MAX_FACTORS; count++) {
        Value *chain = list_add_record(chains);
        Value *operands = record_set_list(chain, "operands");
        Value *leading = record_set_list(chain, "leading");
        const char *so_far = "";
        for (size_t i = 0; i < count; i++) {
            Value *operand = add_operand(operands);
            if (i + 1 < count)
                list_add(leading, operand);
            record_set_flag(operand, "matrix", false);
            record_set_text(operand, "before", so_far);
            so_far = text_concat(library->arena, so_far, operand_names[i]);
            record_set_text(operand, "after", so_far);
        }
        record_set_integer(chain, "count", (long long)count);
        record_set_integer(chain, "shorter", (long long)count - 1);
        record_set_text(chain, "last", operand_names[count - 1]);
        record_set_flag(chain, "long", count > 2);
    }
}

ShapeViews shape_views_start(Library *library) {
    const bool integer = library->system.rep->family == REP_INTEGER;
    record_set_integer(library->data, "max_power", integer ? MAX_INTEGER_POWER : LIMIT_EXPONENT);
    describe_chains(library);
    return (ShapeViews){.library = library, .records = record_set_list(library->data, "shapes")};
}
