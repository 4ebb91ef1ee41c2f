/* spell.h: character codes written in a dialect. */
#ifndef TOKENIZER_WRITE_SPELL_H
#define TOKENIZER_WRITE_SPELL_H
#include "tokenizer/dialect.h"

/* Whether the dialect can write any byte by its value. */
bool spell_has_bytes(enum dialect dialect);
/* Appends nothing if the dialect cannot. */
void spell_byte(enum dialect dialect, uint8_t code, struct buffer *out);
/* Appends the codes as the text of a REM, or as what lies between a string's quotes if `quoted`. */
void spell_text(enum family family, enum dialect dialect, struct bytes codes, bool quoted,
                struct buffer *out);
/* Appends a string with these characters, as typist_string reads it. */
void spell_string(enum family family, enum dialect dialect, struct bytes codes, struct buffer *out);
/* Appends the keyword with the spaces that LIST puts around it. */
void spell_keyword(enum family family, uint8_t code, struct buffer *out);
#endif
