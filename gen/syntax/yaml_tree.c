#include "syntax/yaml_tree.h"

#include "base/hash.h"
#include "base/limits.h"
#include "base/map.h"
#include "base/utf8.h"

#include <yaml.h>

typedef struct Reader {
    Arena *arena;
    Diag *diag;
    const Source *source;
    YamlUsage *usage;
    yaml_parser_t parser;
    yaml_event_t event;
    /* libyaml counts characters; this cursor turns them into bytes. */
    size_t cursor_character;
    size_t cursor_byte;
    Map anchor_index;
    LIST(const Node *) anchors;
} Reader;

static Place place_of_mark(Reader *reader, yaml_mark_t mark) {
    const char *text = reader->source->text;
    for (; reader->cursor_character < mark.index && text[reader->cursor_byte];
         reader->cursor_character++)
        do
            reader->cursor_byte++;
        while (utf8_is_continuation(text[reader->cursor_byte]));
    for (; reader->cursor_character > mark.index; reader->cursor_character--)
        do
            reader->cursor_byte--;
        while (utf8_is_continuation(text[reader->cursor_byte]));
    return (Place){.source = reader->source, .offset = reader->cursor_byte};
}

static bool has_curly_quote(const char *line) {
    return strstr(line, "“") || strstr(line, "”") || strstr(line, "‘") || strstr(line, "’");
}

/* libyaml's messages do not name the usual causes. */
static void report_syntax_error(Reader *reader) {
    const yaml_parser_t *parser = &reader->parser;
    const char *text = reader->source->text;
    Place place = {
        .source = reader->source,
        .offset = parser->problem_offset < reader->source->length ? parser->problem_offset : 0};
    if (parser->error != YAML_READER_ERROR)
        place = place_of_mark(reader, parser->problem_mark);
    const char *problem = parser->problem ? parser->problem : "unreadable";
    const bool unclosed_quote = parser->context && strstr(parser->context, "quoted scalar") &&
                                strstr(problem, "end of stream");
    if (unclosed_quote)
        place = place_of_mark(reader, parser->context_mark);
    size_t start = place.offset;
    while (start > 0 && text[start - 1] != '\n')
        start--;
    const char *line = text_copy(reader->arena, text + start, strcspn(text + start, "\n"));
    size_t previous = start > 0 ? start - 1 : 0;
    while (previous > 0 && text[previous - 1] != '\n')
        previous--;
    const char *before = text_copy(reader->arena, text + previous, start - previous);
    const char at = text[place.offset];
    if (at == '\t' || line[strspn(line, " ")] == '\t') {
        diag_error(reader->diag, place, "a tab where YAML allows only spaces");
        diag_help(reader->diag, "indent with spaces");
        return;
    }
    diag_error(reader->diag, place, "not valid YAML: %s%s%s", problem, parser->context ? " " : "",
               parser->context ? parser->context : "");
    if (unclosed_quote)
        diag_help(reader->diag,
                  "this quote is never closed; as a symbol it needs quotes of the other kind");
    else if (has_curly_quote(line))
        diag_help(reader->diag, "curly quotes are not quotes in YAML; use \" or '");
    else if (strstr(line, "\u00A0") || strstr(before, "\u00A0"))
        diag_help(reader->diag,
                  "this line or the one before has a no-break space; use plain spaces");
    else if (at && strchr("%@`*&!|>?#", at))
        diag_help(reader->diag, "text that starts with %c needs quotes", at);
    else if (at == ':')
        diag_help(reader->diag, "check the indentation; text with ': ' in it needs quotes");
    else if (parser->context && strstr(parser->context, "flow"))
        diag_note(reader->diag, place_of_mark(reader, parser->context_mark),
                  "opened here; inside brackets, text with # , [ ] { } ' or \" needs quotes");
}

static bool advance(Reader *reader) {
    yaml_event_delete(&reader->event);
    if (yaml_parser_parse(&reader->parser, &reader->event))
        return true;
    report_syntax_error(reader);
    return false;
}

static bool charge(Reader *reader, Place place, size_t nodes, size_t bytes) {
    reader->usage->nodes += nodes;
    reader->usage->bytes += bytes;
    if (reader->usage->nodes <= LIMIT_YAML_NODES && reader->usage->bytes <= LIMIT_SPEC_BYTES)
        return true;
    diag_error(reader->diag, place,
               "the spec is past the limit of %d YAML nodes or %d MiB, with its aliases expanded",
               LIMIT_YAML_NODES, LIMIT_SPEC_BYTES >> 20);
    return false;
}

static const Node *read_alias(Reader *reader, Place place) {
    const char *name = (const char *)reader->event.data.alias.anchor;
    const size_t index = map_get(&reader->anchor_index, name);
    if (index == MAP_MISSING) {
        diag_error(reader->diag, place, "no anchor '&%s' is complete before this alias", name);
        diag_help(reader->diag, "text that starts with * needs quotes");
        return NULL;
    }
    const Node *node = reader->anchors.items[index];
    return charge(reader, place, node->nodes, node->bytes) ? node : NULL;
}

static bool read_scalar(Reader *reader, Node *node) {
    const char *value = (const char *)reader->event.data.scalar.value;
    size_t length = reader->event.data.scalar.length;
    if (strlen(value) != length) {
        diag_error(reader->diag, node->place, "a NUL character in text");
        return false;
    }
    for (; length > 0 && is_blank(value[0]); length--)
        value++;
    while (length > 0 && is_blank(value[length - 1]))
        length--;
    node->text = node->place.scalar = text_copy(reader->arena, value, length);
    node->hash = hash_text(HASH_START, node->text);
    node->bytes = length;
    return true;
}

static void add_pair(Reader *reader, Node *node, Pair pair) {
    LIST_PUSH(reader->arena, node->pairs, pair);
    node->hash = hash_mix(node->hash + (pair.key ? pair.key->hash : 0)) ^ pair.value->hash;
    node->nodes += pair.value->nodes + (pair.key != NULL);
    node->bytes += pair.value->bytes + (pair.key ? pair.key->bytes : 0);
}

/* `<<: *anchor` brings the keys that the mapping does not have itself. */
static bool merge(Reader *reader, Node *node, Map *keys, const Node *from, bool may_be_list) {
    if (from->kind == NODE_SEQUENCE && may_be_list) {
        LIST_EACH (Pair, item, from->pairs)
            if (!merge(reader, node, keys, item.value, false))
                return false;
        return true;
    }
    if (from->kind != NODE_MAPPING) {
        diag_error(reader->diag, from->place, "'<<' merges a mapping, or a list of mappings");
        return false;
    }
    if (!node->early_merge)
        node->early_merge = from->early_merge;
    LIST_EACH (Pair, pair, from->pairs) {
        if (map_get(keys, pair.key->text) != MAP_MISSING)
            continue;
        map_set(keys, reader->arena, pair.key->text, node->pairs.count);
        add_pair(reader, node, pair);
    }
    return true;
}

static const Node *read_node(Reader *reader, int depth);

static bool read_mapping(Reader *reader, Node *node, int depth) {
    Arena scratch = {0};
    Map keys = {0};
    const Node *merged = NULL;
    const Node *merge_key = NULL;
    bool ok = true;
    while ((ok = advance(reader)) && reader->event.type != YAML_MAPPING_END_EVENT) {
        const Node *key = read_node(reader, depth);
        const Node *value = key && advance(reader) ? read_node(reader, depth) : NULL;
        if (value && key->kind != NODE_SCALAR)
            diag_error(reader->diag, key->place, "a key must be plain text");
        ok = value && key->kind == NODE_SCALAR;
        if (!ok)
            break;
        const size_t earlier = map_get(&keys, key->text);
        if (text_equal(key->text, "<<") && !merged) {
            merged = value;
            merge_key = key;
        } else if (earlier < node->pairs.count) {
            diag_error(reader->diag, key->place, "'%s' is defined twice: a repeated key",
                       key->text);
            diag_note(reader->diag, node->pairs.items[earlier].key->place, "the first is here");
        } else {
            map_set(&keys, &scratch, key->text, node->pairs.count);
            add_pair(reader, node, (Pair){key, value});
            node->early_merge = merge_key;
        }
    }
    const size_t own_keys = node->pairs.count;
    ok = ok && (!merged || merge(reader, node, &keys, merged, true));
    if (node->pairs.count == own_keys)
        node->early_merge = NULL;
    arena_free(&scratch);
    return ok;
}

static bool read_sequence(Reader *reader, Node *node, int depth) {
    while (advance(reader)) {
        if (reader->event.type == YAML_SEQUENCE_END_EVENT)
            return true;
        const Node *item = read_node(reader, depth);
        if (!item)
            return false;
        add_pair(reader, node, (Pair){NULL, item});
    }
    return false;
}

/* Reads the node that starts at the current event. */
static const Node *read_node(Reader *reader, int depth) {
    const yaml_event_t *event = &reader->event;
    const Place place = place_of_mark(reader, event->start_mark);
    if (event->type == YAML_ALIAS_EVENT)
        return read_alias(reader, place);
    if (depth > LIMIT_YAML_DEPTH) {
        diag_error(reader->diag, place, "YAML nested deeper than the limit of %d",
                   LIMIT_YAML_DEPTH);
        return NULL;
    }
    Node *node = ARENA_NEW(reader->arena, Node);
    *node = (Node){.place = place, .text = "", .nodes = 1};
    const yaml_char_t *anchor = event->data.scalar.anchor;
    const yaml_char_t *tag = event->data.scalar.tag;
    if (event->type == YAML_SEQUENCE_START_EVENT) {
        node->kind = NODE_SEQUENCE;
        anchor = event->data.sequence_start.anchor;
        tag = event->data.sequence_start.tag;
    } else if (event->type == YAML_MAPPING_START_EVENT) {
        node->kind = NODE_MAPPING;
        node->in_braces = event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
        anchor = event->data.mapping_start.anchor;
        tag = event->data.mapping_start.tag;
    }
    if (tag && !text_starts_with((const char *)tag, "tag:yaml.org,2002:")) {
        diag_error(reader->diag, place, "a YAML tag has no meaning in a spec");
        diag_help(reader->diag, "text that starts with ! needs quotes");
        return NULL;
    }
    const char *name = anchor ? text_concat(reader->arena, (const char *)anchor, "") : NULL;
    bool ok = false;
    if (node->kind == NODE_SCALAR)
        ok = read_scalar(reader, node);
    else
        ok = (node->kind == NODE_MAPPING ? read_mapping : read_sequence)(reader, node, depth + 1);
    if (!ok || !charge(reader, place, 1, strlen(node->text)))
        return NULL;
    if (name) {
        map_set(&reader->anchor_index, reader->arena, name, reader->anchors.count);
        LIST_PUSH(reader->arena, reader->anchors, node);
    }
    return node;
}

static const Node *read_stream(Reader *reader) {
    const Node *root = NULL;
    while (advance(reader)) {
        if (reader->event.type == YAML_STREAM_END_EVENT) {
            if (!root)
                diag_error(reader->diag, (Place){.source = reader->source},
                           "the spec is empty; it needs at least a 'name'");
            return root;
        }
        if (reader->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        const Place start = place_of_mark(reader, reader->event.start_mark);
        const Node *document = advance(reader) ? read_node(reader, 0) : NULL;
        if (!document)
            return NULL;
        if (node_is_empty(document))
            continue;
        if (root) {
            diag_error(reader->diag, start, "a second YAML document; a spec is one document");
            return NULL;
        }
        root = document;
    }
    return NULL;
}

const Node *yaml_tree_parse(Arena *arena, Diag *diag, const Source *source, YamlUsage *usage) {
    Reader reader = {.arena = arena, .diag = diag, .source = source, .usage = usage};
    if (!charge(&reader, (Place){.source = source}, 0, source->length))
        return NULL;
    if (!yaml_parser_initialize(&reader.parser))
        out_of_memory();
    yaml_parser_set_input_string(&reader.parser, (const unsigned char *)source->text,
                                 source->length);
    const Node *root = read_stream(&reader);
    yaml_event_delete(&reader.event);
    yaml_parser_delete(&reader.parser);
    return root;
}

const Node *node_get(const Node *node, const char *key) {
    if (node->kind != NODE_MAPPING)
        return NULL;
    LIST_EACH (Pair, pair, node->pairs)
        if (text_equal(pair.key->text, key))
            return pair.value;
    return NULL;
}

bool node_is_empty(const Node *node) {
    return node->kind == NODE_SCALAR && node->text[0] == '\0';
}
