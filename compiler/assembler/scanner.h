/* scanner.h: splits one line of assembly into tokens. */
#ifndef COMPILER_ASSEMBLER_SCANNER_H
#define COMPILER_ASSEMBLER_SCANNER_H
#include "compiler/assembler/source.h"

enum lexeme_kind { LEXEME_END, LEXEME_NUMBER, LEXEME_NAME, LEXEME_STRING, LEXEME_SIGN };

struct lexeme {
    enum lexeme_kind kind;
    size_t start;
    enum operation operation; /* for an operator, whether a sign or a word */
    uint8_t sign;
    int64_t number;
    struct assembler_symbol *symbol;
    struct bytes string;
};

/* Copying a scanner saves its place. */
struct assembly_scanner {
    struct assembler *assembler;
    struct diag *diag; /* null to fail in silence */
    const struct assembly_line *line;
    const char *scope; /* put before a name that starts with a dot */
    size_t at;
    struct lexeme token;
    bool failed; /* only a line's first error is reported, and its tokens end there */
};

enum { ASSEMBLY_MAX_NAME = 255 };

bool scanner_is_name_character(uint8_t character);
/* Reads the line's first token. */
void scanner_start(struct assembly_scanner *scanner, const struct assembly_line *line);
void scanner_advance(struct assembly_scanner *scanner);
bool scanner_sees(const struct assembly_scanner *scanner, uint8_t sign);
/* Steps past the current token if it is that sign. */
bool scanner_accept(struct assembly_scanner *scanner, uint8_t sign);
void scanner_expect(struct assembly_scanner *scanner, uint8_t sign);
/* Steps past a name that is free to be defined, or fails and gives null. */
struct assembler_symbol *scanner_expect_name(struct assembly_scanner *scanner);
/* Reports an error at that offset in the line. */
void scanner_fail(struct assembly_scanner *scanner, size_t at, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
#endif
