/* text.h: small readings of C strings. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H
#include <stdbool.h>

#define TEXT_HEX_DIGITS "0123456789ABCDEFabcdef"

bool text_starts_with(const char *text, const char *start);
/* Ends `text` at the first of the `separators`, and returns what follows that: empty if none. */
char *text_cut(char *text, const char *separators) __attribute__((returns_nonnull));
/* False, leaving `*value`, unless the whole text is one number from `least` to `most`. */
bool text_to_real(const char *text, double least, double most, double *value);
#endif
