/* A search tree from the hash of a type's facts to the type, for the front end of GNU C. */
#ifndef UNITGEN_EMIT_TYPE_TREE_H
#define UNITGEN_EMIT_TYPE_TREE_H

#include "template/value.h"

/*
 * Sets `nodes`, `root`, `depth` and `levels` in the record. The leaves are numbered as `hashes`,
 * and the nodes after them. False if two hashes cannot be told apart.
 */
bool type_tree_describe(const uint64_t *hashes, size_t count, Value *record);

#endif
