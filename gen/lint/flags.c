#include "lint/flags.h"

#include "base/path.h"
#include "lint/sources.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char plain_flags[] =
    "-ansi -nostdinc -pthread -ffreestanding -funsigned-char -fsigned-char -fno-unsigned-char "
    "-fno-signed-char -fshort-enums -fno-short-enums -fshort-wchar -fpack-struct -fms-extensions "
    "-fgnu89-inline -fdeclspec -fblocks -trigraphs -O -O0 -O1 -O2 -O3 -Os -Og -Oz";
static const char *const machine_flags[] = {
    "-m32",    "-m64",  "-mcpu=", "-march=", "-mfpu=", "-mfloat-abi=", "-mmcu=", "-mabi=",
    "-mthumb", "-marm", "-mcmse", "-msse",   "-mssse", "-mavx",        "-mfma",  "-mbig-endian"};
static const char *const folder_flags[] = {"-I",         "-isystem",  "-iquote",
                                           "-idirafter", "-isysroot", "--sysroot"};

typedef struct Translator {
    Arena *arena;
    const Job *job;
    StringList words;
    size_t next;
    StringList flags;
} Translator;

static void add(Translator *t, const char *flag) {
    LIST_PUSH(t->arena, t->flags, flag);
}

/* The value of `flag`, joined to it or in the next word. NULL if the word is another flag. */
static const char *take_value(Translator *t, const char *word, const char *flag) {
    if (!text_starts_with(word, flag))
        return NULL;
    const char *value = word + strlen(flag);
    if (*value)
        return value + (*value == '=' && flag[1] == '-');
    return t->next < t->words.count ? t->words.items[t->next++] : NULL;
}

/* Through -Xclang, or the driver would look for a precompiled header beside it. */
static void add_inclusion(Translator *t, const char *flag, const char *file) {
    const char *here = path_absolute(t->arena, t->job->folder, file);
    add(t, "-Xclang");
    add(t, flag);
    add(t, "-Xclang");
    add(t, access(here, F_OK) == 0 ? here : file);
}

static void translate(Translator *t, const char *word, Fidelity fidelity) {
    const char *value = NULL;
    if (text_in_words("-o -MF -MT -MQ -include-pch", word)) {
        t->next++;
    } else if (text_in_words(plain_flags, word) || text_starts_with(word, "-std=")) {
        add(t, word);
    } else if ((value = take_value(t, word, "-D")) || (value = take_value(t, word, "-U"))) {
        add(t, text_format(t->arena, "-%c%s", word[1], value));
    } else if ((value = take_value(t, word, "-include")) ||
               (value = take_value(t, word, "-imacros"))) {
        add_inclusion(t, word[2] == 'n' ? "-include" : "-imacros", value);
    }
    for (size_t i = 0; !value && i < COUNT_OF(folder_flags); i++) {
        if (!(value = take_value(t, word, folder_flags[i])))
            continue;
        add(t, folder_flags[i]);
        add(t, path_absolute(t->arena, t->job->folder, value));
    }
    for (size_t i = 0; fidelity == WITH_MACHINE_FLAGS && i < COUNT_OF(machine_flags); i++)
        if (text_starts_with(word, machine_flags[i]) && !strstr(word, "-interwork"))
            add(t, word);
}

/* With -Wp,a,b and -Xclang a unwrapped. */
static StringList unwrapped(Arena *arena, const StringList *words) {
    StringList all = {0};
    LIST_EACH (const char *, word, *words) {
        const StringList parts = text_starts_with(word, "-Wp,") ? text_split(arena, word + 4, ',')
                                                                : (StringList){&word, 1, 0};
        LIST_EACH (const char *, part, parts)
            if (!text_in_words("-Xclang -Xpreprocessor", part))
                LIST_PUSH(arena, all, part);
    }
    return all;
}

/* arm-none-eabi, from arm-none-eabi-gcc-12. */
static const char *target_in_name(Arena *arena, const char *compiler) {
    static const char *const tools[] = {"-gcc", "-cc", "-clang"};
    const char *name = path_file_name(compiler);
    for (size_t i = 0; i < COUNT_OF(tools); i++) {
        const char *end = strstr(name, tools[i]);
        if (end && end > name && !is_letter(end[strlen(tools[i])]))
            return text_copy(arena, name, (size_t)(end - name));
    }
    return NULL;
}

static void add_c_library(Translator *t, const char *compiler, const char *target) {
    const char *path = getenv("PATH");
    const StringList folders = strchr(compiler, '/') || !path
                                   ? (StringList){&(const char *){t->job->folder}, 1, 0}
                                   : text_split(t->arena, path, ':');
    LIST_EACH (const char *, folder, folders) {
        const char *program = path_absolute(t->arena, folder, compiler);
        for (int in_lib = 0; in_lib <= 1 && access(program, X_OK) == 0; in_lib++) {
            const char *headers =
                path_beside(t->arena, program,
                            text_format(t->arena, "../%s%s/include", in_lib ? "lib/" : "", target));
            if (access(headers, R_OK) != 0)
                continue;
            add(t, "-idirafter");
            add(t, headers);
            return;
        }
    }
}

/* Where GCC's own choices for the target are not Clang's, and code can tell. */
static void add_gcc_choices(Translator *t, const char *target) {
    static const char *const flags[] = {"-fshort-enums", "-U__INT32_TYPE__",
                                        "-D__INT32_TYPE__=long", "-U__UINT32_TYPE__",
                                        "-D__UINT32_TYPE__=unsigned long"};
    for (size_t i = 0;
         text_starts_with(target, "arm") && text_ends_with(target, "-eabi") && i < COUNT_OF(flags);
         i++)
        add(t, flags[i]);
}

StringList parser_flags(Arena *arena, const Job *job, Fidelity fidelity) {
    Translator t = {.arena = arena, .job = job, .words = unwrapped(arena, &job->words)};
    const char *compiler = t.words.count && t.words.items[0][0] != '-' ? t.words.items[0] : NULL;
    const char *target = compiler ? target_in_name(arena, compiler) : NULL;
    if (target && strstr(path_file_name(compiler), "-gcc"))
        add_gcc_choices(&t, target);
    while (t.next < t.words.count) {
        const char *word = t.words.items[t.next++];
        const char *named =
            take_value(&t, word, word[0] && word[1] == '-' ? "--target" : "-target");
        if (!named)
            translate(&t, word, fidelity);
        target = named ? named : target;
    }
    if (target) {
        add(&t, text_concat(arena, "--target=",
                            fidelity == WITH_ANY_32_BIT_TARGET ? "arm-none-eabi" : target));
        add_c_library(&t,
                      compiler && target_in_name(arena, compiler)
                          ? compiler
                          : text_concat(arena, target, "-gcc"),
                      target);
    }
    add(&t, "-DUNITGEN_LINT");
    add(&t, "-Wno-everything");
    add(&t, "-xc");
    return t.flags;
}
