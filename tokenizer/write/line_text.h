/* line_text.h: one stored line as text. */
#ifndef TOKENIZER_WRITE_LINE_TEXT_H
#define TOKENIZER_WRITE_LINE_TEXT_H
#include "tokenizer/dialect.h"
#include "tokenizer/program.h"
#include "tokenizer/write/piece.h"

/* Set the family, the dialect and `out.arena`; the rest may be zero. Offsets are in the program's
   lines. */
struct line_writer {
    enum family family;
    enum dialect dialect;
    struct buffer out;
    const bool *escaped;        /* by offset: write the piece that starts there wholly in escapes */
    bool wraps;                 /* break machine code into rows */
    size_t watched, watched_at; /* an offset, and the place in `out` of the piece that holds it */
    struct pieces pieces;       /* of the last line */
};

/* Appends the line, with its number and no line end, and returns the place in `out` after the
   number. The text usually reads back to the same bytes; list_program makes sure. */
size_t line_text_write(struct line_writer *writer, const struct program_line *line);
#endif
