/* Packs the words of unit text into the hash table that the generated parser reads. */
#ifndef UNITGEN_EMIT_WORD_TABLE_H
#define UNITGEN_EMIT_WORD_TABLE_H

#include "template/value.h"

typedef enum WordSort {
    SORT_SYMBOL,
    SORT_JOINED,
    SORT_NAME,
    SORT_DIFFERENCE,
    SORT_AMBIGUOUS,
    SORT_UNSUPPORTED,
    SORT_PREFIX_SYMBOL,
    SORT_PREFIX_NAME
} WordSort;

typedef struct TableWord {
    const char *text;
    WordSort sort;
    size_t index; /* of its unit or prefix */
} TableWord;

typedef LIST(TableWord) TableWords;

void word_table_describe(TableWords words, Value *runtime);

/* The narrowest C type that holds `count`. */
const char *index_type(size_t count);

#endif
