/* vocabulary.h: the words that a listing can use: its machine's keywords, and the names to which
   it gives a value. */
#ifndef TOKENIZER_READ_VOCABULARY_H
#define TOKENIZER_READ_VOCABULARY_H
#include "base/name_table.h"
#include "tokenizer/keyword.h"
#include "tokenizer/read/glyph.h"

/* Longer names work, but play no part in telling names from keywords. */
enum { VOCABULARY_LONGEST_NAME = 64 };

struct vocabulary {
    enum family family;
    struct arena *arena;
    const struct spelling *by_letter['Z' - 'A' + 1];
    struct name_table names;
    bool spaced_names; /* some name has a space in it */
    bool stale;        /* a name was declared after being looked for in vain */
};

/* Some glyphs, and the keyword that they spell if any. */
struct word {
    enum keyword keyword;
    const struct glyph *end;
};

void vocabulary_start(struct vocabulary *vocabulary, enum family family, struct arena *arena);
/* The longest keyword at `at` whose role is among `roles`, a bit for each. Either family's spelling
   will do, in any case, with or without the space in GO TO. Its end is `at` if there is none. */
struct word vocabulary_keyword(const struct vocabulary *vocabulary, const struct glyph *at,
                               unsigned roles);

enum declaration { UNDECLARED, DECLARED_ALIKE, DECLARED_IN_OTHER_CASE };

/* As on the machines, case and spaces do not make names differ. */
void vocabulary_declare(struct vocabulary *vocabulary, const struct glyph *start,
                        const struct glyph *end);
enum declaration vocabulary_find(struct vocabulary *vocabulary, const struct glyph *start,
                                 const struct glyph *end);
#endif
