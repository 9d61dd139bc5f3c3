/* Declarations and types. Each is lowered when it is first used. */
#include "libclang/lowering.h"

#include <string.h>

static Known *find_known(Lowering *l, CXCursor cursor, uint64_t *free_key) {
    for (*free_key = clang_hashCursor(cursor);; *free_key += UINT64_C(1) << 32) {
        const size_t index = map_get_number(&l->known_index, *free_key);
        if (index == MAP_MISSING)
            return NULL;
        if (clang_equalCursors(l->known.items[index].cursor, cursor))
            return &l->known.items[index];
    }
}

static void add_known(Lowering *l, Known known) {
    uint64_t key = 0;
    if (find_known(l, known.cursor, &key))
        return;
    map_set_number(&l->known_index, l->scratch, key, l->known.count);
    LIST_PUSH(l->scratch, l->known, known);
}

/* Something that is not external is the same wherever its one declaration is included. */
static const char *key_by_place(Lowering *l, CXCursor cursor, const char *name) {
    const Spot spot = spot_of(l, clang_getCursorLocation(cursor));
    return text_format(l->arena, "%s:%zu:%s", spot.file ? spot.file->path : "", spot.offset, name);
}

static bool is_array(CXType type) {
    return type.kind == CXType_ConstantArray || type.kind == CXType_IncompleteArray ||
           type.kind == CXType_VariableArray;
}

static bool is_number(CXType type) {
    return (type.kind > CXType_Bool && type.kind <= CXType_LongDouble) ||
           type.kind == CXType_Float128 || type.kind == CXType_Half ||
           type.kind == CXType_Float16 || type.kind == CXType_Complex || type.kind == CXType_Enum;
}

static CXType innermost(CXType type, bool through_pointers) {
    type = clang_getCanonicalType(type);
    if (type.kind == CXType_Atomic)
        return innermost(clang_Type_getValueType(type), through_pointers);
    if (type.kind == CXType_Vector || type.kind == CXType_ExtVector)
        return innermost(clang_getElementType(type), through_pointers);
    if (type.kind == CXType_Pointer && through_pointers)
        return innermost(clang_getPointeeType(type), true);
    return is_array(type) ? innermost(clang_getArrayElementType(type), through_pointers) : type;
}

Sort sort_of(CXType type) {
    const CXType inner = innermost(type, true);
    type = clang_getCanonicalType(type);
    if (!is_number(inner) && inner.kind != CXType_Record)
        return SORT_NEITHER;
    if (type.kind == CXType_Pointer || is_array(type))
        return SORT_POINTER;
    return inner.kind == CXType_Record ? SORT_RECORD : SORT_NUMBER;
}

typedef struct Uniformity {
    enum CXTypeKind kind;
    size_t numbers;
    bool holds;
} Uniformity;

static enum CXVisitorResult note_field(CXCursor field, CXClientData data) {
    Uniformity *uniformity = data;
    const CXType type = innermost(clang_getCursorType(field), false);
    if (type.kind == CXType_Record) {
        clang_Type_visitFields(type, note_field, data);
    } else {
        uniformity->holds &= is_number(type) && type.kind != CXType_Enum &&
                             (!uniformity->numbers || uniformity->kind == type.kind);
        uniformity->kind = type.kind;
        uniformity->numbers++;
    }
    return uniformity->holds ? CXVisit_Continue : CXVisit_Break;
}

static Record *record_from(Lowering *l, CXCursor declaration) {
    const CXCursor definition = clang_getCursorDefinition(declaration);
    const CXCursor cursor = clang_Cursor_isNull(definition) ? declaration : definition;
    const Known *known = find_known(l, cursor, &(uint64_t){0});
    if (known)
        return known->record;
    Record *record = ARENA_NEW(l->arena, Record);
    const char *name = take_string(l->arena, clang_getCursorSpelling(cursor));
    const bool has_name = *name && !strchr(name, '(');
    if (has_name)
        LIST_PUSH(l->arena, record->names, name);
    record->key = key_by_place(l, cursor, has_name ? name : "");
    Uniformity uniformity = {.holds = true};
    clang_Type_visitFields(clang_getCursorType(cursor), note_field, &uniformity);
    record->is_uniform = uniformity.holds && uniformity.numbers > 0;
    add_known(l, (Known){cursor, NULL, record});
    LIST_PUSH(l->arena, l->module->records, record);
    return record;
}

static Symbol *nearest_typedef(Lowering *l, CXType type) {
    if (type.kind == CXType_Elaborated)
        return nearest_typedef(l, clang_Type_getNamedType(type));
    if (type.kind == CXType_Atomic)
        return nearest_typedef(l, clang_Type_getValueType(type));
    if (type.kind == CXType_Pointer)
        return nearest_typedef(l, clang_getPointeeType(type));
    if (is_array(type))
        return nearest_typedef(l, clang_getArrayElementType(type));
    return type.kind == CXType_Typedef ? symbol_from(l, clang_getTypeDeclaration(type)) : NULL;
}

CType type_from(Lowering *l, CXType type) {
    const CXType inner = innermost(type, true);
    const CXType canonical = clang_getCanonicalType(type);
    return (CType){
        .record =
            inner.kind == CXType_Record ? record_from(l, clang_getTypeDeclaration(inner)) : NULL,
        .alias = nearest_typedef(l, type),
        .is_number = is_number(inner),
        .is_enumeration = inner.kind == CXType_Enum,
        .is_byte = inner.kind == CXType_Char_U || inner.kind == CXType_UChar ||
                   inner.kind == CXType_Char_S || inner.kind == CXType_SChar,
        .is_const = clang_isConstQualifiedType(inner) ||
                    (canonical.kind != CXType_Pointer && clang_isConstQualifiedType(canonical)),
        .is_pointer = innermost(type, false).kind == CXType_Pointer,
        .is_array = is_array(canonical),
        .is_void = inner.kind == CXType_Void,
    };
}

Symbol *symbol_new(Lowering *l, SymbolKind kind, const char *name) {
    Symbol *symbol = ARENA_NEW(l->arena, Symbol);
    symbol->kind = kind;
    symbol->name = name;
    LIST_PUSH(l->arena, l->module->symbols, symbol);
    return symbol;
}

static void read_annotations(Lowering *l, CXCursor cursor, Declaration *declaration) {
    const Cursors children = clang_Cursor_hasAttrs(cursor) ? children_of(l, cursor) : (Cursors){0};
    LIST_EACH (CXCursor, child, children) {
        if (child.kind != CXCursor_AnnotateAttr)
            continue;
        const char *text = take_string(l->arena, clang_getCursorSpelling(child));
        if (text_starts_with(text, "unit:"))
            declaration->unit = text + strlen("unit:");
        else if (text_starts_with(text, "kind:"))
            declaration->kind = text + strlen("kind:");
    }
}

static void declare(Lowering *l, Symbol *symbol, CXCursor cursor, bool owns_its_line) {
    const Spot spot = spot_of(l, clang_getCursorLocation(cursor));
    Declaration declaration = {.name = take_string(l->arena, clang_getCursorSpelling(cursor))};
    const size_t length = identifier_length(spot);
    const bool is_written_here =
        spot.file && length == strlen(declaration.name) &&
        strncmp(spot.file->text + spot.offset, declaration.name, length) == 0;
    if (spot.file)
        declaration.site =
            (Site){spot.file->path, (uint32_t)spot.offset, (uint32_t)(spot.offset + length)};
    if (owns_its_line && is_written_here)
        declaration.comment = comment_after(l, spot);
    read_annotations(l, cursor, &declaration);
    symbol->is_in_a_macro = symbol->kind == SYMBOL_LOCAL && !is_written_here;
    if (!*symbol->name)
        symbol->name = declaration.name;
    LIST_PUSH(l->arena, symbol->declarations, declaration);
}

static bool on_one_line(Lowering *l, CXCursor first, CXCursor second) {
    const Spot a = spot_of(l, clang_getCursorLocation(first));
    const Spot b = spot_of(l, clang_getCursorLocation(second));
    return a.file && a.file == b.file && a.offset <= b.offset &&
           !memchr(a.file->text + a.offset, '\n', b.offset - a.offset);
}

static Symbol *add_parameter(Lowering *l, Symbol *function, CXType type) {
    Symbol *parameter = symbol_new(l, SYMBOL_PARAMETER, "");
    parameter->function = function;
    parameter->position = function->parameters.count;
    parameter->type = type_from(l, type);
    parameter->type.is_pointer |= parameter->type.is_array;
    LIST_PUSH(l->arena, function->parameters, parameter);
    return parameter;
}

/* A comment speaks of a parameter only if that has the line to itself. */
static void declare_parameters(Lowering *l, Symbol *function, CXCursor cursor) {
    const int count = clang_Cursor_getNumArguments(cursor);
    for (int i = 0; i < count; i++) {
        const CXCursor argument = clang_Cursor_getArgument(cursor, (unsigned)i);
        if ((size_t)i == function->parameters.count)
            add_parameter(l, function, clang_getCursorType(argument));
        const bool shares_line =
            on_one_line(l, i ? clang_Cursor_getArgument(cursor, (unsigned)i - 1) : cursor,
                        argument) ||
            (i + 1 < count &&
             on_one_line(l, argument, clang_Cursor_getArgument(cursor, (unsigned)i + 1)));
        declare(l, function->parameters.items[i], argument, !shares_line);
        add_known(l, (Known){argument, function->parameters.items[i], NULL});
    }
}

Symbol *function_from_type(Lowering *l, CXType type, const char *name, Site site) {
    while (type.kind == CXType_Elaborated || type.kind == CXType_Typedef ||
           type.kind == CXType_Pointer)
        type = type.kind == CXType_Pointer
                   ? clang_getPointeeType(type)
                   : clang_getTypedefDeclUnderlyingType(clang_getTypeDeclaration(type));
    Symbol *function = symbol_new(l, SYMBOL_FUNCTION, name);
    function->type = type_from(l, clang_getResultType(type));
    LIST_PUSH(l->arena, function->declarations, (Declaration){.name = name, .site = site});
    for (int i = 0; i < clang_getNumArgTypes(type); i++)
        add_parameter(l, function, clang_getArgType(type, (unsigned)i));
    return function;
}

static SymbolKind kind_of(CXCursor cursor) {
    switch (cursor.kind) {
    case CXCursor_FieldDecl:
        return SYMBOL_FIELD;
    case CXCursor_FunctionDecl:
        return SYMBOL_FUNCTION;
    case CXCursor_TypedefDecl:
        return SYMBOL_TYPEDEF;
    case CXCursor_EnumConstantDecl:
        return SYMBOL_CONSTANT;
    default:
        return clang_Cursor_hasVarDeclGlobalStorage(cursor) == 1 ? SYMBOL_GLOBAL : SYMBOL_LOCAL;
    }
}

static void set_type(Lowering *l, Symbol *symbol, CXCursor cursor) {
    if (symbol->kind == SYMBOL_FUNCTION)
        symbol->type = type_from(l, clang_getCursorResultType(cursor));
    else if (symbol->kind == SYMBOL_TYPEDEF)
        symbol->type = type_from(l, clang_getTypedefDeclUnderlyingType(cursor));
    else if (symbol->kind == SYMBOL_CONSTANT)
        symbol->type.is_number = true;
    else
        symbol->type = type_from(l, clang_getCursorType(cursor));
    if (symbol->kind == SYMBOL_TYPEDEF && symbol->type.record)
        LIST_PUSH(l->arena, symbol->type.record->names, symbol->name);
    if (symbol->kind != SYMBOL_FIELD)
        return;
    CXCursor container = clang_getCursorSemanticParent(cursor);
    while (clang_Cursor_isAnonymousRecordDecl(container))
        container = clang_getCursorSemanticParent(container);
    symbol->container = record_from(l, container);
}

Symbol *symbol_from(Lowering *l, CXCursor declaration) {
    const CXCursor first = clang_getCanonicalCursor(declaration);
    const Known *known = find_known(l, first, &(uint64_t){0});
    if (known)
        return known->symbol;
    Symbol *symbol = symbol_new(l, kind_of(first), "");
    add_known(l, (Known){first, symbol, NULL});
    /* Its definition, its first declaration and the one in force may each say something. */
    const CXCursor cursors[] = {clang_getCursorDefinition(first), first, declaration};
    for (size_t i = 0; i < COUNT_OF(cursors); i++) {
        bool is_new = !clang_Cursor_isNull(cursors[i]);
        for (size_t j = 0; j < i; j++)
            is_new &= !clang_equalCursors(cursors[i], cursors[j]);
        if (is_new)
            declare(l, symbol, cursors[i], true);
        if (is_new && symbol->kind == SYMBOL_FUNCTION)
            declare_parameters(l, symbol, cursors[i]);
    }
    set_type(l, symbol, declaration);
    const bool links = (symbol->kind == SYMBOL_FUNCTION || symbol->kind == SYMBOL_GLOBAL) &&
                       clang_getCursorLinkage(first) == CXLinkage_External;
    if (symbol->kind != SYMBOL_LOCAL)
        symbol->key = links ? symbol->name : key_by_place(l, first, symbol->name);
    return symbol;
}
