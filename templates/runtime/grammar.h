/* ---- Unit text, part 6: products and sums ---- */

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
    pfx_neighbour_ left, right;
    pfx_error error = pfx_read_factor_(r, product, &left);
    bool open_divisor = false, divide = false;
    int factors = 1;
    for (; !error && r->at < r->end; factors++) {
        const char *previous = r->at, *start = r->at = pfx_space_end_(r, r->at), *next = start;
        const int sort = pfx_classify_(r, &next);
        const bool per = pfx_keyword_(r, start, 'p', 'p', pfx_per_word_) &&
                         pfx_space_end_(r, start + 3) > start + 3;
        const bool after_number = left.is_number;
        const pfx_term_ *beside_scale;
        bool has_operator = false;
        pfx_term_ factor;
        if (sort == PFX_END_ || *start == ')')
            break;
        if (per || *start == '/') {
            divide = has_operator = true;
            r->at += per ? 3 : 1;
        } else if (*start == '*') {
            if (after_number && pfx_is_star_of_a_power_(r, &left, start)) {
                PFX_READINGS_(start, "a product, or a power of ten",
                              "write 10^9 for a power, or put spaces around the *");
                return pfx_refuse_(r, start);
            }
            divide = open_divisor = false;
            has_operator = true;
            r->at++;
        } else if (*start == '-' && start == previous && !after_number &&
                   (pfx_peek_(r, next) == PFX_LETTER_ || pfx_is_(r, next, '('))) {
            r->at++;              /* W/m-K: it does what the operator before it did */
        } else if (!r->in_name && /* and so does a joint, and the space in L/100 km */
                   !(open_divisor && divide && after_number && sort == PFX_LETTER_ &&
                     !product->numeric)) {
            const char *number = *start == '-' && start == previous && !after_number ? next : start;
            const char *number_end = pfx_number_end_(r, number);
            divide = false;
            if (number_end > number) {
                if (factors == 2 && r->number && r->depth == 0 && !after_number && !open_divisor)
                    break;
                if (previous != r->number_end || start == previous ||
                    !pfx_starts_unit_(r, start, number_end))
                    return pfx_fail_(r, start, PFX_ERROR_NUMBER);
            } else if (sort == PFX_DOT_ || *start == '.') {
                has_operator = true;
                r->at = next;
            } else if (sort != PFX_LETTER_ && *start != '(') {
                return pfx_fail_(r, start, PFX_ERROR_SYNTAX);
            }
            if (open_divisor)
                return pfx_fail_(r, start, PFX_ERROR_AMBIGUOUS_GROUPING);
        }
        error = pfx_read_factor_(r, &factor, &right);
        if (error)
            break;
        if (start == previous && after_number && pfx_is_raised_point_(r, start, &right)) {
            PFX_READINGS_(start, "a product, or a decimal point",
                          "write . for a decimal point, and * for a product");
            return pfx_refuse_(r, start);
        }
        if (*start == '(' && pfx_is_a_remark_(r, start, &factor, product))
            return pfx_fail_(r, start, PFX_ERROR_SYNTAX);
        if (((product->traits | factor.traits) & PFX_LEVEL_) && (divide || !product->numeric))
            return pfx_fail_(r, start, PFX_ERROR_KIND);
        /* Neither "25 millidegrees C" nor "20 Celsius degrees" is an angle times a temperature. */
        beside_scale = factor.origin ? product : &factor;
        if (PFX_HAS_ANGLES_ && (factor.origin || product->origin) && !divide && *start != '*' &&
            beside_scale->kind > 0 && !pfx_has_dimension_(beside_scale))
            return pfx_fail_(r, start, PFX_ERROR_SYNTAX);
        if (!has_operator && !after_number &&
            (error = pfx_judge_neighbours_(r, &left, &right, &factor)) != PFX_OK)
            break;
        /* A fraction of plain numbers is one number: 5/9 K. */
        if (divide && !(after_number && factor.numeric))
            open_divisor = true;
        left = right;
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
        /* 5 ft-2 in is a sum. Units that end alike, as in 10 kHz-20 Hz, may well be a range. */
        const char before_hyphen = (char)(*r->at == '-' && r->at[-1] != ' ' ? r->at[-1] : 0);
        r->at += before_hyphen != 0;
        r->number = r->at;
        r->number_end = pfx_digits_end_(r, r->at);
        r->at = pfx_space_end_(r, r->number_end);
        pfx_term_reset_(&part);
        if (r->number_end == r->number || pfx_peek_(r, r->at) != PFX_LETTER_ ||
            pfx_read_word_(r, &part) || r->at[-1] == before_hyphen || part.origin || term->origin ||
            part.kind != term->kind || !pfx_same_exponents_(part.exponents, term->exponents) ||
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
    r->doubt = 0;
    r->negative = r->in_name = false;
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

/* With no destination, nothing can settle a doubt. */
static inline pfx_error pfx_read_alone_(pfx_reader_ *r, const char *text, size_t length,
                                        pfx_term_ *term) {
    const pfx_error error = pfx_read_(r, text, length, 0, term);
    return error || !r->doubt ? error : pfx_refuse_(r, r->doubt);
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
