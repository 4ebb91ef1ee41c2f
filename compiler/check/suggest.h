/* suggest.h: proposes the likely reading of a line that was scanned or copied wrongly. */
#ifndef COMPILER_CHECK_SUGGEST_H
#define COMPILER_CHECK_SUGGEST_H
#include "base/diag.h"
#include "base/machine.h"

/* Adds "did you mean" to the first error on each line of text where changing lookalike characters,
   or one slip in a keyword, would help. The errors may be the tokenizer's or the parser's. */
void suggest_readings(const struct machine *machine, struct diag *diag);
#endif
