/* The stages of model_load, in order. For the files of this folder only. */
#ifndef UNITGEN_MODEL_STAGES_H
#define UNITGEN_MODEL_STAGES_H

#include "model/model.h"

/* It has one of `name` and `source`. */
typedef struct SpecRequest {
    const char *name;
    const Source *source;
    bool is_for_lint;
} SpecRequest;

bool files_load(Model *model, SpecRequest request);
bool entries_declare(Model *model);
void dimensions_prepare(Model *model);
bool axes_assign(Model *model);

bool dimension_resolve(Model *model, Entry *entry);
bool types_build(Model *model);
void rules_read(Model *model);

bool prefix_resolve(Model *model, Entry *entry);
void units_prepare(Model *model);
bool unit_resolve(Model *model, Entry *entry);
/* For a unit with a `reference`, once its size is known. Sets its level and its origin. */
bool level_unit_resolve(Model *model, Entry *unit);
bool constant_resolve(Model *model, Entry *entry);
bool ambiguous_resolve(Model *model, Entry *entry);
bool frame_resolve(Model *model, Entry *entry);
bool record_resolve(Model *model, Entry *entry);
bool formula_resolve(Model *model, Entry *entry);
bool rep_resolve(Model *model, Entry *entry);
void levels_check(Model *model);
void types_add_missing(Model *model);
void structures_list(Model *model);
bool system_resolve(Model *model, Entry *entry);

void checks_run(Model *model);
void overrides_review(Model *model);
void public_names_assign(Model *model);
void table_build(Model *model);

#endif
