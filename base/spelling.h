/* spelling.h: finds the word that a mistyped one was meant to be. */
#ifndef BASE_SPELLING_H
#define BASE_SPELLING_H
#include "base/arena.h"

/* Start with `{.typed = word}`, then offer every word that would have been right. */
struct spelling {
    const char *typed;
    const char *best; /* null until something close has been offered */
    size_t distance;
};

void spelling_offer(struct spelling *spelling, const char *candidate);
/* "; did you mean PREFIXbest?", or nothing, to end a message with. */
const char *spelling_hint(const struct spelling *spelling, const char *prefix, struct arena *arena);
#endif
