/* formula.h: the assembler's expressions: reading them, and what their operators do. */
#ifndef COMPILER_ASSEMBLER_FORMULA_H
#define COMPILER_ASSEMBLER_FORMULA_H
#include "compiler/assembler/scanner.h"

/* Teaches the assembler the operators that are words. */
void formula_reserve_words(struct assembler *assembler);
/* Constant parts are folded. After an error, which the scanner records, the result is 0. */
const struct formula *formula_parse(struct assembly_scanner *scanner)
    __attribute__((returns_nonnull));
/* The target machine's code for a character, with `mark` added. */
const struct formula *formula_native(const struct assembly_scanner *scanner, uint8_t character,
                                     uint8_t mark);
/* The value, if it needs only numbers and earlier constants that no `if` governs. */
bool formula_constant(const struct formula *formula, int64_t *value);
/* Applies an operator in 64 bits, wrapping. False for a division by zero, and for `native`, which
   only a link can apply. */
bool formula_apply(enum operation operation, int64_t left, int64_t right, int64_t *result);
#endif
