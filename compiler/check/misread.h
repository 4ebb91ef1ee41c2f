/* misread.h: the characters that a scanner, or a typist with a faded page, takes for each other. */
#ifndef COMPILER_CHECK_MISREAD_H
#define COMPILER_CHECK_MISREAD_H
#include "base/arena.h"
#include "base/buffer.h"
#include "base/machine.h"

/* Whether two words differ only in case and in characters that look alike. */
bool misread_alike(const char *left, const char *right);
/* The keyword that `word` looks like, as the family lists it; or null. With `rest` the keyword may
   be only the word's start, provided that it is a command, and `*rest` is what follows. */
const char *misread_keyword(enum family family, const char *word, const char **rest);
/* The digits that `word` looks like, or null. */
const char *misread_number(const char *word, struct arena *arena);
/* The keyword or the number that the name of a variable is likely to be, or null. */
const char *misread_operand(enum family family, const char *name, struct arena *arena);
/* Whether a two-character word looks like a letter and `$`. */
bool misread_string_name(const char *word);
#endif
