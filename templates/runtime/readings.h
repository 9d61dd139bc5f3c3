/*
 * ---- Unit text, part 4: what has two readings ----
 *
 * Where both readings have one dimension, the text is refused. Where they differ, the usual one is
 * taken and the reader notes a doubt. A destination of that dimension then settles it, and without
 * a destination the text is refused.
 */

static pfx_error pfx_refuse_(pfx_reader_ *r, const char *at) {
    return pfx_fail_(r, at, PFX_ERROR_AMBIGUOUS_WORD);
}

/* Whether the unit at `start` is the first of the text. */
static bool pfx_is_first_unit_(const pfx_reader_ *r, const char *start) {
    return start == (r->number ? pfx_space_end_(r, r->number_end) : r->first);
}

/*
 * The power in Nm-2 may be the metre's alone. Only "g kWh-1" is plain. And the spec may list such
 * as ms-1 as ambiguous, which holds where it is the first unit.
 */
static bool pfx_power_is_unclear_(pfx_reader_ *r, const char *start, const pfx_term_ *term,
                                  long num) {
    const bool is_first = pfx_is_first_unit_(r, start);
    pfx_term_ unused;
    if (term->traits & PFX_JOINED_)
        return is_first || num != -1;
    return is_first && num < 0 &&
           pfx_look_up_(r, start, (size_t)(r->at - start), PFX_NO_PREFIX_, &unused) ==
               PFX_ERROR_AMBIGUOUS_WORD;
}

/* Whether the digits just read, after the unit `term`, have another unit of its sort after them. */
static bool pfx_could_be_a_sum_(const pfx_reader_ *r, const char *digits, const pfx_term_ *term) {
    const char *next = pfx_space_end_(r, pfx_digits_end_(r, digits));
    pfx_term_ part;
    if (pfx_is_(r, next, '"'))
        return true; /* which is an inch only loosely */
    next = pfx_look_ahead_(r, next, &part);
    if (!next || !pfx_same_exponents_(part.exponents, term->exponents))
        return false;
    next = pfx_space_end_(r, next);
    return next == r->end || *next == '-' || (next[-1] == ' ' && pfx_is_digit_(r, next));
}

/*
 * Judges the digits from `sign` to r->at, which follow the unit at `start` with no ^. If they are
 * to be the next number of a sum, it moves r->at back to them.
 */
PFX_CALLED_ static pfx_error pfx_judge_bare_exponent_(pfx_reader_ *r, const char *start,
                                                      const char *sign, const pfx_term_ *term,
                                                      long num) {
    enum { PFX_LARGEST_USUAL_POWER_ = 3 };
    /* A unit alone may be m4 or s4, but EUR12 is more likely an amount. */
    const bool could_be_a_price =
        num > PFX_LARGEST_USUAL_POWER_ && start == r->first && !(*start >= 'a' && *start <= 'z');
    const char *digits = sign;
    pfx_read_sign_(r, &digits);
    if (r->number && r->depth == 0 && pfx_is_first_unit_(r, start) &&
        pfx_could_be_a_sum_(r, digits, term)) {
        PFX_READINGS_(sign, "a power, the next part of a sum, or the end of a range",
                      "write ^ before a power, and a space before each part of a sum");
        r->doubt = sign;
        if ((digits == sign || *sign == '-') && pfx_takes_loose_reading_(r))
            r->at = sign;
    } else if (digits == sign && (start == r->number_end || *digits == '0' ||
                                  (num == 1 && r->at == r->end) || could_be_a_price)) {
        PFX_READINGS_(sign, "a power, or a part of a number or a name, as in 3V3 and g0",
                      "write ^ before a power");
        r->doubt = sign;
        if (*digits == '0' || num == 1)
            return pfx_refuse_(r, sign);
    }
    return PFX_OK;
}

/* A factor of a product, as its neighbours need to know it. */
typedef struct pfx_neighbour_ {
    const char *start, *end;
    bool is_number;
    bool is_bare; /* it is a word, with no power */
    bool clings;  /* it is a degree or a gain, either of which may be part of a longer name */
} pfx_neighbour_;

static inline bool pfx_spells_degree_(const char *start, const char *end) {
    for (; start + 1 < end; start++) {
        if ((unsigned char)start[0] == 0xC2 && (unsigned char)start[1] == 0xB0)
            return true;
        if (start + 2 < end && pfx_lower_(start[0]) == 'd' && pfx_lower_(start[1]) == 'e' &&
            pfx_lower_(start[2]) == 'g')
            return true;
    }
    return false;
}

static inline bool pfx_clings_(const pfx_reader_ *r, const char *start, const pfx_term_ *term) {
    const bool is_an_angle = PFX_HAS_ANGLES_ && (term->traits & PFX_OF_ANGLES_);
    return pfx_has_gain_(r, term) ||
           (is_an_angle && !pfx_has_dimension_(term) && pfx_spells_degree_(start, r->at));
}

/* Describes the factor that was read from `start`. */
static inline void pfx_note_factor_(const pfx_reader_ *r, const char *start, const pfx_term_ *term,
                                    pfx_neighbour_ *factor) {
    factor->start = start;
    factor->end = r->at;
    factor->is_number = term->numeric;
    factor->is_bare = !term->numeric && r->raised == PFX_NOT_RAISED_;
    factor->clings = factor->is_bare && pfx_clings_(r, start, term);
}

/* Judges two units that have only a space, a hyphen or an underscore between them. */
static pfx_error pfx_judge_neighbours_(pfx_reader_ *r, const pfx_neighbour_ *left,
                                       const pfx_neighbour_ *right, const pfx_term_ *right_unit) {
    enum { PFX_LONGEST_SYMBOL_ = 3 };
    if ((PFX_HAS_ANGLES_ || PFX_HAS_GAINS_) && left->is_bare && right->is_bare &&
        (left->clings || right->clings)) {
        PFX_READINGS_(right->start,
                      "a product, or one unit of two words, as in degree days and dB-Hz",
                      "write * for a product, and a temperature as in degC or K");
        return pfx_refuse_(r, right->start);
    }
    if (*left->end == '_' && (left->end - left->start <= PFX_LONGEST_SYMBOL_ ||
                              right->end - right->start <= PFX_LONGEST_SYMBOL_)) {
        PFX_READINGS_(left->end, "a product, or a quotient, as in km_h", "write * or /, or _per_");
        return pfx_refuse_(r, left->end);
    }
    if (r->raised == PFX_RAISED_BY_A_WORD_BEFORE_) {
        PFX_READINGS_(right->start, "a power of the unit after this word, or of the one before it",
                      "write ^2 or ^3 after the unit that you mean");
        r->doubt = right->start;
    } else if (right->is_bare && right_unit->kind == 0) {
        PFX_READINGS_(right->start, "a product, or a share of a mixture, as in mole percent",
                      "write * for a product, or leave out what it is a share of");
        r->doubt = right->start;
    }
    return PFX_OK;
}

/* Laboratories write 10*9 for a power of ten. `star` follows the factor `left`. */
static inline bool pfx_is_star_of_a_power_(const pfx_reader_ *r, const pfx_neighbour_ *left,
                                           const char *star) {
    const char *ten = pfx_space_end_(r, left->start);
    return star == ten + 2 && ten[0] == '1' && ten[1] == '0' && pfx_is_digit_(r, star + 1);
}

/* Older British print has 3·3 for 3.3. `dot` follows a number, and `right` has just been read. */
static inline bool pfx_is_raised_point_(const pfx_reader_ *r, const char *dot,
                                        const pfx_neighbour_ *right) {
    const bool is_middle_dot = (unsigned char)dot[0] == 0xC2 && pfx_is_digit_(r, dot + 2);
    return is_middle_dot && right->is_number && r->raised == PFX_NOT_RAISED_;
}
