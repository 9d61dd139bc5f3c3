/* The types that words alone spell: `state`, `speed in world`, `world from body`, `force_vec3`. */
#ifndef UNITGEN_MODEL_TYPE_WORDS_H
#define UNITGEN_MODEL_TYPE_WORDS_H

#include "model/layout.h"
#include "model/quantity.h"

/* Whether it has such words anywhere in it, so that it is no type of a scalar. */
bool has_type_words(Scope *scope, const Expr *expr);
/* Whether it is `X in FRAME`. Then X is expr->left->left, and the frame is expr->right. */
bool is_in_a_frame(Scope *scope, const Expr *expr);
/* Whether layout_of_words takes it. */
bool is_type_words(Scope *scope, const Expr *expr);

/* Both give NULL after reporting an error. */
const Frame *frame_named(Scope *scope, const Expr *name);
const Layout *layout_of_words(Scope *scope, const Expr *expr);
/* In an expression with no type words, the first name that can only be a frame. Or NULL. */
const Expr *stray_frame(Scope *scope, const Expr *expr);

#endif
