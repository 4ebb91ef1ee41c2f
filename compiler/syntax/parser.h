/* parser.h: the state that the scanner, the grammar and the node builders share. */
#ifndef COMPILER_SYNTAX_PARSER_H
#define COMPILER_SYNTAX_PARSER_H
#include "compiler/syntax/tree.h"

/* Where a literal's value comes from. */
enum syntax_literals {
    LITERALS_AS_RUN,   /* the next hidden number in the line, whatever stands before it */
    LITERALS_AS_TYPED, /* the hidden number directly after well-formed digits */
    LITERALS_IN_TEXT   /* the digits themselves, as in VAL; the text is then one expression */
};

/* What each of a family's codes is to the scanner: see cursor.h. */
struct syntax_alphabet {
    uint8_t characters[UINT8_MAX + 1];
};

struct syntax_parser {
    struct arena *arena;
    enum family family;
    const struct syntax_alphabet *alphabet;
    enum syntax_literals literals;
    const uint8_t *text;
    size_t at, end; /* the next byte to read, and the end of the line */

    struct syntax_statement statement; /* being built */
    int token;                         /* the last one read, or -1 */
    size_t token_offset;
    bool starts_input_item, in_parameters;
    size_t hexadecimal; /* the offset of the statement's last BIN 0x, or 0 */
    bool too_deep;      /* the statement's fault is that it passes SYNTAX_MAX_DEPTH */
};

/* Each marks the statement invalid, unless an earlier fault already has. */
void syntax_fail(struct syntax_parser *parser, size_t offset, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void syntax_fail_too_deep(struct syntax_parser *parser, size_t offset);
/* Says that the last token read is none of `names`. */
void syntax_fail_expecting(struct syntax_parser *parser, const char *const *names, size_t count);
#endif
