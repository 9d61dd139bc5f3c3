/* The `products` of a spec, and the table of every named product and quotient. */
#include "model/types.h"

#include "model/names.h"
#include "model/stages.h"

static uint64_t rule_key(Operator op, const Type *left, const Type *right) {
    return ((uint64_t)left->index << 32 | right->index) << 1 | op;
}

static Rule *find(const Model *model, Operator op, const Type *left, const Type *right) {
    const size_t index = left && right && left->starts_rule
                             ? map_get_number(&model->rule_index, rule_key(op, left, right))
                             : MAP_MISSING;
    return index == MAP_MISSING ? NULL : &model->rules.items[index];
}

const Type *rule_find(const Model *model, Operator op, const Type *left, const Type *right) {
    const Rule *rule = find(model, op, left, right);
    return rule ? rule->product.result : NULL;
}

static bool is_number(const Model *model, const Type *type) {
    return type == model->types.items[0];
}

/* NULL where the dimension alone decides. */
static const Type *settled_result(const Model *model, Operator op, const Type *left,
                                  const Type *right) {
    if (is_number(model, right))
        return left;
    if (is_number(model, left) && op == OPERATOR_MUL)
        return right;
    return rule_find(model, op, left, right);
}

const Type *product_kind(const Model *model, Operator op, Measure left, Measure right) {
    const Type *result = settled_result(model, op, type_of(model, left), type_of(model, right));
    return result && result->distinct ? result : NULL;
}

static const SpecFile *file_of(const Model *model, Place place) {
    LIST_EACH (const SpecFile *, file, model->files)
        if (file->source == place.source)
            return file;
    return model->root;
}

static void add_rule(Model *model, Rule rule) {
    const Product product = rule.product;
    Rule *earlier = find(model, product.op, product.left, product.right);
    if (!earlier) {
        map_set_number(&model->rule_index, model->arena,
                       rule_key(product.op, product.left, product.right), model->rules.count);
        LIST_PUSH(model->arena, model->rules, rule);
        Type *left = model->types.items[product.left->index];
        left->starts_rule = true;
        left->starts_plain_rule |= !left->distinct && !product.right->distinct;
        return;
    }
    if (earlier->product.result == product.result || (rule.implied && !earlier->implied))
        return;
    const SpecFile *file = file_of(model, rule.place);
    const SpecFile *earlier_file = file_of(model, earlier->place);
    const bool overrides = file_overrides(file, earlier_file);
    if (file_overrides(earlier_file, file))
        return;
    if (rule.implied) {
        /* Two equal claims settle nothing, and the dimension decides. An included one stands. */
        if (!overrides)
            earlier->product.result = NULL;
        return;
    }
    if (product.op == OPERATOR_DIV || product.left->index <= product.right->index) {
        (overrides ? diag_warning : diag_error)(
            model->diag, rule.place, "%s %c %s is settled twice, as %s and as %s",
            product.left->name, "*/"[product.op], product.right->name,
            earlier->product.result->name, product.result->name);
        diag_note(model->diag, earlier->place, "the other is here");
    }
    *earlier = rule;
}

static void add_both_ways(Model *model, Rule rule) {
    add_rule(model, rule);
    const Product p = rule.product;
    rule.product = (Product){p.op, p.right, p.left, p.result};
    if (p.op == OPERATOR_MUL)
        add_rule(model, rule);
}

/* a * b = c also settles c / a and c / b, unless that would make a kind out of two plain types. */
static void add_implied(Model *model, const Rule stated) {
    const Product p = stated.product;
    const Type *whole = p.op == OPERATOR_MUL ? p.result : p.left;
    const Type *factor = p.op == OPERATOR_MUL ? p.left : p.result;
    const Product forms[] = {{OPERATOR_MUL, factor, p.right, whole},
                             {OPERATOR_DIV, whole, factor, p.right},
                             {OPERATOR_DIV, whole, p.right, factor}};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        const bool scales =
            is_number(model, forms[i].right) || (i == 0 && is_number(model, forms[i].left));
        if (!scales && (forms[i].left->distinct || forms[i].right->distinct))
            add_both_ways(model, (Rule){forms[i], stated.place, true});
    }
}

static const Type *operand_type(Model *model, const SpecFile *file, const Expr *expr) {
    if (expr->kind == EXPR_NUMBER && text_equal(expr->text, "1"))
        return model->types.items[0];
    if (expr->kind != EXPR_NAME) {
        diag_error(model->diag, expr->place, "expected the name of a dimension");
        return NULL;
    }
    const Entry *entry = entry_find(model, file, SPACE_DIMENSION, expr->text, expr->place);
    return entry ? entry->dimension.type : NULL;
}

static void read_rule(Model *model, const SpecFile *file, const Node *line) {
    const Expr *equation = relation_parse(model->arena, model->diag, line->text, line->place);
    if (!equation)
        return;
    const Expr *left = equation->left;
    if (!text_in_words("= ==", equation->text) ||
        (left->kind != EXPR_MUL && left->kind != EXPR_DIV)) {
        diag_error(model->diag, line->place, "a product is written 'a * b = c' or 'a / b = c'");
        return;
    }
    Product p = {.op = left->kind == EXPR_MUL ? OPERATOR_MUL : OPERATOR_DIV};
    p.left = operand_type(model, file, left->left);
    p.right = operand_type(model, file, left->right);
    p.result = operand_type(model, file, equation->right);
    if (!p.left || !p.right || !p.result)
        return;
    const Dim *dim =
        (p.op == OPERATOR_MUL ? dim_mul : dim_div)(model->arena, p.left->dim, p.right->dim);
    if (!dim_equal(dim, p.result->dim))
        diag_error(model->diag, equation->place, "the left side is %s, but the right side is %s",
                   dim ? measure_text(model, (Measure){dim, NULL}) : "past the limit on exponents",
                   measure_text(model, type_measure(p.result)));
    else if (!is_number(model, p.right) && !(is_number(model, p.left) && p.op == OPERATOR_MUL))
        add_both_ways(model, (Rule){p, line->place, false});
    else if (settled_result(model, p.op, p.left, p.right) != p.result)
        diag_error(model->diag, equation->place,
                   "scaling by a dimensionless quantity always keeps the kind");
}

void rules_read(Model *model) {
    size_t count = 0;
    LIST_EACH (const SpecFile *, file, model->files) {
        const Node *products = node_get(file->root, "products");
        for (size_t i = 0; products && i < products->pairs.count; i++) {
            const Node *item = products->pairs.items[i].value;
            const Node *line = node_get(item, "is");
            if (++count > LIMIT_PRODUCTS) {
                diag_error(model->diag, item->place, "more products than the limit of %d",
                           LIMIT_PRODUCTS);
                return;
            }
            if (line)
                read_rule(model, file, line);
            else
                diag_error(model->diag, item->place,
                           "a product is written 'a * b = c' or 'a / b = c'");
        }
    }
    for (size_t i = 0, stated = model->rules.count; i < stated; i++)
        add_implied(model, model->rules.items[i]);
}

static bool is_product(const Model *model, Product p) {
    for (size_t axis = 0; axis < model->axes.count; axis++) {
        const int32_t right = p.right->dim->exponents[axis];
        if (p.left->dim->exponents[axis] + (p.op == OPERATOR_MUL ? right : -right) !=
            p.result->dim->exponents[axis])
            return false;
    }
    return true;
}

/* The hashes add as the exponents do, so no pair needs its dimension built. */
static const Type *result_of(const Model *model, Product p) {
    p.result = settled_result(model, p.op, p.left, p.right);
    if (p.result)
        return p.result;
    for (uint64_t key = p.op == OPERATOR_MUL ? p.left->dim->hash + p.right->dim->hash
                                             : p.left->dim->hash - p.right->dim->hash;
         ; key++) {
        const size_t index = sieve_get(model->plain_type_index, key);
        if (index == MAP_MISSING)
            return NULL;
        p.result = model->types.items[index];
        if (is_product(model, p))
            return p.result;
    }
}

static bool add_row(Model *model, Operator op, const Type *left) {
    LIST_EACH (const Type *, right, model->types) {
        Product product = {op, left, right, NULL};
        product.result = right->difference ? NULL : result_of(model, product);
        if (!product.result)
            continue;
        if (model->table.count == LIMIT_TABLE_ENTRIES) {
            diag_error(model->diag, left->entry->place,
                       "more named products and quotients than the limit of %d",
                       LIMIT_TABLE_ENTRIES);
            return false;
        }
        LIST_PUSH(model->arena, model->table, product);
    }
    return true;
}

void table_build(Model *model) {
    for (Operator op = OPERATOR_MUL; op <= OPERATOR_DIV; op++)
        LIST_EACH (const Type *, left, model->types)
            if (!left->difference && !add_row(model, op, left))
                return;
}
