#include "compiler/assembler/symbols.h"

struct assembler_symbol *symbols_intern(struct assembler_symbols *symbols, struct bytes name,
                                        struct arena *arena) {
    uint32_t *index = name_table_add(&symbols->indexes, name, arena);
    if (symbols->indexes.count > symbols->all.count) {
        struct assembler_symbol *symbol = ARENA_NEW(arena, struct assembler_symbol);
        symbol->name = arena_copy(arena, name.data, name.size);
        symbol->index = *index = (uint32_t)symbols->all.count;
        VECTOR_PUSH(arena, symbols->all, symbol);
    }
    return symbols->all.items[*index];
}

const struct assembler_symbol *symbols_find(const struct assembler_symbols *symbols,
                                            const char *name) {
    const uint32_t *index = name_table_find(&symbols->indexes, bytes_of_text(name));
    return index ? symbols->all.items[*index] : NULL;
}
