#include "tapewriter/spectrum.h"

struct tape_timing spectrum_timing(uint8_t flag) {
    return (struct tape_timing){.pilot = 2168,
                                .pilot_count = flag < 0x80 ? 8063 : 3223,
                                .sync = {667, 735},
                                .bit = {855, 1710}};
}

static bool has_flag(const struct tape_block *block, uint8_t flag) {
    return block->kind == BLOCK_SPECTRUM && block->data.size && block->data.data[0] == flag;
}

bool spectrum_read_header(const struct tape_block *block, struct spectrum_header *header) {
    return has_flag(block, SPECTRUM_FLAG_HEADER) &&
           spectrum_header_decode(spectrum_block_contents(block->data), header);
}

bool spectrum_is_file(const struct tape_block *before, const struct tape_block *block) {
    struct spectrum_header header;
    return spectrum_read_header(before, &header) && has_flag(block, SPECTRUM_FLAG_DATA);
}

void spectrum_add_file(struct tape *tape, const struct spectrum_header *header,
                       struct bytes contents) {
    struct spectrum_header sized = *header;
    sized.size = (uint16_t)contents.size;
    tape_add_spectrum(tape, SPECTRUM_FLAG_HEADER, spectrum_header_encode(&sized, tape->arena));
    tape_add_spectrum(tape, SPECTRUM_FLAG_DATA, contents);
}
