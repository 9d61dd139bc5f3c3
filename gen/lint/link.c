/* Joins modules into a program, as a linker would. */
#include "lint/tree.h"

typedef struct Linker {
    Arena *arena;
    Program program;
    Map symbol_index;
    Map record_index;
    LIST(Record *) records;
} Linker;

static bool same_site(Site a, Site b) {
    return a.start == b.start && (a.file && b.file ? text_equal(a.file, b.file) : a.file == b.file);
}

static void link_record(Linker *linker, Record *record) {
    const size_t index = map_get(&linker->record_index, record->key);
    if (index == MAP_MISSING) {
        map_set(&linker->record_index, linker->arena, record->key, linker->records.count);
        LIST_PUSH(linker->arena, linker->records, record);
    }
    record->linked = index < linker->records.count ? linker->records.items[index] : record;
    LIST_EACH (const char *, name, record->names)
        if (!text_in_list(&record->linked->names, name))
            LIST_PUSH(linker->arena, record->linked->names, name);
}

static void keep(Linker *linker, Symbol *symbol) {
    symbol->linked = symbol;
    symbol->index = linker->program.symbols.count;
    LIST_PUSH(linker->arena, linker->program.symbols, symbol);
}

static void merge(Linker *linker, Symbol *kept, Symbol *other) {
    other->linked = kept;
    LIST_EACH (Declaration, declaration, other->declarations) {
        bool known = false;
        LIST_EACH (Declaration, earlier, kept->declarations)
            known |= same_site(earlier.site, declaration.site);
        if (!known)
            LIST_PUSH(linker->arena, kept->declarations, declaration);
    }
    for (size_t i = 0; i < other->parameters.count; i++)
        if (i < kept->parameters.count)
            merge(linker, kept->parameters.items[i], other->parameters.items[i]);
        else
            keep(linker, other->parameters.items[i]);
}

/* Two definitions of a name, such as each program's main, stay apart. */
static void link_symbol(Linker *linker, Symbol *symbol) {
    const size_t index = symbol->key ? map_get(&linker->symbol_index, symbol->key) : MAP_MISSING;
    Symbol *earlier =
        index < linker->program.symbols.count ? linker->program.symbols.items[index] : NULL;
    if (earlier && (!symbol->body || same_site(earlier->definition, symbol->definition))) {
        merge(linker, earlier, symbol);
        return;
    }
    keep(linker, symbol);
    LIST_EACH (Symbol *, parameter, symbol->parameters)
        keep(linker, parameter);
    if (symbol->key && !earlier)
        map_set(&linker->symbol_index, linker->arena, symbol->key, symbol->index);
}

typedef struct Visit {
    Symbol *function;
    size_t next_callee;
} Visit;

/* With a stack of its own, as a chain of calls may be of any length. */
static void order_definitions(Linker *linker) {
    Program *program = &linker->program;
    bool *seen = ARENA_ARRAY(linker->arena, bool, program->symbols.count);
    LIST(Visit) stack = {0};
    LIST_EACH (Symbol *, root, program->symbols) {
        if (root->body && !seen[root->index])
            LIST_PUSH(linker->arena, stack, (Visit){root, 0});
        seen[root->index] = true;
        while (stack.count > 0) {
            Visit *top = &stack.items[stack.count - 1];
            if (top->next_callee == top->function->callees.count) {
                LIST_PUSH(linker->arena, program->definitions, top->function);
                stack.count--;
                continue;
            }
            Symbol *callee = top->function->callees.items[top->next_callee++]->linked;
            if (callee->body && !seen[callee->index])
                LIST_PUSH(linker->arena, stack, (Visit){callee, 0});
            seen[callee->index] = true;
        }
    }
}

Program program_link(Arena *arena, const ModuleList *modules) {
    Linker linker = {.arena = arena};
    /* Definitions go first, so that each stands for its declarations. */
    for (int defined = 1; defined >= 0; defined--)
        LIST_EACH (const Module *, module, *modules)
            LIST_EACH (Symbol *, symbol, module->symbols)
                if ((symbol->body != NULL) == defined && symbol->kind != SYMBOL_PARAMETER)
                    link_symbol(&linker, symbol);
    LIST_EACH (const Module *, module, *modules)
        LIST_EACH (Record *, record, module->records)
            link_record(&linker, record);
    LIST_EACH (const Symbol *, symbol, linker.program.symbols)
        if (symbol->type.record && !symbol->type.is_pointer && symbol->kind != SYMBOL_TYPEDEF)
            symbol->type.record->linked->objects++;
    /* The fields of a type's only object may be called by that object's name. */
    LIST_EACH (const Symbol *, symbol, linker.program.symbols)
        if (symbol->type.record && !symbol->type.is_pointer && symbol->kind == SYMBOL_GLOBAL &&
            symbol->type.record->linked->objects == 1)
            LIST_PUSH(arena, symbol->type.record->linked->names, symbol->name);
    order_definitions(&linker);
    return linker.program;
}
