/* survey.h: what a program does to the machine around it. That decides which parts of the runtime
   it needs, and where in memory it can lie. */
#ifndef COMPILER_FIT_SURVEY_H
#define COMPILER_FIT_SURVEY_H
#include "compiler/ir/ir.h"

struct survey {
    bool plain_text;   /* nothing printed is a control code, a keyword or a graphic */
    bool peeks, pokes; /* machine code counts as both */
    bool saves_itself, loops, uses_val, has_gosub;
    uint32_t known_heap; /* what its DIMs and literals will take of the heap, if all are run */
    const struct ir_statement *lists; /* a LIST, or null */
    bool grows;                       /* its strings or arrays can take any amount of memory */
    bool uses_high_memory; /* it may touch memory above its own lines, other than the UDGs */
    /* How many bytes of its lines stay where they are, since it may use them as data or code. */
    size_t kept_size;
    uint32_t ramtop;       /* the lowest that CLEAR gives, or 0 */
    uint32_t lowest_claim; /* the lowest address above its lines that it writes or calls, or 0 */
    const struct ir_statement *limiting; /* that of whichever of those two is lower */
};

/* Also gives a warning for each reachable statement that cannot be compiled faithfully. */
struct survey survey_program(struct ir_program *program, struct diag *diag);
#endif
