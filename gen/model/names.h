/* What a word means in a file. */
#ifndef UNITGEN_MODEL_NAMES_H
#define UNITGEN_MODEL_NAMES_H

#include "model/model.h"

/* Every definition of the text, in any file, linked by `earlier`. */
const Word *words_with_text(const Model *model, Space space, const char *text);

/* Whether a definition in `a` hides one in `b`. */
bool file_overrides(const SpecFile *a, const SpecFile *b);

/* The definition in force in `file`: its own, an included one, or else its includer's. */
const Word *word_find(const Model *model, const SpecFile *file, Space space, const char *text);
/* The same among units and ambiguous words only, as unit text has no constants. */
const Word *unit_word_find(const Model *model, const SpecFile *file, const char *text);
/* The entry, or NULL after reporting that there is none. */
Entry *entry_find(Model *model, const SpecFile *file, Space space, const char *text, Place place);

/* Whether any file declares it, as anything. */
bool word_is_taken(const Model *model, const char *text);

/* Gives the errors that entry_find has kept back, of units that stand for dimensions. */
void misplaced_units_report(Model *model);

/* The entry of the same kind and name in a file that its own includes, or NULL. */
Entry *included_namesake(const Model *model, Space space, const Entry *entry);
/* Makes every word of one entry mean another. */
void words_hand_over(Model *model, const Entry *from, Entry *to);

/* A lower-case name of three letters or more, unlike a symbol. */
bool word_is_spelt_out(const char *text);
/* Whether a prefix's name may go before it. A prefix's symbol may go before any word. */
bool word_takes_prefix_names(const Word *word);

typedef enum Lookup { LOOKUP_FOUND, LOOKUP_UNKNOWN, LOOKUP_AMBIGUOUS } Lookup;

/* A declared word, or else a prefix and a unit. The entries found may be unresolved. */
Lookup reading_find(const Model *model, const SpecFile *file, const char *text, bool with_constants,
                    Reading *reading);
/* The same in the root file for text that was made lower-case, which can only be a name. */
Lookup reading_find_lowered(const Model *model, const char *text, bool with_prefix_symbols,
                            Reading *reading);
/* Two words that are one unit, in any case. */
const Word *phrase_find(const Model *model, const char *text);
/* A symbol that is those of its definition run together, such as Nm. */
bool word_is_joined(const Word *word);

/* The first ways in which a word is a prefix and a unit. */
typedef struct Splits {
    Reading readings[2];
    size_t count;
} Splits;

Splits split_prefix(const Model *model, const SpecFile *file, const char *text);
/* Whether the list has the first `length` bytes of the text. */
bool list_spells(const StringList *spellings, const char *text, size_t length);
/* Whether it is a prefix and a unit, in one way only. */
bool prefixed_find(const Model *model, const SpecFile *file, const char *text, Reading *reading);
/* Says why reading_find failed. `extra` are further words to suggest, and may be NULL. */
void reading_report(Model *model, const SpecFile *file, const char *text, bool with_constants,
                    Place place, const StringList *extra);

/* For a resolved unit or constant. */
const Number *reading_value(Arena *arena, Reading reading);
const char *reading_name(Arena *arena, Reading reading);

/* Whether a library may have this name. Reports it at `place` if not. */
bool library_name_check(Diag *diag, const char *name, Place place);

#endif
