#include "base/spectrum_block.h"

#include <string.h>

#include "base/arena.h"

enum { NAME_AT = 1, SIZE_AT = 11, START_AT = 13, PROGRAM_SIZE_AT = 15 };

uint8_t spectrum_checksum(struct bytes data) {
    uint8_t checksum = 0;
    for (size_t i = 0; i < data.size; i++)
        checksum ^= data.data[i];
    return checksum;
}

struct bytes spectrum_block_make(uint8_t flag, struct bytes contents, struct arena *arena) {
    const size_t size = contents.size + SPECTRUM_FRAMING;
    uint8_t *block = arena_alloc(arena, size, 1);
    block[0] = flag;
    if (contents.size) memcpy(block + 1, contents.data, contents.size);
    block[size - 1] = flag ^ spectrum_checksum(contents);
    return (struct bytes){block, size};
}

struct bytes spectrum_block_contents(struct bytes block) {
    if (block.size < SPECTRUM_FRAMING) return (struct bytes){block.data, 0};
    return (struct bytes){block.data + 1, block.size - SPECTRUM_FRAMING};
}

struct bytes spectrum_header_encode(const struct spectrum_header *header, struct arena *arena) {
    uint8_t *fields = arena_alloc(arena, SPECTRUM_HEADER_SIZE, 1);
    fields[0] = (uint8_t)header->type;
    for (size_t i = 0; i < SPECTRUM_NAME_SIZE; i++)
        fields[NAME_AT + i] = i < header->name.size ? header->name.data[i] : ' ';
    word_put(fields + SIZE_AT, header->size);
    word_put(fields + START_AT, header->start);
    word_put(fields + PROGRAM_SIZE_AT, header->program_size);
    return (struct bytes){fields, SPECTRUM_HEADER_SIZE};
}

bool spectrum_header_decode(struct bytes contents, struct spectrum_header *header) {
    if (contents.size != SPECTRUM_HEADER_SIZE || contents.data[0] > SPECTRUM_TYPE_CODE)
        return false;
    *header = (struct spectrum_header){.type = (enum spectrum_type)contents.data[0],
                                       .name = {contents.data + NAME_AT, SPECTRUM_NAME_SIZE},
                                       .size = word_at(contents.data + SIZE_AT),
                                       .start = word_at(contents.data + START_AT),
                                       .program_size = word_at(contents.data + PROGRAM_SIZE_AT)};
    while (header->name.size && header->name.data[header->name.size - 1] == ' ')
        header->name.size--;
    return true;
}
