/* The unit of what each operator gives. The rules for kinds and points are those of the structs. */
#ifndef UNITGEN_LINT_ARITHMETIC_H
#define UNITGEN_LINT_ARITHMETIC_H

#include "lint/meet.h"

/* Reports a point, of which one cannot do `action`. */
bool refuses_point(Walk *walk, Site site, const char *action, Operand a);
/* Two operands of one unit, such as those of a comparison. Unknown if they differ. */
Operand arithmetic_alike(Walk *walk, Meeting meeting, Operand a, Operand b);
Operand arithmetic_sum(Walk *walk, Meeting meeting, Operand a, Operand b, bool subtract);
/* `sites` are those of the two operands. */
Operand arithmetic_product(Walk *walk, const Site sites[2], Operand a, Operand b, bool divide);
Operand arithmetic_power(Walk *walk, Site site, Operand a, double exponent);

/* Casts to a typedef with a unit, and the constructors and readers of the plain header. */
Operand conversion_result(Walk *walk, const Code *code, Operand a);
void conversion_check(Walk *walk, Postponed conversion);

/* False if the C library's mathematics has no function of that name. */
bool library_call(Walk *walk, const Code *call, Operand *result);

#endif
