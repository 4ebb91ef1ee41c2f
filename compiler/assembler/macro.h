/* macro.h: the text of `macro` and `rept` blocks, and substitution in it. */
#ifndef COMPILER_ASSEMBLER_MACRO_H
#define COMPILER_ASSEMBLER_MACRO_H
#include "compiler/assembler/scanner.h"

enum { MACRO_MAX_NAMES = 32 };

/* Zeroed is empty. */
struct macro_words {
    struct bytes items[MACRO_MAX_NAMES];
    size_t count;
};

struct assembler_macro {
    struct macro_words names; /* the parameters, then the labels declared `local` */
    size_t parameter_count;
    struct bytes body;
};

/* Appends the rest of the scanner's line, split at its commas. */
void macro_read_words(struct assembly_scanner *scanner, struct macro_words *words);
/* Appends the body with arguments for its parameters, `serial` after its local names, and each ##
   removed. Stops, giving false, once `out` is larger than `limit`. */
bool macro_expand(const struct assembler_macro *macro, const struct macro_words *arguments,
                  size_t serial, size_t limit, struct buffer *out);
#endif
