#include "cli/command.h"

#include "algebra/decimal.h"
#include "model/systems.h"
#include "model/types.h"
#include "query/unit_text.h"

static const char *default_target(Model *model, const UnitText *quantity) {
    Speller speller = speller_new(model, system_default(model));
    const Type *type = quantity->kind ? quantity->kind : type_plain(model, quantity->dim);
    return coherent_text(&speller, quantity->dim, type);
}

static ExitStatus run(Invocation *call) {
    Model *model = load_spec_option(call);
    if (!model)
        return EXIT_BAD_INPUT;
    const bool has_target = call->operands.count > 1;
    UnitText quantity;
    UnitText target;
    bool ok = unit_text_read(model, call->operands.items[0], operand_place(call, 0), &quantity);
    if (has_target)
        ok &= unit_text_read(model, call->operands.items[1], operand_place(call, 1), &target);
    if (!ok)
        return EXIT_BAD_INPUT;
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
                  exact ? decimal_fraction(call->arena, result)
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
