/* dictionary.h: chooses the runs of instructions that deserve a one-byte token. */
#ifndef COMPILER_Z80_DICTIONARY_H
#define COMPILER_Z80_DICTIONARY_H
#include "compiler/z80/code.h"

/* One instruction, or two shorter phrases. */
struct phrase {
    const struct instruction *instruction; /* null for a pair */
    uint32_t first, second;
    uint32_t size; /* as native code */
    uint32_t cost; /* where it is used: 1 once it is chosen */
    bool chosen, tail;
};

enum { PHRASE_NONE = 0 };

struct dictionary {
    VECTOR(struct phrase) phrases; /* the first is unused */
    /* For each instruction, the phrase that starts there; none for the rest of a phrase. */
    uint32_t *starts;
};

/* What a packed instruction takes when it has no token of its own. */
typedef uint32_t instruction_cost(const struct instruction *instruction);

/* Covers the code's packed plain instructions, choosing at most `most` phrases. */
struct dictionary dictionary_build(const struct code *code, size_t most, instruction_cost *cost);
#endif
