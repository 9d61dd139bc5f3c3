/* The parts of lint that need no parser. */
#include "lint/flags.h"
#include "lint/hints.h"
#include "support/harness.h"

typedef const Unit *Hint(Units *units, const LintTable *suffixes, const char *text);

static void expect_hints(Hint *hint, const char *const (*cases)[2], size_t count) {
    Model *model = load_spec("si");
    Units units = units_new(model);
    LintRules rules = {0};
    lint_rules_add_usual(model, &rules);
    for (size_t i = 0; i < count; i++) {
        const Unit *unit = hint(&units, &rules.suffixes, cases[i][0]);
        cr_expect_str_eq(unit ? unit->text : "", cases[i][1], "%s gives '%s'", cases[i][0],
                         unit ? unit->text : "");
    }
}

static const Unit *of_a_variable(Units *units, const LintTable *suffixes, const char *name) {
    return hint_in_name(units, suffixes, name, SYMBOL_GLOBAL);
}

Test(lint_parts, read_the_ends_of_names) {
    static const char *const cases[][2] = {
        {"timeout_ms", "ms"},
        {"currentTimeUs", "µs"},
        {"PERIOD_US", "µs"},
        {"millis", "ms"},
        {"rateKHz", "kHz"},
        {"vbat_mV", "mV"},
        {"climbCmS", "cm/s"},
        {"climb_m_s", "m/s"},
        {"lpf1_hz", "Hz"},
        {"yaw_deg_per_s", "°/s"},
        {"x_mm_per_min", "mm/min"},
        {"timeInMs", "ms"},
        {"status", ""},
        {"items", ""},
        {"time_s", ""},
        {"rad", ""},
        {"speedMs", ""},
        {"ticks_per_ms", ""},
        {"us_per_sec", ""},
        {"rad_to_deg", ""},
        {"time10thUs", ""},
        {"time100Us", ""},
        {"clkSPIMHz", ""},
        {"msInTenSeconds", ""},
        {"microMeters", ""},
        {"kg_cm", ""},
        {"_", ""},
        {"one_second", ""},
    };
    expect_hints(of_a_variable, cases, COUNT_OF(cases));
}

Test(lint_parts, read_units_in_comments) {
    static const char *const cases[][2] = {
        {"// [cm/s] filtered", "cm/s"},
        {"/* in [0.1 deg] */", "0.1 deg"},
        {"// [0..9] [ms]", "ms"},
        {"// [degC]", "°C"},
        {"// [m] or [ft]", ""},
        {"// table[m]", ""},
        {"// [3]", ""},
        {"// [deg*10]", ""},
        {"// [g]", ""},
        {"// [unit]", ""},
        {"// [", ""},
        {"// []", ""},
    };
    expect_hints(hint_in_comment, cases, COUNT_OF(cases));
}

Test(lint_parts, keep_only_the_flags_that_bear_on_parsing) {
    const Job job = {
        "/p/a.c", "/p",
        text_split(
            test_arena(),
            "/none/riscv32-elf-gcc-13 -c -o -Dout -MD -MF a.d -Wp,-MD,b.d,-DX -I inc -isystem/sys "
            "-D Y=1 -std=gnu11 -march=rv32i -flto -Werror a.c",
            ' ')};
    Buffer text = {0};
    const StringList flags = parser_flags(test_arena(), &job, WITH_MACHINE_FLAGS);
    LIST_EACH (const char *, flag, flags)
        buffer_join(&text, " ", flag);
    cr_expect_str_eq(
        buffer_finish(&text, test_arena()),
        "-DX -I /p/inc -isystem /sys -DY=1 -std=gnu11 -march=rv32i --target=riscv32-elf "
        "-DUNITGEN_LINT -Wno-everything -xc");
}
