/* What the manual says still holds under -ffast-math. */
#include "si.h"

#include "expect.h"

/* Made from bits, as the compiler would fold the literals away. */
static si_length with_bits(uint64_t bits) {
    const volatile uint64_t hidden = bits;
    const uint64_t read = hidden;
    si_length length;
    memcpy(&length.value, &read, sizeof read);
    return length;
}

static void expect_text(si_length length, const char *unit, const char *wanted) {
    char text[64] = "";
    EXPECT(si_format(text, sizeof text, length, unit) >= 0);
    EXPECT_TEXT(text, wanted);
}

int main(int argc, char **argv) {
    (void)argv;
    const double one = argc;
    const si_length parts[] = {si_metre(1e16 * one), si_metre(one), si_metre(one),
                               si_metre(-1e16 * one)};
    EXPECT(si_in_metre(si_sum(parts, 4)) == 2);

    expect_text(with_bits(UINT64_C(0x7ff8) << 48), "m", "nan m");
    expect_text(with_bits(UINT64_C(0xfff0) << 48), "m", "-inf m");
    expect_text(si_foot(3 * one), "ft", "3 ft");
    si_length parsed = {0};
    EXPECT(si_parse("0.1 m", &parsed) == SI_OK && parsed.value == 0.1);
    EXPECT(si_parse("1e308 km", &parsed) == SI_ERROR_RANGE);
    return finish();
}
