/* ---- Unit text, part 1: characters, words and numbers. `unitgen convert` runs all six parts
        too, on exact numbers. ---- */

/* A host with one address space has no need of these. */
#ifndef PFX_FLASH_
#define PFX_FLASH_
#define PFX_GET_(item) (item)
#define PFX_CALLED_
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
    PFX_PLUS_OR_MINUS_,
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
        {0x81, 0xB9, PFX_RAISED_ + 9},   {0xC2, 0xB1, PFX_PLUS_OR_MINUS_},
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
    if (r->in_name && (c == '-' || c == '_'))
        return PFX_SPACE_;
    if (c == '-')
        return PFX_MINUS_;
    return c == '_' || c == '%' || c == '\'' || c == '"' || c == '$' ? PFX_LETTER_ : PFX_OTHER_;
}

PFX_CALLED_ static int pfx_peek_(const pfx_reader_ *r, const char *at) {
    return pfx_classify_(r, &at);
}

static inline bool pfx_is_(const pfx_reader_ *r, const char *at, char c) {
    return at < r->end && *at == c;
}

static inline bool pfx_is_digit_(const pfx_reader_ *r, const char *at) {
    return at < r->end && *at >= '0' && *at <= '9';
}

static inline bool pfx_is_ascii_letter_(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static inline char pfx_lower_(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c | 0x20 : c);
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
    if (at == r->end || (*at > ' ' && *at <= '~' && !r->in_name))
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
    while (at < r->end && pfx_is_ascii_letter_(*at))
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

/* The grammar's own words. Each has a space after it. */
static const char pfx_powers_before_[] PFX_FLASH_ = "square cubic sq cu ";
static const char pfx_powers_after_[] PFX_FLASH_ = "squared cubed ";
static const char pfx_no_numbers_[] PFX_FLASH_ = "inf nan ";
static const char pfx_root_word_[] PFX_FLASH_ = "sqrt ";
static const char pfx_per_word_[] PFX_FLASH_ = "per ";

/* Which of the words is there, in any case, counting from 1. */
static int pfx_which_word_(const pfx_reader_ *r, const char *start, const char *words) {
    int which;
    for (which = 1; PFX_GET_(*words); which++) {
        const char *at = start;
        for (; PFX_GET_(*words) != ' ' && at < r->end && (*at | 0x20) == PFX_GET_(*words); at++)
            words++;
        if (PFX_GET_(*words) == ' ' && pfx_word_end_(r, start) == at)
            return which;
        while (PFX_GET_(*words) != ' ')
            words++;
        words++;
    }
    return 0;
}

/* The same where the first letter is `one` or `other`, which is quicker to test. */
static inline int pfx_keyword_(const pfx_reader_ *r, const char *at, char one, char other,
                               const char *words) {
#ifndef __OPTIMIZE_SIZE__
    if (at == r->end || ((*at | 0x20) != one && (*at | 0x20) != other))
        return 0;
#endif
    return (void)one, (void)other, pfx_which_word_(r, at, words);
}

static const char *pfx_digits_end_(const pfx_reader_ *r, const char *start) {
    const char *at = start;
    while (pfx_is_digit_(r, at))
        at++;
    if (pfx_is_(r, at, '.') && (at > start || pfx_is_digit_(r, at + 1)))
        for (at++; pfx_is_digit_(r, at);)
            at++;
    return at;
}

/* `start` itself if no number is there. A number may have its uncertainty in it: 6.674(15)e-11. */
static inline const char *pfx_number_end_(const pfx_reader_ *r, const char *start) {
    const char *at = pfx_digits_end_(r, start), *next;
    if (at > start && pfx_is_(r, at, '(')) {
        next = pfx_digits_end_(r, at + 1);
        if (next > at + 1 && pfx_is_(r, next, ')'))
            at = next + 1;
    }
    if (at == start || !(pfx_is_(r, at, 'e') || pfx_is_(r, at, 'E')))
        return at;
    next = at + 1;
    pfx_read_sign_(r, &next);
    while (pfx_is_digit_(r, next))
        at = ++next;
    return at;
}
