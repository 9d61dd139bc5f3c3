/* ---- Unit text, part 3: the grammar ---- */

/* Appends digits of one sort to *value, which stops growing once it is surely out of range. */
static int pfx_read_digits_(pfx_reader_ *r, int zero, long *value) {
    const char *next = r->at;
    int count = 0, digit;
    for (; (digit = pfx_classify_(r, &next) - zero) >= 0 && digit < 10; count++) {
        *value = *value < 100000L ? *value * 10 + digit : 9999991L;
        r->at = next;
    }
    return count;
}

/* After ^ or **: 2, -1, 0.5, (1/2). */
static pfx_error pfx_read_exponent_(pfx_reader_ *r, long *num, long *den) {
    bool grouped, minus;
    r->at = pfx_space_end_(r, r->at);
    grouped = pfx_accept_(r, '(');
    minus = pfx_read_sign_(r, &r->at);
    if (!pfx_read_digits_(r, PFX_DIGIT_, num))
        return pfx_fail_(r, r->at, PFX_ERROR_NUMBER);
    if (pfx_is_(r, r->at, '.') && pfx_is_digit_(r, r->at + 1)) {
        int places;
        r->at++;
        for (places = pfx_read_digits_(r, PFX_DIGIT_, num); places > 0; places--)
            *den = *den < 100000L ? *den * 10 : 9999973L;
    } else if (pfx_is_(r, r->at, '/') && pfx_is_digit_(r, r->at + 1)) {
        if (!grouped)
            return pfx_fail_(r, r->at, PFX_ERROR_AMBIGUOUS_GROUPING);
        r->at++;
        *den = 0;
        pfx_read_digits_(r, PFX_DIGIT_, den);
    }
    if (minus)
        *num = -*num;
    return grouped && !pfx_accept_(r, ')') ? pfx_fail_(r, r->at, PFX_ERROR_SYNTAX) : PFX_OK;
}

enum { PFX_LONGEST_COPY_ = 40 };

static size_t pfx_append_lowered_(char *copy, size_t length, const char *from, const char *end) {
    for (; from < end && length < PFX_LONGEST_COPY_; from++)
        copy[length++] = pfx_lower_(*from);
    return length;
}

/* Its loose meaning if that is wanted, else as it is written, else as a name in any case. */
static pfx_error pfx_find_word_of_text_(pfx_reader_ *r, const char *start, pfx_term_ *term) {
    const size_t length = (size_t)(r->at - start);
    char copy[PFX_LONGEST_COPY_];
    pfx_error error;
    size_t i;
    if (r->loose && length < sizeof copy) {
        copy[0] = PFX_LOOSE_MARK_;
        for (i = 0; i < length; i++)
            copy[i + 1] = start[i];
        if (pfx_look_up_(r, copy, length + 1, PFX_NO_PREFIX_, term) == PFX_OK) {
            const bool wanted = r->loose & 1;
            r->loose >>= 1;
            if (wanted)
                return PFX_OK;
            pfx_term_reset_(term);
        }
    }
    error = pfx_look_up_(r, start, length, 0, term);
    if (error != PFX_ERROR_UNKNOWN_UNIT || length >= sizeof copy)
        return error;
    /* In MSEC the M is no mega, and nobody can say that it is milli. */
    pfx_append_lowered_(copy, 0, start, r->at);
    return pfx_look_up_(r, copy, length,
                        PFX_LOWERED_ | (copy[0] != *start ? PFX_NO_PREFIX_SYMBOL_ : 0), term);
}

/* Two words that are one unit, with a space or a hyphen between them: "degrees C". */
static pfx_error pfx_read_phrase_(pfx_reader_ *r, const char *start, const char *end,
                                  pfx_term_ *term) {
    const char *second = pfx_space_end_(r, end + (pfx_is_(r, end, '.') || pfx_is_(r, end, '-')));
    char copy[PFX_LONGEST_COPY_];
    size_t length;
    r->at = second > end ? pfx_word_end_(r, second) : second;
    while (r->at > second && pfx_is_digit_(r, r->at - 1))
        r->at--;
    if (r->at == second || (end - start) + (r->at - second) >= PFX_LONGEST_COPY_)
        return PFX_ERROR_UNKNOWN_UNIT;
    length = pfx_append_lowered_(copy, 0, start, end);
    copy[length] = ' ';
    length = pfx_append_lowered_(copy, length + 1, second, r->at);
    return pfx_look_up_(r, copy, length, PFX_NO_PREFIX_, term);
}

/*
 * The longest reading wins: a phrase, a word, a word less the digits that end it (m2), or a word up
 * to its first digit (the h of 1h30min).
 */
static pfx_error pfx_read_word_(pfx_reader_ *r, pfx_term_ *term) {
    const char *start = r->at, *end = pfx_word_end_(r, start), *shorter = end;
    pfx_error error = PFX_MAY_START_PHRASE_(start, end - start)
                          ? pfx_read_phrase_(r, start, end, term)
                          : PFX_ERROR_UNKNOWN_UNIT;
    PFX_NOTE_(r->fault_end = r->at);
    while (error == PFX_ERROR_UNKNOWN_UNIT) {
        r->at = shorter;
        PFX_NOTE_(r->fault_end = r->at);
        error = pfx_find_word_of_text_(r, start, term);
        if (error != PFX_ERROR_UNKNOWN_UNIT)
            break;
        while (pfx_is_digit_(r, shorter - 1))
            shorter--;
        if (shorter == r->at)
            for (shorter = start; shorter < r->at && !pfx_is_digit_(r, shorter);)
                shorter++;
        if (shorter == r->at)
            break;
    }
    return pfx_fail_(r, start, error);
}

static pfx_error pfx_raise_(pfx_reader_ *r, const char *at, pfx_term_ *term, long num, long den) {
    return pfx_fail_(r, at,
                     term->traits & PFX_LEVEL_          ? PFX_ERROR_KIND
                     : pfx_term_pow_(r, term, num, den) ? PFX_OK
                                                        : PFX_ERROR_RANGE);
}

/* A word, with any word for a power around it: "square feet", "second squared". */
static pfx_error pfx_read_words_(pfx_reader_ *r, pfx_term_ *term) {
    const char *start = r->at, *next;
    pfx_error error = pfx_read_word_(r, term);
    int which; /* odd for a square, and even for a cube */
    if (error) {
        next = pfx_space_end_(r, r->at + (pfx_is_(r, r->at, '.') || pfx_is_(r, r->at, '-')));
        which = pfx_which_word_(r, start, pfx_powers_before_);
        if (!which || pfx_peek_(r, next) != PFX_LETTER_)
            return error;
        r->at = next;
        error = pfx_read_word_(r, term);
    } else {
        next = pfx_space_end_(r, r->at);
        which = pfx_keyword_(r, next, 's', 'c', pfx_powers_after_);
        if (!which)
            return PFX_OK;
        r->at = pfx_word_end_(r, next);
    }
    return error ? error : pfx_raise_(r, start, term, 3 - which % 2, 1);
}

static pfx_error pfx_read_product_(pfx_reader_ *r, pfx_term_ *product);

static pfx_error pfx_read_group_(pfx_reader_ *r, pfx_term_ *term) {
    pfx_error error;
    if (r->depth == PFX_TEXT_DEPTH_)
        return pfx_fail_(r, r->at, PFX_ERROR_TOO_LONG);
    r->depth++;
    r->at++;
    error = pfx_read_product_(r, term);
    r->depth--;
    term->traits &= (unsigned char)~PFX_JOINED_;
    return error || pfx_accept_(r, ')') ? error : pfx_fail_(r, r->at, PFX_ERROR_SYNTAX);
}

/*
 * Steps over an uncertainty such as "+/- 0.003". One in percent could be relative or not, and what
 * follows the 1 of "+/- 1/2" must not divide the value.
 */
static pfx_error pfx_skip_uncertainty_(pfx_reader_ *r) {
    const char *sign = pfx_space_end_(r, r->at), *start = sign, *after;
#ifndef __OPTIMIZE_SIZE__
    if (sign == r->end || pfx_is_ascii_letter_(*sign))
        return PFX_OK;
#endif
    if (pfx_is_(r, sign, '+')) {
        start += 1 + pfx_is_(r, sign + 1, '/');
        if (pfx_classify_(r, &start) != PFX_MINUS_)
            return PFX_OK;
    } else if (pfx_classify_(r, &start) != PFX_PLUS_OR_MINUS_) {
        return PFX_OK;
    }
    start = pfx_space_end_(r, start);
    r->at = pfx_number_end_(r, start);
    after = pfx_space_end_(r, r->at);
    return r->at == start || pfx_is_(r, after, '%') || pfx_is_(r, after, '/')
               ? pfx_fail_(r, sign, PFX_ERROR_NUMBER)
               : PFX_OK;
}

/*
 * Digits straight after a unit: m2, s-1. They are the next number instead if a word follows them,
 * as in 1h30min, or if nobody raises that unit so: 48°12, 5'3, 1'000.
 */
static pfx_error pfx_read_bare_exponent_(pfx_reader_ *r, const pfx_term_ *term, long *num) {
    const char *end = r->at, *after = pfx_number_end_(r, end);
    const bool minus = pfx_read_sign_(r, &r->at);
    const int digits = pfx_read_digits_(r, PFX_DIGIT_, num);
    const bool is_a_sign = end[-1] == '\'' || end[-1] == '"';
    if (digits > 2)
        return pfx_fail_(r, end, PFX_ERROR_NUMBER);
    if (minus)
        *num = -*num;
    if (digits == 0 || is_a_sign ||
        (after > end && after[-1] != '.' && pfx_peek_(r, after) == PFX_LETTER_) ||
        (!pfx_has_dimension_(term) && *num != -1 &&
         !((pfx_is_ascii_letter_(end[-1]) || end[-1] == ')') && (*num == 2 || *num == -2))))
        r->at = end;
    return PFX_OK;
}

/* Any exponent. It leaves r->at where it was if there is none. */
static pfx_error pfx_read_any_exponent_(pfx_reader_ *r, const pfx_term_ *term, long *num,
                                        long *den) {
    const char *next = pfx_space_end_(r, r->at);
    const int sort = pfx_peek_(r, r->at);
    if (pfx_is_(r, next, '^') || (pfx_is_(r, next, '*') && pfx_is_(r, next + 1, '*'))) {
        r->at = next + (*next == '^' ? 1 : 2);
        return pfx_read_exponent_(r, num, den);
    }
    if (sort >= PFX_RAISED_MINUS_ && sort < PFX_DIGIT_) {
        if (sort < PFX_RAISED_)
            pfx_classify_(r, &r->at);
        if (!pfx_read_digits_(r, PFX_RAISED_, num))
            return pfx_fail_(r, r->at, PFX_ERROR_NUMBER);
        if (sort == PFX_RAISED_MINUS_)
            *num = -*num;
    } else if (!term->numeric &&
               (sort >= PFX_DIGIT_ || sort == PFX_MINUS_ || pfx_is_(r, r->at, '+'))) {
        return pfx_read_bare_exponent_(r, term, num);
    }
    return PFX_OK;
}

/*
 * The power in Nm-2 may be the metre's alone. Only "g kWh-1" is plain. And the spec may list such
 * as ms-1 as ambiguous, which holds where it is the first unit.
 */
static bool pfx_power_is_unclear_(pfx_reader_ *r, const char *start, const pfx_term_ *term,
                                  long num) {
    const bool is_first = start == (r->number ? pfx_space_end_(r, r->number_end) : r->first);
    pfx_term_ unused;
    if (term->traits & PFX_JOINED_)
        return is_first || num != -1;
    return is_first && num < 0 &&
           pfx_look_up_(r, start, (size_t)(r->at - start), PFX_NO_PREFIX_, &unused) ==
               PFX_ERROR_AMBIGUOUS_WORD;
}

/* A number, a word or a group, with any exponent. */
static pfx_error pfx_read_any_power_(pfx_reader_ *r, pfx_term_ *term) {
    const char *start = r->at = pfx_space_end_(r, r->at);
    const char *number_end = pfx_number_end_(r, start), *end;
    const bool is_first = start == r->first;
    pfx_error error;
    long num = 0, den = 1;
    pfx_term_reset_(term);
    if (is_first && pfx_keyword_(r, start, 'i', 'n', pfx_no_numbers_))
        number_end = start + 3;
    if (number_end > start) {
        term->numeric = true;
        r->at = number_end;
        if (pfx_is_(r, number_end, ',') || pfx_is_(r, number_end, '.'))
            return pfx_fail_(r, number_end, PFX_ERROR_NUMBER);
        error = pfx_skip_uncertainty_(r);
    } else if (pfx_is_(r, start, '(')) {
        error = pfx_read_group_(r, term);
    } else if (r->end - start > 4 && start[4] == '(' && pfx_which_word_(r, start, pfx_root_word_)) {
        r->at += 4;
        error = pfx_read_group_(r, term);
        if (!error)
            error = pfx_raise_(r, start, term, 1, 2);
    } else if (pfx_peek_(r, start) == PFX_LETTER_) {
        error = pfx_read_words_(r, term);
    } else {
        error = pfx_fail_(r, start, is_first ? PFX_ERROR_NUMBER : PFX_ERROR_SYNTAX);
    }
    end = r->at;
    if (!error && end < r->end)
        error = pfx_read_any_exponent_(r, term, &num, &den);
    if (error)
        return error;

    if (number_end > start && is_first && r->at == end) {
        r->number = start;
        r->number_end = number_end;
    } else if (number_end > start &&
               (*start > '9' || !pfx_size_number_(r, &term->size, start, number_end))) {
        return pfx_fail_(r, start, PFX_ERROR_RANGE);
    }
    if (r->at == end)
        return PFX_OK;
    /* Neither m^2s nor m^1e3 is a product, and the power in "10 +/- 2^2" is not the value's. */
    if (number_end == start ? pfx_peek_(r, r->at) == PFX_LETTER_ && pfx_is_digit_(r, r->at - 1)
                            : end > number_end)
        return pfx_fail_(r, r->at, PFX_ERROR_SYNTAX);
    if (pfx_power_is_unclear_(r, start, term, num)) {
        PFX_NOTE_(r->fault_end = term->traits & PFX_JOINED_ ? end : r->at);
        PFX_NOTE_(r->is_joined = term->traits & PFX_JOINED_);
        return pfx_fail_(r, start, PFX_ERROR_AMBIGUOUS_WORD);
    }
    return pfx_raise_(r, end, term, num, den);
}

#ifdef __OPTIMIZE_SIZE__
#define pfx_read_power_ pfx_read_any_power_
#else
/* A short cut for most text: the number before a word, and a word that ends its factor. */
static inline pfx_error pfx_read_power_(pfx_reader_ *r, pfx_term_ *term) {
    const char *start = r->at, *end = start;
    if (start == r->first) {
        end = pfx_digits_end_(r, start);
        if (end == start || r->end - end < 2 || *end != ' ' || !pfx_is_ascii_letter_(end[1]))
            return pfx_read_any_power_(r, term);
        pfx_term_reset_(term);
        term->numeric = true;
        r->number = start;
        r->at = r->number_end = end;
        return PFX_OK;
    }
    while (end < r->end && pfx_is_ascii_letter_(*end))
        end++;
    if (end > start && !r->loose && (end == r->end || *end == '/' || *end == ')')) {
        pfx_term_reset_(term);
        if (pfx_look_up_(r, start, (size_t)(end - start), 0, term) == PFX_OK) {
            r->at = end;
            return PFX_OK;
        }
    }
    return pfx_read_any_power_(r, term);
}
#endif

/* A unit may start with 1 or 1e-3, as in "50 1/s". Neither "1 000" nor "2 1/2" is a product. */
static bool pfx_starts_unit_(const pfx_reader_ *r, const char *at, const char *end) {
    if (*at != '1')
        return false;
    if (end > at + 1)
        return at[1] == 'e' || at[1] == 'E';
    end = pfx_space_end_(r, end);
    return !pfx_is_(r, end, '/') || !pfx_is_digit_(r, pfx_space_end_(r, end + 1));
}

/* Brackets with no operator before them may be a remark: 2.468 (3), kPa(g), 5 m (16 ft). */
static bool pfx_is_a_remark_(const pfx_reader_ *r, const char *open, const pfx_term_ *group,
                             const pfx_term_ *before) {
    const char *first = pfx_space_end_(r, open + 1), *number_end = pfx_number_end_(r, first);
    if (group->numeric || before->numeric)
        return group->numeric;
    return number_end > first ? !pfx_starts_unit_(r, first, number_end)
                              : pfx_space_end_(r, pfx_word_end_(r, first)) + 1 == r->at;
}

/* At a number after "5 ft", it stops for pfx_read_sum_. */
static pfx_error pfx_read_product_(pfx_reader_ *r, pfx_term_ *product) {
    pfx_error error = pfx_read_power_(r, product);
    bool after_number = product->numeric, open_divisor = false, divide = false;
    int factors = 1;
    for (; !error && r->at < r->end; factors++) {
        const char *previous = r->at, *start = r->at = pfx_space_end_(r, r->at), *next = start;
        const int sort = pfx_classify_(r, &next);
        const bool per = pfx_keyword_(r, start, 'p', 'p', pfx_per_word_) &&
                         pfx_space_end_(r, start + 3) > start + 3;
        const pfx_term_ *beside_scale;
        pfx_term_ factor;
        if (sort == PFX_END_ || *start == ')')
            break;
        if (per || *start == '/') {
            divide = true;
            r->at += per ? 3 : 1;
        } else if (*start == '*') {
            divide = open_divisor = false;
            r->at++;
        } else if (*start == '-' && start == previous && !after_number &&
                   (pfx_peek_(r, next) == PFX_LETTER_ || pfx_is_(r, next, '('))) {
            r->at++; /* W/m-K: it does what the operator before it did */
        } else if (!(open_divisor && divide && after_number && sort == PFX_LETTER_ &&
                     !product->numeric)) { /* L/100 km goes on dividing too */
            const char *number_end = pfx_number_end_(r, start);
            divide = false;
            if (number_end > start) {
                if (factors == 2 && r->number && r->depth == 0 && !after_number && !open_divisor)
                    break;
                if (previous != r->number_end || start == previous ||
                    !pfx_starts_unit_(r, start, number_end))
                    return pfx_fail_(r, start, PFX_ERROR_NUMBER);
            } else if (sort == PFX_DOT_ || *start == '.') {
                r->at = next;
            } else if (sort != PFX_LETTER_ && *start != '(') {
                return pfx_fail_(r, start, PFX_ERROR_SYNTAX);
            }
            if (open_divisor)
                return pfx_fail_(r, start, PFX_ERROR_AMBIGUOUS_GROUPING);
        }
        error = pfx_read_power_(r, &factor);
        if (error)
            break;
        if (*start == '(' && pfx_is_a_remark_(r, start, &factor, product))
            return pfx_fail_(r, start, PFX_ERROR_SYNTAX);
        if (((product->traits | factor.traits) & PFX_LEVEL_) && (divide || !product->numeric))
            return pfx_fail_(r, start, PFX_ERROR_KIND);
        /* Neither "25 millidegrees C" nor "20 Celsius degrees" is an angle times a temperature. */
        beside_scale = factor.origin ? product : &factor;
        if ((factor.origin || product->origin) && !divide && *start != '*' &&
            beside_scale->kind > 0 && !pfx_has_dimension_(beside_scale))
            return pfx_fail_(r, start, PFX_ERROR_SYNTAX);
        /* A fraction of plain numbers is one number: 5/9 K. */
        if (divide && !(after_number && factor.numeric))
            open_divisor = true;
        after_number = factor.numeric;
#ifndef __OPTIMIZE_SIZE__
        if (previous == r->number_end && !divide) { /* the product so far is 1 */
            *product = factor;
            continue;
        }
#endif
        if (!pfx_term_mul_(r, product, &factor, divide))
            error = pfx_fail_(r, start, PFX_ERROR_RANGE);
    }
    return error;
}

/* Adds a number of a unit to a sum. A size is never 0, so until a number is not, there is no sum.
 */
static bool pfx_add_part_(pfx_reader_ *r, pfx_size_ *sum, bool *is_zero, const pfx_size_ *unit) {
    const char *digit = r->number;
    pfx_size_ part;
    while (digit < r->number_end && (*digit == '0' || *digit == '.'))
        digit++;
    if (digit == r->number_end)
        return true;
    if (*digit > '9' || !pfx_size_number_(r, &part, r->number, r->number_end) ||
        !pfx_size_mul_(r, &part, unit, false) || !(*is_zero || pfx_size_add_(r, &part, sum)))
        return false;
    *sum = part;
    *is_zero = false;
    return true;
}

/* The rest of "5 ft 3 in": numbers of ever smaller units of one kind. It all goes into the size. */
static pfx_error pfx_read_sum_(pfx_reader_ *r, pfx_term_ *term) {
    pfx_size_ larger = term->size;
    bool is_zero = true;
    pfx_term_ part;
    if (!pfx_add_part_(r, &term->size, &is_zero, &larger))
        return pfx_fail_(r, r->first, PFX_ERROR_RANGE);
    while (r->at < r->end) {
        r->number = r->at;
        r->number_end = pfx_digits_end_(r, r->at);
        r->at = pfx_space_end_(r, r->number_end);
        pfx_term_reset_(&part);
        if (r->number_end == r->number || pfx_peek_(r, r->at) != PFX_LETTER_ ||
            pfx_read_word_(r, &part) || part.origin || term->origin || part.kind != term->kind ||
            !pfx_same_exponents_(part.exponents, term->exponents) ||
            !pfx_size_less_(r, &part.size, &larger))
            return pfx_fail_(r, r->number, PFX_ERROR_NUMBER);
        larger = part.size;
        if (!pfx_add_part_(r, &term->size, &is_zero, &larger))
            return pfx_fail_(r, r->number, PFX_ERROR_RANGE);
        r->at = pfx_space_end_(r, r->at);
    }
    r->number = is_zero ? r->number : 0;
    return PFX_OK;
}

/* `loose` has a bit for each loose symbol of the text, in order, that is to be read as one. */
static pfx_error pfx_read_(pfx_reader_ *r, const char *text, size_t length, unsigned loose,
                           pfx_term_ *term) {
    pfx_error error;
    r->number = r->number_end = 0;
    r->negative = false;
    r->depth = 0;
    r->loose = loose;
    r->end = text + length;
    if (length > PFX_TEXT_BYTES_)
        return pfx_fail_(r, text + PFX_TEXT_BYTES_, PFX_ERROR_TOO_LONG);
    r->at = pfx_space_end_(r, text);
    r->negative = pfx_read_sign_(r, &r->at);
    r->first = r->at;
    if (pfx_peek_(r, r->at) == PFX_SPACE_)
        return pfx_fail_(r, r->at, PFX_ERROR_NUMBER);
    error = pfx_read_product_(r, term);
    if (!error && r->at < r->end)
        error = *r->at == ')' ? pfx_fail_(r, r->at, PFX_ERROR_SYNTAX) : pfx_read_sum_(r, term);
    return error || !r->loose ? error : PFX_ERROR_DIMENSION;
}

/* As it is written, unless that is not of the dimension and one loose reading alone is. */
static pfx_error pfx_read_fitting_(pfx_reader_ *r, const char *text, size_t length,
                                   const int16_t *exponents, pfx_term_ *term) {
    unsigned loose, fitting = 0;
    for (loose = 0; loose < PFX_LOOSE_READINGS_; loose++) {
        const pfx_error error = pfx_read_(r, text, length, loose, term);
        if (loose > 0 && r->loose == loose)
            break; /* it has no loose symbol */
        if (error || !pfx_same_exponents_(term->exponents, exponents))
            continue;
        if (loose == 0)
            return PFX_OK;
        fitting = fitting ? (unsigned)PFX_LOOSE_READINGS_ : loose;
    }
    return pfx_read_(r, text, length, fitting % PFX_LOOSE_READINGS_, term);
}
