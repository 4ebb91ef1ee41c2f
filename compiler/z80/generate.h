/* generate.h: from the IR to assembly. */
#ifndef COMPILER_Z80_GENERATE_H
#define COMPILER_Z80_GENERATE_H
#include "compiler/z80/code.h"
#include "compiler/z80/state.h"

/* How speed is traded for size. A statement this deep in loops, or deeper, gets that treatment. */
struct generate_plan {
    uint8_t fast_depth;   /* in line, with integers tried first */
    uint8_t native_depth; /* short calls; shallower statements are packed */
};

struct generate_request {
    struct ir_program *program; /* after every pass */
    const struct state *state;
    struct generate_plan plan;
    struct assembler *assembler; /* to measure instructions */
    bool plain_text;             /* nothing printed is a control code or a keyword */
    bool keeps_screen;           /* the ZX81 tape carries its display */
    struct bytes text_pairs;     /* from pair_text */
    bool with_source;            /* for LIST */
    bool comments;               /* give each BASIC line before its code */
};

/* Appends the program's units. It defines `program_run`, where RUN starts, and `program_entry`,
   where the tape does. */
struct code_spans generate_program(const struct generate_request *request, struct arena *arena,
                                   struct buffer *out);
#endif
