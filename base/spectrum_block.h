/* spectrum_block.h: the bytes that a Spectrum saves. A block is a flag, its contents and a
   checksum; a file is a header block and then a data block. */
#ifndef BASE_SPECTRUM_BLOCK_H
#define BASE_SPECTRUM_BLOCK_H
#include "base/buffer.h"

enum {
    SPECTRUM_FLAG_HEADER = 0x00,
    SPECTRUM_FLAG_DATA = 0xFF,
    SPECTRUM_FRAMING = 2, /* a block's flag and checksum */
    SPECTRUM_HEADER_SIZE = 17,
    SPECTRUM_NAME_SIZE = 10,
    SPECTRUM_NO_PARAMETER = 0x8000, /* as a start line, so is anything higher */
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
    uint16_t program_size; /* without its variables; else usually SPECTRUM_NO_PARAMETER */
};

/* The XOR of the bytes, which is 0 for a whole block that is sound. */
uint8_t spectrum_checksum(struct bytes data);
struct bytes spectrum_block_make(uint8_t flag, struct bytes contents, struct arena *arena);
/* Empty if the block is too short to have any. */
struct bytes spectrum_block_contents(struct bytes block);

/* A header to and from its block's contents. False if the size or the type is not a header's. */
struct bytes spectrum_header_encode(const struct spectrum_header *header, struct arena *arena);
bool spectrum_header_decode(struct bytes contents, struct spectrum_header *header);
#endif
