#include "tests/support/z80_bench.h"

#include <string.h>

static void define_symbols(const struct z80_bench_setup *setup, struct arena *arena,
                           struct assembly_options *options) {
    embedded_set_family(setup->family, arena, options);
    VECTOR_PUSH(arena, options->defines, (struct assembly_symbol){"FAST_MATH", setup->fast_math});
    VECTOR_PUSH(arena, options->defines, (struct assembly_symbol){"COMPACT", setup->compact});
    for (const struct assembly_symbol *define = setup->defines; define && define->name; define++)
        VECTOR_PUSH(arena, options->defines, *define);
}

static bool link_setup(struct test *test, const struct z80_bench_setup *setup,
                       struct assembly *assembly) {
    struct assembler *assembler = embedded_assembler(test->arena);
    struct assembly_options options = {.origin = setup->origin ? setup->origin : Z80_BENCH_ORIGIN,
                                       .keep_all = !setup->roots};
    define_symbols(setup, test->arena, &options);
    for (const char *const *root = setup->roots; root && *root; root++)
        VECTOR_PUSH(test->arena, options.roots, *root);
    const struct assembly_source *snippet = assembler_parse(
        assembler, "snippet", bytes_of_text(setup->snippet ? setup->snippet : ""), test->diag);
    if (!snippet) return false;
    VECTOR_PUSH(test->arena, options.sources, snippet);
    for (const char *const *folder = setup->folders; folder && *folder; folder++)
        if (!embedded_add_sources(assembler, *folder, test->arena, test->diag, &options))
            return false;
    return assembler_link(assembler, &options, test->arena, test->diag, assembly);
}

bool z80_bench_start(struct test *test, struct z80_bench *bench,
                     const struct z80_bench_setup *setup) {
    *bench = (struct z80_bench){.test = test, .cpu = ARENA_NEW(test->arena, struct z80)};
    if (!link_setup(test, setup, &bench->assembly)) {
        CHECK_THAT(test, false, "the link failed:\n%s", test_messages(test));
        return false;
    }
    memcpy(bench->cpu->memory + bench->assembly.origin, bench->assembly.code.data,
           bench->assembly.code.size);
    bench->cpu->sp = Z80_BENCH_STACK;
    return true;
}

uint16_t z80_bench_address(const struct z80_bench *bench, const char *symbol) {
    int64_t value = 0;
    const bool linked = assembly_lookup(&bench->assembly, symbol, &value);
    return CHECK_THAT(bench->test, linked, "'%s' is not linked", symbol) ? (uint16_t)value : 0;
}

uint64_t z80_bench_call(const struct z80_bench *bench, const char *routine) {
    bench->cpu->sp = Z80_BENCH_STACK;
    const uint64_t tstates =
        z80_call(bench->cpu, z80_bench_address(bench, routine), Z80_BENCH_LIMIT);
    CHECK_THAT(bench->test, tstates != 0, "'%s' did not return; PC is %04X", routine,
               bench->cpu->pc);
    return tstates;
}
