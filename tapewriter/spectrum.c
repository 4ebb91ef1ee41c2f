#include "tapewriter/spectrum.h"

enum { NAME_AT = 1, SIZE_AT = 11, START_AT = 13, PROGRAM_SIZE_AT = 15 };

struct tape_timing spectrum_timing(uint8_t flag) {
    return (struct tape_timing){.pilot = 2168,
                                .pilot_count = flag < 0x80 ? 8063 : 3223,
                                .sync = {667, 735},
                                .bit = {855, 1710}};
}

uint8_t spectrum_checksum(struct bytes data) {
    uint8_t checksum = 0;
    for (size_t i = 0; i < data.size; i++)
        checksum ^= data.data[i];
    return checksum;
}

struct bytes spectrum_contents(const struct tape_block *block) {
    if (block->data.size < SPECTRUM_FRAMING) return (struct bytes){block->data.data, 0};
    return (struct bytes){block->data.data + 1, block->data.size - SPECTRUM_FRAMING};
}

bool spectrum_read_header(const struct tape_block *block, struct spectrum_header *header) {
    if (block->kind != BLOCK_SPECTRUM) return false;
    const struct bytes fields = spectrum_contents(block);
    if (fields.size != SPECTRUM_HEADER_SIZE || block->data.data[0] != SPECTRUM_FLAG_HEADER ||
        fields.data[0] > SPECTRUM_TYPE_CODE)
        return false;
    *header = (struct spectrum_header){.type = (enum spectrum_type)fields.data[0],
                                       .name = {fields.data + NAME_AT, SPECTRUM_NAME_SIZE},
                                       .size = word_at(fields.data + SIZE_AT),
                                       .start = word_at(fields.data + START_AT),
                                       .program_size = word_at(fields.data + PROGRAM_SIZE_AT)};
    while (header->name.size && header->name.data[header->name.size - 1] == ' ')
        header->name.size--;
    return true;
}

bool spectrum_is_file(const struct tape_block *before, const struct tape_block *block) {
    struct spectrum_header header;
    return spectrum_read_header(before, &header) && block->kind == BLOCK_SPECTRUM &&
           block->data.size && block->data.data[0] == SPECTRUM_FLAG_DATA;
}

void spectrum_add_file(struct tape *tape, const struct spectrum_header *header,
                       struct bytes contents) {
    uint8_t fields[SPECTRUM_HEADER_SIZE] = {(uint8_t)header->type};
    for (size_t i = 0; i < SPECTRUM_NAME_SIZE; i++)
        fields[NAME_AT + i] = i < header->name.size ? header->name.data[i] : ' ';
    word_put(fields + SIZE_AT, (uint16_t)contents.size);
    word_put(fields + START_AT, header->start);
    word_put(fields + PROGRAM_SIZE_AT, header->program_size);
    tape_add_spectrum(tape, SPECTRUM_FLAG_HEADER, (struct bytes){fields, sizeof fields});
    tape_add_spectrum(tape, SPECTRUM_FLAG_DATA, contents);
}
