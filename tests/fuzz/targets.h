/* The fuzz targets. Each aborts if the product breaks a promise; sanitizers catch the rest. */
#ifndef UNITGEN_TESTS_FUZZ_TARGETS_H
#define UNITGEN_TESTS_FUZZ_TARGETS_H

#include <stddef.h>

void fuzz_spec(const char *bytes, size_t length);
void fuzz_expression(const char *bytes, size_t length);
void fuzz_template(const char *bytes, size_t length);
void fuzz_parser(const char *bytes, size_t length);

#endif
