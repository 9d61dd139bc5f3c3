/* ---- Unit text, part 2: products and powers of units ---- */

static inline void pfx_term_reset_(pfx_term_ *term) {
    int i;
    pfx_size_one_(&term->size);
    term->origin = 0;
    term->kind = -1;
    for (i = 0; i < PFX_AXES_; i++)
        term->exponents[i] = 0;
    term->traits = 0;
    term->crossing = 0;
    term->numeric = term->only_difference = false;
}

static bool pfx_same_exponents_(const int16_t *a, const int16_t *b) {
    int i;
    for (i = 0; i < PFX_AXES_; i++)
        if (a[i] != b[i])
            return false;
    return true;
}

static bool pfx_has_dimension_(const pfx_term_ *term) {
    int i, any = 0;
    for (i = 0; i < PFX_AXES_; i++)
        any |= term->exponents[i];
    return any != 0;
}

PFX_CALLED_ static bool pfx_is_pure_(const pfx_term_ *term) {
    return term->kind <= 0 && !pfx_has_dimension_(term);
}

/*
 * 1/min may be a turn a minute or a radian a minute. So a rate with no angle in it meets a rate of
 * turning only as radians, and only where both are plain about it: 1/s and rad/s.
 */
static inline bool pfx_turns_unclear_(const pfx_reader_ *r, const pfx_term_ *turning,
                                      const pfx_term_ *bare) {
    return (void)r, bare->kind < 0 && turning->kind >= 0 && PFX_COUNTS_TURNS_(r, turning->kind) &&
                        ((turning->traits & PFX_OF_TURNS_) ||
                         (bare->traits & (PFX_NOT_COHERENT_ | PFX_OF_CYCLES_)));
}

/* The same where both are text and name no kind: mm/rev is not mm, nor is rpm/V Hz/V. */
static inline bool pfx_angle_is_lost_(const pfx_term_ *from, const pfx_term_ *to) {
    const int only_from = from->traits & ~to->traits, only_to = to->traits & ~from->traits;
    return (only_from & PFX_OF_ANGLES_) &&
           ((only_from & PFX_PER_TURN_) || (only_to & PFX_OF_CYCLES_));
}

static bool pfx_term_mul_(pfx_reader_ *r, pfx_term_ *a, const pfx_term_ *b, bool divide) {
    const int limit = PFX_RANGE_(r) * PFX_DENOMINATOR_(r);
    int i;
    if (a->numeric && !divide) {
        a->origin = b->origin;
        a->only_difference = b->only_difference;
        a->kind = b->kind;
    } else {
        if (a->origin) /* even degC/10 has lost its zero */
            a->only_difference = b->numeric;
        a->origin = 0;
        if (!pfx_is_pure_(b))
            a->kind = pfx_is_pure_(a) && !divide ? b->kind : pfx_settled_kind_(r, a, b, divide);
        else if (a->kind == 0 && !b->numeric)
            a->kind = -1;
    }
    a->numeric = a->numeric && b->numeric;
    if (divide && (b->traits & PFX_A_TURN_) && !(a->traits & PFX_OF_ANGLES_))
        a->traits |= PFX_PER_TURN_;
    a->traits |= b->traits;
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
