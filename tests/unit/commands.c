#include "support/harness.h"

#include <string.h>

static void expect_prints(Run run, const char *wanted) {
    cr_expect_eq(run.status, 0, "%s", run.errors);
    cr_expect_str_eq(run.out, text_concat(test_arena(), wanted, "\n"));
}

static void expect_fails(Run run, int status, const char *wanted) {
    cr_expect_eq(run.status, status, "%s", wanted);
    expect_contains(run.errors, wanted);
}

Test(commands, have_help_and_refuse_bad_usage) {
    const StringList names = text_split(
        test_arena(), "generate check convert explain infer pi doc init schema lint", ' ');
    const char *manual_page = read_whole_file(SOURCE_DIR "/docs/unitgen.1");
    LIST_EACH (const char *, name, names) {
        const Run help = UNITGEN(name, "--help");
        expect_contains(help.out, text_concat(test_arena(), "Usage: unitgen ", name));
        expect_contains(UNITGEN("--help").out, name);
        expect_contains(manual_page, text_concat(test_arena(), ".B ", name));
        expect_fails(UNITGEN(name, "--nonsense"), 2, "unknown option '--nonsense'");
    }
    expect_prints(UNITGEN("--version"), "unitgen " UNITGEN_VERSION);
    expect_fails(run_unitgen((const char *[]){NULL}), 2, "no command");
    expect_fails(UNITGEN("genrate"), 2, "did you mean 'generate'?");
    expect_fails(UNITGEN("generate", "si"), 2, "needs -o DIR");
    expect_fails(UNITGEN("generate", "si", "-o"), 2, "needs a value");
    expect_fails(UNITGEN("convert", "25", "m/s", "km/h"), 2, "needs quotes");
    expect_fails(UNITGEN("check", "si", "--only", "lenght"), 1, "did you mean 'length'?");
    expect_fails(UNITGEN("check", "si", "--system", "csg"), 1, "did you mean 'cgs'?");
    expect_fails(UNITGEN("check", "si", "--system=cgs", "--system=cgs"), 1, "two libraries");
    expect_fails(UNITGEN("check", "si", "--name", "../x"), 1, "cannot be the prefix");
    expect_fails(UNITGEN("init", "float"), 1, "would hide");
}

Test(commands, convert_prints_the_shortest_decimal) {
    expect_prints(UNITGEN("convert", "25 m/s", "km/h"), "90 km/h");
    expect_prints(UNITGEN("convert", "1 km/h"), "0.2777777777777778 m/s");
    expect_prints(UNITGEN("convert", "-40 degF", "degC"), "-40 degC");
    expect_prints(UNITGEN("convert", "60 rpm"), "6.283185307179586 rad/s");
    expect_prints(UNITGEN("convert", "29 %"), "0.29");
    expect_prints(UNITGEN("convert", "--spec", "currency", "250 euro_cent"), "2.5 EUR");
    expect_fails(UNITGEN("convert", "1e300 Qm", "m"), 1, "out of range");
}

Test(commands, explain_words_and_expressions) {
    const char *text = UNITGEN("explain", "kilometre").out;
    expect_contains(text, "exact factor 1000 m");
    expect_contains(text, "si_in_kilometre");
    expect_contains(UNITGEN("explain", "torque").out, "torque (distinct)");
    expect_contains(UNITGEN("explain", "planck_constant * speed_of_light / m").out, "energy");
    expect_contains(UNITGEN("explain", "kg m⁻³").out, "L^-3 M");
    expect_fails(UNITGEN("explain", "metr"), 1, "did you mean");
}

Test(commands, infer_the_most_general_type) {
    static const char *const cases[][2] = {
        {"f(x, y) = x^2 + y^3", "f(x: a^3, y: a^2) -> a^6"},
        {"f(x, y) = x * y", "f(x: a, y: b) -> a * b"},
        {"f(x) = sqrt(x)", "f(x: a^2) -> a"},
        {"f(x, y, z) = x^6 + y^10 + z^15", "f(x: a^5, y: a^3, z: a^2) -> a^30"},
        {"f(x, y) = x^17 + y^19", "f(x: a^19, y: a^17) -> a^323"},
        {"f(x) = x + x^2", "f(x: dimensionless) -> dimensionless"},
        {"f(x, y) = exp(x * y)", "f(x: a, y: 1 / a) -> dimensionless"},
        {"f(x, t: time) = x / t", "f(x: a, t: time) -> a / time"},
        {"f(v, t: time, x: length) = x + v * t", "f(v: speed, t: time, x: length) -> length"},
        {"f(x, y) = max(x, 0)", "f(x: a, y: b) -> a"},
        {"f(A, w, t, ph) = A * sin(w * t + ph)", "f(A: a, w: b, t: 1 / b, ph: dimensionless) -> a"},
        {"f(A: length, w, t: time, ph: angle) = A * sin(w * t + ph)",
         "f(A: length, w: angular_velocity, t: time, ph: angle) -> length"},
        {"e(m) -> energy = m * speed_of_light^2", "e(m: mass) -> energy"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_prints(UNITGEN("infer", "--spec", "si", cases[i][0]), cases[i][1]);
    expect_fails(UNITGEN("infer", "f(x, t: time) = x + x * t"), 1,
                 "the constraint a = a T has no solution");
    expect_fails(UNITGEN("infer", "x + y"), 1, "expected a definition");
}

/* The groups are those of the textbooks. */
Test(commands, pi_finds_the_classic_groups) {
    const char *pendulum = UNITGEN("pi", "t=time", "l=length", "g=m/s^2", "m=kg", "θ=angle").out;
    expect_contains(pendulum, "t = sqrt(l / g) · f(θ)\n");
    expect_contains(pendulum, "m is in no group: it cannot matter");
    expect_prints(UNITGEN("pi", "--json", "t=time", "l=length", "g=m/s^2", "m=kg"),
                  "{\"rank\": 3, \"groups\": [{\"t\": 2, \"l\": -1, \"g\": 1}]}");
    expect_contains(UNITGEN("pi", "rho=density", "v=speed", "L=m", "mu=Pa s").out,
                    "Pi1 = rho v L / mu\n");
    expect_contains(UNITGEN("pi", "F=force", "rho=density", "v=speed", "D=length",
                            "mu=dynamic_viscosity", "--repeat", "rho,v,D")
                        .out,
                    "F = rho v^2 D^2 · f(mu / (rho v D))");
    expect_contains(UNITGEN("pi", "dp=Pa", "L=m", "e=m", "mu=Pa s", "rho=kg m-3", "v=m/s", "D=m",
                            "--repeat=rho,v,D")
                        .out,
                    "dp = rho v^2 · f(L / D, e / D, mu / (rho v D))");
    expect_contains(UNITGEN("pi", "R=length", "E=energy", "t=time", "rho=density").out,
                    "R = (E t^2 / rho)^(1/5) · constant");
    expect_prints(UNITGEN("pi", "--json", "l=length", "A=area"),
                  "{\"rank\": 1, \"groups\": [{\"l\": 2, \"A\": -1}]}");
    expect_prints(UNITGEN("pi", "--json", "l=length", "t=time"), "{\"rank\": 2, \"groups\": []}");
    expect_fails(UNITGEN("pi", "a=m", "b=m", "c=s", "--repeat", "a,b"), 1, "not independent");
    expect_fails(UNITGEN("pi", "a=m", "b=m", "c=s", "--repeat", "a"), 1, "needs 2 variables");
}

/* x y / A is no product of integer powers of x^2 / A and y^2 / A, so those will not do. */
Test(commands, pi_generates_every_integer_product) {
    const Run run = UNITGEN("pi", "--json", "x=length", "y=length", "A=area");
    cr_expect(strstr(run.out, "{\"x\": 1, \"y\": -1}") ||
                  strstr(run.out, "{\"x\": 1, \"y\": 1, \"A\": -1}"),
              "%s", run.out);
    expect_contains(run.out, "{\"y\": 2, \"A\": -1}");
    expect_contains(UNITGEN("pi", "x=length", "y=length", "A=area", "--repeat", "A").out,
                    "roots of products of the groups");
}

Test(commands, init_writes_a_spec_that_generates) {
    const char *spec = write_scratch_file("no.yaml", UNITGEN("init", "no").out);
    expect_contains(read_whole_file(spec), "$schema=unitgen.schema.json");
    cr_expect_eq(UNITGEN("generate", spec, "-o", scratch_path("a/b")).status, 0);
    cr_expect_eq(run_shell("gcc -fsyntax-only %s", scratch_path("a/b/no.c")).status, 0);
}

Test(commands, convert_settles_two_readings_by_the_target) {
    static const char *const rows[][3] = {{"5 ft-2 in", "m", "1.5748 m"},
                                          {"7 pH", "H", "7e-12 H"},
                                          {"5m2", "dm^2", "500 dm^2"},
                                          {"3 volt-square-hours", "V h^2", "3 V h^2"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        expect_prints(UNITGEN("convert", rows[i][0], rows[i][1]), rows[i][2]);
        cr_expect_eq(UNITGEN("convert", rows[i][0]).status, 1, "%s", rows[i][0]);
    }
    expect_fails(UNITGEN("convert", "5 mole-percent"), 1, "a share of a mixture");
    expect_fails(UNITGEN("convert", "45 dB-Hz"), 1, "two readings");
    expect_fails(UNITGEN("convert", "5 ft-2 in", "ft^2"), 1, "error");
}

Test(commands, convert_reads_prices) {
    expect_prints(UNITGEN("convert", "--spec", "currency", "$5"), "5 USD");
    expect_prints(UNITGEN("convert", "--spec", "currency", "€12.50"), "12.5 EUR");
    expect_fails(UNITGEN("convert", "--spec", "currency", "EUR12"), 1, "two readings");
    expect_prints(UNITGEN("convert", "--spec", "currency", "$15/h", "$/d"), "360 $/d");
}

Test(commands, convert_takes_a_reciprocal_and_says_so) {
    const Run run = UNITGEN("convert", "5 L/100km", "km/L");
    cr_expect_str_eq(run.out, "20 km/L\n");
    expect_contains(run.errors, "reciprocal");
    cr_expect_eq(UNITGEN("convert", "60 rpm", "s").status, 1);
    cr_expect_str_eq(UNITGEN("convert", "25 C", "F").out, "77 F\n");
    cr_expect_str_eq(UNITGEN("convert", "--", "-inf m", "ft").out, "-inf ft\n");
}

Test(commands, a_hint_never_names_another_unit_by_one_letter) {
    static const char *const unknown[] = {"mcgs", "kts2x", "Nss", "bounts", "fpz", "cdegs"};
    for (size_t i = 0; i < COUNT_OF(unknown); i++) {
        const Run run = UNITGEN("convert", unknown[i]);
        cr_expect(run.status == 1 && !strstr(run.errors, "did you mean"), "%s", run.errors);
    }
    expect_contains(UNITGEN("convert", "kilometr").errors, "did you mean 'kilometre'");
}

Test(commands, a_constant_takes_its_uncertainty_from_its_number) {
    const Model *model = load_spec_text("name: x\ninclude: [si]\nconstants:\n"
                                        "  a: 6.67430(15) * 1e-11 m\n"
                                        "  b: -6.67430e-11 ± 1.5e-15 m\n"
                                        "checks: [a == 6.6743e-11 m, b == -a]\n");
    const EntryList *constants = &model->entries[ENTRY_CONSTANT];
    for (size_t i = constants->count - 2; i < constants->count; i++)
        cr_expect(number_equal(constants->items[i]->amount.uncertainty,
                               number_parse(test_arena(), "1.5e-15", strlen("1.5e-15"))));
}

Test(commands, an_override_says_which_spellings_keep_the_old_size) {
    const char *spec =
        write_scratch_file("x.yaml", "name: x\ninclude: [si]\nunits: {foot: 0.3 m}\n");
    expect_contains(UNITGEN("check", spec).errors, "'feet' and 'ft' keep the old size");
}
