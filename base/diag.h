/* diag.h: errors and warnings, collected for the caller to show. */
#ifndef BASE_DIAG_H
#define BASE_DIAG_H
#include "base/arena.h"
#include "base/buffer.h"

enum severity {
    SEVERITY_NOTE,
    SEVERITY_WARNING,
    SEVERITY_ERROR,  /* the input is at fault: exit status 1 */
    SEVERITY_FAILURE /* usage or I/O: exit status 2 */
};

/* Any part may be absent (null or 0). Lines and columns count from 1; columns count characters. */
struct location {
    const char *file;
    uint32_t line, column;
    struct bytes text; /* that line in UTF-8, shown above a caret */
};

struct diag_message {
    enum severity severity;
    struct location where;
    const char *text;
};

/* Later messages are counted but not kept, so that a file of rubbish cannot flood a terminal. */
enum { DIAG_MAX_MESSAGES = 1000 };

/* Start with `{.arena = arena}`. */
struct diag {
    struct arena *arena;
    VECTOR(struct diag_message) messages;
    size_t warnings, errors, dropped; /* `errors` includes failures */
    bool failed;                      /* some message was a SEVERITY_FAILURE */
};

/* Copies everything that it is given. Always false, for `return diag_error(...)`. */
bool diag_report(struct diag *diag, enum severity severity, struct location where,
                 const char *format, ...) __attribute__((format(printf, 4, 5)));
#define diag_note(diag, ...) diag_report(diag, SEVERITY_NOTE, __VA_ARGS__)
#define diag_warning(diag, ...) diag_report(diag, SEVERITY_WARNING, __VA_ARGS__)
#define diag_error(diag, ...) diag_report(diag, SEVERITY_ERROR, __VA_ARGS__)
#define diag_failure(diag, ...) diag_report(diag, SEVERITY_FAILURE, __VA_ARGS__)

static inline struct location location_of_file(const char *file) {
    return (struct location){.file = file};
}

const char *severity_name(enum severity severity);
/* Appends every message as `file:line:column: error: text`, with its line and a caret. */
void diag_render(const struct diag *diag, struct buffer *out);
#endif
