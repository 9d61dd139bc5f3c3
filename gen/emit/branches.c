/*
 * Regions form a tree. A step belongs in the deepest region that contains all its uses, so the walk
 * goes from the last step to the first, and moves each operand up to meet each new use of it.
 *
 * No step is ever written twice. So one that two different `if`s need is done before both.
 */
#include "emit/branches.h"

#define NO_REGION UINT32_MAX

typedef struct RegionNode {
    Region parent;
    size_t depth;
} RegionNode;

typedef LIST(RegionNode) RegionTree;

static Region common_region(const RegionTree *tree, Region a, Region b) {
    if (a == NO_REGION)
        return b;
    while (a != b) {
        if (tree->items[a].depth >= tree->items[b].depth)
            a = tree->items[a].parent;
        else
            b = tree->items[b].parent;
    }
    return a;
}

/* A selection joins the fork before it if it could be computed at the fork's start. */
static bool joins(const Graph *graph, const Fork *fork, const Instruction *select) {
    return select->operands[0] == graph_at(graph, fork->first)->operands[0] &&
           select->operands[1] < fork->first && select->operands[2] < fork->first;
}

static void find_forks(const Graph *graph, const bool *needed, Branches *branches) {
    Fork *open = NULL;
    for (Step step = 0; step < graph->steps.count; step++) {
        const Instruction *instruction = graph_at(graph, step);
        if (!needed[step])
            continue;
        if (instruction->opcode != OP_SELECT) {
            open = NULL;
            continue;
        }
        if (!open || !joins(graph, open, instruction)) {
            LIST_PUSH(graph->arena, branches->forks, (Fork){.first = step});
            open = &branches->forks.items[branches->forks.count - 1];
        }
        open->last = step;
        branches->fork_of[step] = branches->forks.count - 1;
    }
}

/* All the uses of its selections come after it, so they are known by now. */
static void place_fork(const Graph *graph, const bool *needed, Region *region_of, RegionTree *tree,
                       Fork *fork) {
    enum { DEEPEST_BLOCK = 16 }; /* C promises 127, but nobody could read that */
    fork->home = NO_REGION;
    for (Step step = fork->first; step <= fork->last; step++)
        if (needed[step])
            fork->home = common_region(tree, fork->home, region_of[step]);
    const size_t depth = tree->items[fork->home].depth;
    for (size_t side = 0; side < 2; side++) {
        fork->sides[side] = depth < DEEPEST_BLOCK ? (Region)tree->count : fork->home;
        LIST_PUSH(graph->arena, *tree, (RegionNode){fork->home, depth + 1});
    }
}

Branches branches_find(const Graph *graph, const bool *needed, const bool *at_top) {
    const size_t count = graph->steps.count;
    Branches branches = {.region_of = ARENA_ARRAY(graph->arena, Region, count),
                         .fork_of = ARENA_ARRAY(graph->arena, size_t, count)};
    Region *region_of = branches.region_of;
    RegionTree tree = {0};
    LIST_PUSH(graph->arena, tree, (RegionNode){0});
    for (size_t step = 0; step < count; step++)
        region_of[step] = at_top[step] ? 0 : NO_REGION;
    find_forks(graph, needed, &branches);
    for (Step step = (Step)count; step-- > 0;) {
        const Instruction *instruction = graph_at(graph, step);
        if (!needed[step])
            continue;
        Fork *fork =
            instruction->opcode == OP_SELECT ? &branches.forks.items[branches.fork_of[step]] : NULL;
        if (fork && fork->last == step)
            place_fork(graph, needed, region_of, &tree, fork);
        if (fork)
            region_of[step] = fork->home;
        for (size_t i = 0; i < instruction->count; i++) {
            const Region use = fork && i > 0 ? fork->sides[i - 1] : region_of[step];
            Region *of_operand = &region_of[instruction->operands[i]];
            *of_operand = common_region(&tree, *of_operand, use);
        }
    }
    branches.regions = tree.count;
    return branches;
}
