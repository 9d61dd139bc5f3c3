/* For commands that take an expression as in a spec, or else unit text. */
#ifndef UNITGEN_QUERY_EITHER_TEXT_H
#define UNITGEN_QUERY_EITHER_TEXT_H

#include "model/evaluate.h"

typedef struct TextValue {
    Measure measure;
    const Number *value; /* NULL if it names dimensions */
    const Expr *expr;    /* NULL if it is unit text */
} TextValue;

/* If it is neither, the errors reported are those of the expression. */
bool either_text_read(Model *model, Vocabulary vocabulary, const char *text, Place place,
                      TextValue *result);

#endif
