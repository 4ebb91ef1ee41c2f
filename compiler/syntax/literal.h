/* literal.h: reads the number or string at the parser's position into a node. */
#ifndef COMPILER_SYNTAX_LITERAL_H
#define COMPILER_SYNTAX_LITERAL_H
#include "compiler/syntax/parser.h"

/* The position is at a digit, a point or BIN. */
void syntax_read_number(struct syntax_parser *parser, struct syntax_node *node);
/* The position is at the opening quote. */
void syntax_read_string(struct syntax_parser *parser, struct syntax_node *node);
#endif
