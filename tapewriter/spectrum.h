/* spectrum.h: what the bytes of Spectrum blocks mean. */
#ifndef TAPEWRITER_SPECTRUM_H
#define TAPEWRITER_SPECTRUM_H
#include "tapewriter/tape.h"

enum {
    SPECTRUM_FLAG_HEADER = 0x00,
    SPECTRUM_FLAG_DATA = 0xFF,
    SPECTRUM_FRAMING = 2, /* a block's flag and checksum */
    SPECTRUM_HEADER_SIZE = 17,
    SPECTRUM_NAME_SIZE = 10,
    SPECTRUM_MAX_CONTENTS = 65533, /* what the length in a .tap or .tzx file can count */
    SPECTRUM_NO_PARAMETER = 32768,
    SPECTRUM_SCREEN_ADDRESS = 16384,
    SPECTRUM_SCREEN_BYTES = 6912
};

enum spectrum_type {
    SPECTRUM_TYPE_PROGRAM,
    SPECTRUM_TYPE_NUMBERS,
    SPECTRUM_TYPE_CHARACTERS,
    SPECTRUM_TYPE_CODE
};

struct spectrum_header {
    enum spectrum_type type;
    struct bytes name; /* without its padding; only the first ten characters are written */
    uint16_t size;
    uint16_t start;        /* a program's line, or the address of code */
    uint16_t program_size; /* without its variables; else SPECTRUM_NO_PARAMETER */
};

/* What the ROM plays a block with; the flag decides the length of its pilot tone. */
struct tape_timing spectrum_timing(uint8_t flag);
/* The XOR of the bytes, which is 0 for a whole block that is sound. */
uint8_t spectrum_checksum(struct bytes data);
/* What lies between a block's flag and its checksum. */
struct bytes spectrum_contents(const struct tape_block *block);
/* False if the block is not a header. */
bool spectrum_read_header(const struct tape_block *block, struct spectrum_header *header);
/* Whether `block` is the data that `before` is the header of, even if its size is wrong. */
bool spectrum_is_file(const struct tape_block *before, const struct tape_block *block);
/* Adds a header block and a data block. The header's size is that of `contents`. */
void spectrum_add_file(struct tape *tape, const struct spectrum_header *header,
                       struct bytes contents);
#endif
