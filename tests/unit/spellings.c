/* Unit text as people write it: real labels, and random spellings of known values. */
#include "support/harness.h"
#include "support/random.h"

#include "full.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool is_settled(const StringList *lines, const char *label) {
    LIST_EACH (const char *, line, *lines) {
        const StringList labels = text_split(test_arena(), line, '\t');
        if (text_in_list(&labels, label))
            return true;
    }
    return false;
}

Test(spellings, reads_the_labels_of_real_files) {
    const StringList rows = read_test_lines("catalogue/field-labels.tsv");
    const StringList settled = read_test_lines("catalogue/field-labels-settled.tsv");
    long all = 0;
    long read = 0;
    int misread = 0;
    LIST_EACH (const char *, line, rows) {
        const char *const *row = text_split(test_arena(), line, '\t').items;
        char *unit = NULL;
        const double wanted = strtod(row[2], &unit);
        full_converter converter;
        const bool converts =
            full_converter_init(&converter, row[0], *unit ? unit : "1") == FULL_OK;
        const bool is_right = converts && fabs(full_convert(&converter, 1) / wanted - 1) < 1e-6;
        all += strtol(row[1], NULL, 10);
        read += is_right ? strtol(row[1], NULL, 10) : 0;
        misread += converts && !is_right;
        cr_expect_neq(is_right, is_settled(&settled, row[0]), "%s", line);
    }
    cr_log_info("%ld of %ld occurrences are read, and %d labels are misread", read, all, misread);
    cr_expect(read * 100 >= all * 95 && misread <= 3);
}

/* Each size is from the unit's definition. Those of one row are of one dimension, largest first. */
typedef struct Spelt {
    double size;
    const char *ways;
} Spelt;

static const Spelt lengths[] = {{1609.344, "mi|mile|Miles|MILES"},
                                {1000, "km|kilometres|Kilometer|KiloMeters"},
                                {0.3048, "ft|foot|feet|Feet"},
                                {0.0254, "in|inches|INCH"}};
static const Spelt times[] = {{86400, "d|days|Day"},
                              {3600, "h|hr|Hours|HRS"},
                              {60, "min|Minutes|mins"},
                              {1, "s|sec|Secs|second"}};
static const Spelt masses[] = {{1000, "t|tonnes|Tonne"},
                               {6.35029318, "st|stone|Stones"},
                               {0.45359237, "lb|lbs|Pounds"},
                               {0.001, "g|grams|Gram"}};
enum { UNITS = COUNT_OF(lengths) };

static const char *one_of(Random *random, const char *ways) {
    const StringList list = text_split(test_arena(), ways, '|');
    return list.items[random_below(random, list.count)];
}

static const char *random_number(Random *random, double *value) {
    Arena *arena = test_arena();
    const int thousandths = random_between(random, 1, 99999);
    const char *digits = text_format(arena, "%d.%03d", thousandths / 1000, thousandths % 1000);
    *value = thousandths / 1000.0;
    if (random_below(random, 5) == 0)
        return text_format(arena, "%d%se-3", thousandths, one_of(random, "|(12)"));
    return text_concat(arena, digits, one_of(random, "||(3)|(0.003)| ± 0.003|+/-0.1"));
}

static const char *raised(Random *random, const char *unit, int power) {
    static const char *const ways[] = {"@|@^1", "@2|@^2|@**2|@²|square @|sq @|@ squared",
                                       "@3|@^3|@³|cubic @|cu. @|@ cubed"};
    const StringList around = text_split(test_arena(), one_of(random, ways[power - 1]), '@');
    return text_format(test_arena(), "%s%s%s", around.items[0], unit, around.items[1]);
}

static void expect_value(const char *text, double wanted) {
    full_quantity q = {0};
    const bool is_right =
        full_parse(text, &q) == FULL_OK && fabs(q.value - wanted) <= 1e-14 * fabs(wanted);
    cr_expect(is_right, "%s: %.17g, not %.17g", text, q.value, wanted);
}

Test(spellings, random_quotients_read_back) {
    Random random = {13};
    for (int i = 0; i < 5000; i++) {
        const Spelt *mass = &masses[random_below(&random, UNITS)];
        const Spelt *length = &lengths[random_below(&random, UNITS)];
        const Spelt *time = &times[random_below(&random, UNITS)];
        const int power = random_between(&random, 1, 3);
        double value = 0;
        const char *number = random_number(&random, &value);
        const StringList form = text_split(
            test_arena(),
            one_of(&random, "/@-@| per @ per @|/(@·@)| / @ / @|/(@ @)|/@/@| Per (@*@)"), '@');
        expect_value(text_format(test_arena(), "%s%s%s%s%s%s%s%s", number,
                                 one_of(&random, " |\u00A0|"), one_of(&random, mass->ways),
                                 form.items[0],
                                 raised(&random, one_of(&random, length->ways), power),
                                 form.items[1], one_of(&random, time->ways), form.items[2]),
                     value * mass->size / pow(length->size, power) / time->size);
    }
}

Test(spellings, random_sums_read_back) {
    static const Spelt *const rows[] = {lengths, times, masses};
    Random random = {14};
    for (int i = 0; i < 5000; i++) {
        const Spelt *row = rows[random_below(&random, COUNT_OF(rows))];
        const char *space = one_of(&random, " |");
        const bool negative = random_below(&random, 2);
        const char *text = negative ? "-" : "";
        double sum = 0;
        for (size_t unit = random_below(&random, UNITS - 1); unit < UNITS;
             unit += 1 + random_below(&random, 2)) {
            const int count = random_between(&random, 0, 59);
            text = text_format(test_arena(), "%s%d%s%s%s", text, count, space,
                               one_of(&random, row[unit].ways), space);
            sum += count * row[unit].size;
        }
        expect_value(text, negative ? -sum : sum);
    }
}

/* The text is read as `wanted` or refused, and never taken for something else. True if read. */
static bool expect_no_misreading(const char *text, int dimension, double wanted) {
    full_quantity q = {0};
    double value = 0;
    const bool is_typed = full_parse_as(text, FULL_TO_NUL, dimension, &value, NULL) == FULL_OK;
    cr_expect(!is_typed || fabs(value - wanted) <= 1e-14 * wanted, "%s: %.17g", text, value);
    cr_expect(full_parse(text, &q) != FULL_OK || (is_typed && q.value == value), "%s", text);
    return is_typed;
}

Test(spellings, random_sums_with_hyphens_are_never_powers) {
    static const Spelt *const rows[] = {lengths, times, masses};
    static const int dimensions[] = {FULL_DIM_LENGTH, FULL_DIM_TIME, FULL_DIM_MASS};
    Random random = {15};
    int read = 0;
    for (int i = 0; i < 3000; i++) {
        const size_t row = random_below(&random, COUNT_OF(rows));
        const Spelt *large = &rows[row][random_below(&random, UNITS - 1)];
        const int larges = random_between(&random, 1, 20);
        const int smalls = random_between(&random, 1, 59);
        const char *text =
            text_format(test_arena(), "%d%s%s-%d %s", larges, one_of(&random, " |"),
                        one_of(&random, large->ways), smalls, one_of(&random, large[1].ways));
        read += expect_no_misreading(text, dimensions[row],
                                     larges * large->size + smalls * large[1].size);
    }
    cr_expect(read > 2000, "%d", read); /* all but those whose units end alike */
}

Test(spellings, digits_around_a_symbol_are_never_a_power) {
    const StringList symbols = text_split(test_arena(), "V A W m km kg s h K Ω Hz g", ' ');
    LIST_EACH (const char *, symbol, symbols)
        for (int digit = 0; digit <= 9; digit++) {
            const char *text = text_format(test_arena(), "3%s%d", symbol, digit);
            full_quantity q;
            cr_expect_neq(full_parse(text, &q), FULL_OK, "%s", text);
        }
}

Test(spellings, random_joined_names_read_back) {
    static const Spelt long_lengths[] = {
        {1609.344, "mile|miles"}, {0.3048, "foot|feet"}, {1000, "kilometres|Kilometers"}};
    static const Spelt long_times[] = {{3600, "hour"}, {60, "minute"}, {1, "second|sec"}};
    static const char *const powers[] = {"", "square@", "cubic@"};
    Random random = {16};
    for (int i = 0; i < 500; i++) {
        const Spelt *length = &long_lengths[random_below(&random, COUNT_OF(long_lengths))];
        const Spelt *time = &long_times[random_below(&random, COUNT_OF(long_times))];
        const size_t power = random_below(&random, COUNT_OF(powers));
        const char *joiner = one_of(&random, "-|_| ");
        const StringList words =
            text_split(test_arena(),
                       text_format(test_arena(), "%s%s@per@%s", powers[power],
                                   one_of(&random, length->ways), one_of(&random, time->ways)),
                       '@');
        const char *text = "7 ";
        for (size_t word = 0; word < words.count; word++)
            text = text_format(test_arena(), "%s%s%s", text, word ? joiner : "", words.items[word]);
        expect_value(text, 7 * pow(length->size, (double)power + 1) / time->size);
    }
}
