/* The texts are the generator's own, and each is tested, so this does not look for mistakes. */
#include "algebra/slope.h"

#include "base/text.h"

#include <string.h>

typedef struct Reader {
    Arena *arena;
    const char *at;
    const Term *call;
    const Term *const *derivatives;
} Reader;

static const Term *read_sum(Reader *r);

static bool accept(Reader *r, char symbol) {
    r->at += strspn(r->at, " ");
    const bool found = *r->at == symbol;
    r->at += found;
    return found;
}

static const Term *read_call(Reader *r, const char *name) {
    const Term *operands[SELECT_PARTS] = {0};
    for (size_t i = 0; i < SELECT_PARTS && (i == 0 || accept(r, ',')); i++)
        operands[i] = read_sum(r);
    accept(r, ')');
    return text_equal(name, "below") ? term_select(r->arena, operands)
                                     : term_call(r->arena, operation_named(name), operands);
}

static const Term *read_factor(Reader *r) {
    if (accept(r, '-'))
        return term_neg(r->arena, read_factor(r));
    if (accept(r, '(')) {
        const Term *inner = read_sum(r);
        accept(r, ')');
        return inner;
    }
    const char *start = r->at;
    while (is_identifier_byte(*r->at))
        r->at++;
    const char *word = text_copy(r->arena, start, (size_t)(r->at - start));
    if (is_digit(word[0]))
        return term_constant(r->arena, number_parse(r->arena, word, strlen(word)));
    if (accept(r, '('))
        return read_call(r, word);
    if (word[0] == 'f')
        return r->call;
    return word[0] == 'd' ? r->derivatives[word[1] - 'a']
                          : r->call->parts.items[word[0] - 'a'].term;
}

static const Term *read_product(Reader *r) {
    const Term *product = read_factor(r);
    for (bool times = false; (times = accept(r, '*')) || accept(r, '/');)
        product = (times ? term_mul : term_div)(r->arena, product, read_factor(r));
    return product;
}

static const Term *read_sum(Reader *r) {
    const Term *sum = read_product(r);
    for (bool plus = false; (plus = accept(r, '+')) || accept(r, '-');)
        sum = (plus ? term_add : term_sub)(r->arena, sum, read_product(r));
    return sum;
}

const Term *slope_of_call(Arena *arena, const Term *call, const Term *const *derivatives) {
    Reader reader = {arena, call->operation->slope, call, derivatives};
    return read_sum(&reader);
}
