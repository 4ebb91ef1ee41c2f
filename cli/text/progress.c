#include "cli/text/progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "base/file.h"

/* A longer name could wrap, and then the line could not be rewritten. */
enum { LONGEST_NAME = 48 };

static const double delay = 0.1; /* seconds between showings */

struct meter {
    const char *label;
    double due;
    bool shown;
};

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void report(void *context, double share) {
    struct meter *meter = context;
    if (share >= 1) {
        if (meter->shown) fputs("\r\033[K", stderr);
        meter->shown = false;
    } else if (now() >= meter->due) {
        fprintf(stderr, "\r%s %3d%%", meter->label, (int)(share * 100));
        meter->shown = true;
        meter->due = now() + delay;
    }
}

struct tape_progress progress_start(const char *verb, const char *file, struct arena *arena) {
    if (!isatty(STDERR_FILENO)) return (struct tape_progress){0};
    struct bytes name = bytes_of_text(file_base_name(file));
    if (name.size > LONGEST_NAME) name.size = LONGEST_NAME;
    struct buffer label = {.arena = arena};
    buffer_format(&label, "%s ", verb);
    buffer_add_printable(&label, name);
    struct meter *meter = ARENA_NEW(arena, struct meter);
    *meter = (struct meter){.label = buffer_text(&label)};
    return (struct tape_progress){report, meter};
}
