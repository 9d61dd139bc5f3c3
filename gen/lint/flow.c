#include "lint/flow.h"

#include "lint/meet.h"

#include <assert.h>

void flow_set(Walk *walk, Cell *cell, Contents contents) {
    LIST_PUSH(walk->arena, walk->flow.log, (Change){cell, cell->now});
    cell->now = contents;
}

void flow_forget_all(Walk *walk) {
    const size_t stamp = ++walk->flow.stamps;
    for (size_t i = walk->flow.log.count; i-- > 0;) {
        Cell *cell = walk->flow.log.items[i].cell;
        if (cell->stamp != stamp && cell->now.value)
            cell->now.value = operand_copy(walk->arena, walk_unknown(walk));
        cell->stamp = stamp;
    }
    walk->flow.is_dead = false;
}

Junction junction_start(const Walk *walk) {
    return (Junction){.mark = walk->flow.log.count, .was_dead = walk->flow.is_dead};
}

static Contents either(Walk *walk, Cell *cell, Contents a, Contents b) {
    if (a.target && b.target && a.target != b.target)
        return (Contents){NULL, cell_unchecked(walk)};
    if (a.target || b.target || a.value == b.value)
        return a.target ? a : b;
    const Operand *written = a.value ? a.value : b.value;
    assert(written);
    const Operand *other = a.value && b.value ? b.value : cell->first;
    /* A parameter that one path sets to a constant is still what was passed on the other. */
    if (!other && !written->is_constant)
        return (Contents){written, NULL};
    Operand joined = operands_either(walk, *written, other ? *other : cell_first(walk, cell));
    if (!joined.written_at.file)
        joined.written_at = written->written_at;
    return (Contents){operand_copy(walk->arena, joined), NULL};
}

void junction_arrive(Walk *walk, Junction *junction) {
    if (walk->flow.is_dead)
        return;
    junction->paths++;
    const size_t stamp = ++walk->flow.stamps;
    for (size_t i = junction->mark; i < walk->flow.log.count; i++) {
        Cell *cell = walk->flow.log.items[i].cell;
        if (cell->stamp == stamp)
            continue;
        cell->stamp = stamp;
        const size_t index = map_get_number(&junction->index, (uintptr_t)cell);
        if (index == MAP_MISSING) {
            map_set_number(&junction->index, walk->arena, (uintptr_t)cell,
                           junction->arrivals.count);
            LIST_PUSH(walk->arena, junction->arrivals, (Arrival){cell, cell->now, 1});
            continue;
        }
        Arrival *arrival = &junction->arrivals.items[index];
        arrival->contents = either(walk, cell, arrival->contents, cell->now);
        arrival->paths++;
    }
}

void junction_rewind(Walk *walk, const Junction *junction) {
    while (walk->flow.log.count > junction->mark) {
        const Change change = walk->flow.log.items[--walk->flow.log.count];
        change.cell->now = change.before;
    }
    walk->flow.is_dead = junction->was_dead;
}

/* Pointers that were aimed at each other on different paths must not make a circle. */
static bool would_circle(const Cell *cell, Contents contents) {
    const Cell *next = contents.target;
    while (next && next != cell)
        next = next->now.target;
    return next != NULL;
}

void junction_finish(Walk *walk, const Junction *junction) {
    junction_rewind(walk, junction);
    walk->flow.is_dead = junction->paths == 0;
    LIST_EACH (Arrival, arrival, junction->arrivals) {
        Cell *cell = arrival.cell;
        const Contents contents = arrival.paths == junction->paths
                                      ? arrival.contents
                                      : either(walk, cell, arrival.contents, cell->now);
        flow_set(walk, cell,
                 would_circle(cell, contents) ? (Contents){NULL, cell_unchecked(walk)} : contents);
    }
}
