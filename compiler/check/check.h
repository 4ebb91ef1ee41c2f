/* check.h: finds what is wrong with a program without running it. */
#ifndef COMPILER_CHECK_CHECK_H
#define COMPILER_CHECK_CHECK_H
#include "tokenizer/program.h"

/* Reports as errors all that the machine's editor would refuse, and then as warnings, in the order
   of the text, what is likely to go wrong as it runs. False if there was an error. */
bool check_program(const struct program *program, struct arena *arena, struct diag *diag);
#endif
