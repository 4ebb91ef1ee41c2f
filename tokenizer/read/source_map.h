/* source_map.h: where in a listing each byte of its program came from. It keeps only each line's
   place, and types a line again when asked about it, since most programs are never asked. */
#ifndef TOKENIZER_READ_SOURCE_MAP_H
#define TOKENIZER_READ_SOURCE_MAP_H
#include "tokenizer/read/typist.h"

struct mapped_line {
    size_t start;     /* in the program's lines */
    uint32_t head;    /* in the source; it stands for whatever `text` does not give */
    struct span text; /* empty if the line's bytes were not typed from it */
};

struct source_map {
    struct typist *typist; /* that typed the lines, and now reports nothing */
    VECTOR(struct mapped_line) lines;
};

/* The offset in the source of the text that gave this byte. The map must have a line. */
uint32_t source_map_find(const struct source_map *map, size_t offset);
/* The map once the program's first `removed` bytes have made way for `added` new ones. */
const struct source_map *source_map_shift(const struct source_map *map, size_t removed,
                                          size_t added, struct arena *arena);
#endif
