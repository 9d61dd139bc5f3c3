/* ---- The grammar of unit text. `unitgen convert` runs this same code on exact numbers. ---- */

/* A host with one address space has no need of these. */
#ifndef PFX_FLASH_
#define PFX_FLASH_
#define PFX_GET_(item) (item)
#endif

/* Not in flash, as the caller reads it. */
static const char *pfx_error_text_(pfx_error error) {
    static const char texts[] =
        "no error\0bad number\0unknown unit\0ambiguous word\0ambiguous grouping\0"
        "wrong dimension\0wrong kind\0out of range\0too long or too deep\0"
        "bad syntax\0unknown error";
    const char *text = texts;
    unsigned skip = (unsigned)error > PFX_ERROR_SYNTAX ? PFX_ERROR_SYNTAX + 1u : (unsigned)error;
    while (skip > 0)
        if (*text++ == '\0')
            skip--;
    return text;
}

/* What a character is. Digits, raised or not, add their value. */
enum {
    PFX_END_,
    PFX_OTHER_,
    PFX_LETTER_,
    PFX_SPACE_,
    PFX_MINUS_,
    PFX_DOT_,
    PFX_RAISED_MINUS_,
    PFX_RAISED_PLUS_,
    PFX_RAISED_ = 10,
    PFX_DIGIT_ = 20
};

/* The characters beyond ASCII that are not letters, by the end of their UTF-8. */
static int pfx_classify_wide_(const pfx_reader_ *r, const char **at) {
    static const unsigned char marks[][3] PFX_FLASH_ = {
        {0xC2, 0xA0, PFX_SPACE_},        {0x80, 0x89, PFX_SPACE_},
        {0x80, 0xAF, PFX_SPACE_},        {0xC2, 0xB7, PFX_DOT_},
        {0xC3, 0x97, PFX_DOT_},          {0x8B, 0x85, PFX_DOT_},
        {0x88, 0x92, PFX_MINUS_},        {0x81, 0xBA, PFX_RAISED_PLUS_},
        {0x81, 0xBB, PFX_RAISED_MINUS_}, {0x81, 0xB0, PFX_RAISED_},
        {0xC2, 0xB9, PFX_RAISED_ + 1},   {0xC2, 0xB2, PFX_RAISED_ + 2},
        {0xC2, 0xB3, PFX_RAISED_ + 3},   {0x81, 0xB4, PFX_RAISED_ + 4},
        {0x81, 0xB5, PFX_RAISED_ + 5},   {0x81, 0xB6, PFX_RAISED_ + 6},
        {0x81, 0xB7, PFX_RAISED_ + 7},   {0x81, 0xB8, PFX_RAISED_ + 8},
        {0x81, 0xB9, PFX_RAISED_ + 9},
    };
    const unsigned char *c = (const unsigned char *)(*at)++;
    const bool of_three = *c == 0xE2;
    size_t i;
    if (r->end - *at <= of_three || (!of_three && *c < 0xC2))
        return PFX_LETTER_;
    c += of_three;
    for (i = 0; i < sizeof marks / sizeof marks[0]; i++)
        if (c[0] == PFX_GET_(marks[i][0]) && c[1] == PFX_GET_(marks[i][1]) &&
            of_three == (c[0] < 0xC2)) {
            *at += 1 + of_three;
            return PFX_GET_(marks[i][2]);
        }
    return PFX_LETTER_;
}

/* Says what the character at *at is, and steps over it. */
static inline int pfx_classify_(const pfx_reader_ *r, const char **at) {
    unsigned c;
    if (*at == r->end)
        return PFX_END_;
    c = (unsigned char)**at;
    if (c >= 0x80)
        return pfx_classify_wide_(r, at);
    ++*at;
    if ((c | 0x20) - 'a' < 26)
        return PFX_LETTER_;
    if (c - '0' < 10)
        return PFX_DIGIT_ + (int)(c - '0');
    if (c == ' ' || c - '\t' < 5)
        return PFX_SPACE_;
    if (c == '-')
        return PFX_MINUS_;
    return c == '_' || c == '%' || c == '\'' || c == '"' || c == '$' ? PFX_LETTER_ : PFX_OTHER_;
}

static inline int pfx_peek_(const pfx_reader_ *r, const char *at) {
    return pfx_classify_(r, &at);
}

static inline bool pfx_is_(const pfx_reader_ *r, const char *at, char c) {
    return at < r->end && *at == c;
}

static inline bool pfx_is_digit_(const pfx_reader_ *r, const char *at) {
    return at < r->end && *at >= '0' && *at <= '9';
}

static inline bool pfx_accept_(pfx_reader_ *r, char c) {
    if (!pfx_is_(r, r->at, c))
        return false;
    r->at++;
    return true;
}

static pfx_error pfx_fail_(pfx_reader_ *r, const char *at, pfx_error error) {
    r->fault = at;
    return error;
}

static inline const char *pfx_space_end_(const pfx_reader_ *r, const char *at) {
    const char *next;
#ifndef __OPTIMIZE_SIZE__
    at += pfx_is_(r, at, ' ');
    if (at == r->end || (*at > ' ' && *at <= '~'))
        return at;
#endif
    next = at;
    while (pfx_classify_(r, &next) == PFX_SPACE_)
        at = next;
    return at;
}

static const char *pfx_word_end_(const pfx_reader_ *r, const char *start) {
    const char *at = start, *next;
    int sort;
#ifndef __OPTIMIZE_SIZE__
    while (at < r->end && (*at | 0x20) >= 'a' && (*at | 0x20) <= 'z')
        at++;
#endif
    next = at;
    while ((sort = pfx_classify_(r, &next)) == PFX_LETTER_ || (sort >= PFX_DIGIT_ && at > start))
        at = next;
    return at;
}

/* Steps over a sign, if there is one. True for a minus. */
static inline bool pfx_read_sign_(const pfx_reader_ *r, const char **at) {
    const char *next = *at;
    const bool minus = pfx_classify_(r, &next) == PFX_MINUS_;
    if (minus || pfx_is_(r, *at, '+'))
        *at = next;
    return minus;
}

/* `start` itself if no number is there. */
static inline const char *pfx_number_end_(const pfx_reader_ *r, const char *start) {
    const char *at = start, *exponent;
    while (pfx_is_digit_(r, at))
        at++;
    if (pfx_is_(r, at, '.') && (at > start || pfx_is_digit_(r, at + 1)))
        for (at++; pfx_is_digit_(r, at);)
            at++;
    if (at == start || !(pfx_is_(r, at, 'e') || pfx_is_(r, at, 'E')))
        return at;
    exponent = at + 1;
    pfx_read_sign_(r, &exponent);
    while (pfx_is_digit_(r, exponent))
        at = ++exponent;
    return at;
}

static inline void pfx_term_reset_(pfx_term_ *term) {
    int i;
    pfx_size_one_(&term->size);
    term->origin = 0;
    term->kind = -1;
    for (i = 0; i < PFX_AXES_; i++)
        term->exponents[i] = 0;
    term->numeric = term->only_difference = false;
}

static bool pfx_is_pure_(const pfx_term_ *term) {
    int i, any = 0;
    for (i = 0; i < PFX_AXES_; i++)
        any |= term->exponents[i];
    return !any && term->kind <= 0;
}

static bool pfx_term_mul_(pfx_reader_ *r, pfx_term_ *a, const pfx_term_ *b, bool divide) {
    const int limit = PFX_RANGE_(r) * PFX_DENOMINATOR_(r);
    int i;
    if (a->numeric && !divide) {
        a->origin = b->origin;
        a->only_difference = b->only_difference;
        a->kind = b->kind;
    } else {
        a->origin = 0;
        if (!pfx_is_pure_(b))
            a->kind = pfx_is_pure_(a) && !divide ? b->kind : pfx_settled_kind_(r, a, b, divide);
        else if (a->kind == 0 && !b->numeric)
            a->kind = -1;
    }
    a->numeric = a->numeric && b->numeric;
    PFX_NOTE_(r->in_exponent = true);
    for (i = 0; i < PFX_AXES_; i++) {
        const int sum = a->exponents[i] + (divide ? -b->exponents[i] : b->exponents[i]);
        if (sum > limit || sum < -limit)
            return false;
        a->exponents[i] = (int16_t)sum;
    }
    PFX_NOTE_(r->in_exponent = false);
    return pfx_size_mul_(r, &a->size, &b->size, divide);
}

static bool pfx_term_pow_(pfx_reader_ *r, pfx_term_ *term, long num, long den) {
    const long limit = (long)PFX_RANGE_(r) * PFX_DENOMINATOR_(r);
    long divisor = den, rest = num < 0 ? -num : num;
    int i;
    while (den > 1 && rest != 0) {
        const long next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    if (divisor > 1) {
        num /= divisor;
        den /= divisor;
    }
    if (num == 1 && den == 1)
        return true;
    PFX_NOTE_(r->in_exponent = true);
    if (den == 0 || PFX_DENOMINATOR_(r) % den != 0 || num > 999 || num < -999)
        return false;
    for (i = 0; i < PFX_AXES_; i++) {
        long exponent = term->exponents[i] * num;
        if (den > 1 && exponent % den != 0)
            return false;
        if (den > 1)
            exponent /= den;
        if (exponent > limit || exponent < -limit)
            return false;
        term->exponents[i] = (int16_t)exponent;
    }
    PFX_NOTE_(r->in_exponent = false);
    term->kind = -1;
    term->origin = 0;
    return pfx_size_pow_(r, &term->size, (int)num, (int)den);
}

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

/* The longest reading wins: two words that are one unit, one word, or a word less its digits. */
static pfx_error pfx_read_word_(pfx_reader_ *r, pfx_term_ *term) {
    const char *start = r->at, *end = pfx_word_end_(r, start);
    const char *second = pfx_space_end_(r, end + pfx_is_(r, end, '.')), *from = start;
    const char *last = second > end && PFX_MAY_START_PHRASE_(start, end - start)
                           ? pfx_word_end_(r, second)
                           : second;
    pfx_error error = PFX_ERROR_UNKNOWN_UNIT;
    char phrase[32];
    while (last > second && pfx_is_digit_(r, last - 1))
        last--;
    if (last > second && (end - start) + (last - second) < (ptrdiff_t)sizeof phrase) {
        size_t length = 0;
        while (from < end)
            phrase[length++] = *from++;
        phrase[length++] = ' ';
        for (from = second; from < last;)
            phrase[length++] = *from++;
        error = pfx_look_up_(r, phrase, length, true, term);
        r->at = last;
    }
    if (error == PFX_ERROR_UNKNOWN_UNIT) {
        error = pfx_look_up_(r, start, (size_t)(end - start), false, term);
        r->at = end;
    }
    if (error == PFX_ERROR_UNKNOWN_UNIT && pfx_is_digit_(r, end - 1)) {
        while (pfx_is_digit_(r, r->at - 1))
            r->at--;
        error = pfx_look_up_(r, start, (size_t)(r->at - start), false, term);
    }
    PFX_NOTE_(r->fault_end = r->at);
    return pfx_fail_(r, start, error);
}

static inline bool pfx_is_word_(const pfx_reader_ *r, const char *at, const char *word) {
    for (; *word; word++)
        if (!pfx_is_(r, at++, *word))
            return false;
    return pfx_peek_(r, at) != PFX_LETTER_ && !pfx_is_digit_(r, at);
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
    return error || pfx_accept_(r, ')') ? error : pfx_fail_(r, r->at, PFX_ERROR_SYNTAX);
}

/* A number, a word or a group, with any exponent. */
static pfx_error pfx_read_power_(pfx_reader_ *r, pfx_term_ *term) {
    const char *start = r->at = pfx_space_end_(r, r->at);
    const char *end = pfx_number_end_(r, start), *next;
    const bool is_number = end > start;
    pfx_error error = PFX_OK;
    long num = 0, den = 1;
    int sort;
    pfx_term_reset_(term);
    if (is_number) {
        term->numeric = true;
        r->at = end;
        if (pfx_is_(r, end, ',') || pfx_is_(r, end, '.'))
            return pfx_fail_(r, end, PFX_ERROR_NUMBER);
    } else if (pfx_is_(r, start, '(')) {
        error = pfx_read_group_(r, term);
    } else if (pfx_is_word_(r, start, "sqrt") && pfx_is_(r, start + 4, '(')) {
        r->at += 4;
        error = pfx_read_group_(r, term);
        if (!error && !pfx_term_pow_(r, term, 1, 2))
            error = pfx_fail_(r, start, PFX_ERROR_RANGE);
    } else if (pfx_peek_(r, start) == PFX_LETTER_) {
        error = pfx_read_word_(r, term);
    } else {
        error = pfx_fail_(r, start, start == r->first ? PFX_ERROR_NUMBER : PFX_ERROR_SYNTAX);
    }
    if (error)
        return error;

    end = r->at;
    next = pfx_space_end_(r, end);
    sort = pfx_peek_(r, end);
    if (pfx_is_(r, next, '^') || (pfx_is_(r, next, '*') && pfx_is_(r, next + 1, '*'))) {
        r->at = next + (*next == '^' ? 1 : 2);
        error = pfx_read_exponent_(r, &num, &den);
    } else if (sort >= PFX_RAISED_MINUS_ && sort < PFX_DIGIT_) {
        if (sort < PFX_RAISED_)
            pfx_classify_(r, &r->at);
        if (!pfx_read_digits_(r, PFX_RAISED_, &num))
            error = pfx_fail_(r, r->at, PFX_ERROR_NUMBER);
        if (sort == PFX_RAISED_MINUS_)
            num = -num;
    } else if (!term->numeric) {
        const bool minus = pfx_read_sign_(r, &r->at);
        const int digits = pfx_read_digits_(r, PFX_DIGIT_, &num);
        if (digits == 0)
            r->at = end;
        if (digits > 2)
            error = pfx_fail_(r, end, PFX_ERROR_NUMBER); /* 1'000 is no power of minutes */
        if (minus)
            num = -num;
    }
    if (error)
        return error;

    if (is_number && start == r->first && r->at == end) {
        r->number = start;
        r->number_end = end;
    } else if (is_number && !pfx_size_number_(r, &term->size, start, end)) {
        return pfx_fail_(r, start, PFX_ERROR_RANGE);
    }
    if (r->at == end)
        return PFX_OK;
    /* Neither m2s nor m^1e3 is a product. */
    if (pfx_peek_(r, r->at) == PFX_LETTER_ && pfx_is_digit_(r, r->at - 1) && !is_number)
        return pfx_fail_(r, r->at, PFX_ERROR_SYNTAX);
    return pfx_term_pow_(r, term, num, den) ? PFX_OK : pfx_fail_(r, end, PFX_ERROR_RANGE);
}

/* A unit may start with 1 or 1e-3, as in "50 1/s". Neither "1 000" nor "2 1/2" is a product. */
static bool pfx_starts_unit_(const pfx_reader_ *r, const char *at, const char *end) {
    if (*at != '1')
        return false;
    if (end > at + 1)
        return at[1] == 'e' || at[1] == 'E';
    end = pfx_space_end_(r, end);
    return !pfx_is_(r, end, '/') || !pfx_is_digit_(r, pfx_space_end_(r, end + 1));
}

static pfx_error pfx_read_product_(pfx_reader_ *r, pfx_term_ *product) {
    pfx_error error = pfx_read_power_(r, product);
    bool after_number = product->numeric, open_divisor = false;
    while (!error) {
        const char *previous = r->at, *start = r->at = pfx_space_end_(r, r->at), *next = start;
        const int sort = pfx_classify_(r, &next);
        const bool per = pfx_is_word_(r, start, "per") && pfx_space_end_(r, start + 3) > start + 3;
        bool divide = false;
        pfx_term_ factor;
        if (sort == PFX_END_ || *start == ')')
            break;
        if (per || *start == '/') {
            divide = true;
            r->at += per ? 3 : 1;
        } else if (*start == '*') {
            open_divisor = false;
            r->at++;
        } else {
            const char *number_end = pfx_number_end_(r, start);
            if (number_end > start) {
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
        /* A fraction of plain numbers is one number: 5/9 K. */
        if (divide && !(after_number && factor.numeric))
            open_divisor = true;
        after_number = factor.numeric;
        if (!pfx_term_mul_(r, product, &factor, divide))
            error = pfx_fail_(r, start, PFX_ERROR_RANGE);
    }
    return error;
}

static pfx_error pfx_read_(pfx_reader_ *r, const char *text, size_t length, pfx_term_ *term) {
    pfx_error error;
    r->number = r->number_end = 0;
    r->negative = false;
    r->depth = 0;
    r->end = text + length;
    if (length > PFX_TEXT_BYTES_)
        return pfx_fail_(r, text + PFX_TEXT_BYTES_, PFX_ERROR_TOO_LONG);
    r->at = pfx_space_end_(r, text);
    r->negative = pfx_read_sign_(r, &r->at);
    r->first = r->at;
    if (pfx_peek_(r, r->at) == PFX_SPACE_)
        return pfx_fail_(r, r->at, PFX_ERROR_NUMBER);
    error = pfx_read_product_(r, term);
    return error || r->at == r->end ? error : pfx_fail_(r, r->at, PFX_ERROR_SYNTAX);
}
