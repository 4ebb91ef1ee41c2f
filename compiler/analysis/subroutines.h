/* subroutines.h: which RETURNs can end each GOSUB, and what may have changed by then. A subroutine
   is whatever can be reached from a GOSUB's target, so subroutines may overlap. */
#ifndef COMPILER_ANALYSIS_SUBROUTINES_H
#define COMPILER_ANALYSIS_SUBROUTINES_H
#include "compiler/ir/ir.h"

struct subroutine {
    bool *assigns; /* by variable index; null if it may assign or clear any */
    VECTOR(uint32_t) calls;
    struct value *exit; /* for the flow analysis: the state at its RETURNs */
};

struct subroutine_links {
    struct subroutine *called;         /* by a GOSUB */
    VECTOR(struct subroutine *) ended; /* by a RETURN */
};

/* An entry for each statement. */
struct subroutine_links *subroutines_find(const struct ir_program *program);
#endif
