/* Parsing and printing in 32 KB of flash and 2 KB of RAM. */
#include "si.h"

#include "expect.h"

int main(void) {
    char text[16] = "";
    si_speed v = {0};
    si_length x = {0};
    si_voltage u = {0};
    EXPECT(si_parse("36 kilometres per hour", &v) == SI_OK);
    EXPECT_WITHIN(v.value, 10, 4e-7);
    EXPECT(si_parse("5 s", &x) == SI_ERROR_DIMENSION);
    EXPECT(si_parse("3 ft", &x) == SI_OK && si_format(text, sizeof text, x, "ft") == 4);
    EXPECT_TEXT(text, "3 ft");
    EXPECT(si_parse("1.5 kV", &u) == SI_OK && si_format(text, sizeof text, u, NULL) == 6);
    EXPECT_TEXT(text, "1500 V");
    return finish();
}
