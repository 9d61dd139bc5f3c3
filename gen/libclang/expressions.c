#include "libclang/lowering.h"

#include <math.h>
#include <string.h>

Code *code_new(Lowering *l, CodeKind kind, Sort sort, Site site, CodeList operands) {
    Code *code = ARENA_NEW(l->arena, Code);
    const size_t bytes = operands.count * sizeof *operands.items;
    *code = (Code){.kind = kind, .sort = sort, .site = site, .count = operands.count};
    if (operands.count > 0)
        code->operands = arena_grow(l->arena, (const void *)operands.items, bytes, bytes);
    return code;
}

/* `b` may be NULL, and then `a` too. */
Code *code_of_two(Lowering *l, CodeKind kind, Sort sort, Site site, const Code *a, const Code *b) {
    return code_new(l, kind, sort, site,
                    (CodeList){(const Code *[]){a, b}, (size_t)(a != NULL) + (b != NULL), 0});
}

/* An expression, with what every case needs of it. */
typedef struct Expression {
    CXCursor cursor;
    Cursors operands;
    Sort sort;
    Site site;
} Expression;

static Code *make(Lowering *l, const Expression *e, CodeKind kind, const Code *a, const Code *b) {
    return code_of_two(l, kind, e->sort, e->site, a, b);
}

static const Code *number(Lowering *l, Site site, double value) {
    Code *code = code_of_two(l, CODE_NUMBER, SORT_NUMBER, site, NULL, NULL);
    code->value = value;
    return code;
}

static const Code *operand(Lowering *l, const Expression *e, size_t index) {
    return lower_expression(l, e->operands.items[index]);
}

static Code *with_operands(Lowering *l, const Expression *e, CodeKind kind, size_t first) {
    CodeList operands = {0};
    for (size_t i = first; i < e->operands.count; i++) {
        const Code *lowered = operand(l, e, i);
        LIST_PUSH(l->scratch, operands, lowered);
    }
    return code_new(l, kind, e->sort, e->site, operands);
}

static Cursors operands_of(Lowering *l, CXCursor cursor) {
    Cursors children = children_of(l, cursor);
    size_t kept = 0;
    LIST_EACH (CXCursor, child, children)
        if (clang_isExpression(child.kind) || clang_isStatement(child.kind))
            children.items[kept++] = child;
    children.count = kept;
    return children;
}

/* Implicit conversions are unexposed expressions with one operand, and so is va_arg. */
static CXCursor without_conversions(Lowering *l, CXCursor cursor, bool and_parentheses) {
    while (cursor.kind == CXCursor_UnexposedExpr ||
           (and_parentheses && cursor.kind == CXCursor_ParenExpr)) {
        const Cursors children = children_of(l, cursor);
        if (children.count != 1 || !clang_isExpression(children.items[0].kind) ||
            (sort_of(clang_getCursorType(cursor)) == SORT_NUMBER &&
             sort_of(clang_getCursorType(children.items[0])) > SORT_NUMBER))
            break;
        cursor = children.items[0];
    }
    return cursor;
}

static const Code *reference(Lowering *l, const Expression *e) {
    const CXCursor declaration = clang_getCursorReferenced(e->cursor);
    const bool is_enumerator = declaration.kind == CXCursor_EnumConstantDecl;
    if (!is_enumerator && declaration.kind != CXCursor_VarDecl &&
        declaration.kind != CXCursor_ParmDecl)
        return make(l, e, CODE_UNKNOWN, NULL, NULL);
    Code *code =
        is_enumerator
            ? code_of_two(l, CODE_MACRO, SORT_NUMBER, e->site,
                          number(l, e->site, (double)clang_getEnumConstantDeclValue(declaration)),
                          NULL)
            : make(l, e, CODE_NAME, NULL, NULL);
    code->symbol = symbol_from(l, declaration);
    return code;
}

static const Code *member(Lowering *l, const Expression *e) {
    const CXCursor field = clang_getCursorReferenced(e->cursor);
    if (e->operands.count != 1 || field.kind != CXCursor_FieldDecl)
        return with_operands(l, e, CODE_UNKNOWN, 0);
    if (clang_Cursor_isAnonymousRecordDecl(clang_getTypeDeclaration(clang_getCursorType(field))))
        return operand(l, e, 0);
    Code *code = with_operands(l, e, CODE_FIELD, 0);
    code->symbol = symbol_from(l, field);
    return code;
}

static const Code *name_of(Lowering *l, Symbol *symbol, Site site) {
    const Sort sort = !symbol->type.is_number && !symbol->type.record ? SORT_NEITHER
                      : symbol->type.is_pointer                       ? SORT_POINTER
                      : symbol->type.record                           ? SORT_RECORD
                                                                      : SORT_NUMBER;
    Code *code = code_of_two(l, CODE_NAME, sort, site, NULL, NULL);
    code->symbol = symbol;
    return code;
}

/* A function that is stored in a pointer is checked as the call that the pointer's type allows. */
const Code *lower_stored(Lowering *l, CXType target, CXCursor value) {
    CXCursor name = without_conversions(l, value, true);
    if (clang_getCursorUnaryOperatorKind(name) == CXUnaryOperator_AddrOf)
        name = operands_of(l, name).items[0];
    const CXCursor function = clang_getCursorReferenced(name);
    if (name.kind != CXCursor_DeclRefExpr || function.kind != CXCursor_FunctionDecl ||
        clang_getPointeeType(clang_getCanonicalType(target)).kind != CXType_FunctionProto)
        return lower_expression(l, value);
    const Site site = site_of(l, name);
    Symbol *pointer = function_from_type(l, target, "the pointer", site);
    CodeList arguments = {0};
    LIST_EACH (Symbol *, parameter, pointer->parameters) {
        parameter->name = "the pointer's parameter";
        LIST_PUSH(l->scratch, arguments, name_of(l, parameter, site));
    }
    const Code *result = name_of(l, pointer, site);
    Code *called = code_new(l, CODE_CALL, result->sort, site, arguments);
    called->symbol = symbol_from(l, function);
    LIST_PUSH(l->arena, l->function->callees, called->symbol);
    return code_of_two(l, CODE_UNKNOWN, SORT_NEITHER, site,
                       code_of_two(l, CODE_ASSIGN, result->sort, site, result, called), NULL);
}

static const Code *call(Lowering *l, const Expression *e) {
    const CXCursor callee = without_conversions(l, e->operands.items[0], true);
    const CXCursor declaration = clang_getCursorReferenced(callee);
    CodeList arguments = {0};
    for (size_t i = 1; i < e->operands.count; i++) {
        const Code *argument =
            lower_stored(l, clang_getArgType(clang_getCursorType(callee), (unsigned)i - 1),
                         e->operands.items[i]);
        LIST_PUSH(l->scratch, arguments, argument);
    }
    Code *code = code_new(l, CODE_CALL, e->sort, e->site, arguments);
    if (callee.kind == CXCursor_DeclRefExpr && declaration.kind == CXCursor_FunctionDecl) {
        code->symbol = symbol_from(l, declaration);
        LIST_PUSH(l->arena, l->function->callees, code->symbol);
    } else {
        const char *name = take_string(l->arena, clang_getCursorSpelling(callee));
        code->symbol =
            function_from_type(l, clang_getCursorType(callee), *name ? name : "(pointer)", e->site);
    }
    return code;
}

static const Code *cast(Lowering *l, const Expression *e) {
    const CXCursor from = e->operands.items[e->operands.count - 1];
    const Code *inner = lower_expression(l, from);
    const CType type =
        e->sort == SORT_NEITHER ? (CType){0} : type_from(l, clang_getCursorType(e->cursor));
    if (e->sort == SORT_POINTER && inner->sort == SORT_POINTER && type.record &&
        type.record == type_from(l, clang_getCursorType(from)).record)
        return inner;
    if (e->sort != SORT_NUMBER || inner->sort != SORT_NUMBER)
        return make(l, e, CODE_UNKNOWN, inner, NULL);
    if (!type.alias)
        return inner;
    Code *code = make(l, e, CODE_CAST, inner, NULL);
    code->symbol = type.alias;
    return code;
}

static const char *string_value(Lowering *l, CXCursor cursor) {
    if (without_conversions(l, cursor, false).kind != CXCursor_StringLiteral)
        return "";
    CXEvalResult result = clang_Cursor_Evaluate(cursor);
    const char *text = result && clang_EvalResult_getKind(result) == CXEval_StrLiteral
                           ? text_concat(l->arena, clang_EvalResult_getAsStr(result), "")
                           : "";
    clang_EvalResult_dispose(result);
    return text;
}

/* The plain header marks its conversions as ("from:foot" ? (x) : (si_length)1). */
static const Code *choice(Lowering *l, const Expression *e) {
    const char *mark = string_value(l, e->operands.items[0]);
    const bool makes = text_starts_with(mark, "from:");
    const Code *example = makes || text_starts_with(mark, "in:") ? operand(l, e, 2) : NULL;
    if (!example || example->kind != CODE_CAST)
        return with_operands(l, e, CODE_CHOICE, 0);
    Code *code = make(l, e, makes ? CODE_FROM : CODE_IN, operand(l, e, 1), NULL);
    const Spot start = spot_of(l, clang_getRangeStart(clang_getCursorExtent(e->cursor)));
    code->symbol = example->symbol;
    code->text = strchr(mark, ':') + 1;
    code->name =
        start.file ? text_copy(l->arena, start.file->text + start.offset, identifier_length(start))
                   : code->text;
    return code;
}

static CodeKind kind_of_operator(enum CXBinaryOperatorKind kind) {
    static const struct {
        enum CXBinaryOperatorKind plain;
        enum CXBinaryOperatorKind assigning;
        CodeKind kind;
    } operators[] = {
        {CXBinaryOperator_Add, CXBinaryOperator_AddAssign, CODE_ADD},
        {CXBinaryOperator_Sub, CXBinaryOperator_SubAssign, CODE_SUBTRACT},
        {CXBinaryOperator_Mul, CXBinaryOperator_MulAssign, CODE_MULTIPLY},
        {CXBinaryOperator_Div, CXBinaryOperator_DivAssign, CODE_DIVIDE},
        {CXBinaryOperator_Rem, CXBinaryOperator_RemAssign, CODE_REMAINDER},
        {CXBinaryOperator_Shl, CXBinaryOperator_ShlAssign, CODE_SHIFT_LEFT},
        {CXBinaryOperator_Shr, CXBinaryOperator_ShrAssign, CODE_SHIFT_RIGHT},
        {CXBinaryOperator_And, CXBinaryOperator_AndAssign, CODE_MASK},
        {CXBinaryOperator_Or, CXBinaryOperator_OrAssign, CODE_BITS},
        {CXBinaryOperator_Xor, CXBinaryOperator_XorAssign, CODE_BITS},
        {CXBinaryOperator_Assign, CXBinaryOperator_Assign, CODE_ASSIGN},
        {CXBinaryOperator_Comma, CXBinaryOperator_Comma, CODE_BLOCK},
    };
    for (size_t i = 0; i < COUNT_OF(operators); i++)
        if (kind == operators[i].plain || kind == operators[i].assigning)
            return operators[i].kind;
    return kind >= CXBinaryOperator_LT && kind <= CXBinaryOperator_NE ? CODE_COMPARE : CODE_TEST;
}

static const Code *updated(Lowering *l, const Expression *e, CodeKind kind, const Code *target,
                           const Code *by) {
    if (e->sort != SORT_NUMBER)
        return make(l, e, CODE_ELEMENT, target, make(l, e, CODE_UNKNOWN, by, NULL));
    return make(l, e, CODE_ASSIGN, target, make(l, e, kind, target, by));
}

static const Code *binary(Lowering *l, const Expression *e) {
    const CodeKind kind = kind_of_operator(clang_getCursorBinaryOperatorKind(e->cursor));
    const Code *left = operand(l, e, 0);
    const Code *right =
        kind == CODE_ASSIGN
            ? lower_stored(l, clang_getCursorType(e->operands.items[0]), e->operands.items[1])
            : operand(l, e, 1);
    if (e->cursor.kind == CXCursor_CompoundAssignOperator)
        return updated(l, e, kind, left, right);
    if (e->sort == SORT_POINTER && (kind == CODE_ADD || kind == CODE_SUBTRACT))
        return left->sort == SORT_POINTER ? updated(l, e, kind, left, right)
                                          : updated(l, e, kind, right, left);
    /* In `x * T_US`, where that is `5 * 1000` with no parentheses, the name is counted once. */
    if (right->kind == CODE_MACRO && left->site.start < right->site.start &&
        left->site.end == right->site.end)
        return left;
    return make(l, e, kind, left, right);
}

static const Code *unary(Lowering *l, const Expression *e) {
    const Code *inner = operand(l, e, 0);
    switch (clang_getCursorUnaryOperatorKind(e->cursor)) {
    case CXUnaryOperator_PostInc:
    case CXUnaryOperator_PreInc:
    case CXUnaryOperator_PostDec:
    case CXUnaryOperator_PreDec:
        return updated(l, e, CODE_ADD, inner, number(l, e->site, 1));
    case CXUnaryOperator_AddrOf:
    case CXUnaryOperator_Deref:
        return make(l, e, inner->sort == SORT_NEITHER ? CODE_UNKNOWN : CODE_ELEMENT, inner, NULL);
    case CXUnaryOperator_Minus:
        return make(l, e, CODE_NEGATE, inner, NULL);
    case CXUnaryOperator_LNot:
        return make(l, e, CODE_TEST, inner, NULL);
    case CXUnaryOperator_Not:
        return make(l, e, CODE_MASK, inner, number(l, e->site, (double)NAN));
    default:
        return inner;
    }
}

/* libclang shows every arm of a _Generic. The chosen one is known if only it has the result's type.
 */
static const Code *generic_selection(Lowering *l, const Expression *e) {
    size_t chosen = 0;
    size_t fitting = 0;
    for (size_t i = 1; i < e->operands.count; i++)
        if (clang_equalTypes(clang_getCursorType(e->operands.items[i]),
                             clang_getCursorType(e->cursor))) {
            chosen = i;
            fitting++;
        }
    return fitting == 1 ? operand(l, e, chosen) : make(l, e, CODE_UNKNOWN, NULL, NULL);
}

static const Code *subscript(Lowering *l, const Expression *e) {
    const Code *first = operand(l, e, 0);
    const Code *second = operand(l, e, 1);
    return second->sort == SORT_POINTER ? make(l, e, CODE_ELEMENT, second, first)
                                        : make(l, e, CODE_ELEMENT, first, second);
}

static const Code *compound_literal(Lowering *l, const Expression *e) {
    const Code *inner = operand(l, e, e->operands.count - 1);
    Code *code = inner->kind == CODE_LIST
                     ? arena_grow(l->arena, inner, sizeof *inner, sizeof *inner)
                     : make(l, e, CODE_CAST, inner, NULL);
    code->symbol = type_from(l, clang_getCursorType(e->cursor)).alias;
    return code->symbol ? code : inner;
}

/* libclang gives no kind to `a ?: b`, or to an atomic operation. Their operands tell them apart. */
static const Code *unexposed(Lowering *l, const Expression *e) {
    enum { ATOMIC_LOAD = 2, ATOMIC_UPDATE = 3, SHORT_CHOICE = 4 };
    if (e->operands.count == SHORT_CHOICE) /* it has its first operand three times */
        return with_operands(l, e, CODE_CHOICE, 1);
    const bool is_atomic = e->operands.count == ATOMIC_LOAD || e->operands.count == ATOMIC_UPDATE;
    if (!is_atomic || sort_of(clang_getCursorType(e->operands.items[0])) != SORT_POINTER)
        return make(l, e, CODE_UNKNOWN, NULL, NULL);
    /* The object, the memory order, and then any value. */
    const Code *object = code_of_two(l, CODE_ELEMENT, SORT_NUMBER, e->site, operand(l, e, 0), NULL);
    if (e->operands.count == ATOMIC_LOAD)
        return e->sort == SORT_NUMBER ? object : make(l, e, CODE_UNKNOWN, NULL, NULL);
    const Code *value = operand(l, e, 2);
    return value->sort == SORT_NUMBER
               ? code_of_two(l, CODE_ASSIGN, SORT_NUMBER, e->site, object, value)
               : make(l, e, CODE_UNKNOWN, value, NULL);
}

static const Code *by_kind(Lowering *l, const Expression *e) {
    const enum CXCursorKind kind = e->cursor.kind;
    if (kind == CXCursor_IntegerLiteral || kind == CXCursor_FloatingLiteral)
        return number(l, e->site, value_of(e->cursor));
    if (kind == CXCursor_CharacterLiteral || kind == CXCursor_UnaryExpr)
        return number(l, e->site, (double)NAN);
    if (kind == CXCursor_DeclRefExpr)
        return reference(l, e);
    switch (e->operands.count ? kind : CXCursor_InvalidCode) {
    case CXCursor_ParenExpr:
        return operand(l, e, 0);
    case CXCursor_MemberRefExpr:
        return member(l, e);
    case CXCursor_ArraySubscriptExpr:
        return subscript(l, e);
    case CXCursor_CallExpr:
        return call(l, e);
    case CXCursor_CStyleCastExpr:
        return cast(l, e);
    case CXCursor_ConditionalOperator:
        return choice(l, e);
    case CXCursor_BinaryOperator:
    case CXCursor_CompoundAssignOperator:
        return binary(l, e);
    case CXCursor_UnaryOperator:
        return unary(l, e);
    case CXCursor_GenericSelectionExpr:
        return generic_selection(l, e);
    case CXCursor_CompoundLiteralExpr:
        return compound_literal(l, e);
    case CXCursor_StmtExpr: {
        const Code *block = lower_statement(l, e->operands.items[0]);
        return code_new(l, CODE_BLOCK, e->sort, e->site,
                        (CodeList){block->operands, block->count, 0});
    }
    case CXCursor_UnexposedExpr:
        return unexposed(l, e);
    default:
        return make(l, e, CODE_UNKNOWN, NULL, NULL);
    }
}

static const Code *within_macro(Lowering *l, const Expression *e, Symbol *macro,
                                const Code *value) {
    if (!macro)
        return value;
    Code *code = make(l, e, CODE_MACRO, value, NULL);
    code->symbol = macro;
    return code;
}

const Code *lower_expression(Lowering *l, CXCursor cursor) {
    cursor = without_conversions(l, cursor, false);
    if (!can_go_deeper(l))
        return code_of_two(l, CODE_UNKNOWN, SORT_NEITHER, (Site){0}, NULL, NULL);
    if (cursor.kind == CXCursor_InitListExpr)
        return lower_list(l, cursor);
    const Expression e = {cursor, operands_of(l, cursor), sort_of(clang_getCursorType(cursor)),
                          site_of(l, cursor)};
    const Spot start = spot_of(l, clang_getRangeStart(clang_getCursorExtent(cursor)));
    const Expansion expansion =
        e.sort == SORT_NUMBER ? expansion_of(l, cursor, start, e.site) : (Expansion){0};
    const Spot outer = l->macro;
    l->macro = expansion.outer ? start : outer;
    l->depth++;
    const Code *code = by_kind(l, &e);
    l->depth--;
    l->macro = outer;
    return within_macro(l, &e, expansion.outer, within_macro(l, &e, expansion.inner, code));
}
