/* lower.h: from the syntax tree to the IR. */
#ifndef COMPILER_IR_LOWER_LOWER_H
#define COMPILER_IR_LOWER_LOWER_H
#include "compiler/ir/ir.h"
#include "compiler/syntax/tree.h"

/* Never fails: what the interpreter would refuse becomes the report that it would give, and what
   cannot be compiled faithfully carries a warning. Every statement starts out as reachable. */
struct ir_program *lower_program(const struct program *source, const struct syntax_tree *tree,
                                 struct arena *arena);
#endif
