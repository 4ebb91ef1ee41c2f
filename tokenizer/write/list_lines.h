/* list_lines.h: a program's lines as text that is known to read back. */
#ifndef TOKENIZER_WRITE_LIST_LINES_H
#define TOKENIZER_WRITE_LIST_LINES_H
#include "tokenizer/dialect.h"
#include "tokenizer/program.h"

/* Appends the lines, and `#! bytes` for whatever is not a line. Warns of each that the dialect
   cannot hold, which never happens with ours. */
void list_lines(const struct program *program, enum dialect dialect, struct diag *diag,
                struct buffer *out);
#endif
