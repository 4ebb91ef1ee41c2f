#include "compiler/check/annotation.h"
#include <inttypes.h>
#include <string.h>

static void add_json_text(struct buffer *out, const char *key, const char *text) {
    buffer_format(out, "\"%s\": %s", key, text ? "\"" : "null");
    if (!text) return;
    for (const char *at = bytes_printable(bytes_of_text(text), out->arena); *at; at++)
        buffer_format(out, *at == '"' || *at == '\\' ? "\\%c" : "%c", *at);
    buffer_add_byte(out, '"');
}

static void add_json_position(struct buffer *out, const char *key, uint32_t position) {
    if (position)
        buffer_format(out, ", \"%s\": %" PRIu32, key, position);
    else
        buffer_format(out, ", \"%s\": null", key);
}

void annotation_add_json(const struct diag_message *message, struct buffer *out) {
    const struct location *where = &message->where;
    buffer_add_byte(out, '{');
    add_json_text(out, "file", where->file);
    add_json_position(out, "line", where->line);
    add_json_position(out, "column", where->column);
    buffer_format(out, ", \"severity\": \"%s\", ", severity_name(message->severity));
    add_json_text(out, "message", message->text);
    buffer_add_text(out, ", ");
    add_json_text(out, "source",
                  where->text.size ? arena_copy(out->arena, where->text.data, where->text.size)
                                   : NULL);
    buffer_add_byte(out, '}');
}

static void add_percent_escaped(struct buffer *out, const char *text, const char *special) {
    for (const char *at = bytes_printable(bytes_of_text(text), out->arena); *at; at++)
        buffer_format(out, strchr(special, *at) ? "%%%02X" : "%c", *at);
}

void annotation_add_github(const struct diag_message *message, struct buffer *out) {
    const struct location *where = &message->where;
    buffer_format(out, "::%s",
                  message->severity == SEVERITY_NOTE ? "notice" : severity_name(message->severity));
    if (where->file) {
        buffer_add_text(out, " file=");
        add_percent_escaped(out, where->file, "%:,");
        if (where->line) buffer_format(out, ",line=%" PRIu32, where->line);
        if (where->line && where->column) buffer_format(out, ",col=%" PRIu32, where->column);
    }
    buffer_add_text(out, "::");
    add_percent_escaped(out, message->text, "%");
    buffer_add_byte(out, '\n');
}
