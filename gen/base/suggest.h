/* Finds the known word that a misspelt one most likely meant. */
#ifndef UNITGEN_BASE_SUGGEST_H
#define UNITGEN_BASE_SUGGEST_H

#include "base/diag.h"

typedef struct Suggestion {
    const char *typed;
    const char *best; /* NULL while nothing is near enough */
    size_t cost;
} Suggestion;

void suggestion_consider(Suggestion *suggestion, const char *candidate);
/* Adds "did you mean" to the last error. False if there is nothing to suggest. */
bool suggestion_report(const Suggestion *suggestion, Diag *diag);
/* Suggests one of the candidates, or lists them all. */
void suggest_among(Arena *arena, Diag *diag, const char *typed, const StringList *candidates);

#endif
