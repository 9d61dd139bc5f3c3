/* libFuzzer's entry point, for the target that FUZZ_TARGET names. */
#include "targets.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    FUZZ_TARGET((const char *)data, size);
    return 0;
}
