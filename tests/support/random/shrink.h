/* shrink.h: cuts a random program down to the least that still shows a fault. */
#ifndef TESTS_SUPPORT_RANDOM_SHRINK_H
#define TESTS_SUPPORT_RANDOM_SHRINK_H
#include "tests/support/random/generator.h"

/* Tries dropping lines, statements, conditions and print items, and putting a constant or one of
   its own parts in the place of an expression. It keeps each change of which `still_fails` is true;
   that must expect invalid programs too. */
struct random_program random_shrink(struct random_program program, void *context,
                                    bool (*still_fails)(const struct random_program *, void *),
                                    struct arena *arena);
#endif
