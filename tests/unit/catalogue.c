/* si-full against its sources, and unit text in the generator against the generated parser. */
#include "support/harness.h"
#include "support/random.h"

#include "algebra/decimal.h"
#include "model/names.h"
#include "model/types.h"
#include "query/unit_text.h"

#include "full.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

Test(catalogue, agrees_with_nist_and_codata) {
    const size_t own = load_spec("si-full")->checks_passed;
    cr_expect_eq(load_spec(SOURCE_DIR "/tests/catalogue/sp811.yaml")->checks_passed - own, 445);
    cr_expect_eq(load_spec(SOURCE_DIR "/tests/catalogue/codata.yaml")->checks_passed - own, 152);
}

static double nearest_double(const Number *number) {
    return strtod(decimal_shortest(test_arena(), number, &format_double), NULL);
}

static bool read_exactly(Model *model, const char *text, UnitText *result) {
    const bool ok = unit_text_read(model, text, place_of_text(test_arena(), "text", text), result);
    buffer_free(&model->diag->text);
    return ok;
}

Test(catalogue, converts_the_cases_both_ways) {
    const StringList lines = read_test_lines("catalogue/conversions.tsv");
    LIST_EACH (const char *, line, lines) {
        const char *const *row = text_split(test_arena(), line, '\t').items;
        const Run exact = UNITGEN("convert", "--exact", row[0], row[1]);
        full_quantity q = {0};
        char printed[100] = "";
        const bool converted = full_parse(row[0], &q) == FULL_OK &&
                               full_format(printed, sizeof printed, q, row[1]) > 0;
        if (text_starts_with(row[2], "error: ")) {
            expect_contains(exact.errors, row[2] + strlen("error: "));
            cr_expect(exact.status == 1 && !converted, "%s", line);
            continue;
        }
        cr_expect_str_eq(exact.out, text_format(test_arena(), "%s %s\n", row[2], row[1]));
        const double wanted = strtod(UNITGEN("convert", row[0], row[1]).out, NULL);
        cr_expect(converted && fabs(strtod(printed, NULL) - wanted) <= 1e-14 * fabs(wanted),
                  "%s: %s", line, printed);
    }
}

Test(catalogue, degrees_of_a_scale_are_never_an_angle) {
    const StringList degrees = text_split(test_arena(), "degree degrees deg deg. °", ' ');
    const StringList scales = text_split(test_arena(),
                                         "C Celsius celsius centigrade F Fahrenheit fahrenheit K "
                                         "Kelvin kelvin kelvins R Rankine rankine",
                                         ' ');
    LIST_EACH (const char *, degree, degrees)
        LIST_EACH (const char *, scale, scales) {
            const char *text = text_format(test_arena(), "90 %s %s", degree, scale);
            const int initial = scale[0] | ' ';
            const double wanted = initial == 'c'   ? 363.15
                                  : initial == 'f' ? 549.67 / 1.8
                                  : initial == 'k' ? 90
                                                   : 50;
            full_temperature_point point = {0};
            const bool parsed = full_parse(text, &point) == FULL_OK;
            cr_expect(parsed && fabs(point.value - wanted) < 1e-9, "%s", text);
        }
}

#define PICK(random, ...)                                                                          \
    pick(random, (const char *[]){__VA_ARGS__}, COUNT_OF(((const char *[]){__VA_ARGS__})))

static const char *pick(Random *random, const char *const *choices, size_t count) {
    return choices[random_below(random, count)];
}

static const char *random_text(Random *random, const StringList *words) {
    Buffer text = {0};
    buffer_add(&text, PICK(random, "1 ", "-2.5 ", "3e-4", "0.1\u00A0", "5/9 ", "",
                           "12345.678901234567 ", "\u22127 "));
    for (int factors = random_between(random, 1, 3); factors > 0; factors--) {
        const bool grouped = random_below(random, 8) == 0;
        buffer_add(&text, grouped ? "(m " : "");
        buffer_add(&text, PICK(random, "", "", "", "", "", "k", "m", "µ", "da", "kilo", "Mi"));
        buffer_add(&text, random_below(random, 2)
                              ? words->items[random_below(random, words->count)]
                              : PICK(random, "m", "s", "g", "K", "Hz", "L", "eV", "B"));
        buffer_add(&text, grouped ? ")" : "");
        buffer_add(&text, PICK(random, "", "", "", "", "2", "-1", "^2", "**-2", "²", "⁻¹", "^(1/2)",
                               "^0.5"));
        if (factors > 1)
            buffer_add(&text, PICK(random, " ", "*", "/", "·", ".", " / ", "×", " per "));
    }
    return buffer_finish(&text, test_arena());
}

/* True if both read it. */
static bool expect_agreement(Model *model, const char *text) {
    enum { MAX_ULPS = 8 };
    UnitText exact;
    full_quantity q = {0};
    const bool read = read_exactly(model, text, &exact);
    const bool parsed = full_parse(text, &q) == FULL_OK;
    /* A full_quantity has no exponent for a gain, and a level's number may cancel its origin. */
    if (read && dim_is_logarithmic(model, exact.dim))
        return true;
    cr_expect_eq(parsed, read, "%s", text);
    if (!read)
        return false;
    const double wanted = nearest_double(unit_text_value(test_arena(), &exact));
    cr_expect(fabs(q.value - wanted) <=
                  MAX_ULPS * (nextafter(fabs(wanted), INFINITY) - fabs(wanted)),
              "%s: %.17g, not %.17g", text, q.value, wanted);
    /* 1/min is held as a frequency, so that it is no rate of turning. */
    bool same = (q.kind < 0) == !exact.kind || q.kind == FULL_DIM_FREQUENCY ||
                q.kind == FULL_DIM_FREQUENCY_DRIFT;
    for (size_t axis = 0, held = 0; axis < model->axes.count; axis++)
        same &= model->axes.items[axis]->dimension.logarithmic ||
                q.exponents[held++] * (DIM_ONE / 6) == exact.dim->exponents[axis];
    cr_expect(same, "%s", text);
    return true;
}

Test(catalogue, the_generator_and_the_generated_parser_agree) {
    Model *model = load_spec("si-full");
    model->diag->errors = LIMIT_ERRORS + 1; /* so that no time goes on suggestions */
    StringList words = {0};
    LIST_EACH (const Word *, word, model->words) {
        if (word->space != SPACE_VALUE || word->entry->kind == ENTRY_CONSTANT ||
            word->role == ROLE_LOOSE)
            continue;
        LIST_PUSH(test_arena(), words, word->text);
        cr_expect_eq(expect_agreement(model, word->text),
                     unit_word_find(model, model->root, word->text)->entry->kind == ENTRY_UNIT,
                     "%s", word->text);
    }
    Random random = {4};
    int read = 0;
    for (int i = 0; i < 10000; i++)
        read += expect_agreement(model, random_text(&random, &words));
    cr_expect(read > 2000 && read < 9000, "%d", read);
}

Test(catalogue, a_name_with_hyphens_is_that_unit_or_is_refused) {
    Model *model = load_spec("si-full");
    int read = 0;
    LIST_EACH (const Word *, word, model->words) {
        if (word->space != SPACE_VALUE || !strchr(word->text, '_'))
            continue;
        char *hyphenated = text_concat(test_arena(), word->text, "");
        for (char *joint = strchr(hyphenated, '_'); joint; joint = strchr(joint, '_'))
            *joint = '-';
        full_quantity named = {0};
        full_quantity q = {0};
        if (word->entry->kind == ENTRY_CONSTANT || full_parse(hyphenated, &q) != FULL_OK)
            continue;
        cr_expect(full_parse(word->text, &named) == FULL_OK &&
                      fabs(q.value / named.value - 1) < 1e-14 &&
                      memcmp(q.exponents, named.exponents, sizeof q.exponents) == 0,
                  "%s", hyphenated);
        read++;
    }
    cr_expect(read > 300, "%d", read);
}

/* GNU Units reduces a name to "0.3048 m" or "1 kg m^2 / A s^3". False if it does not know it. */
static bool read_reduction(Model *model, const char *output, UnitText *result) {
    const char *equals = strrchr(output, '=');
    const char *text = equals ? equals + 1 : output;
    const char *slash = strchr(text, '/');
    if (slash)
        text = text_format(test_arena(), "%.*s/(%s)", (int)(slash - text), text, slash + 1);
    return !strstr(output, "nknown unit") && is_digit(text[strspn(text, " -")]) &&
           read_exactly(model, text, result);
}

Test(catalogue, differs_from_gnu_units_only_where_explained) {
    Model *model = load_spec("si-full");
    Buffer input = {0};
    LIST(const Word *) words = {0};
    LIST_EACH (const Word *, word, model->words) {
        if (word->space != SPACE_VALUE || word->role > ROLE_SYMBOL ||
            dim_is_logarithmic(model, word->entry->kind == ENTRY_UNIT
                                          ? word->entry->amount.measure.dim
                                          : dim_none) ||
            word->entry->kind == ENTRY_AMBIGUOUS || !unit_text_is_word(word->text) ||
            word_find(model, model->root, SPACE_VALUE, word->text) != word)
            continue;
        LIST_PUSH(test_arena(), words, word);
        buffer_format(&input, "%s\n\n999999\n\n", word->text);
    }
    needs("units");
    const char *path = write_scratch_file("names", buffer_finish(&input, test_arena()));
    const char *output = run_shell("LC_ALL=C.UTF-8 UNITS_ENGLISH=US units --terse --digits 15 < %s "
                                   "| tr '\\n' ' ' | sed 's/ 999999 /\\n/g'",
                                   path)
                             .out;
    const StringList answers = text_split(test_arena(), output, '\n');
    cr_assert_eq(answers.count, words.count + 1, "%.500s", output);
    Buffer explained = {0};
    const StringList reasons = read_test_lines("catalogue/gnu-units.tsv");
    LIST_EACH (const char *, line, reasons)
        buffer_join(&explained, " ", text_split(test_arena(), line, '\t').items[0]);
    const char *names = buffer_finish(&explained, test_arena());
    size_t known = 0;
    size_t different = 0;
    for (size_t i = 0; i < words.count; i++) {
        const Amount *ours = &words.items[i]->entry->amount;
        UnitText theirs;
        if (!read_reduction(model, answers.items[i], &theirs))
            continue;
        const double ratio = nearest_double(
            number_div(test_arena(), unit_text_value(test_arena(), &theirs), ours->value));
        const bool same = dim_equal(theirs.dim, ours->measure.dim) && fabs(ratio - 1) < 1e-12;
        cr_expect(same || text_in_words(names, words.items[i]->text), "%s: %.12g %s",
                  words.items[i]->text, ratio, answers.items[i]);
        known++;
        different += !same;
    }
    cr_log_info("GNU Units knows %zu names, and differs on %zu", known, different);
    cr_expect(known > 250, "%zu", known);
}
