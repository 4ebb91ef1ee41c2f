/* carrier.h: the BASIC program that carries compiled code: the source's lines that must stay where
   they are, a REM full of code, and a line that calls it. */
#ifndef COMPILER_FIT_CARRIER_H
#define COMPILER_FIT_CARRIER_H
#include "tokenizer/program.h"

struct carrier {
    const struct program *source;
    struct bytes kept; /* lines */
    uint16_t code_line, start_line;
    uint16_t code_address; /* where the code is loaded, and the address that USR is given */
    bool keeps_screen;
};

/* `carries_state` says that the tape will hold variables. */
struct carrier carrier_plan(const struct program *source, size_t kept_size, bool carries_state);
/* How far above the end of the code BASIC's own areas may reach while the code runs. */
uint32_t carrier_tail_size(const struct carrier *carrier);
/* `state` is to be loaded at `state_address`, which is past that tail; it may be empty. */
struct program carrier_build(const struct carrier *carrier, struct bytes code, struct bytes state,
                             uint32_t state_address, struct arena *arena);
#endif
