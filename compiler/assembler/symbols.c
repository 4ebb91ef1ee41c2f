#include "compiler/assembler/symbols.h"

#include <string.h>

enum { FIRST_SLOT_COUNT = 1024 };

/* FNV-1a, with the high bits folded in because only the low ones pick a slot. */
static uint32_t hash_of(struct bytes name) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < name.size; i++)
        hash = (hash ^ name.data[i]) * 16777619U;
    return hash ^ hash >> 15;
}

/* The slot that holds the name, or the empty one where it belongs. */
static struct assembler_symbol **slot_of(const struct assembler_symbols *symbols, struct bytes name,
                                         uint32_t hash) {
    for (size_t at = hash;; at++) {
        struct assembler_symbol **slot = &symbols->slots[at & (symbols->slot_count - 1)];
        const struct assembler_symbol *held = *slot;
        if (!held || (held->hash == hash && held->size == name.size &&
                      !memcmp(held->name, name.data, name.size)))
            return slot;
    }
}

static void grow(struct assembler_symbols *symbols, struct arena *arena) {
    symbols->slot_count = symbols->slot_count ? symbols->slot_count * 4 : FIRST_SLOT_COUNT;
    symbols->slots = ARENA_ARRAY(arena, struct assembler_symbol *, symbols->slot_count);
    for (size_t i = 0; i < symbols->all.count; i++) {
        struct assembler_symbol *symbol = symbols->all.items[i];
        const struct bytes name = {(const uint8_t *)symbol->name, symbol->size};
        *slot_of(symbols, name, symbol->hash) = symbol;
    }
}

struct assembler_symbol *symbols_intern(struct assembler_symbols *symbols, struct bytes name,
                                        struct arena *arena) {
    if (symbols->all.count * 2 >= symbols->slot_count) grow(symbols, arena);
    const uint32_t hash = hash_of(name);
    struct assembler_symbol **slot = slot_of(symbols, name, hash);
    if (*slot) return *slot;
    struct assembler_symbol *symbol = ARENA_NEW(arena, struct assembler_symbol);
    symbol->name = arena_copy(arena, name.data, name.size);
    symbol->size = (uint32_t)name.size;
    symbol->hash = hash;
    symbol->index = (uint32_t)symbols->all.count;
    VECTOR_PUSH(arena, symbols->all, symbol);
    return *slot = symbol;
}

const struct assembler_symbol *symbols_find(const struct assembler_symbols *symbols,
                                            const char *name) {
    const struct bytes text = bytes_of_text(name);
    return symbols->slots ? *slot_of(symbols, text, hash_of(text)) : NULL;
}
