/* ---- Unit text, part 3: the word or words that name one unit ---- */

enum { PFX_LONGEST_COPY_ = 40 };

static size_t pfx_append_lowered_(char *copy, size_t length, const char *from, const char *end) {
    for (; from < end && length < PFX_LONGEST_COPY_; from++)
        copy[length++] = pfx_lower_(*from);
    return length;
}

/* Whether the next place that has a loose reading is to be read so. */
static inline bool pfx_takes_loose_reading_(pfx_reader_ *r) {
    const bool wanted = r->loose & 1;
    r->loose >>= 1;
    return wanted;
}

/* Its loose meaning if that is wanted, else as it is written, else as a name in any case. */
static pfx_error pfx_find_word_of_text_(pfx_reader_ *r, const char *start, size_t length,
                                        pfx_term_ *term) {
    char copy[PFX_LONGEST_COPY_];
    pfx_error error;
    size_t i;
    if (r->loose && length < sizeof copy) {
        copy[0] = PFX_LOOSE_MARK_;
        for (i = 0; i < length; i++)
            copy[i + 1] = start[i];
        if (pfx_look_up_(r, copy, length + 1, PFX_NO_PREFIX_, term) == PFX_OK) {
            if (pfx_takes_loose_reading_(r))
                return PFX_OK;
            pfx_term_reset_(term);
        }
    }
    error = pfx_look_up_(r, start, length, 0, term);
    if (error != PFX_ERROR_UNKNOWN_UNIT || length >= sizeof copy)
        return error;
    /* In MSEC the M is no mega, and nobody can say that it is milli. */
    pfx_append_lowered_(copy, 0, start, start + length);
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
        error = pfx_find_word_of_text_(r, start, (size_t)(shorter - start), term);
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

/* The end of the unit that a word at `at` names, or NULL. The reader stays where it is. */
static const char *pfx_look_ahead_(const pfx_reader_ *r, const char *at, pfx_term_ *term) {
    pfx_reader_ ahead = *r;
    ahead.at = at;
    ahead.loose = 0;
    pfx_term_reset_(term);
    return pfx_peek_(r, at) != PFX_LETTER_ || pfx_read_word_(&ahead, term) ? 0 : ahead.at;
}

/* A hyphen or an underscore that has a word after it. */
static inline bool pfx_is_joint_(const pfx_reader_ *r, const char *at) {
    return at < r->end && (*at == '-' || *at == '_') && pfx_peek_(r, at + 1) == PFX_LETTER_;
}

/* Whether "per" follows the joint at `at`. */
static bool pfx_joins_per_(const pfx_reader_ *r, const char *at) {
    return pfx_which_word_(r, at + 1, pfx_per_word_) != 0;
}

/* Looks up the words from `start` to `end` as one name, with underscores between them. */
static pfx_error pfx_find_joined_name_(pfx_reader_ *r, const char *start, const char *end,
                                       pfx_term_ *term) {
    char name[PFX_LONGEST_COPY_];
    pfx_error error = PFX_ERROR_UNKNOWN_UNIT;
    size_t length;
    for (length = 0; start + length < end && length < sizeof name; length++)
        name[length] = (char)(start[length] == '-' ? '_' : start[length]);
    pfx_term_reset_(term);
    if (start + length == end)
        error = pfx_find_word_of_text_(r, name, length, term);
    if (error == PFX_ERROR_UNKNOWN_UNIT)
        return error;
    r->at = end;
    PFX_NOTE_(r->fault_end = end);
    return pfx_fail_(r, start, error);
}

/*
 * A word, or the longest name that it starts: "nautical-mile", "pound-force". Where the next word
 * is a unit too, as in "newton-metre", the two are a product, so that a power is the last one's.
 */
static pfx_error pfx_read_name_(pfx_reader_ *r, pfx_term_ *term) {
    const char *start = r->at, *end;
    pfx_error error = pfx_read_word_(r, term);
    pfx_term_ other;
    end = r->at;
    if (!pfx_is_joint_(r, end) || (!error && pfx_look_ahead_(r, end + 1, &other)))
        return error;
    while (pfx_is_joint_(r, end) && !pfx_joins_per_(r, end)) {
        pfx_error found;
        end = pfx_word_end_(r, end + 1);
        found = pfx_find_joined_name_(r, start, end, &other);
        if (found != PFX_ERROR_UNKNOWN_UNIT) {
            *term = other;
            error = found;
        }
    }
    return error;
}

/* The end of the unit at `start` if it ends in a currency sign, as $ and k€ do. Otherwise NULL. */
static inline const char *pfx_currency_end_(const pfx_reader_ *r, const char *start) {
    const unsigned char *bytes;
    const char *end = start;
    while (pfx_peek_(r, end) == PFX_LETTER_)
        end++;
    bytes = (const unsigned char *)end;
    if (end - start >= 1 && bytes[-1] == '$')
        return end;
    if (end - start >= 2 && bytes[-2] == 0xC2 && (bytes[-1] == 0xA3 || bytes[-1] == 0xA5))
        return end; /* the pound and the yen */
    if (end - start >= 3 && bytes[-3] == 0xE2 && bytes[-2] == 0x82 && bytes[-1] >= 0xA0)
        return end; /* Unicode's block of currency signs, which has the euro */
    return 0;
}
