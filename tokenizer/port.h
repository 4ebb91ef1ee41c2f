/* port.h: a program for one machine, rewritten for another. */
#ifndef TOKENIZER_PORT_H
#define TOKENIZER_PORT_H
#include "tokenizer/program.h"

/* Changes the program's machine. Between families it translates the lines, variables and name.
   A line that cannot be ported becomes a REM of its text. That, and a line that is ported but may
   not behave the same, gets a warning that names it. */
void port_program(struct program *program, const struct machine *machine, struct arena *arena,
                  struct diag *diag);
#endif
