/* build.h: the grammar's actions. They join tokens' nodes into trees and apply the type rules.
   A fault is kept in the parser; each function still returns a node. */
#ifndef COMPILER_SYNTAX_BUILD_H
#define COMPILER_SYNTAX_BUILD_H
#include "compiler/syntax/parser.h"

/* Gives the statement its next operand, unless it has a fault. */
void syntax_add_operand(struct syntax_parser *parser, const struct syntax_node *operand);
struct syntax_node *syntax_append(struct syntax_parser *parser, struct syntax_node *node,
                                  const struct syntax_node *operand);
struct syntax_node *syntax_as(enum syntax_kind kind, struct syntax_node *node);

/* These check a node and return it. */
struct syntax_node *syntax_typed(struct syntax_parser *parser, struct syntax_node *node,
                                 bool is_string);
struct syntax_node *syntax_like(struct syntax_parser *parser, struct syntax_node *node,
                                const struct syntax_node *model);
/* `owner` is what must have a one-letter name, as in "an array". */
struct syntax_node *syntax_letter(struct syntax_parser *parser, struct syntax_node *name,
                                  const char *owner);
struct syntax_node *syntax_counter(struct syntax_parser *parser, struct syntax_node *name);
struct syntax_node *syntax_dimensions(struct syntax_parser *parser, struct syntax_node *array);
struct syntax_node *syntax_plus(struct syntax_parser *parser, const struct syntax_node *plus,
                                struct syntax_node *operand);
struct syntax_node *syntax_group(struct syntax_parser *parser, struct syntax_node *inner,
                                 const struct syntax_node *bracket);

/* These turn the node of a token into the parent of the others. */
struct syntax_node *syntax_binary(struct syntax_parser *parser, struct syntax_node *left,
                                  struct syntax_node *sign, struct syntax_node *right);
struct syntax_node *syntax_negation(struct syntax_parser *parser, struct syntax_node *minus,
                                    struct syntax_node *operand);
struct syntax_node *syntax_function(struct syntax_parser *parser, struct syntax_node *function,
                                    struct syntax_node *argument);
struct syntax_node *syntax_call(struct syntax_node *keyword, const struct syntax_node *name);
struct syntax_node *syntax_subscript(struct syntax_parser *parser, struct syntax_node *variable,
                                     const struct syntax_node *position);
struct syntax_node *syntax_slice(struct syntax_parser *parser, const struct syntax_node *string,
                                 struct syntax_node *bracket);

/* Any of the three parts may be null. */
struct syntax_node *syntax_range(struct syntax_parser *parser, const struct syntax_node *from,
                                 const struct syntax_node *keyword, const struct syntax_node *to);
/* `line` is the token LINE, or null. */
struct syntax_node *syntax_answer(struct syntax_parser *parser, const struct syntax_node *line,
                                  struct syntax_node *target);
#endif
