#include "compiler/embedded.h"

#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "tokenizer/charset.h"

static struct bytes text_of(const struct embedded_file *file) {
    return (struct bytes){(const uint8_t *)file->text, file->size};
}

static bool find_include(void *context, const char *path, struct bytes *text) {
    (void)context;
    const struct embedded_file *file = embedded_files();
    while (file->path && strcmp(file->path, path) != 0)
        file++;
    *text = text_of(file);
    return file->path;
}

struct assembler *embedded_assembler(struct arena *arena) {
    return assembler_new(arena, (struct assembler_includes){find_include, NULL});
}

bool embedded_add_sources(struct assembler *assembler, const char *prefix, struct arena *arena,
                          struct diag *diag, struct assembly_options *options) {
    const size_t errors = diag->errors;
    for (const struct embedded_file *file = embedded_files(); file->path; file++) {
        if (!text_starts_with(file->path, prefix) || strcmp(file_extension(file->path), "asm") != 0)
            continue;
        const struct assembly_source *source =
            assembler_parse(assembler, file->path, text_of(file), diag);
        if (source) VECTOR_PUSH(arena, options->sources, source);
    }
    return diag->errors == errors;
}

void embedded_set_family(enum family family, struct arena *arena,
                         struct assembly_options *options) {
    static const char *const names[FAMILY_COUNT] = {"ZX81", "SPECTRUM", "MZ80K"};
    for (size_t i = 0; i < FAMILY_COUNT; i++)
        VECTOR_PUSH(arena, options->defines, (struct assembly_symbol){names[i], i == family});
    if (family != FAMILY_ZX81) return;
    uint8_t *charset = ARENA_ARRAY(arena, uint8_t, UINT8_MAX + 1);
    for (uint32_t character = 0; character <= UINT8_MAX; character++) {
        const int code = charset_code(family, character);
        charset[character] = (uint8_t)(code < 0 ? charset_code(family, '?') : code);
    }
    options->charset = charset;
}
