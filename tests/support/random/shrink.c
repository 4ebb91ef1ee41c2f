#include "tests/support/random/shrink.h"
#include "tests/support/random/rules.h"
#include <string.h>

struct shrinker {
    struct arena *arena;
    struct random_program program;
    void *context;
    bool (*still_fails)(const struct random_program *, void *);
};

/* Puts `size` bytes of `text` in the place of those from `from` up to `to`, if that is shorter and
   the fault survives it. */
static bool try_change(struct shrinker *shrinker, const char *from, const char *to,
                       const char *text, size_t size) {
    if (size >= (size_t)(to - from)) return false;
    struct random_program changed = shrinker->program;
    changed.marked = arena_format(shrinker->arena, "%.*s%.*s%s", (int)(from - changed.marked),
                                  changed.marked, (int)size, text, to);
    if (!shrinker->still_fails(&changed, shrinker->context)) return false;
    shrinker->program = changed;
    return true;
}

static bool try_dropping(struct shrinker *shrinker, const char *from, const char *to) {
    return try_change(shrinker, from, to, "", 0);
}

static const char *after_lines(const char *at, size_t count) {
    for (; count > 0 && *at; count--)
        at = strchr(at, '\n') + 1;
    return at;
}

static void drop_lines(struct shrinker *shrinker, size_t count) {
    for (size_t offset = 0; shrinker->program.marked[offset];) {
        const char *from = shrinker->program.marked + offset, *to = after_lines(from, count);
        if (!try_dropping(shrinker, from, to)) offset += (size_t)(to - from);
    }
}

/* No string that the generator writes holds a colon or THEN. */
static bool shrink_statement(struct shrinker *shrinker, const char *start) {
    const char *end = start + strcspn(start, ":\n"), *then = strstr(start, " THEN ");
    if (*end == ':' && try_dropping(shrinker, start, end + strlen(": "))) return true;
    if (*end == '\n' && start[-2] == ':' && try_dropping(shrinker, start - 2, end)) return true;
    return then && then < end && try_dropping(shrinker, start, then + strlen(" THEN "));
}

static bool shrink_part(struct shrinker *shrinker, const char *start) {
    const char *end = random_part_end(start) + 1;
    if (*start == RANDOM_OPTIONAL) return try_dropping(shrinker, start, end);
    const char *constant = *start == RANDOM_NUMBER ? "1" : "\"A\"";
    if (try_change(shrinker, start, end, constant, strlen(constant))) return true;
    for (const char *inner = start + 1; inner < end; inner++)
        if (*inner == *start &&
            try_change(shrinker, start, end, inner, (size_t)(random_part_end(inner) + 1 - inner)))
            return true;
    return false;
}

/* Whether `at` follows a line's number or a colon. */
static bool starts_statement(const char *text, const char *at) {
    if (at - text < 2 || at[-1] != ' ') return false;
    if (at[-2] == ':') return true;
    for (at--; at > text && at[-1] != '\n'; at--)
        if (at[-1] < '0' || at[-1] > '9') return false;
    return true;
}

static void shrink_within_lines(struct shrinker *shrinker) {
    for (size_t offset = 0; shrinker->program.marked[offset];) {
        const char *at = shrinker->program.marked + offset;
        bool changed = starts_statement(shrinker->program.marked, at)
                           ? shrink_statement(shrinker, at)
                           : *at < MARK_QUOTED && shrink_part(shrinker, at);
        if (!changed) offset++;
        if (offset > strlen(shrinker->program.marked)) return;
    }
}

struct random_program random_shrink(struct random_program program, void *context,
                                    bool (*still_fails)(const struct random_program *, void *),
                                    struct arena *arena) {
    enum { LONGEST_RUN = 32 };
    struct shrinker shrinker = {arena, program, context, still_fails};
    for (size_t count = LONGEST_RUN; count > 1; count /= 2)
        drop_lines(&shrinker, count);
    for (const char *before = NULL; before != shrinker.program.marked;) {
        before = shrinker.program.marked;
        drop_lines(&shrinker, 1);
        shrink_within_lines(&shrinker);
    }
    return shrinker.program;
}
