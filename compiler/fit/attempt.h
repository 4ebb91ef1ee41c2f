/* attempt.h: links one version of the generated code with the runtime, and makes a tape's program
   of the version that is chosen. */
#ifndef COMPILER_FIT_ATTEMPT_H
#define COMPILER_FIT_ATTEMPT_H
#include "compiler/assembler/assembler.h"
#include "compiler/compile.h"
#include "compiler/fit/carrier.h"
#include "compiler/fit/survey.h"
#include "compiler/z80/generate.h"

enum { UNCONTENDED = 0x8000 };

struct fitting {
    struct ir_program *program;
    const struct compile_options *options;
    struct diag *diag;
    struct survey survey;
    struct state state;
    struct carrier carrier;
    struct assembler *assembler;
    struct assembly_options runtime;
    struct bytes text_pairs;
    bool simple_answers; /* INPUT takes no powers or maths functions */
    uint32_t state_size; /* with the heap that the tape carries */
};

struct attempt {
    struct assembly assembly;
    struct code_spans spans;
    bool linked;
    uint32_t end; /* of everything but the stack and what the heap gains */
};

/* Parses the runtime, once for all attempts. */
bool attempt_prepare(struct fitting *fitting);
/* With `high`, for UNCONTENDED and not for where it is loaded. Passing the top of memory leaves the
   attempt unlinked, and is no error. */
bool attempt_link(const struct fitting *fitting, bool compact, struct bytes text, bool high,
                  struct attempt *attempt);
void attempt_deliver(const struct fitting *fitting, const struct attempt *attempt,
                     struct compilation *result);
#endif
