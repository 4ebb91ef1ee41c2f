/* plans.h: the ways of trading speed for size, and a guess at what each would take. */
#ifndef COMPILER_FIT_PLANS_H
#define COMPILER_FIT_PLANS_H
#include "compiler/z80/generate.h"

struct plan {
    struct generate_plan code;
    bool compact_runtime;
    /* The most heap that is worth going on to a smaller plan for. Room that a program may never use
       does not justify slowing its inner loops. */
    uint16_t most_heap;
};

/* They run from the fastest to the smallest. */
const struct plan *plan_fastest(void);
const struct plan *plan_smallest(void);
/* The one that follows this many others, or else the smallest. */
const struct plan *plan_after(size_t skipped);
/* Bytes for the program's own statements, to within a third or so. */
int32_t plan_estimate(const struct plan *plan, const struct ir_program *program);
#endif
