#include "emit/c_names.h"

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

/* These are hidden from the user's own code. Release 1.0 allowed them, so they are a warning. */
static const char other_headers[] =
    "assert ctype errno fenv inttypes iso646 locale setjmp signal stdalign stdarg stdatomic stdio "
    "stdlib stdnoreturn string tgmath threads time uchar wchar wctype "
    "alloca dirent endian fcntl memory poll pthread sched search strings termios unistd";

/* What release 1.0 had besides the operations. This list never grows: see c_name_offer. */
static const char released_names[] =
    "rep real dim dim_mul dim_div error strerror unnamed unnamed_vec3 parse parse_n parse_as "
    "parse_quantity format format_as format_quantity quantity quantity_of quantity_as quantity_add "
    "quantity_sub quantity_mul quantity_div quantity_pow to_quantity from_quantity converter "
    "converter_init convert convert_array this_number_does_not_fit_in_a_32_bit_double";

static void add_claim(Library *library, Claim claim) {
    map_set(&library->claim_index, library->arena, claim.name, library->claims.count);
    LIST_PUSH(library->arena, library->claims, claim);
}

static const Claim *find_claim(const Library *library, const char *name) {
    const size_t index = map_get(&library->claim_index, name);
    return index == MAP_MISSING ? NULL : &library->claims.items[index];
}

static void reserve(Library *library, const char *name) {
    add_claim(library, (Claim){name, .owner = "an operation or type of the generated library"});
}

static void check_prefix(const Library *library) {
    Model *model = library->model;
    const Node *name = node_get(model->root->root, "name");
    const Place place = text_equal(name->text, library->name) ? name->place : (Place){0};
    const bool needed = text_in_words(included_headers, library->name);
    if (!needed && !text_in_words(other_headers, library->name))
        return;
    (needed ? diag_error : diag_warning)(model->diag, place,
                                         "a library called '%s' would hide the C library's <%s.h>",
                                         library->name, library->name);
    diag_help(model->diag, "give it another name, here or with --name");
}

void c_names_reserve(Library *library) {
    Model *model = library->model;
    check_prefix(library);
    const StringList released = text_split(library->arena, released_names, ' ');
    LIST_EACH (const char *, name, released)
        reserve(library, name);
    OPERATION_EACH (operation) {
        if (!(operation->traits & TRAIT_RESERVED))
            continue;
        reserve(library, operation->name);
        if (operation->traits & TRAIT_CHECKED)
            reserve(library, text_concat(library->arena, operation->name, "_checked"));
    }
    add_claim(library,
              (Claim){"DIM_NONE", .owner = "(in capitals) the enumerator for no dimension"});
    const char *prefix = text_concat(library->arena, library->name, "_");
    const StringList taken = text_split(library->arena, system_names, ' ');
    LIST_EACH (const char *, name, taken)
        if (text_starts_with(name, prefix))
            add_claim(library,
                      (Claim){name + strlen(prefix), .owner = "a name of the system's headers"});
    if (text_equal(model->types.items[0]->name, "dimensionless"))
        return;
    LIST_EACH (const Word *, word, model->words)
        if (text_equal(word->text, "dimensionless") && word->file->index > 0)
            diag_error(model->diag, word->place,
                       "'dimensionless' would collide with the type of pure numbers");
}

bool c_name_is_free(const Library *library, const char *name) {
    return !find_claim(library, name);
}

const char *c_name_claim(Library *library, const char *name, const Entry *owner) {
    const size_t prefix = strlen(library->name);
    char *full = ARENA_ARRAY(library->arena, char, prefix + strlen(name) + 2);
    memcpy(full, library->name, prefix + 1);
    full[prefix] = '_';
    memcpy(full + prefix + 1, name, strlen(name) + 1);
    if (c_name_is_free(library, name)) {
        add_claim(library, (Claim){full + prefix + 1, owner->place, owner->name});
        return full;
    }
    Diag *diag = library->model->diag;
    const Claim other = *find_claim(library, name);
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

/* The claim of `library` to a name that has its prefix already. */
static const Claim *find_full_name(const Library *library, const char *full) {
    const size_t prefix = strlen(library->name);
    return text_starts_with(full, library->name) && full[prefix] == '_'
               ? find_claim(library, full + prefix + 1)
               : NULL;
}

void c_names_compare(const Library *library, const Library *other) {
    Diag *diag = library->model->diag;
    if (!text_starts_with(other->name, text_concat(library->arena, library->name, "_")))
        return;
    LIST_EACH (Claim, claim, other->claims) {
        const char *full = text_format(library->arena, "%s_%s", other->name, claim.name);
        const Claim *rival = find_full_name(library, full);
        if (!rival)
            continue;
        diag_error(diag, rival->place,
                   "'%s' would collide with system '%s' in the generated C: both need the name %s",
                   rival->owner, other->system.name, full);
        diag_help(diag, "rename one of them, or generate the systems apart");
        return;
    }
}

void c_name_report_yielded(const Library *library, const char *name, const char *owner,
                           Place place) {
    Diag *diag = library->model->diag;
    diag_warning(diag, place, "'%s' keeps its C name, so the library's own %s_%s is left out",
                 owner, library->name, name);
}

const char *c_name_offer(Library *library, const char *name) {
    const char *full = text_format(library->arena, "%s_%s", library->name, name);
    LIST_EACH (const Library *, sibling, *library->siblings) {
        const Claim *claim = find_full_name(sibling, full);
        if (claim) {
            c_name_report_yielded(library, name, claim->owner, claim->place);
            return NULL;
        }
    }
    reserve(library, name);
    return full;
}
