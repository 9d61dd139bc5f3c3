/* How each type is held: its C type, and in an integer system its range and its origin. */
#include "emit/library.h"

#include "emit/numbers.h"
#include "model/systems.h"
#include "model/types.h"

/* As in templates/machinery/integer/stores.h.tmpl. */
enum { STORE_UNSIGNED = 4, STORE_COUNT = 16, STORE_SPAN = 32, STORE_SCALE = 128 };

enum { NARROW_BITS = 16, MASK_BITS = 64 };

bool store_is_unchosen(const Library *library, const Type *type) {
    return library->system.rep->family == REP_INTEGER && !system_store(&library->system, type);
}

static int width_code(const Rep *rep) {
    int code = rep->is_unsigned ? STORE_UNSIGNED : 0;
    for (int bits = rep->bits; bits > 8; bits /= 2)
        code++;
    return code;
}

static int store_code(const Library *library, const Type *type) {
    const Rep *rep = system_rep(&library->system, type);
    const Rep *span = system_rep(&library->system, type_as_difference(type));
    return (int)view_of(library, type)->store * STORE_SCALE + STORE_COUNT + width_code(rep) +
           (span == rep ? 0 : width_code(span) * STORE_SPAN);
}

/* Release 1.0 had no store for pure numbers that was narrower than the others, or unsigned. */
static bool has_narrow_numbers(const Library *library) {
    const Rep *rep = system_rep(&library->system, library->types.items[0]);
    return rep->is_unsigned || rep->bits == 8 || rep->bits < library->system.rep->bits;
}

static void describe_width(Arena *arena, const Rep *rep, Value *record) {
    const char *upper = text_upper(arena, rep->name);
    record_set_text(record, "type", rep->c_type);
    record_set_text(record, "name", rep->name);
    record_set_integer(record, "code", width_code(rep));
    record_set_text(record, "least", rep->is_unsigned ? "0" : text_concat(arena, upper, "_MIN"));
    record_set_text(record, "largest", text_concat(arena, upper, "_MAX"));
}

/* Between a point's count and that of its distance above zero. */
static void describe_origin(const Library *library, const Type *type) {
    Arena *arena = library->arena;
    const TypeView *view = view_of(library, type);
    const Number *origin = system_origin(&library->system, type);
    const Number *counts = number_div(arena, origin, view->stored_value);
    const bool moved = number_sign(origin) != 0;
    record_set_text(view->record, "origin",
                    moved ? system_store(&library->system, type)->origin_text : NULL);
    record_set(view->record, "to_absolute", moved ? ratio_view(arena, number_one, counts) : NULL);
    record_set(view->record, "from_absolute",
               moved ? ratio_view(arena, number_one, number_neg(arena, counts)) : NULL);
}

/* For each scale, a bit for each scale whose product with it is not a whole number of units. */
static void describe_rounding(const Library *library) {
    Value *masks = record_set_list(library->data, "rounding_masks");
    for (size_t a = 0; a < library->stores.count; a++) {
        uint64_t mask = 0;
        /* The scales past the width of the mask share its last bit, so one of them settles it. */
        for (size_t b = 0; b < library->stores.count && !(mask >> (MASK_BITS - 1)); b++)
            if (!number_is_whole(
                    number_mul(library->arena, library->stores.items[a], library->stores.items[b])))
                mask |= UINT64_C(1) << (b < MASK_BITS ? b : MASK_BITS - 1);
        Value *row = list_add_record(masks);
        record_set_integer(row, "scale", (long long)a);
        record_set_text(row, "mask",
                        text_format(library->arena, "0x%llxULL", (unsigned long long)mask));
    }
}

void view_stores(Library *library) {
    Arena *arena = library->arena;
    const bool integer = library->system.rep->family == REP_INTEGER;
    Value *widths = record_set_list(library->data, "widths");
    StringList seen = {0};
    bool narrow = false;
    bool mixed = false;
    bool wide_spans = false;
    LIST_EACH (const Type *, type, library->types) {
        TypeView *view = view_of(library, type);
        const Rep *rep = system_rep(&library->system, type);
        const char *unit = record_find(view->record, key_of("unit"))->value->text;
        Value *width = record_set_record(view->record, "width");
        describe_width(arena, rep, width);
        if (!text_in_list(&seen, rep->name)) {
            LIST_PUSH(arena, seen, rep->name);
            list_add(widths, width);
        }
        narrow |= rep->bits <= NARROW_BITS;
        mixed |= rep != library->system.rep;
        wide_spans |= rep != system_rep(&library->system, type_as_difference(type));
        view->store_code = integer ? store_code(library, type) : 0;
        record_set_integer(view->record, "store_code", view->store_code);
        record_set_text(
            view->record, "store_advice",
            store_is_unchosen(library, type) && !type->difference
                ? text_format(arena, "%s: 0.001%s%s", type->name, *unit ? " " : "", unit)
                : NULL);
        describe_origin(library, type);
    }
    record_set_flag(library->data, "has_narrow_stores", narrow);
    record_set_flag(library->data, "stores_need_32_bits",
                    library->stores.count * STORE_SCALE > INT16_MAX + 1U);
    record_set_flag(library->data, "has_narrow_numbers", has_narrow_numbers(library));
    record_set_flag(library->data, "has_wide_spans", wide_spans);
    record_set_flag(library->data, "has_mixed_widths", mixed);
    record_set(library->data, "counts_in_one",
               ratio_view(arena,
                          number_div(arena, number_one,
                                     view_of(library, library->types.items[0])->stored_value),
                          NULL));
    describe_rounding(library);
}
