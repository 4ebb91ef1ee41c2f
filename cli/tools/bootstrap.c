/* bootstrap.c: turns the project's Z80 source into C while the project is being built.

       bootstrap embed OUT.c FILE...     the files' text, as compiler/embedded.h describes it
       bootstrap assemble OUT.inc FILE   NAME.asm as asm_NAME_bytes[], ASM_NAME_ORIGIN and an
                                         ASM_NAME_SYMBOL for each global symbol */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/file.h"
#include "compiler/assembler/assembler.h"

enum { MAX_SOURCE_SIZE = 1 << 24, BYTES_PER_ROW = 16 };

static void add_string_literal(struct bytes text, struct buffer *out) {
    buffer_add_text(out, "     \"");
    for (size_t i = 0; i < text.size; i++) {
        const uint8_t character = text.data[i];
        if (character == '\n')
            buffer_add_text(out, "\\n\"\n     \"");
        else if (!isprint(character) || strchr("\"\\?", character))
            buffer_format(out, "\\%03o", character);
        else
            buffer_add_byte(out, character);
    }
    buffer_add_byte(out, '"');
}

static void embed(char *const *paths, struct diag *diag, struct buffer *out) {
    buffer_add_text(out, "#include \"compiler/embedded.h\"\n\n"
                         "static const struct embedded_file files[] = {\n");
    for (struct bytes text; *paths && file_read(*paths, MAX_SOURCE_SIZE, out->arena, diag, &text);
         paths++) {
        buffer_format(out, "    {\"%s\",\n", *paths);
        add_string_literal(text, out);
        buffer_format(out, ", %zu},\n", text.size);
    }
    buffer_add_text(out, "    {0}};\n\n"
                         "const struct embedded_file *embedded_files(void) { return files; }\n");
}

static bool read_source(void *context, const char *path, struct bytes *text) {
    struct diag *diag = context;
    return file_read(path, MAX_SOURCE_SIZE, diag->arena, diag, text);
}

static const char *identifier(char *name, int (*change_case)(int)) {
    for (char *at = name; *at; at++)
        *at = (char)(isalnum((unsigned char)*at) ? change_case((unsigned char)*at) : '_');
    return name;
}

static void add_constant(const char *stem, struct assembly_symbol symbol, struct buffer *out) {
    if (symbol.value < INT32_MIN || symbol.value > INT32_MAX) return;
    buffer_format(out, "    %s = %" PRId64 ",\n",
                  identifier(arena_format(out->arena, "asm_%s_%s", stem, symbol.name), toupper),
                  symbol.value);
}

static void add_assembly(const char *stem, const struct assembly *assembly, struct buffer *out) {
    buffer_format(out, "#include <stdint.h>\n\nstatic const uint8_t %s[] = {",
                  identifier(arena_format(out->arena, "asm_%s_bytes", stem), tolower));
    for (size_t i = 0; i < assembly->code.size; i++)
        buffer_format(out, "%s%u,", i % BYTES_PER_ROW ? " " : "\n    ", assembly->code.data[i]);
    buffer_add_text(out, "\n};\n\nenum {\n");
    add_constant(stem, (struct assembly_symbol){"origin", assembly->origin}, out);
    size_t count = 0;
    const struct assembly_symbol *symbols = assembly_symbols(assembly, &count);
    for (size_t i = 0; i < count; i++)
        add_constant(stem, symbols[i], out);
    buffer_add_text(out, "};\n");
}

static void assemble(const char *path, struct diag *diag, struct buffer *out) {
    struct assembler *assembler =
        assembler_new(out->arena, (struct assembler_includes){read_source, diag});
    struct bytes text;
    if (!read_source(diag, path, &text)) return;
    const struct assembly_source *source = assembler_parse(assembler, path, text, diag);
    if (!source) return;
    struct assembly_options options = {.keep_all = true};
    VECTOR_PUSH(out->arena, options.sources, source);
    struct assembly assembly;
    if (assembler_link(assembler, &options, out->arena, diag, &assembly))
        add_assembly(file_stem(path, out->arena), &assembly, out);
}

int main(int argc, char **argv) {
    struct arena arena = {0};
    struct diag diag = {.arena = &arena};
    struct buffer out = {.arena = &arena}, messages = {.arena = &arena};
    if (argc >= 3 && !strcmp(argv[1], "embed"))
        embed(argv + 3, &diag, &out);
    else if (argc == 4 && !strcmp(argv[1], "assemble"))
        assemble(argv[3], &diag, &out);
    else
        diag_failure(&diag, location_of_file("bootstrap"), "usage: embed|assemble OUT FILE...");
    if (!diag.errors) file_write(argv[2], buffer_bytes(&out), &diag);
    diag_render(&diag, &messages);
    fputs(buffer_text(&messages), stderr);
    arena_release(&arena);
    return diag.errors != 0;
}
