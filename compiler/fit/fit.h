/* fit.h: generates and links the fastest code that leaves the program room to run. */
#ifndef COMPILER_FIT_FIT_H
#define COMPILER_FIT_FIT_H
#include "compiler/compile.h"
#include "compiler/ir/ir.h"

/* Needs every pass done. False, with an error that says by how much, if nothing fits. */
bool fit_program(struct ir_program *program, const struct compile_options *options,
                 struct diag *diag, struct compilation *result);
#endif
