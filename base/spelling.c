#include "base/spelling.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_WORD = 40, SHORTEST_ABBREVIATION = 3 };

static size_t smaller(size_t left, size_t right) {
    return left < right ? left : right;
}

static bool alike(char left, char right) {
    return tolower((unsigned char)left) == tolower((unsigned char)right);
}

/* How many letters must be added, dropped, changed or swapped with a neighbour. */
static size_t edit_distance(const char *from, size_t rows, const char *to, size_t columns) {
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            size_t best = i + j;
            if (i && j)
                best = smaller(cost[i - 1][j - 1] + !alike(from[i - 1], to[j - 1]),
                               smaller(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && alike(from[i - 1], to[j - 2]) && alike(from[i - 2], to[j - 1]))
                best = smaller(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[rows][columns];
}

void spelling_offer(struct spelling *spelling, const char *candidate) {
    const size_t typed_size = strlen(spelling->typed);
    const size_t size = strlen(candidate);
    if (typed_size > LONGEST_WORD || size > LONGEST_WORD) return;
    const size_t distance = edit_distance(spelling->typed, typed_size, candidate, size);
    const bool abbreviates =
        typed_size >= SHORTEST_ABBREVIATION && !strncasecmp(spelling->typed, candidate, typed_size);
    if (distance > (size + 1) / 3 && !abbreviates) return;
    if (spelling->best && distance >= spelling->distance) return;
    spelling->best = candidate;
    spelling->distance = distance;
}

const char *spelling_hint(const struct spelling *spelling, const char *prefix,
                          struct arena *arena) {
    return spelling->best ? arena_format(arena, "; did you mean %s%s?", prefix, spelling->best)
                          : "";
}
