/* parse.h: reads tokenized BASIC by the rules of its machine's editor. */
#ifndef COMPILER_SYNTAX_PARSE_H
#define COMPILER_SYNTAX_PARSE_H
#include "compiler/syntax/tree.h"
#include "tokenizer/program.h"

/* A statement that the editor would refuse is marked in the tree and not reported, since on a tape
   it is an error only if it is reached. False, with an error in `diag`, only for nesting past
   SYNTAX_MAX_DEPTH; the tree is whole even then. It belongs to `arena` and points into `program`.
 */
bool syntax_parse(const struct program *program, struct arena *arena, struct diag *diag,
                  struct syntax_tree *tree);

/* The same, but reports every invalid statement as an error, and is false if there was any. It
   also holds a number's digits to the editor's rules, which a running program never looks at. */
bool syntax_parse_typed(const struct program *program, struct arena *arena, struct diag *diag,
                        struct syntax_tree *tree);
/* syntax_parse_typed, for a caller that has no use for the tree. */
bool syntax_check(const struct program *program, struct arena *arena, struct diag *diag);

/* Reports a message about the byte at `offset`. Once `diag` only counts, that takes no time. */
void syntax_report(const struct program *program, size_t offset, enum severity severity,
                   const char *text, struct diag *diag);

/* Reads `text`, which has no hidden numbers, as VAL does. Null unless it is one valid expression
   whose literals are all in range. Offsets count from the start of `text`. */
const struct syntax_node *syntax_parse_expression(enum family family, struct bytes text,
                                                  struct arena *arena);
#endif
