/* generator.h: seeded random BASIC programs, valid for their machine. */
#ifndef TESTS_SUPPORT_RANDOM_GENERATOR_H
#define TESTS_SUPPORT_RANDOM_GENERATOR_H
#include "base/arena.h"
#include "base/machine.h"

/* Bytes that mark out the parts of a program for shrinking. A part starts with its enum
   random_type, or with MARK_QUOTED if it is to be spelt in a string. */
enum { MARK_QUOTED = 4, MARK_END = 5 };

struct random_program {
    enum family family;
    const char *marked;     /* numbered lines, with marks */
    const char *answers[2]; /* to type, if it has INPUT; otherwise null */
};

/* The same seed always gives the same program. */
struct random_program random_generate(enum family family, uint64_t seed, struct arena *arena);
/* The program as a listing, with its machine and its answers as directives. */
const char *random_listing(const struct random_program *program, struct arena *arena);
/* The MARK_END of the part whose mark is at `start`. */
const char *random_part_end(const char *start);
#endif
