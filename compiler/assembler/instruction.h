/* instruction.h: reads instructions and data into bytes, and fields for the linker to fill. */
#ifndef COMPILER_ASSEMBLER_INSTRUCTION_H
#define COMPILER_ASSEMBLER_INSTRUCTION_H
#include "compiler/assembler/scanner.h"

/* Teaches the assembler the mnemonics, registers and conditions. */
void instruction_reserve_words(struct assembler *assembler);
/* The scanner is at a mnemonic or at `jmp`. */
struct assembly_statement instruction_parse(struct assembly_scanner *scanner);
/* The scanner is at the first item of a `db`, `dw`, `dm` or `dc`. */
struct assembly_statement instruction_parse_data(struct assembly_scanner *scanner,
                                                 enum assembly_directive kind);
#endif
