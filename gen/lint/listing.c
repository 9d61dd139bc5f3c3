#include "lint/listing.h"

#include "lint/findings.h"

/* Literal factors show where they plainly convert: to_ms(s: a) -> 0.001 a. */
static const char *unit_text(Walk *walk, Operand a, Letters *letters) {
    double conversion = 0;
    a = operand_resolve(walk->solver, a);
    if (a.rival || a.is_mixed)
        return "?";
    if (a.is_constant)
        a = walk->strict && a.value != 0 ? a : walk_unknown(walk);
    if (factors_settle(a.factors, &conversion))
        a.scale.constant -= conversion;
    const char *text = operand_text(walk->pass, a, letters);
    const bool has_kind = a.kind.is_known && a.kind.type;
    return has_kind ? text_format(walk->arena, "%s (%s)", text, a.kind.type->name) : text;
}

static const char *function_text(Walk *walk, const Symbol *function, const Signature *signature) {
    Letters letters = {0};
    Buffer text = {0};
    LIST_EACH (Cell *, cell, signature->parameters) {
        buffer_join(&text, ", ", cell->symbol->name);
        if (cell->symbol->type.is_number || (cell->stated && cell->stated->unit)) {
            const bool is_output = !cell->first && cell->now.value && cell->symbol->type.is_pointer;
            buffer_format(
                &text, ": %s",
                unit_text(walk, is_output ? *cell->now.value : cell_first(walk, cell), &letters));
        }
    }
    const char *line =
        text_format(walk->arena, "%s(%s)", function->name, buffer_finish(&text, walk->arena));
    return function->type.is_number
               ? text_format(walk->arena, "%s -> %s", line,
                             unit_text(walk, cell_read(walk, signature->result), &letters))
               : line;
}

static const char *global_text(Walk *walk, const Symbol *global) {
    const Operand unit = operand_resolve(walk->solver, cell_read(walk, cell_of(walk, global)));
    return operand_is_known(unit) ? text_format(walk->arena, "%s: %s", global->name,
                                                unit_text(walk, unit, &(Letters){0}))
                                  : NULL;
}

static bool is_declared_in(const Symbol *symbol, const StringList *files) {
    LIST_EACH (Declaration, declaration, symbol->declarations)
        if (declaration.site.file && text_in_list(files, declaration.site.file))
            return true;
    return false;
}

StringList list_types(Pass *pass, const Program *program, const StringList *files) {
    Walk walk = {
        .pass = pass, .arena = pass->arena, .solver = &pass->solver, .strict = pass->strict};
    StringList lines = {0};
    LIST_EACH (const Symbol *, symbol, program->symbols) {
        const char *line = NULL;
        if (symbol->kind == SYMBOL_FUNCTION && symbol->body &&
            text_in_list(files, symbol->definition.file))
            line = function_text(&walk, symbol, pass->signatures[symbol->index]);
        else if (symbol->kind == SYMBOL_GLOBAL && is_declared_in(symbol, files))
            line = global_text(&walk, symbol);
        if (line)
            LIST_PUSH(pass->arena, lines, line);
    }
    return lines;
}
