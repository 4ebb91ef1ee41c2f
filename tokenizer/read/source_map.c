#include "tokenizer/read/source_map.h"

#include "tokenizer/program.h"

uint32_t source_map_find(const struct source_map *map, size_t offset) {
    size_t index = 0;
    for (size_t after = map->lines.count; after - index > 1;) {
        const size_t middle = (index + after) / 2;
        *(map->lines.items[middle].start <= offset ? &index : &after) = middle;
    }
    const struct mapped_line *line = &map->lines.items[index];
    const size_t text_start = line->start + PROGRAM_LINE_HEADER;
    if (offset < text_start || line->text.start == line->text.end) return line->head;
    struct typist *typist = map->typist;
    if (typist->span.start != line->text.start) typist_line(typist, line->text);
    return offset - text_start < typist->size ? typist->origins[offset - text_start]
                                              : line->text.end;
}

const struct source_map *source_map_shift(const struct source_map *map, size_t removed,
                                          size_t added, struct arena *arena) {
    struct source_map *shifted = ARENA_NEW(arena, struct source_map);
    shifted->typist = map->typist;
    VECTOR_PUSH(arena, shifted->lines, (struct mapped_line){.head = map->lines.items[0].head});
    for (size_t i = 0; i < map->lines.count; i++) {
        struct mapped_line line = map->lines.items[i];
        if (line.start < removed) continue;
        line.start = line.start - removed + added;
        VECTOR_PUSH(arena, shifted->lines, line);
    }
    return shifted;
}
