/* port.h: a program for one machine, rewritten for another. */
#ifndef TOKENIZER_PORT_H
#define TOKENIZER_PORT_H
#include "tokenizer/program.h"

/* Changes the program's machine. Between families it translates the lines, variables and name.
   Each line that cannot be ported gets a warning that names it. */
void port_program(struct program *program, const struct machine *machine, struct arena *arena,
                  struct diag *diag);
#endif
