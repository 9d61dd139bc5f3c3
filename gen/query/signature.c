#include "query/signature.h"

#include "algebra/decimal.h"
#include "model/layout.h"
#include "model/types.h"

#include <stdlib.h>

typedef struct Fraction {
    Buffer above;
    Buffer below;
} Fraction;

static void add_factor(Fraction *fraction, const char *name, Ratio exponent) {
    if (exponent.num == 0)
        return;
    Buffer *side = exponent.num > 0 ? &fraction->above : &fraction->below;
    buffer_join(side, exponent.num > 0 ? " * " : " / ", name);
    decimal_add_exponent(side, (Ratio){abs(exponent.num), exponent.den});
}

static const char *type_text(const Model *model, Measure measure) {
    const Type *type = type_of(model, measure);
    if (type && (type->distinct || type->entry->kind == ENTRY_DIMENSION))
        return type->name;
    Arena *arena = model->arena;
    Fraction fraction = {0};
    const Dim *rest = measure.dim;
    for (size_t v = 0; v < LIMIT_ARGUMENTS; v++) {
        const Ratio exponent = dim_exponent(measure.dim, DIM_FIRST_VARIABLE + v);
        add_factor(&fraction, (char[]){(char)('a' + v), '\0'}, exponent);
        rest =
            dim_div(arena, rest, dim_pow(arena, dim_axis(arena, DIM_FIRST_VARIABLE + v), exponent));
    }
    size_t axes = 0;
    for (size_t axis = 0; axis < model->axes.count; axis++)
        axes += rest->exponents[axis] != 0;
    type = type_plain(model, rest);
    if (type && axes > 1 && type->entry->kind == ENTRY_DIMENSION)
        add_factor(&fraction, type->name, (Ratio){1, 1});
    else
        for (size_t axis = 0; axis < model->axes.count; axis++)
            add_factor(&fraction, model->axes.items[axis]->name, dim_exponent(rest, axis));
    if (fraction.above.length == 0)
        buffer_put(&fraction.above, '1');
    if (fraction.below.length > 0)
        buffer_join(&fraction.above, " / ", buffer_text(&fraction.below));
    buffer_free(&fraction.below);
    return buffer_finish(&fraction.above, arena);
}

static const char *any_type_text(Model *model, Measure measure, const Layout *layout) {
    return layout ? layout_text(model, layout) : type_text(model, measure);
}

const char *formula_signature(Model *model, const Entry *entry) {
    const Formula *formula = &entry->formula;
    Arena *arena = model->arena;
    Buffer arguments = {0};
    LIST_EACH (Argument, argument, formula->arguments)
        buffer_join(&arguments, ", ",
                    text_format(arena, "%s: %s", argument.name,
                                any_type_text(model, argument.measure, argument.layout)));
    const char *result =
        formula->is_updating
            ? text_concat(arena, "updates ", formula->arguments.items[formula->updated].name)
            : text_concat(arena, "-> ",
                          any_type_text(model, formula->result, formula->result_layout));
    return text_format(arena, "%s(%s) %s", entry->name, buffer_finish(&arguments, arena), result);
}
