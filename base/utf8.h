/* utf8.h: Unicode code points to and from UTF-8. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H
#include "base/buffer.h"

enum { UTF8_INVALID = 0x110000 };

/* Reads the code point at `*at` (which must be inside `text`) and steps past it. A malformed
   sequence gives UTF8_INVALID and steps one byte. */
uint32_t utf8_next(struct bytes text, size_t *at);
void utf8_add(struct buffer *buffer, uint32_t code);
#endif
