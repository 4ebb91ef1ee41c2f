/* typist.h: the text of one BASIC line to the bytes that typing it would give. */
#ifndef TOKENIZER_TYPIST_H
#define TOKENIZER_TYPIST_H
#include "tokenizer/word.h"

/* Added in the table of labels to a routine's address, which strings and REMs do not refer to. */
enum { TYPIST_ROUTINE = 0x10000 };

struct labels {
    struct name_table values;
    bool incomplete; /* take an unknown `@name` as 0 rather than as an error */
};

struct typist {
    struct reader reader;
    struct vocabulary vocabulary;
    struct labels labels; /* empty and incomplete at the start */
    /* The line last typed: its bytes with the newline, and where in the source each came from. */
    struct buffer codes;
    VECTOR(uint32_t) origins;
    struct context context;
    bool run_together;   /* the statement has already shown that it does without spaces */
    struct buffer ascii; /* scratch */
};

/* `reader` gives the source, family, dialect, arena and diag. A line is read with the names of
   those before it; if `vocabulary.stale` is set at the end, clear it and type them all again. */
void typist_start(struct typist *typist, struct reader reader);
/* `span` is what follows the line's number and label. */
void typist_line(struct typist *typist, struct span span);
/* Gives the characters of the string whose opening quote starts `span`, with `""` as one quote.
   Returns the offset after its closing quote, or 0, with an error, if there is none. */
uint32_t typist_string(struct typist *typist, struct span span);
/* Gives the characters of text that has no quotes around it. */
void typist_text(struct typist *typist, struct span span);
#endif
