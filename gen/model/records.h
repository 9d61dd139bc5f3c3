/* The types that a spec declares for arguments, results and fields. */
#ifndef UNITGEN_MODEL_RECORDS_H
#define UNITGEN_MODEL_RECORDS_H

#include "model/layout.h"

/* A type of any layout, from the text of a node. NULL after reporting an error. */
const Layout *layout_read(Model *model, const Entry *entry, const Node *node);

#endif
