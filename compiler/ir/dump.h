/* dump.h: the IR as text, for --passes and for tests. */
#ifndef COMPILER_IR_DUMP_H
#define COMPILER_IR_DUMP_H
#include "compiler/ir/ir.h"

/* Appends each reachable statement on a line. A variable is followed by its range where it is known
   to be an integer, and `?` marks a check that is still needed. */
void ir_dump(const struct ir_program *program, struct buffer *out);
#endif
