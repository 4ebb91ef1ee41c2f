/* cursor.h: steps through a line's characters as the ROM does. */
#ifndef COMPILER_SYNTAX_CURSOR_H
#define COMPILER_SYNTAX_CURSOR_H
#include "compiler/syntax/parser.h"

/* The character at the parser's position in ASCII: 0 at the end of the line, and for a keyword or
   anything else that ASCII lacks. */
int syntax_character(const struct syntax_parser *parser);
/* Steps over what the ROM ignores between tokens (spaces, and control codes with their operands)
   and returns the character after it. */
int syntax_skip_blanks(struct syntax_parser *parser);
/* The same, but stops at a hidden number, whose bytes the Spectrum would take for blanks. */
int syntax_skip_to_hidden_number(struct syntax_parser *parser);
/* Whether the line ends at the parser's position. A newline ends it, whatever its length says. */
bool syntax_at_line_end(const struct syntax_parser *parser);
/* Whether a whole hidden number, with its marker, is at the parser's position. */
bool syntax_at_hidden_number(const struct syntax_parser *parser);
/* Moves to the colon, THEN or end of line after the statement that starts at the position. */
void syntax_skip_statement(struct syntax_parser *parser);

static inline bool syntax_is_digit(int character) {
    return character >= '0' && character <= '9';
}
#endif
