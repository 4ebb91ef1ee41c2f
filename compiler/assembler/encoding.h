/* encoding.h: the one table of Z80 instructions, and matching operands against it. */
#ifndef COMPILER_ASSEMBLER_ENCODING_H
#define COMPILER_ASSEMBLER_ENCODING_H
#include "compiler/assembler/source.h"

/* IX and IY, their halves and (IX+d) are HL, H, L and (HL) with an index prefix, as in the CPU. */
enum operand_code {
    OPERAND_NONE,
    OPERAND_B, /* in the order of their codes, to A */
    OPERAND_C,
    OPERAND_D,
    OPERAND_E,
    OPERAND_H,
    OPERAND_L,
    OPERAND_AT_HL,
    OPERAND_A,
    OPERAND_BC, /* likewise, to SP */
    OPERAND_DE,
    OPERAND_HL,
    OPERAND_SP,
    OPERAND_NZ, /* likewise, to M */
    OPERAND_Z,
    OPERAND_NC,
    OPERAND_CARRY, /* written as C */
    OPERAND_PO,
    OPERAND_PE,
    OPERAND_P,
    OPERAND_M,
    OPERAND_AF,
    OPERAND_OTHER_AF,
    OPERAND_I,
    OPERAND_R,
    OPERAND_F,
    OPERAND_AT_BC,
    OPERAND_AT_DE,
    OPERAND_AT_SP,
    OPERAND_AT_C,
    OPERAND_VALUE,
    OPERAND_AT_VALUE,
    OPERAND_COUNT
};

enum { MAX_OPERANDS = 3, MAX_INSTRUCTION_SIZE = 4, PREFIX_IX = 0xDD, PREFIX_IY = 0xFD };
enum { OPCODE_JP = 0xC3, JP_SIZE = 3, JR_SIZE = 2 };

struct instruction_operand {
    enum operand_code kind;
    uint8_t prefix;
    const struct formula *value; /* also an index register's displacement, if it has one */
};

struct encoded_instruction {
    uint8_t bytes[MAX_INSTRUCTION_SIZE];
    uint32_t size;
    struct field fields[2];
    size_t field_count;
};

/* Teaches the assembler the mnemonics. */
void encoding_reserve_words(struct assembler *assembler);
/* Tries each form of a mnemonic, from its first. Operands left out are zeroed. */
bool encoding_match(const struct instruction_form *first,
                    const struct instruction_operand operands[MAX_OPERANDS],
                    struct encoded_instruction *result);
/* The jr that does what a jp does, or 0 if there is none for its condition. */
uint8_t encoding_relative_jump(uint8_t jp_opcode);
/* Puts a value in the bytes of a statement that lies at `address`. Null, or what is wrong. */
const char *encoding_fill(const struct field *field, int64_t value, int64_t address,
                          uint8_t *bytes);
#endif
