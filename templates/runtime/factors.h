/* ---- Unit text, part 5: one factor, with its power ---- */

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
PFX_CALLED_ static pfx_error pfx_read_exponent_(pfx_reader_ *r, long *num, long *den) {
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

static pfx_error pfx_raise_(pfx_reader_ *r, const char *at, pfx_term_ *term, long num, long den) {
    r->raised = PFX_WITH_A_POWER_;
    return pfx_fail_(r, at,
                     term->traits & PFX_LEVEL_          ? PFX_ERROR_KIND
                     : pfx_term_pow_(r, term, num, den) ? PFX_OK
                                                        : PFX_ERROR_RANGE);
}

/* A word, with any word for a power around it: "square feet", "second squared". */
static pfx_error pfx_read_words_(pfx_reader_ *r, pfx_term_ *term) {
    const char *start = r->at, *next;
    pfx_error error = pfx_read_name_(r, term);
    const bool is_before = error != PFX_OK;
    int which; /* odd for a square, and even for a cube */
    if (is_before) {
        next = pfx_space_end_(r, r->at + (pfx_is_(r, r->at, '.') || pfx_is_(r, r->at, '-')));
        which = pfx_which_word_(r, start, pfx_powers_before_);
        if (!which || pfx_peek_(r, next) != PFX_LETTER_)
            return error;
        r->at = next;
        error = pfx_read_name_(r, term);
    } else {
        next = pfx_space_end_(r, r->at + pfx_is_(r, r->at, '-'));
        which = pfx_keyword_(r, next, 's', 'c', pfx_powers_after_);
        if (!which)
            return PFX_OK;
        r->at = pfx_word_end_(r, next);
    }
    if (!error)
        error = pfx_raise_(r, start, term, 3 - which % 2, 1);
    if (is_before)
        r->raised = PFX_RAISED_BY_A_WORD_BEFORE_;
    return error;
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
    r->raised = PFX_WITH_A_POWER_;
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
static pfx_error pfx_read_bare_exponent_(pfx_reader_ *r, const char *start, const pfx_term_ *term,
                                         long *num) {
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
    return r->at == end ? PFX_OK : pfx_judge_bare_exponent_(r, start, end, term, *num);
}

/* Any exponent of the factor at `start`. It leaves r->at where it was if there is none. */
static pfx_error pfx_read_any_exponent_(pfx_reader_ *r, const char *start, const pfx_term_ *term,
                                        long *num, long *den) {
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
        return pfx_read_bare_exponent_(r, start, term, num);
    }
    return PFX_OK;
}

/*
 * A name whose words are joined by hyphens or underscores, such as "meters-per-second". It is one
 * factor, as if it were in parentheses. If the spec has no such name, the joints stand for spaces.
 * `error` is what came of reading its first word, and stands if this is no such name.
 */
PFX_CALLED_ static pfx_error pfx_read_joined_(pfx_reader_ *r, const char *start, pfx_term_ *term,
                                              pfx_error error) {
    const char *const text_end = r->end;
    const char *end = pfx_word_end_(r, start), *at;
    bool is_joined = false;
    for (at = start; at < end; at++) {
        if (*at == '_' && (at == start || !pfx_is_joint_(r, at)))
            return error; /* only words are joined: in m_2 the 2 is no factor */
        is_joined = is_joined || (error && *at == '_');
    }
    for (; pfx_is_joint_(r, end); end = pfx_word_end_(r, end + 1))
        is_joined = is_joined || pfx_joins_per_(r, end);
    if (!is_joined)
        return error;
    error = pfx_find_joined_name_(r, start, end, term);
    if (error == PFX_ERROR_UNKNOWN_UNIT) {
        r->at = start;
        r->end = end;
        r->in_name = true;
        r->depth++;
        error = pfx_read_product_(r, term);
        r->depth--;
        r->in_name = false;
        r->end = text_end;
    }
    if (error == PFX_ERROR_UNKNOWN_UNIT) {
        PFX_NOTE_(r->fault_end = end);
        return pfx_fail_(r, start, error);
    }
    term->traits |= PFX_JOINED_;
    r->raised = PFX_WITH_A_POWER_;
    return error;
}

/* "$5" and "$15/h": the sign, and then the number. Only a divisor may follow. */
static inline pfx_error pfx_read_price_(pfx_reader_ *r, const char *sign_end, pfx_term_ *term) {
    const char *sign = r->first, *next;
    const pfx_error error = pfx_look_up_(r, sign, (size_t)(sign_end - sign), 0, term);
    PFX_NOTE_(r->fault_end = sign_end);
    if (error)
        return pfx_fail_(r, sign, error);
    r->number = r->first = pfx_space_end_(r, sign_end);
    r->at = r->number_end = pfx_number_end_(r, r->number);
    next = pfx_space_end_(r, r->at);
    if (r->at == r->number) {
        PFX_READINGS_(r->at, "a power, or an amount", "put the sign first, as in -$5, or write ^");
        return pfx_refuse_(r, r->at);
    }
    if (next == r->end || *next == '/' || pfx_which_word_(r, next, pfx_per_word_))
        return PFX_OK;
    return pfx_fail_(r, next, *next == ',' ? PFX_ERROR_NUMBER : PFX_ERROR_SYNTAX);
}

/* The end of the currency sign that the text starts with, if a number follows it. Else NULL. */
static inline const char *pfx_price_sign_end_(const pfx_reader_ *r) {
    const char *end = PFX_HAS_CURRENCY_SIGNS_ ? pfx_currency_end_(r, r->first) : 0, *number;
    if (!end)
        return 0;
    number = pfx_space_end_(r, end);
    pfx_read_sign_(r, &number);
    return pfx_number_end_(r, number) > number ? end : 0;
}

/* A number, a word or a group, with any exponent. */
PFX_CALLED_ static pfx_error pfx_read_any_power_(pfx_reader_ *r, pfx_term_ *term) {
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
        if (number_end < r->end && (*number_end == ',' || *number_end == '.' || *number_end == '_'))
            return pfx_fail_(r, number_end, PFX_ERROR_NUMBER);
        error = pfx_skip_uncertainty_(r);
    } else if (pfx_is_(r, start, '(')) {
        error = pfx_read_group_(r, term);
    } else if (r->end - start > 4 && start[4] == '(' && pfx_which_word_(r, start, pfx_root_word_)) {
        r->at += 4;
        error = pfx_read_group_(r, term);
        if (!error)
            error = pfx_raise_(r, start, term, 1, 2);
    } else if (is_first && (end = pfx_price_sign_end_(r)) != 0) {
        return pfx_read_price_(r, end, term);
    } else if (pfx_peek_(r, start) == PFX_LETTER_) {
        error = pfx_read_words_(r, term);
        if (!r->in_name && (error || pfx_is_joint_(r, r->at)))
            error = pfx_read_joined_(r, start, term, error);
    } else {
        error = pfx_fail_(r, start, is_first ? PFX_ERROR_NUMBER : PFX_ERROR_SYNTAX);
    }
    end = r->at;
    if (!error && end < r->end)
        error = pfx_read_any_exponent_(r, start, term, &num, &den);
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
/* Whether what follows a word is surely neither more of its name nor its power. */
static inline bool pfx_ends_factor_(const pfx_reader_ *r, const char *start, const char *end) {
    (void)start;
    if (end == r->end || *end == '/' || *end == ')')
        return true;
    return *end == ' ' && r->end - end > 1 && pfx_is_ascii_letter_(end[1]) &&
           !PFX_MAY_START_PHRASE_(start, end - start) &&
           !pfx_keyword_(r, end + 1, 's', 'c', pfx_powers_after_);
}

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
    if (end > start && !r->loose && pfx_ends_factor_(r, start, end)) {
        pfx_term_reset_(term);
        if (pfx_look_up_(r, start, (size_t)(end - start), 0, term) == PFX_OK) {
            r->at = end;
            return PFX_OK;
        }
    }
    return pfx_read_any_power_(r, term);
}
#endif

static inline pfx_error pfx_read_factor_(pfx_reader_ *r, pfx_term_ *term, pfx_neighbour_ *factor) {
    const char *start = r->at;
    pfx_error error;
    r->raised = PFX_NOT_RAISED_;
    error = pfx_read_power_(r, term);
    pfx_note_factor_(r, start, term, factor);
    return error;
}
