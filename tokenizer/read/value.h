/* value.h: reads the value of a directive a piece at a time, across the rows that continue it.
   Each function skips blanks first; those named `expect` report what is missing. */
#ifndef TOKENIZER_READ_VALUE_H
#define TOKENIZER_READ_VALUE_H
#include "tokenizer/read/outline.h"
#include "tokenizer/read/typist.h"

struct directive_value {
    struct typist *typist; /* reads its strings, and knows the family and where to report */
    struct span rest;
};

/* What is left, as a C string that runs on past the value's end. */
const char *value_peek(struct directive_value *value) __attribute__((returns_nonnull));
bool value_at_end(struct directive_value *value);
/* Steps past the text, in any case, if it comes next. */
bool value_take(struct directive_value *value, const char *text);
/* Reports "expected WHAT" here. Always false. */
bool value_expected(struct directive_value *value, const char *what);
bool value_expect_end(struct directive_value *value);
bool value_expect_whole(struct directive_value *value, uint32_t most, uint32_t *number);
/* These append. */
bool value_expect_string(struct directive_value *value, struct buffer *codes);
/* Pairs of hexadecimal digits to the end. A word that ends with a colon is an address, ignored. */
bool value_expect_bytes(struct directive_value *value, struct buffer *bytes);

/* Appends rows of bytes that continue a directive, each after its address, and ends the line. */
void value_write_bytes(struct bytes bytes, size_t address, struct buffer *out);
#endif
