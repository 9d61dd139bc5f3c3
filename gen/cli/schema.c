#include "cli/command.h"

#include "syntax/schema.h"

/* A mapping is the entry itself, so the short form of a tree is only its text. */
static FieldKind short_kind(const Field *first) {
    return first->kind == FIELD_TREE ? FIELD_TEXT : first->kind;
}

static const Value *describe_fields(Arena *arena, const Field *fields) {
    static const char *const shapes[] = {"text",  "boolean", "words", "arguments", "entries",
                                         "table", "group",   "lines", "tree",      "records"};
    Value *list = value_list(arena);
    for (; fields && fields->key; fields++) {
        Value *view = list_add_record(list);
        record_set_text(view, "key", fields->key);
        record_set_text(view, "shape", shapes[fields->kind]);
        record_set_text(view, "description", fields->description);
        record_set_text(view, "short_form",
                        fields->text_is_first_field ? shapes[short_kind(fields->fields)] : NULL);
        record_set(view, "fields", describe_fields(arena, field_members(arena, fields)));
    }
    return list;
}

static ExitStatus run(Invocation *call) {
    Value *data = value_record(call->arena);
    record_set(data, "fields", describe_fields(call->arena, spec_fields));
    return print_template(call, "commands/schema.json.tmpl", data);
}

const Command command_schema = {"schema",
                                "",
                                "Print the JSON Schema of a spec, for editors",
                                "> unitgen.schema.json",
                                0,
                                0,
                                NULL,
                                run,
                                false};
