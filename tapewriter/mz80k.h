/* mz80k.h: the Sharp MZ-80K's tape header, and how a file is laid out in bits. */
#ifndef TAPEWRITER_MZ80K_H
#define TAPEWRITER_MZ80K_H
#include "tapewriter/tape.h"

enum { MZ80K_HEADER_SIZE = 128, MZ80K_NAME_SIZE = 16, MZ80K_TYPE_CODE = 1 };

struct mz80k_file {
    uint8_t type;
    struct bytes name; /* without its 0Dh; only the first sixteen characters are written */
    uint16_t size;     /* as its header states; writing takes the size of `body` */
    uint16_t load_address, start_address;
    struct bytes body;
};

/* False if there is no whole header. The body is shorter than `size` if `mzf` is cut off. */
bool mz80k_read_file(struct bytes mzf, struct mz80k_file *file);
void mz80k_add_file(struct tape *tape, const struct mz80k_file *file);

/* The header and the body are each a record: a leader of 0s, a mark of as many 1s as 0s, and then
   two copies with 0s between. A copy is a 1, the bytes, their checksum and a 1. Each byte is a 1
   and then its eight bits. */
enum {
    MZ80K_HEADER_LEADER = 22000,
    MZ80K_HEADER_MARK = 40,
    MZ80K_BODY_LEADER = 11000,
    MZ80K_BODY_MARK = 20,
    MZ80K_COPY_GAP = 256,
    MZ80K_BYTE_BITS = 9,
    MZ80K_CHECKSUM_SIZE = 2
};

/* The number of 1 bits. */
uint16_t mz80k_checksum(struct bytes data);
#endif
