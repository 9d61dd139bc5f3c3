/* For integer systems: the rescaling that each generic operation needs, by its operands' stores. */
#include "emit/library.h"

#include "base/hash.h"
#include "emit/numbers.h"
#include "emit/view_shapes.h"
#include "model/types.h"

typedef enum Table { TABLE_MUL, TABLE_DIV, TABLE_POW, TABLE_ROOT, TABLES } Table;

enum { KEY_FIELD_BITS = 20 }; /* more than the number of any store needs */

/* The cases that share a factor. */
typedef struct Group {
    Table table;
    const Number *ratio;
    Value *cases;
} Group;

typedef struct Ratios {
    Library *library;
    Value *tables[TABLES];
    LIST(Group) groups;
    Map group_index; /* by a hash of the table and the factor */
    Map seen;
} Ratios;

/* a^power_a * b^power_b, into `result`. In C, `second` stands for b, or for the power. */
typedef struct Rescaling {
    Table table;
    size_t second;
    size_t a;
    size_t b;
    size_t result;
    Ratio power_a;
    Ratio power_b;
    Ratio power_result;
} Rescaling;

static Value *cases_with(Ratios *ratios, Table table, const Number *ratio) {
    Arena *arena = ratios->library->arena;
    /* Keys follow on from the hash, should two factors ever share one. */
    uint64_t key = hash_mix(number_hash(ratio) + table);
    for (size_t index; (index = map_get_number(&ratios->group_index, key)) != MAP_MISSING; key++) {
        const Group *group = &ratios->groups.items[index];
        if (group->table == table && number_equal(group->ratio, ratio))
            return group->cases;
    }
    map_set_number(&ratios->group_index, arena, key, ratios->groups.count);
    Value *view = list_add_record(ratios->tables[table]);
    Value *cases = record_set_list(view, "cases");
    record_set(view, "ratio", ratio_view(arena, ratio, NULL));
    LIST_PUSH(arena, ratios->groups, (Group){table, ratio, cases});
    return cases;
}

static void add_rescaling(Ratios *ratios, Rescaling r) {
    Library *library = ratios->library;
    Arena *arena = library->arena;
    if (r.a == 0 && r.b == 0 && r.result == 0)
        return;
    uint64_t key = r.table;
    const size_t parts[] = {r.a, r.second, r.result};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        key = key << KEY_FIELD_BITS | parts[i];
    if (map_get_number(&ratios->seen, key) != MAP_MISSING)
        return;
    map_set_number(&ratios->seen, arena, key, 0);
    const Number *const *stores = library->stores.items;
    const Number *operands = number_mul(arena, number_pow(arena, stores[r.a], r.power_a),
                                        number_pow(arena, stores[r.b], r.power_b));
    const Number *ratio =
        number_div(arena, operands, number_pow(arena, stores[r.result], r.power_result));
    if (!ratio)
        diag_error(library->model->diag, (Place){0},
                   "the stores of system '%s' are past the limit of %d bits for a number",
                   library->system.name, LIMIT_NUMBER_BITS);
    if (!ratio || number_equal(ratio, number_one))
        return;
    Value *view = list_add_record(cases_with(ratios, r.table, ratio));
    record_set_integer(view, "a", (long long)r.a);
    record_set_integer(view, "b", (long long)r.second);
    record_set_integer(view, "result", (long long)r.result);
}

/* A plain number stands where a dimensionless quantity can, but always has store 0. */
static size_t operand_store(const Library *library, const Type *type, bool as_number) {
    return as_number && type->index == 0 ? 0 : view_of(library, type)->store;
}

static void add_product(Ratios *ratios, Product p) {
    const Library *library = ratios->library;
    const bool mul = p.op == OPERATOR_MUL;
    for (unsigned numbers = 0; numbers < 4; numbers++)
        add_rescaling(ratios, (Rescaling){mul ? TABLE_MUL : TABLE_DIV,
                                          operand_store(library, p.right, numbers & 2),
                                          operand_store(library, p.left, numbers & 1),
                                          operand_store(library, p.right, numbers & 2),
                                          view_of(library, p.result)->store,
                                          {1, 1},
                                          {mul ? 1 : -1, 1},
                                          {1, 1}});
}

/* Those whose kind is not the table's. */
static void add_cross_products(Ratios *ratios) {
    const Library *library = ratios->library;
    LIST_EACH (const Type *, left, library->types)
        LIST_EACH (const Type *, right, library->types) {
            const bool vectors = view_of(library, left)->vector && view_of(library, right)->vector;
            const Dim *dim = vectors ? dim_mul(library->arena, left->dim, right->dim) : NULL;
            const Type *kind = dim ? crossed_kind(library, (Measure){dim, NULL}) : NULL;
            if (kind)
                add_product(ratios, (Product){OPERATOR_MUL, left, right, kind});
        }
}

static void add_power(Ratios *ratios, const Type *base, Ratio exponent) {
    const Library *library = ratios->library;
    const Dim *dim = dim_pow(library->arena, base->dim, exponent);
    const Type *result = exponent.num == exponent.den ? base
                         : dim                        ? type_plain(library->model, dim)
                                                      : NULL;
    if (!result || !view_of(library, result)->kept)
        return;
    /* A root rescales what is under it. */
    for (int as_number = 0; as_number <= 1; as_number++)
        add_rescaling(ratios,
                      (Rescaling){exponent.den > 1 ? TABLE_ROOT : TABLE_POW,
                                  (size_t)(exponent.den > 1 ? exponent.den
                                                            : exponent.num + MAX_INTEGER_POWER),
                                  operand_store(library, base, as_number),
                                  0,
                                  view_of(library, result)->store,
                                  {exponent.num, 1},
                                  {1, 1},
                                  {exponent.den, 1}});
}

void view_ratios(Library *library) {
    static const char *const names[TABLES] = {"mul", "div", "pow", "root"};
    Ratios ratios = {.library = library};
    Value *tables = record_set_list(library->data, "ratios");
    for (Table table = 0; table < TABLES; table++) {
        Value *view = list_add_record(tables);
        record_set_text(view, "name", names[table]);
        ratios.tables[table] = record_set_list(view, "groups");
    }
    record_set_integer(library->data, "store_count", (long long)library->stores.count);
    if (library->stores.count == 1)
        return;
    LIST_EACH (Product, p, library->model->table) {
        if (!view_of(library, p.left)->kept || !view_of(library, p.right)->kept ||
            !view_of(library, p.result)->kept)
            continue;
        add_product(&ratios, p);
    }
    add_cross_products(&ratios);
    /* For `lerp`, which needs its third operand as a plain number. */
    add_rescaling(&ratios, (Rescaling){TABLE_MUL,
                                       0,
                                       view_of(library, library->types.items[0])->store,
                                       0,
                                       0,
                                       {1, 1},
                                       {1, 1},
                                       {1, 1}});
    LIST_EACH (const Type *, type, library->types) {
        if (type->difference)
            continue;
        /* For `as` and `variance`, whose results are not in the table. */
        LIST_EACH (const Type *, other, library->types)
            if (other != type && dim_equal(other->dim, type->dim))
                add_product(&ratios, (Product){OPERATOR_MUL, type, library->types.items[0], other});
        const Type *square =
            type_plain(library->model, dim_mul(library->arena, type->dim, type->dim));
        if (square && view_of(library, square)->kept)
            add_product(&ratios, (Product){OPERATOR_MUL, type, type, square});
        for (int32_t n = -MAX_INTEGER_POWER; n <= MAX_INTEGER_POWER; n++)
            add_power(&ratios, type, (Ratio){n, 1});
        add_power(&ratios, type, (Ratio){1, 2});
        add_power(&ratios, type, (Ratio){1, 3});
    }
}
