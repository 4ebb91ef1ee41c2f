/* start.h: gets a program running on the emulator. */
#ifndef TESTS_SUPPORT_START_H
#define TESTS_SUPPORT_START_H
#include "emulator/emulator.h"
#include "tests/support/test.h"
#include "tokenizer/program.h"

/* Puts the program on a tape, and loads that. */
bool test_load(struct emulator *emulator, const struct program *program, struct diag *diag);
/* The same on the program's own machine, with our firmware. Null on error. */
struct emulator *test_start(struct test *test, const struct program *program);
#endif
