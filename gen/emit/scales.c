#include "emit/scales.h"

#include "algebra/decimal.h"
#include "model/types.h"

const Number *scale_shift(const Library *library, const Entry *scale) {
    const Model *model = library->model;
    const Amount *own = &scale->amount;
    LIST_EACH (const Entry *, unit, model->entries[ENTRY_UNIT]) {
        if (!unit->amount.origin || unit_point(model, &unit->amount) != unit_point(model, own))
            continue;
        const Number *shift =
            number_div(library->arena, number_sub(library->arena, unit->amount.origin, own->origin),
                       own->value);
        return shift && decimal_is_representable(shift, &format_float) ? shift : number_zero;
    }
    return number_zero;
}
