/* variable_text.h: saved variables as `#! var` directives and as BASin's Var lines. */
#ifndef TOKENIZER_DIRECTIVES_VARIABLE_TEXT_H
#define TOKENIZER_DIRECTIVES_VARIABLE_TEXT_H
#include "tokenizer/read/value.h"
#include "tokenizer/variables.h"

/* Reads either form, from the name on. For a FOR variable, `*loop_line` gets the place of its line
   number. */
bool variable_text_read(struct directive_value *value, struct variable *variable,
                        struct span *loop_line);
/* Appends a whole line: a Var line for DIALECT_BASIN, and otherwise a directive. */
void variable_text_write(enum family family, enum dialect dialect, const struct variable *variable,
                         struct buffer *out);
#endif
