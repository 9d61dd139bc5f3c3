#include "query/either_text.h"

#include "model/types.h"
#include "query/unit_text.h"

bool either_text_read(Model *model, Vocabulary vocabulary, const char *text, Place place,
                      TextValue *result) {
    Diag *diag = model->diag;
    Diag quiet = {0};
    Scope scope = {.model = model, .file = model->root, .vocabulary = vocabulary};
    UnitText unit;
    model->diag = &quiet;
    const Expr *expr = expression_parse(model->arena, &quiet, text, place);
    const Quantity *value = evaluate(&scope, expr);
    const bool is_unit_text = !value && unit_text_read(model, text, place, &unit);
    model->diag = diag;
    buffer_free(&quiet.text);
    if (value) {
        *result =
            (TextValue){value->measure, scope.used_dimension ? NULL : value->term->number, expr};
    } else if (is_unit_text) {
        *result = (TextValue){unit.kind ? type_measure(unit.kind) : (Measure){unit.dim, NULL},
                              unit_text_value(model->arena, &unit), NULL};
    } else {
        model->exhausted = false;
        evaluate(&scope, expression_parse(model->arena, diag, text, place));
    }
    return value || is_unit_text;
}
