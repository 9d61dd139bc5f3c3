/* For a program that is built once for each integer system: -DSYSTEM names it. */
#ifndef UNITGEN_TESTS_SYSTEM_H
#define UNITGEN_TESTS_SYSTEM_H

#ifndef SYSTEM
#define SYSTEM i32
#endif
#define QUOTED(text) #text
#define STRING_OF(system) QUOTED(system)
#define PASTE(system, name) system##_##name
#define NAME_IN(system, name) PASTE(system, name)
#define OUR(name) NAME_IN(SYSTEM, name)
#define MADE(type, n) OUR(type##_make)((__typeof__(((OUR(type) *)0)->value))(n))

#include STRING_OF(OUR(ops.h))

#endif
