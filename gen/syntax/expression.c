/*
 * A parser by recursive descent. From the loosest to the tightest, its levels are: or, and, not, a
 * comparison, a sum, a product, a sign, a power, a field. The first four are read only in
 * conditions.
 */
#include "syntax/expression.h"

#include "base/limits.h"
#include "base/utf8.h"

#include <string.h>

typedef struct Parser {
    Arena *arena;
    Diag *diag;
    const char *text;
    Place place;
    size_t at;
    size_t token_end; /* of the last token, before the blanks after it */
    int depth;
    bool has_fields;
    bool is_in_condition; /* where "and", "or" and "not" are no names */
} Parser;

static bool is_space(uint32_t c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0 || c == 0x2009 || c == 0x202F;
}

static bool is_superscript(uint32_t c) {
    return c == 0xB2 || c == 0xB3 || c == 0xB9 || c == 0x2070 || (c >= 0x2074 && c <= 0x207B);
}

static bool is_curly_quote(uint32_t c) {
    return c >= 0x2018 && c <= 0x201F;
}

/* The length of the character at `at` if a word may have it, else 0. */
static size_t word_character(const Parser *p, size_t at) {
    uint32_t c = 0;
    const size_t length = utf8_decode(p->text + at, &c);
    if (c < 0x80)
        return c && (is_identifier_byte((char)c) || strchr("%'\"$", (int)c));
    const bool is_operator = c == 0xB1 || c == 0xB7 || c == 0xD7 || c == 0x22C5 || c == 0x2212 ||
                             c == 0x2013 || c == 0x2014;
    return is_operator || is_space(c) || is_superscript(c) || is_curly_quote(c) ? 0 : length;
}

static void consume(Parser *p, size_t length) {
    p->token_end = p->at += length;
    uint32_t c = 0;
    while ((length = utf8_decode(p->text + p->at, &c)) > 0 && is_space(c))
        p->at += length;
}

static bool accept(Parser *p, const char *token) {
    if (p->text[p->at] != token[0] || !text_starts_with(p->text + p->at, token))
        return false;
    consume(p, strlen(token));
    return true;
}

static bool accept_minus(Parser *p) {
    return accept(p, "-") || accept(p, "−");
}

static Place here(const Parser *p) {
    return place_within(p->place, p->at);
}

static Expr *make(const Parser *p, ExprKind kind, Place place, const Expr *left,
                  const Expr *right) {
    const bool has_one_operand = kind == EXPR_NEG || kind == EXPR_NOT;
    if (!left || (!has_one_operand && !right))
        return NULL;
    Expr *expr = ARENA_NEW(p->arena, Expr);
    *expr = (Expr){.kind = kind, .place = place, .text = "", .left = left, .right = right};
    return expr;
}

static Expr *unexpected(const Parser *p, const char *expected) {
    const char *rest = p->text + p->at;
    uint32_t c = 0;
    const size_t length = utf8_decode(rest, &c);
    if (c == 0) {
        diag_error(p->diag, here(p), "expected %s, but the expression ends", expected);
    } else if (c == ',' && p->at > 0 && is_digit(rest[-1]) && is_digit(rest[1])) {
        diag_error(p->diag, here(p), "a comma in a number");
        diag_help(p->diag,
                  "write a decimal point, not a decimal comma, and no thousands separator");
    } else {
        diag_error(p->diag, here(p), "expected %s, found '%.*s'", expected,
                   length ? (int)length : 1, rest);
        if (is_curly_quote(c))
            diag_help(p->diag, "curly quotes are not quotes in YAML");
        else if (is_superscript(c))
            diag_help(p->diag, "in a spec, write a power with ^");
        else if (c == 0x2013 || c == 0x2014)
            diag_help(p->diag, "that is a dash; write a minus as -");
        else if (p->has_fields && c < 0x80 && strchr("<>=!&|?", (int)c))
            diag_help(p->diag, "write a choice as if(0 < x and x <= 1, a, b). "
                               "A condition goes only there, or under 'let'");
    }
    return NULL;
}

static bool at_number(const Parser *p) {
    const char *rest = p->text + p->at;
    return is_digit(rest[0]) || (rest[0] == '.' && is_digit(rest[1]));
}

static size_t word_length(const Parser *p) {
    size_t length = 0;
    for (size_t step = 0; (step = word_character(p, p->at + length)) > 0;)
        length += step;
    return length;
}

static bool at_keyword(const Parser *p, const char *word) {
    return p->is_in_condition && text_starts_with(p->text + p->at, word) &&
           word_length(p) == strlen(word);
}

static bool at_factor(const Parser *p) {
    if (at_keyword(p, "and") || at_keyword(p, "or"))
        return false;
    return at_number(p) || word_character(p, p->at) || p->text[p->at] == '(';
}

static Expr *take_token(Parser *p, ExprKind kind, size_t length) {
    Expr *expr = ARENA_NEW(p->arena, Expr);
    *expr = (Expr){
        .kind = kind, .place = here(p), .text = text_copy(p->arena, p->text + p->at, length)};
    consume(p, length);
    return expr;
}

static size_t digits_length(const char *text) {
    static const char digits[] = "0123456789";
    const size_t whole = strspn(text, digits);
    return text[whole] == '.' ? whole + 1 + strspn(text + whole + 1, digits) : whole;
}

static size_t exponent_length(const char *text) {
    if (*text != 'e' && *text != 'E')
        return 0;
    const size_t start = 1U + (text[1] == '+' || text[1] == '-');
    return is_digit(text[start]) ? start + strspn(text + start, "0123456789") : 0;
}

/* In 6.674(15)e-11, the brackets count in the last place shown, unless they have a point too. */
static const char *uncertainty_text(Arena *arena, const char *digits, const char *inner,
                                    const char *exponent) {
    const size_t places =
        strchr(digits, '.') && !strchr(inner, '.') ? strlen(strchr(digits, '.') + 1) : 0;
    Buffer padded = {0};
    for (size_t i = strlen(inner); i <= places; i++)
        buffer_put(&padded, '0');
    buffer_add(&padded, inner);
    const int whole = (int)(padded.length - places);
    const char *all = buffer_finish(&padded, arena);
    return text_format(arena, "%.*s%s%s%s", whole, all, places ? "." : "", all + whole, exponent);
}

static Expr *parse_number(Parser *p) {
    const char *start = p->text + p->at;
    const char *open = start + digits_length(start);
    const size_t inner =
        *open == '(' && (is_digit(open[1]) || (open[1] == '.' && is_digit(open[2])))
            ? digits_length(open + 1)
            : 0;
    const char *after = inner > 0 && open[1 + inner] == ')' ? open + inner + 2 : open;
    const char *exponent = text_copy(p->arena, after, exponent_length(after));
    const char *digits = text_copy(p->arena, start, (size_t)(open - start));
    Expr *expr = take_token(p, EXPR_NUMBER, (size_t)(after - start) + strlen(exponent));
    expr->text = text_concat(p->arena, digits, exponent);
    if (after > open) {
        expr->uncertainty =
            uncertainty_text(p->arena, digits, text_copy(p->arena, open + 1, inner), exponent);
    } else if (accept(p, "±") || accept(p, "+/-")) {
        if (!at_number(p))
            return unexpected(p, "a number as the uncertainty");
        const size_t length = digits_length(p->text + p->at);
        expr->uncertainty =
            take_token(p, EXPR_NUMBER, length + exponent_length(p->text + p->at + length))->text;
        if (p->text[p->at] == '%')
            return unexpected(p, "an uncertainty in the unit of the value");
    }
    return expr;
}

static Expr *parse_sum(Parser *p);

static Expr *parse_condition(Parser *p);

static Expr *parse_word(Parser *p) {
    Expr *expr = take_token(p, EXPR_NAME, word_length(p));
    const bool is_builtin =
        text_in_words("sqrt cbrt abs exp log sin cos tan atan2 hypot if", expr->text);
    if ((p->at != p->token_end && !is_builtin) || !accept(p, "("))
        return expr;
    expr->kind = EXPR_CALL;
    if (accept(p, ")"))
        return expr;
    do {
        const bool is_condition = expr->arguments.count == 0 && text_equal(expr->text, "if");
        const Expr *argument = is_condition ? parse_condition(p) : parse_sum(p);
        if (!argument)
            return NULL;
        LIST_PUSH(p->arena, expr->arguments, argument);
    } while (accept(p, ","));
    return accept(p, ")") ? expr : unexpected(p, "',' or ')'");
}

static Expr *parse_primary(Parser *p) {
    if (at_number(p))
        return parse_number(p);
    if (word_character(p, p->at))
        return parse_word(p);
    if (!accept(p, "("))
        return unexpected(p, "a number, a name or '('");
    Expr *inner = p->is_in_condition ? parse_condition(p) : parse_sum(p);
    if (!inner)
        return NULL;
    inner->parenthesised = true;
    return accept(p, ")") ? inner : unexpected(p, "')'");
}

static Expr *parse_signed(Parser *p);

static Expr *parse_fields(Parser *p) {
    Expr *expr = parse_primary(p);
    while (expr && p->has_fields && p->at == p->token_end && p->text[p->at] == '.' &&
           is_letter(p->text[p->at + 1])) {
        consume(p, 1);
        Expr *field = take_token(p, EXPR_FIELD, word_length(p));
        field->left = expr;
        expr = field;
    }
    return expr;
}

static Expr *parse_power(Parser *p) {
    Expr *base = parse_fields(p);
    const Place place = here(p);
    if (!base || !(accept(p, "^") || accept(p, "**")))
        return base;
    return make(p, EXPR_POW, place, base, parse_signed(p));
}

/* Every recursion passes through here. */
static Expr *parse_signed(Parser *p) {
    const Place place = here(p);
    if (p->depth == LIMIT_EXPRESSION_DEPTH) {
        diag_error(p->diag, place, "the expression is nested deeper than the limit of %d",
                   LIMIT_EXPRESSION_DEPTH);
        return NULL;
    }
    p->depth++;
    Expr *expr = NULL;
    if (accept_minus(p))
        expr = make(p, EXPR_NEG, place, parse_signed(p), NULL);
    else
        expr = accept(p, "+") ? parse_signed(p) : parse_power(p);
    p->depth--;
    return expr;
}

/* Offsets in the text of a product whose last operator was a division. */
typedef struct Quotient {
    size_t start;
    size_t divisor;
    size_t divisor_end;
} Quotient;

static Expr *report_two_readings(Parser *p, Quotient q) {
    const Place place = here(p);
    const size_t rest = p->at;
    while (at_factor(p))
        if (!parse_power(p))
            return NULL;
    const char *t = p->text;
    const int rest_length = (int)(p->token_end - rest);
    diag_error(p->diag, place, "'%.*s' has two readings: '%.*s(%.*s)' or '(%.*s) %.*s'",
               (int)(p->token_end - q.start), t + q.start, (int)(q.divisor - q.start), t + q.start,
               (int)(p->token_end - q.divisor), t + q.divisor, (int)(q.divisor_end - q.start),
               t + q.start, rest_length, t + rest);
    diag_help(p->diag, "add the parentheses that you mean");
    return NULL;
}

static Expr *parse_juxtaposed(Parser *p, const Expr *product) {
    const Place place = here(p);
    if (at_number(p)) {
        diag_error(p->diag, place, "a number cannot follow without an operator");
        diag_help(p->diag, "write * for a product; a number has no spaces or separators in it");
        return NULL;
    }
    const Expr *factor = parse_power(p);
    const Expr *last = product->kind == EXPR_MUL || product->kind == EXPR_DIV ? product->right
                       : product->kind == EXPR_NEG                            ? product->left
                                                                              : product;
    if (factor && factor->kind == EXPR_NUMBER && last->kind == EXPR_NUMBER &&
        !last->parenthesised) {
        diag_error(p->diag, place, "these parentheses could be an uncertainty or a factor");
        diag_help(p->diag,
                  "an uncertainty follows its number with no space; put * before a factor");
        return NULL;
    }
    Expr *expr = make(p, EXPR_MUL, place, product, factor);
    if (expr)
        expr->juxtaposed = true;
    return expr;
}

static Expr *parse_product(Parser *p) {
    Quotient quotient = {.start = p->at};
    Expr *product = parse_signed(p);
    const Expr *last = product;
    bool open_divisor = false;
    while (product) {
        const Place place = here(p);
        if (accept(p, "/")) {
            quotient.divisor = p->at;
            const Expr *divisor = parse_signed(p);
            quotient.divisor_end = p->token_end;
            /* A fraction of plain numbers is one number: 5/9 K. */
            open_divisor = divisor && (open_divisor || !expression_is_numeric(last) ||
                                       !expression_is_numeric(divisor));
            product = make(p, EXPR_DIV, place, product, divisor);
        } else if (accept(p, "*")) {
            open_divisor = false;
            product = make(p, EXPR_MUL, place, product, parse_signed(p));
        } else if (accept(p, "·") || accept(p, "⋅") || accept(p, "×")) {
            if (open_divisor && at_factor(p))
                return report_two_readings(p, quotient);
            product = make(p, EXPR_MUL, place, product, parse_signed(p));
        } else if (at_factor(p)) {
            if (product->kind == EXPR_NUMBER)
                quotient.start = p->at;
            product =
                open_divisor ? report_two_readings(p, quotient) : parse_juxtaposed(p, product);
        } else {
            break;
        }
        last = product ? product->right : NULL;
    }
    return product;
}

static Expr *parse_sum(Parser *p) {
    Expr *sum = parse_product(p);
    while (sum) {
        const Place place = here(p);
        if (accept(p, "+"))
            sum = make(p, EXPR_ADD, place, sum, parse_product(p));
        else if (accept_minus(p))
            sum = make(p, EXPR_SUB, place, sum, parse_product(p));
        else
            break;
    }
    return sum;
}

/* A sum, and another if a relation follows it. */
static Expr *parse_comparison(Parser *p) {
    static const char *const relations[] = {"==", "!=", "<=", ">=", "~=", "<", ">", "="};
    Expr *left = parse_sum(p);
    if (!left)
        return NULL;
    const Place place = here(p);
    for (size_t i = 0; i < COUNT_OF(relations); i++) {
        if (!accept(p, relations[i]))
            continue;
        Expr *relation = make(p, EXPR_RELATION, place, left, parse_sum(p));
        if (relation)
            relation->text = relations[i];
        return relation;
    }
    return left;
}

static Expr *parse_relation(Parser *p) {
    Expr *expr = parse_comparison(p);
    return !expr || expr->kind == EXPR_RELATION ? expr
                                                : unexpected(p, "an equation or a comparison");
}

static Expr *make_logical(const Parser *p, ExprKind kind, const Expr *word, const Expr *left,
                          const Expr *right) {
    Expr *expr = make(p, kind, word->place, left, right);
    if (expr)
        expr->text = word->text;
    return expr;
}

/* The length of the text bounds this recursion. */
static Expr *parse_negation(Parser *p) {
    if (!at_keyword(p, "not"))
        return parse_comparison(p);
    const Expr *word = take_token(p, EXPR_NAME, word_length(p));
    return make_logical(p, EXPR_NOT, word, parse_negation(p), NULL);
}

/* `kind` is EXPR_OR or EXPR_AND. */
static Expr *parse_logical(Parser *p, ExprKind kind) {
    Expr *expr = kind == EXPR_OR ? parse_logical(p, EXPR_AND) : parse_negation(p);
    while (expr && at_keyword(p, kind == EXPR_OR ? "or" : "and")) {
        const Expr *word = take_token(p, EXPR_NAME, word_length(p));
        expr = make_logical(p, kind, word, expr,
                            kind == EXPR_OR ? parse_logical(p, EXPR_AND) : parse_negation(p));
    }
    return expr;
}

static Expr *parse_condition(Parser *p) {
    const bool was_in_condition = p->is_in_condition;
    p->is_in_condition = true;
    Expr *expr = parse_logical(p, EXPR_OR);
    p->is_in_condition = was_in_condition;
    return expr;
}

static const Expr *parse_all(Parser p, Expr *(*parse)(Parser *)) {
    if (strlen(p.text) > LIMIT_EXPRESSION_BYTES) {
        diag_error(p.diag, p.place, "the expression is longer than the limit of %d bytes",
                   LIMIT_EXPRESSION_BYTES);
        return NULL;
    }
    consume(&p, 0);
    const Expr *expr = parse(&p);
    return expr && p.text[p.at] ? unexpected(&p, "an operator or the end") : expr;
}

const Expr *expression_parse(Arena *arena, Diag *diag, const char *text, Place place) {
    return parse_all((Parser){.arena = arena, .diag = diag, .text = text, .place = place},
                     parse_sum);
}

const Expr *expression_try_parse(Arena *arena, const char *text, Place place) {
    Diag quiet = {0};
    const Expr *expr = expression_parse(arena, &quiet, text, place);
    buffer_free(&quiet.text);
    return expr;
}

static Parser parser_with_fields(Arena *arena, Diag *diag, const char *text, Place place) {
    return (Parser){.arena = arena, .diag = diag, .text = text, .place = place, .has_fields = true};
}

const Expr *value_parse(Arena *arena, Diag *diag, const char *text, Place place) {
    return parse_all(parser_with_fields(arena, diag, text, place), parse_sum);
}

const Expr *condition_parse(Arena *arena, Diag *diag, const char *text, Place place) {
    return parse_all(parser_with_fields(arena, diag, text, place), parse_condition);
}

const Expr *relation_parse(Arena *arena, Diag *diag, const char *text, Place place) {
    return parse_all(parser_with_fields(arena, diag, text, place), parse_relation);
}

bool expression_is_numeric(const Expr *expr) {
    if (expr->kind == EXPR_NAME)
        return text_equal(expr->text, "pi");
    if (expr->kind == EXPR_CALL)
        return false;
    return (!expr->right || expression_is_numeric(expr->right)) &&
           (!expr->left || expression_is_numeric(expr->left));
}

Place expression_start(const Expr *expr) {
    while (expr->left && expr->kind != EXPR_NEG && expr->kind != EXPR_NOT)
        expr = expr->left;
    return expr->place;
}
