#include "model/builtins.h"

#include "model/conditions.h"
#include "model/frame_rules.h"
#include "model/matrix_rules.h"

const Builtin builtins[] = {
    {"if", 3, condition_choose},
    {"transpose", 1, matrix_transpose},
    {"inverse", 1, matrix_inverse},
    {"independent", 1, matrix_independent},
    {"deviation", 1, matrix_deviation},
    {"dot", 2, frame_dot},
    {"cross", 2, frame_cross},
    {"norm", 1, frame_norm},
    {"normalize", 1, frame_normalize},
    {"identity", 1, NULL},
    {"rotation", 2, NULL},
    {0},
};

const Builtin *builtin_named(const char *name) {
    for (const Builtin *builtin = builtins; builtin->name; builtin++)
        if (text_equal(builtin->name, name))
            return builtin;
    return NULL;
}
