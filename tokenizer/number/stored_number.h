/* stored_number.h: any five bytes as text that gives the same five bytes back. Unlike a literal,
   which the ROM converts with small errors, a decimal here means the nearest number to it. On the
   Spectrum `5` is the short form and `5.0` the full one; `0x` and ten digits are the bytes. */
#ifndef TOKENIZER_NUMBER_STORED_NUMBER_H
#define TOKENIZER_NUMBER_STORED_NUMBER_H
#include "tokenizer/number.h"

/* Returns how many characters of `text` the number takes, or 0 if none that fits starts there. */
size_t stored_number_read(enum family family, const char *text, struct number *number);
void stored_number_write(enum family family, struct number number, struct buffer *out);
/* The same value in the form that the family uses for it. */
struct number stored_number_convert(enum family family, struct number number);
#endif
