/* word.h: keyword or name? On the machines a keyword is a key, so `at` is a good name and
   `FORI=1TO9` needs no spaces. Text has lost that, and it is recovered from the word's place in its
   statement and from the names that the listing gives a value to. */
#ifndef TOKENIZER_READ_WORD_H
#define TOKENIZER_READ_WORD_H
#include "tokenizer/read/vocabulary.h"

enum expectation {
    EXPECT_STATEMENT,
    EXPECT_NAME, /* after LET, FOR, NEXT, DIM and FN */
    EXPECT_ITEM, /* an operand that starts one of a statement's list */
    EXPECT_OPERAND,
    EXPECT_OPERATOR,
    EXPECT_MORE_NAME /* an operator, or after a space the rest of a name */
};

/* A place in a line. Zeroed is its start. */
struct context {
    enum expectation expect;
    enum keyword statement;
    bool small_statement; /* its keyword was in small letters */
    size_t depth;         /* of brackets */
};

struct word_reading {
    struct word word;
    bool doubtful; /* cut from a longer word that could be a name, though the listing never sets it
                    */
};

/* Reads the keyword or name at `at`, which is a letter, and declares a name that is being set. */
struct word_reading word_read(struct vocabulary *vocabulary, const struct context *context,
                              const struct glyph *at);
/* Move the context past a keyword, and past a character that is no part of a word or literal. */
void context_after_keyword(struct context *context, enum keyword keyword);
void context_after_sign(struct context *context, uint32_t sign);
#endif
