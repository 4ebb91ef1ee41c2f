/* tapes.h: tapes of made-up programs, and their sound. */
#ifndef TESTS_SUPPORT_TAPES_H
#define TESTS_SUPPORT_TAPES_H
#include "tapewriter/tape.h"
#include "tests/support/test.h"

struct program;

void tapes_add_basic(struct tape *tape, const struct program *program);
/* Appends a program of `size` random bytes for that family. */
void tapes_add_program(struct test *test, struct tape *tape, enum family family, size_t size,
                       uint64_t *seed);
/* A tape with just that, from a fixed seed. */
struct tape tapes_program(struct test *test, enum family family, size_t size);

struct pulse_list {
    VECTOR(struct pulse) all;
};

struct pulse_list tapes_play(struct test *test, const struct tape *tape);
/* What the decoder hears, with programs unwrapped from the fast loader. */
struct tape tapes_hear(struct test *test, const struct pulse_list *pulses);
bool tapes_have_faults(const struct tape *tape);
/* Whether they hold the same kinds of block, names and bytes. */
bool tapes_equal(const struct tape *one, const struct tape *other);
#endif
