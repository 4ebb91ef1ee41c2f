/* cursor.h: steps through a line's characters as the ROM does. */
#ifndef COMPILER_SYNTAX_CURSOR_H
#define COMPILER_SYNTAX_CURSOR_H
#include "compiler/syntax/parser.h"

/* A character is its ASCII code, or one of these. A newline ends a line, whatever its length says.
 */
enum {
    SYNTAX_OTHER,   /* a keyword, or anything else that ASCII lacks */
    SYNTAX_CONTROL, /* the ROM passes over it, and any operands that it has */
    SYNTAX_MARKER,  /* of a hidden number; the Spectrum passes over a stray one */
    SYNTAX_LINE_END
};

struct syntax_alphabet syntax_alphabet_of(enum family family);

/* The character at the parser's position. */
static inline int syntax_character(const struct syntax_parser *parser) {
    return parser->at < parser->end ? parser->alphabet->characters[parser->text[parser->at]]
                                    : SYNTAX_LINE_END;
}

static inline bool syntax_at_line_end(const struct syntax_parser *parser) {
    return syntax_character(parser) == SYNTAX_LINE_END;
}

/* Whether a whole hidden number, with its marker, is at the parser's position. */
static inline bool syntax_at_hidden_number(const struct syntax_parser *parser) {
    return syntax_character(parser) == SYNTAX_MARKER && parser->at + NUMBER_SIZE < parser->end;
}

static inline bool syntax_is_digit(int character) {
    return character >= '0' && character <= '9';
}

/* Steps over what the ROM ignores between tokens, and returns the character after it. */
int syntax_skip_blanks(struct syntax_parser *parser);
/* The same, but stops at a hidden number, whose bytes the Spectrum would take for blanks. */
int syntax_skip_to_hidden_number(struct syntax_parser *parser);
/* Moves to the colon, THEN or end of line after the statement that starts at the position. */
void syntax_skip_statement(struct syntax_parser *parser);
#endif
