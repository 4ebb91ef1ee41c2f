/* source.h: the parsed form of assembly text, which the parser makes and the linker reads. */
#ifndef COMPILER_ASSEMBLER_SOURCE_H
#define COMPILER_ASSEMBLER_SOURCE_H
#include "compiler/assembler/assembler.h"
#include "compiler/assembler/symbols.h"

enum operation {
    OPERATION_NONE,
    OPERATION_NUMBER,
    OPERATION_SYMBOL,
    OPERATION_HERE, /* $ */
    OPERATION_USED,
    OPERATION_NEGATE,
    OPERATION_COMPLEMENT,
    OPERATION_NOT,
    OPERATION_LOW,
    OPERATION_NATIVE, /* a character's code on the target machine */
    OPERATION_HIGH,
    OPERATION_MULTIPLY,
    OPERATION_DIVIDE,
    OPERATION_MODULO,
    OPERATION_SHIFT_LEFT,
    OPERATION_SHIFT_RIGHT,
    OPERATION_ADD,
    OPERATION_SUBTRACT,
    OPERATION_EQUAL,
    OPERATION_UNEQUAL,
    OPERATION_LESS,
    OPERATION_LESS_OR_EQUAL,
    OPERATION_GREATER,
    OPERATION_GREATER_OR_EQUAL,
    OPERATION_AND,
    OPERATION_OR,
    OPERATION_XOR,
    OPERATION_BOTH,
    OPERATION_EITHER,
    OPERATION_COUNT
};

struct formula {
    enum operation operation;
    uint32_t column;
    union {
        int64_t number;
        const struct assembler_symbol *symbol;
        const struct formula *right; /* null for a unary operation */
    };
    const struct formula *left; /* null for a number, a symbol, $ and used() */
};

enum field_kind {
    FIELD_BYTE,
    FIELD_WORD,
    FIELD_DISPLACEMENT,
    FIELD_RELATIVE,
    FIELD_BIT,
    FIELD_RESTART,
    FIELD_INTERRUPT_MODE,
    FIELD_ZERO
};

/* A part of a statement's bytes that a formula decides. */
struct field {
    enum field_kind kind;
    uint32_t offset;
    const struct formula *value;
    const struct field *next;
};

enum assembly_directive {
    DIRECTIVE_NONE,
    /* The kinds of statement: */
    DIRECTIVE_COMMENT,
    DIRECTIVE_LABEL,
    DIRECTIVE_BYTES, /* an instruction or data */
    DIRECTIVE_JMP,   /* held in its jp form */
    DIRECTIVE_UNIT,
    DIRECTIVE_BSS_UNIT,
    DIRECTIVE_EQU,
    DIRECTIVE_SPACE,
    DIRECTIVE_ALIGN,
    DIRECTIVE_ORG,
    DIRECTIVE_ASSERT,
    DIRECTIVE_IF,
    DIRECTIVE_ELSE,
    /* Those that the parser deals with alone: */
    DIRECTIVE_ENDIF,
    DIRECTIVE_WORDS,
    DIRECTIVE_TEXT,
    DIRECTIVE_MARKED_TEXT,
    DIRECTIVE_INCLUDE,
    DIRECTIVE_MACRO,
    DIRECTIVE_REPT,
    DIRECTIVE_LOCAL,
    DIRECTIVE_ENDM
};

struct assembly_line {
    const char *file;
    struct bytes text;
    uint32_t number;
};

struct assembly_statement {
    enum assembly_directive kind;
    uint32_t size; /* of `bytes`; for `if` and `else`, how many statements they govern */
    const struct assembly_line *line;
    const struct formula *value; /* a directive's argument; an unconditional jp's target */
    union {
        const struct assembler_symbol *symbol; /* that it defines */
        const uint8_t *bytes;
        size_t condition; /* numbers each `if` of an assembler */
    };
    const struct field *fields; /* for `ds`, the byte to fill with */
};

struct assembly_source {
    const char *path;
    VECTOR(struct assembly_statement) statements;
};

struct assembler {
    struct arena *arena;
    struct assembler_includes includes;
    struct assembler_symbols symbols;
    size_t conditions, scopes;
};

static inline struct location assembly_locate(const struct assembly_line *line, uint32_t column) {
    return (struct location){line->file, line->number, column, line->text};
}
#endif
