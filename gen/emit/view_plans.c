/*
 * For integers under GCC and Clang: the products and quotients that get a function of their own, by
 * the stores of their operands and result. See templates/machinery/gnu/plans.h.tmpl.
 */
#include "emit/library.h"

/* Each use of an operation lists its plans, so the rarer ones go without. */
enum { MAX_PLANS = 32, KEY_BITS = 20, INT_OPERAND = 1 };

typedef struct Plans {
    const Library *library;
    Value *lists[2]; /* by operator */
    Map seen;
} Plans;

/* A NULL type stands for a plain int. */
static long long describe_operand(const Library *library, const Type *type, Value *plan,
                                  const char *key) {
    record_set(plan, key, type ? view_of(library, type)->record : NULL);
    return type ? view_of(library, type)->store_code : INT_OPERAND;
}

static void add_plan(Plans *plans, Product p) {
    const Library *library = plans->library;
    if (plans->lists[p.op]->items.count == MAX_PLANS || (!p.left && !p.right))
        return;
    Value *plan = value_record(library->arena);
    long long key = describe_operand(library, p.left, plan, "left");
    key = key << KEY_BITS | describe_operand(library, p.right, plan, "right");
    key = key << KEY_BITS | describe_operand(library, p.result, plan, "result");
    const char *name = text_format(library->arena, "%d %lld", (int)p.op, key);
    if (map_get(&plans->seen, name) != MAP_MISSING)
        return;
    map_set(&plans->seen, library->arena, name, 0);
    record_set_integer(plan, "key", key);
    record_set_integer(plan, "number", (long long)plans->lists[p.op]->items.count);
    list_add(plans->lists[p.op], plan);
}

static bool is_kept(const Library *library, Product p) {
    return view_of(library, p.left)->kept && view_of(library, p.right)->kept &&
           view_of(library, p.result)->kept;
}

void view_plans(Library *library) {
    Value *view = record_set_record(library->data, "plans");
    Plans plans = {library, {record_set_list(view, "mul"), record_set_list(view, "div")}, {0}};
    record_set_integer(view, "key_bits", KEY_BITS);
    record_set_integer(view, "int_operand", INT_OPERAND);
    if (library->system.rep->family != REP_INTEGER)
        return;
    /* First those whose stores the spec chose, as they are the ones that its program uses. */
    for (int unchosen = 0; unchosen <= 3; unchosen++)
        LIST_EACH (Product, p, library->model->table)
            for (unsigned ints = 0; is_kept(library, p) && ints < 3; ints++) {
                const Type *left = ints == 1 && p.left->index == 0 ? NULL : p.left;
                const Type *right = ints == 2 && p.right->index == 0 ? NULL : p.right;
                const int count = (left && store_is_unchosen(library, left)) +
                                  (right && store_is_unchosen(library, right)) +
                                  store_is_unchosen(library, p.result);
                if (count == unchosen)
                    add_plan(&plans, (Product){p.op, left, right, p.result});
            }
}
