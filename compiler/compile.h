/* compile.h: turns a BASIC program into one that holds Z80 code and starts itself. */
#ifndef COMPILER_COMPILE_H
#define COMPILER_COMPILE_H
#include "base/diag.h"
#include "tokenizer/program.h"

struct compile_options {
    bool fast_math;   /* quicker maths functions that are not bit-identical to the ROM's */
    bool unoptimised; /* no analysis: every number is floating point and every check is made */
    bool compact;     /* the smallest code for every line, even where there is memory to spare */
    bool want_text;   /* fill in the compilation's map, listing and passes */
    /* How many of the fastest plans to pass over, as if memory were short. With this a small
       program can test the mixtures of fast, small and packed code that large ones get. */
    uint8_t plans_skipped;
};

/* The code for one BASIC line, or one runtime routine, at the addresses where it runs. */
struct code_region {
    uint16_t start, size;
    int32_t line;        /* -1 for a routine */
    const char *routine; /* null for a line */
};

struct compilation {
    /* Its start line is RAND USR with one literal, and the code never returns from that call. */
    struct program program;
    VECTOR(struct code_region) regions;
    struct bytes map;     /* symbols and their addresses */
    struct bytes listing; /* assembly, annotated with the BASIC lines */
    struct bytes passes;  /* the IR after each pass */
};

/* Compiles for `source->machine` with `source->ram_kb`. The result belongs to `arena`. Problems go
   to `diag`; false if any was an error. */
bool compile_program(const struct program *source, const struct compile_options *options,
                     struct arena *arena, struct diag *diag, struct compilation *result);
#endif
