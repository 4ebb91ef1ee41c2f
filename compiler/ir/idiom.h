/* idiom.h: shapes of expression that have an exact answer in words. */
#ifndef COMPILER_IR_IDIOM_H
#define COMPILER_IR_IDIOM_H
#include "compiler/ir/ir.h"

struct idiom_division {
    struct ir_node *dividend, *divisor;
};

/* INT (a/b). For words the ROM's quotient is never rounded across an integer: it is either exact or
   at least 2 to the -16 of itself away from one. */
bool idiom_quotient(const struct ir_node *node, struct idiom_division *division);
/* a-INT (a/b)*b or a-b*INT (a/b). It gives the first a and b that are worked out, so they carry any
   checks. */
bool idiom_remainder(const struct ir_node *node, struct idiom_division *division);
/* RND*n or n*RND for an unsigned word n, which is exact in 32 bits. Gives n, or null. */
struct ir_node *idiom_scaled_rnd(const struct ir_node *node);
#endif
