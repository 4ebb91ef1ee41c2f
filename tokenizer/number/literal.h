/* literal.h: the hidden number that the editor puts after a literal. */
#ifndef TOKENIZER_NUMBER_LITERAL_H
#define TOKENIZER_NUMBER_LITERAL_H
#include "tokenizer/number.h"

/* How much of the ASCII text, which is followed by a zero byte, is one decimal literal. */
size_t literal_length(const char *text);
/* `text` is a whole literal. After BIN it is binary, or hexadecimal after `0x` as zmakebas allows.
   False if it is malformed or too big. */
bool literal_hidden_number(enum family family, const char *text, bool after_bin,
                           struct number *number);
#endif
