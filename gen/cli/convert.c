#include "cli/command.h"

#include "algebra/decimal.h"
#include "model/systems.h"
#include "model/types.h"
#include "query/conversion.h"

static const char *default_target(Model *model, const UnitText *quantity) {
    Speller speller = speller_new(model, system_default(model));
    const Type *type = quantity->kind ? quantity->kind : type_plain(model, quantity->dim);
    return coherent_text(&speller, quantity->dim, type);
}

/* As in a library, a product with a gain in it must have a name. */
static bool has_a_coherent_unit(const Model *model, const UnitText *quantity) {
    if (quantity->kind || !dim_is_logarithmic(model, quantity->dim) ||
        type_plain(model, quantity->dim))
        return true;
    diag_error(model->diag, quantity->place,
               "a product with a logarithm in it needs a name, and %s has none",
               dim_text(model, quantity->dim));
    diag_help(model->diag, "it may be a level, as dB/K is; for a rate, give a unit to convert to");
    return false;
}

static ExitStatus run(Invocation *call) {
    Model *model = load_spec_option(call);
    if (!model)
        return EXIT_BAD_INPUT;
    const bool has_target = call->operands.count > 1;
    const char *const texts[] = {call->operands.items[0],
                                 has_target ? call->operands.items[1] : NULL};
    const Place places[] = {operand_place(call, 0),
                            has_target ? operand_place(call, 1) : (Place){0}};
    UnitText both[2] = {0};
    if (!unit_text_read_pair(model, texts, places, both) ||
        (!has_target && !has_a_coherent_unit(model, &both[0])))
        return EXIT_BAD_INPUT;
    UnitText quantity = both[0];
    const UnitText target = both[1];
    if (has_target && unit_text_take_reciprocal(model, &quantity, &target))
        buffer_add(&call->diag->text,
                   "note: the dimensions are inverse, so this is the reciprocal\n");
    const Number *result = has_target ? unit_text_convert(model, &quantity, &target)
                                      : unit_text_value(call->arena, &quantity);
    if (has_target && !result)
        return EXIT_BAD_INPUT;
    const bool exact = option_value(call, "exact") != NULL;
    if (!result || (!exact && decimal_fit(result, &format_double) > FIT_SUBNORMAL)) {
        diag_error(call->diag, quantity.place, "the result is out of range for a double");
        if (result)
            diag_help(call->diag, "--exact prints it as a fraction");
        return EXIT_BAD_INPUT;
    }
    if (exact && result->inexact)
        diag_warning(
            call->diag, quantity.place,
            "the result is not a fraction times a power of pi; these are its first digits");
    const char *unit = has_target ? call->operands.items[1] : default_target(model, &quantity);
    buffer_format(call->out, "%s%s%s\n",
                  quantity.no_number ? quantity.no_number
                  : exact            ? decimal_fraction(call->arena, result)
                                     : decimal_shortest(call->arena, result, &format_double),
                  unit[0] ? " " : "", unit);
    return EXIT_OK;
}

static const Option options[] = {
    {"exact", NULL, "print a reduced fraction, times a power of pi if there is one", 0, false},
    OPTION_SPEC,
    {0}};

const Command command_convert = {"convert",
                                 "QUANTITY [UNIT]",
                                 "Convert a quantity, by default to its coherent unit",
                                 "\"25 m/s\" km/h",
                                 1,
                                 2,
                                 options,
                                 run,
                                 false};
