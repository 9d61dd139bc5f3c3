/* Statements, and the definitions of a file. */
#include "libclang/lowering.h"

enum { MAX_DEPTH = 10000 };

bool can_go_deeper(Lowering *l) {
    if (l->depth >= MAX_DEPTH && !l->module->error)
        l->module->error = text_format(l->arena, "%s: error: code is nested more than %d deep",
                                       l->module->path, MAX_DEPTH);
    return l->depth < MAX_DEPTH;
}

static const Code *initialisation(Lowering *l, CXCursor variable, Symbol *symbol) {
    const CXCursor initialiser = clang_Cursor_getVarDeclInitializer(variable);
    if (clang_Cursor_isNull(initialiser))
        return NULL;
    const Code *value = lower_stored(l, clang_getCursorType(variable), initialiser);
    Code *name =
        code_of_two(l, CODE_NAME, sort_of(clang_getCursorType(variable)), value->site, NULL, NULL);
    name->symbol = symbol;
    return code_of_two(l, CODE_ASSIGN, name->sort, value->site, name, value);
}

static void define(Lowering *l, CXCursor cursor) {
    Symbol *const outer = l->function;
    Symbol *symbol = l->function = symbol_from(l, cursor);
    const Cursors children =
        cursor.kind == CXCursor_VarDecl ? (Cursors){0} : children_of(l, cursor);
    const Code *body = cursor.kind == CXCursor_VarDecl ? initialisation(l, cursor, symbol) : NULL;
    LIST_EACH (CXCursor, child, children)
        if (child.kind == CXCursor_CompoundStmt)
            body = lower_statement(l, child);
    const Site site = site_of(l, cursor);
    if (body && site.file) {
        symbol->body = body;
        symbol->definition = site;
    }
    l->function = outer;
}

static CodeKind kind_of_statement(enum CXCursorKind kind) {
    switch (kind) {
    case CXCursor_IfStmt:
        return CODE_IF;
    case CXCursor_WhileStmt:
    case CXCursor_DoStmt:
    case CXCursor_ForStmt:
        return CODE_LOOP;
    case CXCursor_SwitchStmt:
        return CODE_SWITCH;
    case CXCursor_CaseStmt:
    case CXCursor_DefaultStmt:
        return CODE_CASE;
    case CXCursor_BreakStmt:
        return CODE_BREAK;
    case CXCursor_ContinueStmt:
        return CODE_CONTINUE;
    case CXCursor_ReturnStmt:
        return CODE_RETURN;
    case CXCursor_GotoStmt:
    case CXCursor_IndirectGotoStmt:
        return CODE_GOTO;
    case CXCursor_LabelStmt:
        return CODE_LABEL;
    default:
        return CODE_BLOCK;
    }
}

static const Code *lower_part(Lowering *l, CXCursor cursor) {
    if (cursor.kind != CXCursor_VarDecl)
        return clang_isExpression(cursor.kind) || clang_isStatement(cursor.kind)
                   ? lower_statement(l, cursor)
                   : NULL;
    if (clang_Cursor_hasVarDeclGlobalStorage(cursor) != 1)
        return initialisation(l, cursor, symbol_from(l, cursor));
    define(l, cursor);
    return NULL;
}

/* libclang leaves out the empty parts of a `for`, so its first is told by what it does. */
static bool starts_with_setting_up(CXCursor statement, const Cursors *parts) {
    return statement.kind == CXCursor_ForStmt && parts->count > 1 &&
           (parts->items[0].kind == CXCursor_DeclStmt ||
            clang_getCursorBinaryOperatorKind(parts->items[0]) == CXBinaryOperator_Assign);
}

const Code *lower_statement(Lowering *l, CXCursor cursor) {
    if (clang_isExpression(cursor.kind) || !can_go_deeper(l))
        return lower_expression(l, cursor);
    const CodeKind kind = kind_of_statement(cursor.kind);
    const bool is_label = kind == CODE_CASE || kind == CODE_LABEL;
    const Cursors children = children_of(l, cursor);
    CodeList parts = {0};
    const Code *label = cursor.kind == CXCursor_CaseStmt && children.count > 1
                            ? lower_expression(l, children.items[0])
                            : NULL;
    if (is_label)
        LIST_PUSH(l->scratch, parts, code_of_two(l, kind, SORT_NEITHER, (Site){0}, label, NULL));
    l->depth++;
    for (size_t i = is_label && children.count ? children.count - 1 : 0; i < children.count; i++) {
        const Code *part = lower_part(l, children.items[i]);
        if (part)
            LIST_PUSH(l->scratch, parts, part);
    }
    l->depth--;
    if (starts_with_setting_up(cursor, &children) && parts.count > 1)
        return code_of_two(l, CODE_BLOCK, SORT_NEITHER, (Site){0}, parts.items[0],
                           code_new(l, kind, SORT_NEITHER, (Site){0},
                                    (CodeList){parts.items + 1, parts.count - 1, 0}));
    return code_new(l, is_label ? CODE_BLOCK : kind, SORT_NEITHER, (Site){0}, parts);
}

static enum CXChildVisitResult lower_definition(CXCursor cursor, CXCursor parent,
                                                CXClientData data) {
    (void)parent;
    const bool defines =
        cursor.kind == CXCursor_VarDecl
            ? !clang_Cursor_hasVarDeclExternalStorage(cursor) || clang_isCursorDefinition(cursor)
            : cursor.kind == CXCursor_FunctionDecl && clang_isCursorDefinition(cursor);
    if (defines && !clang_Location_isInSystemHeader(clang_getCursorLocation(cursor)))
        define(data, cursor);
    return CXChildVisit_Continue;
}

void lower_module(Module *module, CXTranslationUnit unit) {
    Arena scratch = {0};
    Lowering lowering = {
        .module = module, .arena = &module->arena, .scratch = &scratch, .unit = unit};
    clang_visitChildren(clang_getTranslationUnitCursor(unit), lower_definition, &lowering);
    arena_free(&scratch);
}
