#include "lint/cells.h"

#include "lint/meet.h"

/* A linked list has parts without end. */
enum { MAX_DEPTH = 6, MAX_INDEX = 64 };

/* A buffer of bytes holds whatever is sent. */
static bool holds_anything(const Walk *walk, const Symbol *symbol) {
    return !walk->strict && symbol->type.is_byte &&
           (symbol->type.is_pointer || symbol->type.is_array);
}

Cell *cell_new(Walk *walk, const Symbol *symbol) {
    Cell *cell = ARENA_NEW(walk->arena, Cell);
    if (!symbol)
        return cell;
    cell->symbol = symbol->linked;
    cell->stated = stated_of(walk->pass->statements, symbol);
    cell->is_unchecked = cell->stated ? !cell->stated->unit : holds_anything(walk, symbol);
    return cell;
}

Cell *cell_unchecked(Walk *walk) {
    Cell *cell = cell_new(walk, NULL);
    cell->is_unchecked = true;
    return cell;
}

static void share(Walk *walk, Cell *cell, Shared *shared) {
    cell->shared = shared;
    LIST_PUSH(walk->arena, walk->shared_cells, cell);
}

Cell *cell_of(Walk *walk, const Symbol *symbol) {
    symbol = symbol->linked;
    const bool is_seen_elsewhere = symbol->key != NULL;
    CellTable *table =
        walk->strict && is_seen_elsewhere ? &walk->pass->lasting_cells : &walk->cells;
    const size_t index = map_get_number(&table->index, symbol->index);
    if (index != MAP_MISSING)
        return table->cells.items[index];
    Cell *cell = cell_new(walk, symbol);
    cell->is_lasting = table != &walk->cells;
    if (is_seen_elsewhere && !walk->strict)
        share(walk, cell, shared_of(walk->pass->election, symbol));
    map_set_number(&table->index, walk->arena, symbol->index, table->cells.count);
    LIST_PUSH(walk->arena, table->cells, cell);
    return cell;
}

Cell *cell_of_shared(Walk *walk, const Shared *shared) {
    return shared->parent ? cell_part(walk, cell_of_shared(walk, shared->parent), shared->step)
                          : cell_of(walk, shared->symbol);
}

Cell *cell_target(Cell *cell) {
    while (cell->now.target)
        cell = cell->now.target;
    return cell;
}

/* An element, or a field of a struct such as a vector. */
static bool takes_after_parent(Step step) {
    return !step.field || step.field->container->is_uniform;
}

/* Where a program has only one object of a type, every pointer to that type points to it. */
static bool is_of_the_one_object(Step step) {
    return step.field && !takes_after_parent(step) && step.field->container->linked->objects <= 1;
}

Cell *cell_part(Walk *walk, Cell *cell, Step step) {
    cell = cell_target(cell);
    step.field = step.field ? step.field->linked : NULL;
    if (!step.field && (cell->stated || walk->strict || step.index >= MAX_INDEX))
        return cell;
    LIST_EACH (Cell *, part, cell->parts)
        if (part->step.field == step.field && part->step.index == step.index)
            return part;
    Statements *statements = walk->pass->statements;
    const Stated *own = step.field ? stated_of_field(statements, cell->symbol, step.field) : NULL;
    if (is_of_the_one_object(step) && !cell->stated && own == stated_of(statements, step.field))
        return cell_of(walk, step.field);
    Cell *part = cell_new(walk, step.field);
    part->symbol = step.field ? step.field : cell->symbol;
    part->stated = own || !takes_after_parent(step) ? own : cell->stated;
    part->parent = cell;
    part->step = step;
    part->depth = cell->depth + 1;
    part->is_lasting = cell->is_lasting;
    part->is_unchecked = part->stated
                             ? !part->stated->unit
                             : part->is_unchecked || cell->is_unchecked || part->depth > MAX_DEPTH;
    if (cell->shared && !part->is_unchecked)
        share(walk, part, shared_part(walk->pass->election, cell->shared, step));
    LIST_PUSH(walk->arena, cell->parts, part);
    return part;
}

static const Operand *elected(const Cell *cell) {
    return cell->shared ? cell->shared->elected : NULL;
}

Operand cell_first(Walk *walk, Cell *cell) {
    if (cell->is_unchecked)
        return walk_unknown(walk);
    if (cell->stated)
        return operand_stated(cell->stated, walk->strict);
    if (!cell->first)
        cell->first = elected(cell)
                          ? elected(cell)
                          : operand_copy(walk->arena, operand_unknown(walk->solver, cell->symbol,
                                                                      cell->is_lasting));
    return *cell->first;
}

Operand cell_read(Walk *walk, Cell *cell) {
    cell = cell_target(cell);
    cell->last_read = ++walk->reads;
    if (cell->now.value)
        return *cell->now.value;
    const Cell *whole = cell->parent;
    if (whole && !cell->stated && !cell->first && !elected(cell) &&
        takes_after_parent(cell->step) &&
        (whole->now.value ? !whole->now.value->is_mixed && !whole->now.value->rival
                          : elected(whole) != NULL))
        return cell_read(walk, cell->parent);
    return cell_first(walk, cell);
}

static void hold(Walk *walk, Cell *cell, Operand value) {
    flow_set(walk, cell, (Contents){operand_copy(walk->arena, value), NULL});
}

/*
 * A name often tells the unit only after a second statement, as in `a_deg = atan2(y, x);
 * a_deg *= 180 / pi;`. That mends a first one which was reported, and is trusted after one which
 * could not be checked.
 */
static bool completes_a_conversion(Walk *walk, Meeting meeting, Cell *cell, Operand value) {
    const Operand *misfit = cell->misfit;
    cell->misfit = NULL;
    if (!misfit || !meeting.is_update || value.factors.count == 0)
        return false;
    if (!operand_is_known(*misfit))
        return trails_share_a_source(value.scale.trail, cell->stated->trail);
    const double needed = misfit->scale.constant - cell->stated->unit->scale;
    if (factors_judge(factors_times(walk->arena, misfit->factors, value.factors, 1), needed) !=
        FACTORS_FIT)
        return false;
    walk->signature->findings.items[cell->misfit_finding].is_withdrawn = true;
    return true;
}

static void write_stated(Walk *walk, Meeting meeting, Cell *cell, Operand value) {
    if (completes_a_conversion(walk, meeting, cell, value))
        return;
    const FindingList *findings = &walk->signature->findings;
    const Operand wanted = cell_first(walk, cell);
    value = operand_resolve(walk->solver, value);
    cell->misfit_finding = findings->count;
    const bool agrees = operands_meet(walk, meeting, wanted, value);
    const bool is_reported = findings->count > cell->misfit_finding;
    const bool is_checked = agrees && operand_is_known(value) && !value.is_constant &&
                            !(trail_marks(value.dimension.trail) & MARK_INFERRED);
    if (!is_checked && !(is_reported && meeting.is_update))
        cell->misfit = operand_copy(walk->arena, is_reported ? value : walk_unknown(walk));
    /* After `seconds /= 60`, the name no longer tells the unit. */
    const bool is_rescaled = agrees && meeting.is_update && value.factors.count > 0 &&
                             cell->stated->origin.authority == BY_NAME && !cell->shared;
    if (is_rescaled || cell->now.value)
        hold(walk, cell, is_rescaled ? value : wanted);
}

static void write_strictly(Walk *walk, Meeting meeting, Cell *cell, Operand value) {
    Operand wanted = cell_first(walk, cell);
    if (operands_meet(walk, meeting, wanted, value) && !wanted.kind.is_known &&
        !fits_any_unit(walk, value)) {
        wanted.kind = value.kind;
        cell->first = operand_copy(walk->arena, wanted);
    }
}

void cell_write(Walk *walk, Meeting meeting, Cell *cell, Operand value) {
    cell = cell_target(cell);
    if (cell->is_unchecked)
        return;
    if (cell->stated || walk->strict) {
        (walk->strict ? write_strictly : write_stated)(walk, meeting, cell, value);
        return;
    }
    /* What others can reach may change at any call, so no constant is remembered there. */
    if (value.is_constant && (cell->shared || cell->parent))
        return;
    if (cell->symbol && cell->symbol->kind != SYMBOL_FUNCTION && !cell->symbol->is_in_a_macro)
        value.dimension.trail =
            trail_through(walk->arena, value.dimension.trail, cell->symbol, meeting.site, 0);
    /* Converting a global in place says nothing of what it holds the rest of the time. */
    value.written_at = meeting.is_update && cell->shared ? (Site){0} : meeting.site;
    hold(walk, cell, value);
    Cell *whole = cell->parent;
    if (whole && !cell->step.field && !whole->shared)
        hold(walk, whole,
             whole->now.value ? operands_either(walk, *whole->now.value, value) : value);
}

static bool has_a_unit(const Cell *cell) {
    return cell->stated || cell->first || cell->now.value || elected(cell);
}

/* Under --strict, two cells that are assigned to each other are one from then on. */
static void unite(Walk *walk, Meeting meeting, Cell *to, Cell *from) {
    to = cell_target(to);
    from = cell_target(from);
    if (to == from || to->is_unchecked || from->is_unchecked)
        return;
    const bool keeps_source = from->stated || (from->is_lasting && !to->stated);
    Cell *kept = keeps_source ? from : to;
    Cell *other = keeps_source ? to : from;
    if (has_a_unit(other))
        cell_write(walk, meeting, to, cell_read(walk, from));
    if (other->stated)
        return;
    other->now.target = kept;
    LIST_EACH (Cell *, part, other->parts) {
        Cell *twin = cell_part(walk, kept, part->step);
        unite(walk, meeting, keeps_source ? part : twin, keeps_source ? twin : part);
    }
}

static void copy(Walk *walk, Meeting meeting, Cell *to, Cell *from) {
    to = cell_target(to);
    if (to == from || to->is_unchecked || from->is_unchecked)
        return;
    const bool is_number = from->symbol && from->symbol->type.is_number;
    if (has_a_unit(from) || (to->stated && is_number))
        cell_write(walk, meeting, to, cell_read(walk, from));
    const size_t count = from->stated ? 0 : from->parts.count;
    for (size_t i = 0; i < count; i++) {
        Cell *part = from->parts.items[i];
        if (!part->stated)
            copy(walk, meeting, cell_part(walk, to, part->step), part);
    }
}

static bool leads_to(const Cell *from, const Cell *to) {
    while (from && from != to)
        from = from->now.target;
    return from != NULL;
}

void cell_assign(Walk *walk, Meeting meeting, Cell *to, Cell *from, Sort sort) {
    if (walk->strict) {
        unite(walk, meeting, to, from);
        return;
    }
    const bool is_own = to->symbol && !to->shared && !to->parent && !to->stated;
    const bool is_pointer = is_own && to->symbol->type.is_pointer;
    if (is_pointer && sort == SORT_POINTER) {
        if (!leads_to(from, to))
            flow_set(walk, to, (Contents){NULL, cell_target(from)});
        return;
    }
    from = cell_target(from);
    if (is_own && !is_pointer)
        flow_set(walk, to, (Contents){NULL, cell_new(walk, to->symbol)});
    copy(walk, meeting, to, from);
}

static void forget(Walk *walk, Cell *cell) {
    if (cell->now.value)
        hold(walk, cell, walk_unknown(walk));
    LIST_EACH (Cell *, part, cell->parts)
        forget(walk, part);
}

void cell_forget(Walk *walk, Cell *cell) {
    forget(walk, cell_target(cell));
}
