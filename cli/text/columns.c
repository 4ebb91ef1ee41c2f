#include "cli/text/columns.h"

#include <string.h>

#include "base/utf8.h"

void columns_add_row(struct columns *table, const char *const *cells) {
    for (size_t i = 0; table->alignment[i]; i++)
        VECTOR_PUSH(table->arena, table->cells, cells[i]);
}

static int width_of(const char *cell) {
    const struct bytes text = bytes_of_text(cell);
    int width = 0;
    for (size_t at = 0; at < text.size; width++)
        utf8_next(text, &at);
    return width;
}

void columns_write(const struct columns *table, struct buffer *out) {
    const size_t count = strlen(table->alignment);
    int *widths = ARENA_ARRAY(table->arena, int, count);
    for (size_t i = 0; i < table->cells.count; i++) {
        const int width = width_of(table->cells.items[i]);
        if (width > widths[i % count]) widths[i % count] = width;
    }
    for (size_t i = 0; i < table->cells.count; i++) {
        const char *cell = table->cells.items[i];
        const int spare = widths[i % count] - width_of(cell);
        const int before = table->alignment[i % count] == 'r' ? spare : 0;
        buffer_format(out, "%*s%s%*s  ", before, "", cell, spare - before, "");
        if ((i + 1) % count) continue;
        while (out->size && out->data[out->size - 1] == ' ')
            out->size--;
        buffer_add_byte(out, '\n');
    }
}
