/*
 * Initialisers in braces. libclang shows them as they were written, so this works out which member
 * each is for, by C's rules: designators, counting on from them, and braces that were left out.
 */
#include "libclang/lowering.h"

/* An aggregate that is being filled, and how far. */
typedef struct Frame {
    CXType type;
    const Code *code;
    Cursors fields;
    size_t position;
    size_t count;
} Frame;

typedef LIST(Frame) Frames;

typedef struct Fields {
    Arena *arena;
    Cursors list;
} Fields;

static enum CXVisitorResult add_field(CXCursor field, CXClientData data) {
    Fields *fields = data;
    const bool is_padding = clang_Cursor_isBitField(field) &&
                            !*take_string(fields->arena, clang_getCursorSpelling(field));
    if (!is_padding)
        LIST_PUSH(fields->arena, fields->list, field);
    return CXVisit_Continue;
}

static bool is_aggregate(CXType type) {
    return type.kind == CXType_Record || type.kind == CXType_ConstantArray ||
           type.kind == CXType_IncompleteArray;
}

static bool is_union(CXType type) {
    return type.kind == CXType_Record && clang_getTypeDeclaration(type).kind == CXCursor_UnionDecl;
}

static void enter(Lowering *l, Frames *frames, CXType type, const Code *code) {
    Fields fields = {.arena = l->scratch};
    if (type.kind == CXType_Record)
        clang_Type_visitFields(type, add_field, &fields);
    const size_t count =
        type.kind == CXType_Record ? fields.list.count : (size_t)clang_getArraySize(type);
    LIST_PUSH(l->scratch, *frames, (Frame){type, code, fields.list, 0, count});
}

static Frame *top(const Frames *frames) {
    return &frames->items[frames->count - 1];
}

static CXType declared_type(const Frame *frame) {
    return frame->type.kind == CXType_Record
               ? clang_getCursorType(frame->fields.items[frame->position])
               : clang_getArrayElementType(frame->type);
}

static CXType member_type(const Frame *frame) {
    return clang_getCanonicalType(declared_type(frame));
}

static const Code *member_code(Lowering *l, const Frame *frame, Site site) {
    const CXType type = member_type(frame);
    if (frame->type.kind != CXType_Record) {
        Code *index = code_of_two(l, CODE_NUMBER, SORT_NUMBER, site, NULL, NULL);
        index->value = (double)frame->position;
        return code_of_two(l, CODE_ELEMENT, sort_of(type), site, frame->code, index);
    }
    if (clang_Cursor_isAnonymousRecordDecl(clang_getTypeDeclaration(type)))
        return frame->code;
    Code *field = code_of_two(l, CODE_FIELD, sort_of(type), site, frame->code, NULL);
    field->symbol = symbol_from(l, frame->fields.items[frame->position]);
    return field;
}

static bool has_member(const Frame *frame) {
    return frame->position < frame->count;
}

static bool descend(Lowering *l, Frames *frames, Site site) {
    if (!has_member(top(frames)) || !is_aggregate(member_type(top(frames))))
        return false;
    const Frame frame = *top(frames);
    enter(l, frames, member_type(&frame), member_code(l, &frame, site));
    return true;
}

static void advance(Frames *frames) {
    for (;; frames->count--) {
        Frame *frame = top(frames);
        frame->position = is_union(frame->type) ? frame->count : frame->position + 1;
        if (has_member(frame) || frames->count == 1)
            return;
    }
}

static void designate(Frame *frame, CXCursor designator) {
    if (designator.kind != CXCursor_MemberRef) {
        const double index = value_of(designator);
        frame->position =
            frame->type.kind != CXType_Record && index >= 0 ? (size_t)index : frame->count;
        return;
    }
    const CXCursor field = clang_getCursorReferenced(designator);
    frame->position = frame->count;
    for (size_t i = 0; i < frame->fields.count; i++)
        if (clang_equalCursors(frame->fields.items[i], field))
            frame->position = i;
}

/* `.a.b[2] = x` is an unexposed expression of type void, whose last child is x. */
static CXCursor follow_designators(Lowering *l, Frames *frames, CXCursor item, Site site) {
    if (item.kind != CXCursor_UnexposedExpr || clang_getCursorType(item).kind != CXType_Void)
        return item;
    const Cursors parts = children_of(l, item);
    frames->count = 1;
    for (size_t i = 0; i + 1 < parts.count; i++)
        if (i == 0 || descend(l, frames, site) || top(frames)->type.kind != CXType_Record)
            designate(top(frames), parts.items[i]); /* or it is the end of [first ... last] */
    return parts.count ? parts.items[parts.count - 1] : item;
}

static bool fills_whole(CXCursor value, CXType member) {
    const CXType type = clang_getCanonicalType(clang_getCursorType(value));
    return value.kind == CXCursor_InitListExpr ||
           (value.kind == CXCursor_StringLiteral && member.kind != CXType_Record) ||
           (type.kind == CXType_Record &&
            clang_equalCursors(clang_getTypeDeclaration(type), clang_getTypeDeclaration(member)));
}

static bool is_literal(const Code *code) {
    return code->kind == CODE_NUMBER ? code->value != 0
                                     : code->kind == CODE_NEGATE && is_literal(code->operands[0]);
}

const Code *lower_list(Lowering *l, CXCursor list) {
    const CXType type = clang_getCanonicalType(clang_getCursorType(list));
    const Cursors items = children_of(l, list);
    const Site site = site_of(l, list);
    if (!is_aggregate(type))
        return items.count == 1 ? lower_expression(l, items.items[0])
                                : code_of_two(l, CODE_UNKNOWN, sort_of(type), site, NULL, NULL);
    Frames frames = {0};
    enter(l, &frames, type, code_of_two(l, CODE_SUBJECT, sort_of(type), site, NULL, NULL));
    CodeList assignments = {0};
    bool has_a_literal = false;
    LIST_EACH (CXCursor, item, items) {
        const CXCursor value = follow_designators(l, &frames, item, site);
        while (has_member(top(&frames)) && !fills_whole(value, member_type(top(&frames))) &&
               descend(l, &frames, site))
            continue;
        /* In a table of numbers, one literal says as much as all of them. */
        const bool is_in_table = frames.count == 1 && type.kind != CXType_Record;
        const bool is_repeated = is_in_table && has_a_literal &&
                                 value.kind == CXCursor_IntegerLiteral &&
                                 identifier_length(spot_of(l, clang_getCursorLocation(value))) == 0;
        if (has_member(top(&frames)) && !is_repeated) {
            const Code *code = lower_stored(l, declared_type(top(&frames)), value);
            const Code *target = member_code(l, top(&frames), code->site);
            has_a_literal |= is_literal(code);
            LIST_PUSH(l->scratch, assignments,
                      code_of_two(l, CODE_ASSIGN, target->sort, code->site, target, code));
        }
        advance(&frames);
    }
    return code_new(l, CODE_LIST, sort_of(type), site, assignments);
}
