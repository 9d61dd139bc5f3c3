#include "emit/c_names.h"

#include "base/bundle.h"

#include <string.h>

/* What system headers define that a prefix and a name could spell. */
static const char system_names[] =
    "si_addr si_addr_lsb si_arch si_band si_call_addr si_fd si_int si_lower si_overrun si_pid "
    "si_pkey si_ptr si_status si_stime si_syscall si_timerid si_uid si_upper si_utime si_value "
    "sa_handler sa_sigaction st_atime st_ctime st_mtime h_addr h_errno d_fileno size_t ssize_t "
    "ptrdiff_t wchar_t time_t clock_t float_t double_t off_t div_t mode_t pid_t key_t id_t "
    "va_arg va_copy va_end va_list va_start static_assert static_cast const_cast dynamic_cast "
    "reinterpret_cast thread_local and_eq or_eq not_eq xor_eq co_await co_return co_yield "
    "math_errhandling M_E M_PI clock_gettime quick_exit aligned_alloc";

/* A header of the same name would hide these from the generated code. */
static const char included_headers[] = "math float stdint stddef stdbool features limits complex";

static void add_claim(Library *library, const char *name, Claim claim) {
    map_set(&library->claim_index, library->arena, name, library->claims.count);
    LIST_PUSH(library->arena, library->claims, claim);
}

/* A name that ends in an underscore, or goes on with a hole, is internal; a spec has none.
 * Those of `dimensionless` are claimed as any type's are. */
static void reserve_template_names(Library *library, const char *text) {
    static const char prefix[] = "pfx_";
    for (const char *at = strstr(text, prefix); at; at = strstr(at, prefix)) {
        const char *name = at += strlen(prefix);
        while (is_identifier_byte(*at))
            at++;
        if (at[-1] == '_' || strchr("{#\"", *at) || text_starts_with(name, "dimensionless"))
            continue;
        const Claim claim = {.owner = "an operation or type of the generated library"};
        name = text_copy(library->arena, name, (size_t)(at - name));
        add_claim(library, name, claim);
        add_claim(library, text_concat(library->arena, name, "_checked"), claim);
    }
}

void c_names_reserve(Library *library) {
    Model *model = library->model;
    const Node *spec_name = node_get(model->root->root, "name");
    if (text_in_words(included_headers, library->name))
        diag_error(model->diag,
                   text_equal(spec_name->text, library->name) ? spec_name->place : (Place){0},
                   "a library called '%s' would hide the C library's <%s.h>", library->name,
                   library->name);
    for (const Source *file = bundled_templates; file->name; file++)
        reserve_template_names(library, file->text);
    add_claim(library, "DIM_NONE",
              (Claim){.owner = "(in capitals) the enumerator for no dimension"});
    const char *prefix = text_concat(library->arena, library->name, "_");
    const StringList taken = text_split(library->arena, system_names, ' ');
    LIST_EACH (const char *, name, taken)
        if (text_starts_with(name, prefix))
            add_claim(library, name + strlen(prefix),
                      (Claim){.owner = "a name of the system's headers"});
    if (text_equal(model->types.items[0]->name, "dimensionless"))
        return;
    LIST_EACH (const Word *, word, model->words)
        if (text_equal(word->text, "dimensionless") && word->file->index > 0)
            diag_error(model->diag, word->place,
                       "'dimensionless' would collide with the type of pure numbers");
}

bool c_name_is_free(const Library *library, const char *name) {
    return map_get(&library->claim_index, name) == MAP_MISSING;
}

const char *c_name_claim(Library *library, const char *name, const Entry *owner) {
    const size_t prefix = strlen(library->name);
    char *full = ARENA_ARRAY(library->arena, char, prefix + strlen(name) + 2);
    memcpy(full, library->name, prefix + 1);
    full[prefix] = '_';
    memcpy(full + prefix + 1, name, strlen(name) + 1);
    if (c_name_is_free(library, name)) {
        add_claim(library, full + prefix + 1, (Claim){owner->place, owner->name});
        return full;
    }
    Diag *diag = library->model->diag;
    const Claim other = library->claims.items[map_get(&library->claim_index, name)];
    if (other.place.source) {
        diag_error(diag, owner->place,
                   "'%s' would collide with '%s' in the generated C: both need the name %s",
                   owner->name, other.owner, full);
        diag_note(diag, other.place, "the other is here");
    } else {
        diag_error(diag, owner->place, "'%s' would collide in the generated C: %s is %s",
                   owner->name, full, other.owner);
    }
    diag_help(diag, "choose another name%s",
              owner->kind == ENTRY_UNIT ? "; as a 'symbol' it can still be used in text" : "");
    return full;
}
