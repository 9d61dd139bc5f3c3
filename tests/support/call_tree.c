#include "support/call_tree.h"

#include "algebra/operation.h"
#include "support/harness.h"

#include <string.h>

#define TEXT(...) text_format(test_arena(), __VA_ARGS__)

const Variable variables[] = {
    {"l", "", "length", "6", NULL},
    {"w", "", "length", "8", NULL},
    {"t", "", "time", "2", NULL},
    {"m", "", "mass", "5", NULL},
    {"v", "", "speed", "3", NULL},
    {"f", "", "force", "4", NULL},
    {"e", "", "energy", "24", NULL},
    {"q", "", "torque", "12", NULL},
    {"a", "", "angle", "2", NULL},
    {"sr", "", "solid_angle", "3", NULL},
    {"spin", "", "angular_velocity", "3", NULL},
    {"hz", "", "frequency", "5", NULL},
    {"bq", "", "activity", "4", NULL},
    {"x", "", "dimensionless", "2", NULL},
    {"dt", "", "temperature", "20", NULL},
    {"p", "", "temperature_point", "300", NULL},
    {"cold", "", "temperature_point", "280", NULL},
    {"r", "", "length_vec3", "{2}, {4}, {4}", NULL},
    {"s", "", "length_vec3", "{4}, {10}, {7}", NULL},
    {"push", "", "force_vec3", "{0}, {3}, {0}", NULL},
    {"const_l", "const", "length", "10", NULL},
    {"volatile_l", "volatile", "length", "12", NULL},
    {"volatile_r", "volatile", "length_vec3", "{0}, {3}, {4}", NULL},
    {"n", "", NULL, "int n = 3", NULL},
    {"unsigned_n", "", NULL, "unsigned long unsigned_n = 3", NULL},
    {"volatile_n", "", NULL, "volatile short volatile_n = 3", NULL},
    {"enum_n", "", NULL, "enum { enum_n = 3 }", NULL},
    {"bit_n", "", NULL, "struct Bits { unsigned n : 4; } bits = {3}", "bits.n"},
    {"half", "", NULL, "float half = 0.5f", NULL},
    {"matrix", "", NULL, "const REP matrix[3][3] = {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}}", NULL},
    {"text", "", NULL, "const char *text = \"\"", NULL},
    {"foreign", "", NULL, "struct Foreign { REP value; } foreign = {1}", NULL},
    {"mixed", "", NULL, "struct Mixed { OUR(length) x; OUR(time) y; OUR(mass) z; } mixed", NULL},
    {0},
};

const Variable *variable_named(const char *name) {
    for (const Variable *variable = variables; variable->name; variable++)
        if (text_equal(variable->name, name))
            return variable;
    return NULL;
}

const char *declare_variables(const char *prefix) {
    Buffer out = {0};
    buffer_format(&out, "#define OUR(name) %s_##name\n#define REP OUR(rep)\n", prefix);
    for (const Variable *v = variables; v->name; v++)
        if (v->type)
            buffer_format(&out, "%s OUR(%s) %s = {%s};\n", v->qualifier, v->type, v->name,
                          v->value);
        else
            buffer_format(&out, "%s;\n", v->value);
    return buffer_finish(&out, test_arena());
}

static const CallTree *parse(const char **at) {
    CallTree *tree = ARENA_NEW(test_arena(), CallTree);
    *at += strspn(*at, " ");
    const size_t length = strcspn(*at, "(), ");
    cr_assert(length > 0, "at \"%s\"", *at);
    tree->word = text_copy(test_arena(), *at, length);
    *at += length;
    if (**at != '(')
        return tree;
    do {
        ++*at;
        const CallTree *operand = parse(at);
        LIST_PUSH(test_arena(), tree->operands, operand);
    } while (**at == ',');
    cr_assert(**at == ')', "at \"%s\"", *at);
    ++*at;
    return tree;
}

const CallTree *call_tree_parse(const char *text) {
    const CallTree *tree = parse(&text);
    cr_assert_str_empty(text);
    return tree;
}

const char *call_tree_in_c(const CallTree *tree, const char *prefix) {
    const Variable *variable = tree->operands.count ? NULL : variable_named(tree->word);
    if (variable)
        return variable->in_c ? variable->in_c : variable->name;
    if (!is_letter(tree->word[0]))
        return tree->word;
    Buffer operands = {0};
    LIST_EACH (const CallTree *, operand, tree->operands)
        buffer_join(&operands, ", ", call_tree_in_c(operand, prefix));
    const char *list = buffer_finish(&operands, test_arena());
    return TEXT(*list ? "%s_%s(%s)" : "%s_%s%s", prefix, tree->word, list);
}

static const char *leaf_in_spec(const char *word, StringList *used) {
    const Variable *variable = variable_named(word);
    if (!variable)
        return text_equal(word, "zero") ? "0" : strchr(word, 'u') && is_digit(*word) ? NULL : word;
    if (!variable->type || *variable->qualifier || text_ends_with(variable->type, "_vec3"))
        return NULL;
    if (!text_in_list(used, word))
        LIST_PUSH(test_arena(), *used, word);
    return word;
}

const char *call_tree_in_spec(const CallTree *tree, StringList *used) {
    if (tree->operands.count == 0)
        return leaf_in_spec(tree->word, used);
    const Operation *operation = operation_named(tree->word);
    const bool infix = text_in_words("add sub mul div pow", tree->word);
    const char *between = infix ? TEXT(" %s ", operation->symbol ? operation->symbol : "^") : ", ";
    Buffer operands = {0};
    bool whole = true;
    LIST_EACH (const CallTree *, operand, tree->operands) {
        const char *text = call_tree_in_spec(operand, used);
        whole &= text != NULL;
        buffer_join(&operands, between, text ? text : "");
    }
    const char *list = buffer_finish(&operands, test_arena());
    if (!whole)
        return NULL;
    if (infix)
        return TEXT("(%s)", list);
    if (text_in_words("neg inv", tree->word))
        return TEXT("(%s%s)", operation->symbol ? "-" : "1 / ", list);
    return operation_callable(tree->word) ? TEXT("%s(%s)", tree->word, list) : NULL;
}
