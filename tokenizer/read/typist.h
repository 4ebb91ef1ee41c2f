/* typist.h: the text of one BASIC line to the bytes that typing it would give. */
#ifndef TOKENIZER_READ_TYPIST_H
#define TOKENIZER_READ_TYPIST_H
#include "tokenizer/read/word.h"

/* Added in the table of labels to a routine's address, which strings and REMs do not refer to. */
enum { TYPIST_ROUTINE = 0x10000 };
enum { TYPIST_ASCII_SIZE = 128 };

struct labels {
    struct name_table values;
    bool incomplete; /* take an unknown `@name` as 0 rather than as an error */
};

struct typist {
    struct reader reader;
    struct vocabulary vocabulary;
    struct labels labels; /* empty and incomplete at the start */
    /* The line last typed: its bytes with the newline, and where in the source each came from. */
    struct span span;
    uint8_t *codes;
    uint32_t *origins;
    size_t size, capacity;
    int16_t code_of[TYPIST_ASCII_SIZE]; /* charset_code, for speed */
    const struct glyph *after_string;   /* so that a row of many strings is scanned once */
    struct context context;
    bool run_together;   /* the statement has already shown that it does without spaces */
    struct buffer ascii; /* scratch */
};

/* `reader` gives the source, family, dialect, arena and diag. A line is read with the names of
   those before it; if `vocabulary.stale` is set at the end, clear it and type them all again. */
void typist_start(struct typist *typist, struct reader reader);
/* `span` is what follows the line's number and label. */
void typist_line(struct typist *typist, struct span span);
/* Gives the characters of the string whose opening quote is at `offset`, with `""` as one quote.
   Returns the offset after its closing quote, or 0, with an error, if its row has none. */
uint32_t typist_string(struct typist *typist, uint32_t offset);
/* Gives the characters of text that has no quotes around it. */
void typist_text(struct typist *typist, struct span span);
/* Where what was last typed first differs from `codes`, or SIZE_MAX if nowhere. */
size_t typist_first_difference(const struct typist *typist, struct bytes codes);

static inline struct bytes typist_codes(const struct typist *typist) {
    return (struct bytes){typist->codes, typist->size};
}
#endif
