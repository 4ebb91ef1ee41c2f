/* listing.c: a finished link as text: its map, and its source beside addresses and bytes. */
#include <inttypes.h>
#include <string.h>

#include "compiler/assembler/linker.h"

enum { BYTES_PER_ROW = 4, SOURCE_COLUMN = 19 };

struct bytes linker_map(const struct assembly *assembly) {
    const struct linker *linker = assembly->linker;
    struct buffer out = {.arena = linker->arena};
    buffer_add_text(&out, "addr   size  name\n");
    for (size_t i = 0; i < linker->order.count; i++) {
        const struct linker_unit *unit = linker->order.items[i];
        if (unit->size || !unit->nameless)
            buffer_format(&out, "%04" PRIX64 "  %5" PRId64 "  %s%s\n", (uint64_t)unit->address,
                          unit->size, unit->name, unit->bss ? " (bss)" : "");
        for (size_t at = unit->first; at < unit->end; at++) {
            const struct linker_item *item = &linker->items.items[at];
            if (item->statement->kind == DIRECTIVE_LABEL &&
                !strchr(item->statement->symbol->name, '.'))
                buffer_format(&out, "%04" PRIX64 "           %s\n", (uint64_t)item->address,
                              item->statement->symbol->name);
        }
    }
    return buffer_bytes(&out);
}

/* The address and the next few bytes of an item, from `offset` on. */
static void add_bytes(const struct assembly *assembly, const struct linker_item *item,
                      uint32_t offset, struct buffer *out) {
    buffer_format(out, "%04" PRIX64 " ", (uint64_t)item->address + offset);
    if (!item->statement->size) return;
    for (uint32_t i = offset; i < item->size && i < offset + BYTES_PER_ROW; i++)
        buffer_format(out, " %02X", assembly->code.data[item->address - assembly->origin + i]);
}

static void add_item(const struct assembly *assembly, const struct linker_item *item,
                     struct buffer *out) {
    const struct assembly_statement *statement = item->statement;
    const size_t start = out->size;
    if (statement->kind != DIRECTIVE_COMMENT && statement->kind != DIRECTIVE_EQU)
        add_bytes(assembly, item, 0, out);
    buffer_format(out, "%*s", SOURCE_COLUMN - (int)(out->size - start), "");
    buffer_add_printable(out, statement->line->text);
    buffer_add_byte(out, '\n');
    for (uint32_t offset = BYTES_PER_ROW; offset < statement->size; offset += BYTES_PER_ROW) {
        add_bytes(assembly, item, offset, out);
        buffer_add_byte(out, '\n');
    }
}

struct bytes linker_listing(const struct assembly *assembly) {
    const struct linker *linker = assembly->linker;
    struct buffer out = {.arena = linker->arena};
    for (size_t i = 0; i < linker->order.count; i++) {
        const struct linker_unit *unit = linker->order.items[i];
        if (unit->nameless && !unit->size) continue;
        if (out.size) buffer_add_byte(&out, '\n');
        for (size_t at = unit->first; at < unit->end; at++) {
            const struct linker_item *item = &linker->items.items[at];
            /* A label and its instruction are two items but one line. */
            if (at + 1 == unit->end || item[1].statement->line != item->statement->line)
                add_item(assembly, item, &out);
        }
    }
    return buffer_bytes(&out);
}
