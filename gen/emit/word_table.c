#include "emit/word_table.h"

#include "base/map.h"

#include <string.h>

/* A small library is likely for a small chip, where room matters more than speed. */
enum { SMALL_LIBRARY_WORDS = 256 };

typedef struct PackedWord {
    TableWord word;
    const char *packed; /* with a byte below the space for each shared fragment */
    bool has_plural;
    bool folded;
} PackedWord;

typedef LIST(PackedWord) PackedWords;

const char *index_type(size_t count) {
    return count <= UINT8_MAX ? "uint8_t" : count <= UINT16_MAX ? "uint16_t" : "uint32_t";
}

/* As pfx_find_word_ in templates/runtime/lookup.c.tmpl. */
static uint32_t word_hash(const char *text) {
    uint32_t hash = 0;
    for (; *text; text++)
        hash = hash * 33 + (unsigned char)*text;
    return hash;
}

static bool is_readable(const char *text) {
    for (; *text; text++)
        if ((unsigned char)*text < ' ')
            return false;
    return true;
}

/* A word that is another with an s after it is only a flag on that one. */
static PackedWords fold_plurals(Arena *arena, TableWords words) {
    PackedWords all = {0};
    PackedWords kept = {0};
    Map units = {0};
    LIST_EACH (TableWord, word, words) {
        if (word.sort < SORT_PREFIX_SYMBOL)
            map_set(&units, arena, word.text, all.count);
        LIST_PUSH(arena, all, (PackedWord){.word = word, .packed = word.text});
    }
    for (size_t i = 0; i < all.count; i++) {
        const TableWord word = all.items[i].word;
        if (word.sort >= SORT_PREFIX_SYMBOL || !text_ends_with(word.text, "s") ||
            text_ends_with(word.text, "ss"))
            continue;
        const size_t found = map_get(&units, text_copy(arena, word.text, strlen(word.text) - 1));
        if (found != MAP_MISSING && all.items[found].word.sort == word.sort &&
            all.items[found].word.index == word.index)
            all.items[found].has_plural = all.items[i].folded = true;
    }
    LIST_EACH (PackedWord, word, all)
        if (!word.folded && is_readable(word.packed))
            LIST_PUSH(arena, kept, word);
    return kept;
}

/* The run of ASCII whose sharing saves most, or NULL if none saves anything. */
static const char *best_fragment(Arena *arena, PackedWords words) {
    enum { MIN_LENGTH = 3, MAX_LENGTH = 12 };
    Arena scratch = {0};
    Map uses = {0};
    const char *best = NULL;
    size_t best_saving = 0;
    LIST_EACH (PackedWord, word, words)
        for (const char *start = word.packed; *start; start++)
            for (size_t length = 1;
                 length <= MAX_LENGTH && start[length - 1] >= ' ' && start[length - 1] <= '~';
                 length++) {
                if (length < MIN_LENGTH)
                    continue;
                const char *text = text_copy(&scratch, start, length);
                const size_t count =
                    map_get(&uses, text) == MAP_MISSING ? 1 : map_get(&uses, text) + 1;
                map_set(&uses, &scratch, text, count);
                if (count * (length - 1) <= best_saving + length + 1)
                    continue;
                best = text;
                best_saving = count * (length - 1) - length - 1;
            }
    if (best)
        best = text_concat(arena, best, "");
    arena_free(&scratch);
    return best;
}

static const char *abbreviate(Arena *arena, const char *text, const char *fragment, char number) {
    Buffer out = {0};
    for (const char *at = strstr(text, fragment); at; at = strstr(text, fragment)) {
        buffer_write(&out, text, (size_t)(at - text));
        buffer_put(&out, number);
        text = at + strlen(fragment);
    }
    buffer_add(&out, text);
    return buffer_finish(&out, arena);
}

static void share_fragments(PackedWords words, Value *runtime) {
    Arena *arena = runtime->arena;
    Value *fragments = record_set_list(runtime, "fragments");
    size_t end = 0;
    for (char number = 1; words.count < SMALL_LIBRARY_WORDS && number < ' '; number++) {
        const char *fragment = best_fragment(arena, words);
        if (!fragment || end + strlen(fragment) > UINT8_MAX)
            break;
        end += strlen(fragment);
        Value *view = list_add_record(fragments);
        record_set_text(view, "text", fragment);
        record_set_integer(view, "end", (long long)end);
        for (size_t i = 0; i < words.count; i++)
            words.items[i].packed = abbreviate(arena, words.items[i].packed, fragment, number);
    }
}

/* Words are laid out by bucket, each as a head and its text. */
static void describe_buckets(PackedWords words, size_t head_bytes, Value *runtime) {
    static const char *const sorts[] = {"SYMBOL",    "JOINED",      "NAME",          "DIFFERENCE",
                                        "AMBIGUOUS", "UNSUPPORTED", "PREFIX_SYMBOL", "PREFIX_NAME"};
    Arena *arena = runtime->arena;
    size_t count = 1;
    while ((words.count < SMALL_LIBRARY_WORDS ? 16 : 1) * count < words.count)
        count *= 2;
    Value **buckets = ARENA_ARRAY(arena, Value *, count);
    size_t *bytes = ARENA_ARRAY(arena, size_t, count);
    for (size_t i = 0; i < count; i++)
        buckets[i] = value_list(arena);
    LIST_EACH (PackedWord, word, words) {
        const size_t bucket = word_hash(word.word.text) % count;
        Value *view = list_add_record(buckets[bucket]);
        record_set_text(view, "text", word.packed);
        record_set_integer(view, "length", (long long)strlen(word.packed));
        record_set_text(view, "sort", sorts[word.word.sort]);
        record_set_flag(view, "has_plural", word.has_plural);
        record_set_integer(view, "index", (long long)word.word.index);
        bytes[bucket] += head_bytes + strlen(word.packed);
    }
    Value *list = record_set_list(runtime, "words");
    Value *starts = record_set_list(runtime, "bucket_starts");
    size_t total = 0;
    for (size_t i = 0; i < count; total += bytes[i++]) {
        list_add(starts, value_integer(arena, (long long)total));
        LIST_EACH (const Value *, word, buckets[i]->items)
            list_add(list, word);
    }
    list_add(starts, value_integer(arena, (long long)total));
    record_set_text(runtime, "bucket_type", index_type(total));
    record_set_integer(runtime, "bucket_count", (long long)count);
    record_set_integer(runtime, "head_bytes", (long long)head_bytes);
}

void word_table_describe(TableWords words, Value *runtime) {
    uint32_t phrase_starts = 0;
    LIST_EACH (TableWord, word, words)
        if (strchr(word.text, ' '))
            phrase_starts |= UINT32_C(1)
                             << ((unsigned char)word.text[0] + strcspn(word.text, " ")) % 32;
    record_set_integer(runtime, "phrase_starts", phrase_starts);
    const PackedWords packed = fold_plurals(runtime->arena, words);
    share_fragments(packed, runtime);
    /* Two bytes hold a length of five bits and an index of seven. */
    bool is_short = true;
    LIST_EACH (PackedWord, word, packed)
        is_short &= strlen(word.packed) < 1 << 5 && word.word.index < 1 << 7;
    describe_buckets(packed, is_short ? 2 : 4, runtime);
}
