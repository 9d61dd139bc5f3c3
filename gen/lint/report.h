/* From findings to what is printed. */
#ifndef UNITGEN_LINT_REPORT_H
#define UNITGEN_LINT_REPORT_H

#include "lint/check.h"
#include "template/value.h"

typedef struct Reported {
    Finding finding;
    Position position;
} Reported;

typedef LIST(Reported) ReportList;

extern const char *const tag_names[TAGS];

/* In order of file and line, one for each cause, and none on a line that says `unitgen: ignore`. */
ReportList report_select(Sources *sources, const FindingList *findings);
void report_as_text(Sources *sources, const ReportList *reports, Buffer *out);
/* For templates/commands/findings.*.tmpl. */
const Value *report_view(Sources *sources, const ReportList *reports);

/*
 * A baseline has a line for each finding that is known: its file, tag, function and line of code.
 * It has no line numbers, and its paths are from its own folder, so code may move.
 */
bool baseline_write(Sources *sources, Diag *diag, const char *path, const ReportList *reports);
/* Takes out the findings that it has. False after an error. */
bool baseline_apply(Sources *sources, Diag *diag, const char *path, ReportList *reports);

#endif
