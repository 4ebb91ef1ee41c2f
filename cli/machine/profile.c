#include "cli/machine/profile.h"

#include "emulator/z80/z80.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

struct cost {
    int32_t line; /* -1 for a routine */
    const char *routine;
    uint64_t own;
    uint64_t called; /* spent in routines while this was the last line to run */
};

struct profile {
    struct cost *costs;
    size_t count;
    struct cost *outside; /* whatever the compiler did not make */
    struct cost *line;    /* the last to run */
    uint64_t total;
    struct cost *at[Z80_MEMORY_SIZE];
};

static void on_spent(void *context, uint16_t address, uint64_t tstates) {
    struct profile *profile = context;
    struct cost *cost = profile->at[address] ? profile->at[address] : profile->outside;
    cost->own += tstates;
    profile->total += tstates;
    if (cost->line >= 0) {
        profile->line = cost;
    } else if (profile->line && cost != profile->outside) {
        profile->line->called += tstates;
    }
}

/* The code for a line can be in several pieces. */
static struct cost *cost_of(struct profile *profile, int32_t line, const char *routine) {
    for (size_t i = 0; line >= 0 && i < profile->count; i++)
        if (profile->costs[i].line == line) return &profile->costs[i];
    profile->costs[profile->count] = (struct cost){.line = line, .routine = routine};
    return &profile->costs[profile->count++];
}

struct profile *profile_start(struct emulator *emulator, const struct compilation *compilation,
                              struct arena *arena) {
    struct profile *profile = ARENA_NEW(arena, struct profile);
    profile->costs = ARENA_ARRAY(arena, struct cost, compilation->regions.count + 1);
    profile->outside = cost_of(profile, -1, "(ROM, display and the program's own machine code)");
    for (size_t i = 0; i < compilation->regions.count; i++) {
        const struct code_region *region = &compilation->regions.items[i];
        struct cost *cost = cost_of(profile, region->line, region->routine);
        for (uint16_t offset = 0; offset < region->size; offset++)
            profile->at[(uint16_t)(region->start + offset)] = cost;
    }
    emulator_profile(emulator, profile, on_spent);
    return profile;
}

static uint64_t whole(const struct cost *cost) {
    return cost->own + cost->called;
}

static int costliest_first(const void *first, const void *second) {
    const struct cost *one = first, *other = second;
    if (whole(one) != whole(other)) return whole(one) > whole(other) ? -1 : 1;
    if (one->line != other->line) return one->line < other->line ? -1 : 1;
    return one->line < 0 ? strcmp(one->routine, other->routine) : 0;
}

static void write_costs(const struct profile *profile, bool of_lines, struct buffer *out) {
    buffer_format(out, "\n%12s %6s  %s\n", "T-states", "share",
                  of_lines ? " line  without routines" : "routine");
    for (size_t i = 0; i < profile->count && whole(&profile->costs[i]) > 0; i++) {
        const struct cost *cost = &profile->costs[i];
        if ((cost->line >= 0) != of_lines) continue;
        buffer_format(out, "%12" PRIu64 " %5.1f%%  ", whole(cost),
                      100 * (double)whole(cost) / (double)profile->total);
        if (of_lines) {
            buffer_format(out, "%5" PRId32 "  %16" PRIu64 "\n", cost->line, cost->own);
        } else {
            buffer_format(out, "%s\n", cost->routine);
        }
    }
}

void profile_write(struct profile *profile, struct buffer *out) {
    qsort(profile->costs, profile->count, sizeof *profile->costs, costliest_first);
    write_costs(profile, true, out);
    write_costs(profile, false, out);
}
