/* scanner.h: turns a statement's bytes into the grammar's tokens. */
#ifndef COMPILER_SYNTAX_SCANNER_H
#define COMPILER_SYNTAX_SCANNER_H
#include "compiler/syntax/parser.h"

enum { SYNTAX_NO_TOKEN = -1 };

/* Reads one token and makes a node for it. The colon or newline that ends the statement is left
   unread. Once the statement has a fault, the token is bison's error. */
int syntax_next_token(struct syntax_parser *parser, struct syntax_node **node);
/* Whether the text at the position would carry on an expression: an operator or a slice. */
bool syntax_operator_follows(const struct syntax_parser *parser);
#endif
