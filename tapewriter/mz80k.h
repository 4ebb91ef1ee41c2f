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

/* The header and the body are each a record: a leader of 0s, a mark (so many 1s, as many 0s, and a
   1), and two copies with 0s between. A copy is the bytes, their checksum and a 1. */
enum {
    MZ80K_HEADER_MARK = 40,
    MZ80K_BODY_MARK = 20,
    MZ80K_COPY_GAP = 256,
    MZ80K_BYTE_BITS = 9, /* a 1 comes before each byte */
    MZ80K_CHECKSUM_SIZE = 2,
    MZ80K_SECTIONS = 22
};

/* A bit is one cycle: microseconds high, then low. */
enum { MZ80K_0_HIGH = 240, MZ80K_0_LOW = 278, MZ80K_1_HIGH = 470, MZ80K_1_LOW = 500 };

/* All the bits of a file on tape. */
struct mz80k_layout {
    struct mz80k_section {
        size_t bits;
        const uint8_t *bytes; /* if null, a checksum or else a run */
        bool is_checksum;
        uint16_t value; /* the checksum, or the bit that is repeated */
    } sections[MZ80K_SECTIONS];
    size_t section_count, bits, ones;
};

struct mz80k_layout mz80k_lay_out(struct bytes mzf);
/* `index` is below `layout->bits`. */
bool mz80k_bit(const struct mz80k_layout *layout, size_t index);
#endif
