/* Reads what a formula takes and gives: `args`, `returns`, `updates`, or another formula's. */
#include "model/formula_signature.h"

#include "base/suggest.h"
#include "model/formula_text.h"
#include "model/matrix_rules.h"
#include "model/names.h"
#include "model/records.h"

/* Released programs depend on the order, so it cannot be mended, only pointed out. */
static void warn_of_merged_order(Model *model, const Entry *entry, const Node *arguments) {
    if (!arguments || !arguments->early_merge)
        return;
    StringList names = {0};
    LIST_EACH (Pair, pair, arguments->pairs)
        LIST_PUSH(model->arena, names, pair.key->text);
    diag_warning(model->diag, arguments->early_merge->place,
                 "the arguments that '<<' brings come last, so '%s' takes (%s)", entry->name,
                 text_list(model->arena, &names, ", "));
    diag_help(model->diag, "move '<<' to the end to keep that order, or write the arguments out");
}

static void set_type(Argument *argument, const Layout *layout) {
    const bool is_scalar = layout->sort == LAYOUT_SCALAR;
    argument->measure = is_scalar ? layout->measures[0] : (Measure){dim_none, NULL};
    argument->layout = is_scalar ? NULL : layout;
}

static const Layout *layout_of_argument(Model *model, const Argument *argument) {
    return argument->layout ? argument->layout : layout_scalar(model, argument->measure);
}

static bool read_arguments(Model *model, Entry *entry) {
    const Node *arguments = node_get(entry->node, "args");
    const size_t errors = model->diag->errors;
    bool ok = true;
    warn_of_merged_order(model, entry, arguments);
    for (size_t i = 0; arguments && i < arguments->pairs.count; i++) {
        const Pair pair = arguments->pairs.items[i];
        Argument argument = {.name = pair.key->text,
                             .place = pair.key->place,
                             .declared = !node_is_empty(pair.value)};
        if (i == LIMIT_ARGUMENTS) {
            diag_error(model->diag, argument.place, "more arguments than the limit of %d",
                       LIMIT_ARGUMENTS);
            diag_help(model->diag, "gather some of them in a record");
            return false;
        }
        is_local_name(model, pair.key, "an argument");
        LIST_EACH (Argument, other, entry->formula.arguments)
            if (text_equal(other.name, argument.name))
                diag_error(model->diag, argument.place, "argument '%s' is defined twice",
                           argument.name);
        const Layout *layout = argument.declared ? layout_read(model, entry, pair.value) : NULL;
        if (layout)
            set_type(&argument, layout);
        ok &= layout || !argument.declared;
        LIST_PUSH(model->arena, entry->formula.arguments, argument);
    }
    return ok && model->diag->errors == errors;
}

/* Sets *index to that of the argument that the node names, or else reports it. */
static bool find_argument(Model *model, const Entry *entry, const Node *name, size_t *index) {
    StringList names = {0};
    LIST_EACH (Argument, argument, entry->formula.arguments) {
        *index = names.count;
        if (text_equal(argument.name, name->text))
            return true;
        LIST_PUSH(model->arena, names, argument.name);
    }
    diag_error(model->diag, name->place, "'%s' has no argument '%s'", entry->name, name->text);
    suggest_among(model->arena, model->diag, name->text, &names);
    return false;
}

bool require_declared_arguments(Model *model, const Entry *entry, Place place, const char *reason) {
    LIST_EACH (Argument, argument, entry->formula.arguments) {
        if (argument.declared)
            continue;
        diag_error(model->diag, place.source ? place : argument.place,
                   "argument '%s' of '%s' needs a type, since %s", argument.name, entry->name,
                   reason);
        return false;
    }
    return true;
}

/* The formula that the node names, whose arguments this one takes too. */
static const Entry *read_base(Model *model, Entry *entry, const Node *name) {
    Entry *base = entry_find(model, entry->file, SPACE_FORMULA, name->text, name->place);
    if (!base || !entry_resolve(model, base, name->place))
        return NULL;
    LIST_EACH (Argument, argument, base->formula.arguments)
        LIST_PUSH(model->arena, entry->formula.arguments, argument);
    entry->formula.is_stepwise = base->formula.is_stepwise;
    entry->formula.can_fail = base->formula.can_fail;
    return base;
}

static bool has_any_key(const Entry *entry, const char *keys) {
    LIST_EACH (Pair, pair, entry->node->pairs)
        if (text_in_words(keys, pair.key->text))
            return true;
    return false;
}

static bool read_derivative(Model *model, Entry *entry, const Node *name) {
    const Node *by = node_get(entry->node, "by");
    if (!by || has_any_key(entry, "is args let updates uncertainty_of")) {
        diag_error(model->diag, entry->place,
                   "a derivative has 'derivative_of' and 'by', and neither 'is' nor 'args'");
        diag_help(model->diag, "its only other keys are 'returns' and 'doc'");
        return false;
    }
    const Entry *base = read_base(model, entry, name);
    entry->formula.derivative_of = base;
    return base && find_argument(model, base, by, &entry->formula.by);
}

/* u_x for x, with more of the prefix for as long as an argument has that name. */
static const char *uncertainty_name(Model *model, const Formula *formula, const char *of) {
    const char *name = text_concat(model->arena, "u_", of);
    LIST_EACH (Argument, argument, formula->arguments)
        if (text_equal(argument.name, name))
            return uncertainty_name(model, formula, name);
    return name;
}

static bool read_uncertainty(Model *model, Entry *entry, const Node *name) {
    if (has_any_key(entry, "is args let updates by")) {
        diag_error(model->diag, entry->place,
                   "beside 'uncertainty_of', a formula can have only 'returns' and 'doc'");
        return false;
    }
    const Entry *base = read_base(model, entry, name);
    if (!base || !require_declared_arguments(model, base, name->place, "its uncertainty has one"))
        return false;
    if (base->formula.result_layout || base->formula.arguments.count > LIMIT_ARGUMENTS) {
        diag_error(model->diag, name->place,
                   "'uncertainty_of' takes a formula of up to %d arguments that gives one quantity",
                   LIMIT_ARGUMENTS);
        diag_help(model->diag,
                  "for a record, take its derivative J, and write J * C * transpose(J)");
        return false;
    }
    Formula *formula = &entry->formula;
    formula->uncertainty_of = base;
    formula->is_stepwise = true;
    LIST_EACH (Argument, argument, base->formula.arguments) {
        const Layout *layout =
            layout_as_side(model, name->place, layout_of_argument(model, &argument));
        if (!layout)
            return false;
        argument.name = uncertainty_name(model, formula, argument.name);
        set_type(&argument, layout);
        LIST_PUSH(model->arena, formula->arguments, argument);
    }
    return true;
}

static bool read_result(Model *model, Entry *entry) {
    Formula *formula = &entry->formula;
    const Node *returns = node_get(entry->node, "returns");
    const Node *updates = node_get(entry->node, "updates");
    if (returns)
        formula->returns = layout_read(model, entry, returns);
    if (returns && !formula->returns)
        return false;
    formula->is_stepwise |= returns && formula->returns->sort != LAYOUT_SCALAR;
    if (!updates)
        return true;
    if (!find_argument(model, entry, updates, &formula->updated) ||
        !require_declared_arguments(model, entry, (Place){0}, "the formula has 'updates'"))
        return false;
    const Layout *updated = layout_of_argument(model, &formula->arguments.items[formula->updated]);
    if (returns && !layout_equal(formula->returns, updated)) {
        diag_error(model->diag, returns->place, "'%s' updates '%s', so its result must be '%s'",
                   entry->name, updates->text, layout_text(model, updated));
        return false;
    }
    formula->is_updating = true;
    formula->returns = updated;
    return true;
}

bool formula_read(Model *model, Entry *entry) {
    const Node *derivative = node_get(entry->node, "derivative_of");
    const Node *uncertainty = node_get(entry->node, "uncertainty_of");
    if (derivative)
        return read_derivative(model, entry, derivative) && read_result(model, entry);
    if (uncertainty)
        return read_uncertainty(model, entry, uncertainty) && read_result(model, entry);
    if (node_get(entry->node, "by")) {
        diag_error(model->diag, entry->place, "'by' goes with 'derivative_of'");
        return false;
    }
    const bool has_arguments = read_arguments(model, entry);
    return formula_parse(model, entry) && has_arguments && read_result(model, entry) &&
           formula_survey(model, entry);
}
