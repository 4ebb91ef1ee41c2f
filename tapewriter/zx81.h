/* zx81.h: a ZX81 block on a tape: its timing, and whether what was heard is a whole program. */
#ifndef TAPEWRITER_ZX81_H
#define TAPEWRITER_ZX81_H
#include "base/zx81_block.h"
#include "tapewriter/tape.h"

/* A bit is a burst of cycles and then a gap. Lengths are in T-states, as SAVE makes them. */
enum {
    ZX81_CYCLES_IN_0 = 4,
    ZX81_CYCLES_IN_1 = 9,
    ZX81_PULSE_HIGH = 492,
    ZX81_PULSE_LOW = 483,
    ZX81_BIT_GAP = 4389
};

/* The bytes that a block puts on tape. One with no name gets a single space. */
size_t zx81_stream_size(const struct tape_block *block);
uint8_t zx81_stream_byte(const struct tape_block *block, size_t index);
void zx81_stream_add(const struct tape_block *block, struct buffer *out);
/* How many bytes at the start of a stream are its name; 0 if the name never ends. */
size_t zx81_name_size(struct bytes stream);
/* The block for the bytes heard, with faults at `block->end` if they are not a whole program.
   What follows the program is dropped, as LOAD would. Leaves the block's times as they are. */
void zx81_take_stream(struct tape_block *block, struct bytes stream, struct arena *arena);

/* The size that an image's system variables give it; 0 if they are missing or make no sense. */
size_t zx81_image_size(struct bytes image);
/* Display, variables and end, as in any image. Its size must not be 0. */
bool zx81_pointers_are_in_order(struct bytes image);
/* Whether it is all there, with the marks that start its display and end its variables. */
bool zx81_image_is_sound(struct bytes image);
/* The same, and its lines lead from one to the next and then to the display. */
bool zx81_lines_are_sound(struct bytes image);
#endif
