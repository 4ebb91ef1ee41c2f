/* The assembler and linker. */
#include "compiler/embedded.h"
#include "tests/fuzz/fuzzer.h"

static void fuzz(struct bytes input, struct arena *arena, struct diag *diag) {
    struct assembler *assembler = embedded_assembler(arena);
    const struct assembly_source *source = assembler_parse(assembler, "fuzz.asm", input, diag);
    if (!source) return;
    struct assembly_options options = {.keep_all = true, .want_text = true};
    embedded_set_family(FAMILY_ZX81, arena, &options);
    VECTOR_PUSH(arena, options.sources, source);
    struct assembly assembly;
    assembler_link(assembler, &options, arena, diag, &assembly);
}
