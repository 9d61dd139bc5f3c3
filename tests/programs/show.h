/*
 * SHOW(expression) prints its type and its value, for tests/support/front_ends.c. That defines OUR
 * and UPPER, which put the library's prefix on a name.
 */
#ifdef UPPER
#include <stdio.h>
#include <string.h>

#define EACH_TYPE(X) UPPER(SCALARS_)(X, , ) UPPER(POINTS_)(X, , ) UPPER(VECTORS_)(X, , )
#define WITHOUT_PREFIX(T) (strchr(#T, '_') + 1)

#ifdef __cplusplus
#define X_NAME(T, ...)                                                                             \
    inline const char *name_of(T) {                                                                \
        return WITHOUT_PREFIX(T);                                                                  \
    }
EACH_TYPE(X_NAME)
#define NAME_OF(result)                                                                            \
    (__is_same(decltype(result), bool)     ? "bool"                                                \
     : __is_same(decltype(result), int)    ? "int"                                                 \
     : __is_same(decltype(result), double) ? "number"                                              \
                                           : name_of(result))
template <class T> const char *name_of(T) {
    return NULL;
}
#define AUTO auto
#else
#define X_NAME(T, ...) , T : WITHOUT_PREFIX(T)
#define NAME_OF(result)                                                                            \
    _Generic(result EACH_TYPE(X_NAME), bool                                                        \
             : "bool", int                                                                         \
             : "int", double                                                                       \
             : "number", default                                                                   \
             : NULL)
#define AUTO __auto_type
#endif

static inline void show(const char *name, const void *result, size_t size) {
    const size_t count = size / sizeof(REP);
    printf("%s", name ? name : count > 1 ? "unnamed_vec3" : "unnamed");
    if (name && strcmp(name, "bool") == 0)
        printf(" %d", *(const bool *)result);
    else if (name && strcmp(name, "int") == 0)
        printf(" %d", *(const int *)result);
    else
        for (size_t i = 0; i < count; i++)
            printf(" %.17g", (double)((const REP *)result)[i]);
    printf("\n");
}

#define SHOW(expression)                                                                           \
    AUTO result = expression;                                                                      \
    show(NAME_OF(result), &result, sizeof result)
#endif
