#include "base/diag.h"

#include <inttypes.h>
#include <string.h>

#include "base/utf8.h"

/* How many characters of a long line are shown on each side of the caret. */
enum { CONTEXT_COLUMNS = 100 };

/* The part of the line around the column, and how many characters were cut from its start. */
static struct bytes excerpt(const struct location *where, uint32_t *skipped) {
    *skipped = where->column > CONTEXT_COLUMNS ? where->column - CONTEXT_COLUMNS : 0;
    size_t start = 0;
    for (uint32_t i = 0; i < *skipped && start < where->text.size; i++)
        utf8_next(where->text, &start);
    size_t end = start;
    for (uint32_t i = 0; i < 2 * CONTEXT_COLUMNS && end < where->text.size; i++)
        utf8_next(where->text, &end);
    return (struct bytes){where->text.data + start, end - start};
}

/* Many messages about one long line share one copy of it. */
static struct bytes kept_line(struct diag *diag, struct bytes text) {
    if (diag->messages.count) {
        const struct bytes last = diag->messages.items[diag->messages.count - 1].where.text;
        if (bytes_equal(last, text)) return last;
    }
    return (struct bytes){arena_copy(diag->arena, text.data, text.size), text.size};
}

bool diag_report(struct diag *diag, enum severity severity, struct location where,
                 const char *format, ...) {
    diag->warnings += severity == SEVERITY_WARNING;
    diag->errors += severity >= SEVERITY_ERROR;
    diag->failed |= severity == SEVERITY_FAILURE;
    const bool first_error = severity >= SEVERITY_ERROR && diag->errors == 1;
    if (diag->messages.count >= DIAG_MAX_MESSAGES && !first_error) {
        diag->dropped++;
        return false;
    }
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(diag->arena, format, arguments);
    va_end(arguments);
    if (where.file) where.file = arena_copy(diag->arena, where.file, strlen(where.file));
    where.text = kept_line(diag, where.text);
    VECTOR_PUSH(diag->arena, diag->messages, (struct diag_message){severity, where, text});
    return false;
}

const char *severity_name(enum severity severity) {
    return severity == SEVERITY_NOTE ? "note" : severity == SEVERITY_WARNING ? "warning" : "error";
}

static void render_message(const struct diag_message *message, struct buffer *out) {
    const struct location *where = &message->where;
    buffer_add_printable(out, bytes_of_text(where->file ? where->file : "ferric"));
    if (where->line) buffer_format(out, ":%" PRIu32, where->line);
    if (where->line && where->column) buffer_format(out, ":%" PRIu32, where->column);
    buffer_format(out, ": %s: ", severity_name(message->severity));
    buffer_add_printable(out, bytes_of_text(message->text));
    buffer_add_byte(out, '\n');
    if (!where->text.size) return;
    uint32_t skipped = 0;
    buffer_add_text(out, "  ");
    buffer_add_printable(out, excerpt(where, &skipped));
    buffer_add_byte(out, '\n');
    if (where->column) buffer_format(out, "  %*s\n", (int)(where->column - skipped), "^");
}

void diag_render(const struct diag *diag, struct buffer *out) {
    for (size_t i = 0; i < diag->messages.count; i++)
        render_message(&diag->messages.items[i], out);
    if (diag->dropped) buffer_format(out, "ferric: note: %zu more not shown\n", diag->dropped);
}
