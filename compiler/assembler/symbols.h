/* symbols.h: the assembler's names, each stored once and numbered. */
#ifndef COMPILER_ASSEMBLER_SYMBOLS_H
#define COMPILER_ASSEMBLER_SYMBOLS_H
#include "base/name_table.h"

struct assembler_symbol {
    const char *name;
    uint32_t index;
    /* What the word means to the parser; each is 0 or null where it has no such meaning. */
    uint8_t directive, operand, operation;
    const struct instruction_form *form; /* a mnemonic's first */
    const struct assembler_macro *macro;
    const struct formula *constant; /* set by an `equ` outside any `if`, for `rept` counts */
};

/* Zeroed is empty. */
struct assembler_symbols {
    struct name_table indexes;
    VECTOR(struct assembler_symbol *) all; /* by index */
};

struct assembler_symbol *symbols_intern(struct assembler_symbols *symbols, struct bytes name,
                                        struct arena *arena) __attribute__((returns_nonnull));
/* Null if no source has mentioned the name. */
const struct assembler_symbol *symbols_find(const struct assembler_symbols *symbols,
                                            const char *name);
#endif
