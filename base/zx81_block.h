/* zx81_block.h: the bytes that a ZX81 saves. A block is a name and then an image of memory: system
   variables, lines, display and variables. It has no length or checksum. */
#ifndef BASE_ZX81_BLOCK_H
#define BASE_ZX81_BLOCK_H
#include "base/buffer.h"

enum {
    ZX81_LONGEST_NAME = 127,
    ZX81_NAME_END = 0x80, /* set in a name's last character */
    ZX81_IMAGE_START = 0x4009,
    ZX81_SYSTEM_SIZE = 116, /* of the system variables that start an image */
    ZX81_NEWLINE = 0x76,
    ZX81_VARIABLES_END = 0x80,
    ZX81_ROWS = 24,
    ZX81_COLUMNS = 32,
    ZX81_COLLAPSED_SIZE = ZX81_ROWS + 1,
    ZX81_DISPLAY_SIZE = ZX81_COLLAPSED_SIZE + ZX81_ROWS * ZX81_COLUMNS,
    ZX81_FULL_DISPLAY_KB = 4 /* with less RAM, the ROM collapses the display */
};

/* System variables, by their offsets in an image. */
enum {
    ZX81_D_FILE = 0x400C - ZX81_IMAGE_START,
    ZX81_DF_CC = 0x400E - ZX81_IMAGE_START,
    ZX81_VARS = 0x4010 - ZX81_IMAGE_START,
    ZX81_E_LINE = 0x4014 - ZX81_IMAGE_START,
    ZX81_CH_ADD = 0x4016 - ZX81_IMAGE_START,
    ZX81_STKBOT = 0x401A - ZX81_IMAGE_START,
    ZX81_STKEND = 0x401C - ZX81_IMAGE_START,
    ZX81_MEM = 0x401F - ZX81_IMAGE_START,
    ZX81_DF_SZ = 0x4022 - ZX81_IMAGE_START,
    ZX81_LAST_K = 0x4025 - ZX81_IMAGE_START,
    ZX81_DEBOUNCE = 0x4027 - ZX81_IMAGE_START,
    ZX81_MARGIN = 0x4028 - ZX81_IMAGE_START,
    ZX81_NXTLIN = 0x4029 - ZX81_IMAGE_START,
    ZX81_FRAMES = 0x4034 - ZX81_IMAGE_START,
    ZX81_PR_CC = 0x4038 - ZX81_IMAGE_START,
    ZX81_S_POSN = 0x4039 - ZX81_IMAGE_START,
    ZX81_CDFLAG = 0x403B - ZX81_IMAGE_START,
    ZX81_PRBUFF = 0x403C - ZX81_IMAGE_START,
    ZX81_MEMBOT = 0x405D - ZX81_IMAGE_START
};

/* An empty name becomes a single space. */
struct bytes zx81_block_make(struct bytes name, struct bytes image, struct arena *arena);
/* A copy of the name without its end mark; the image follows as many bytes. A name that never ends
   takes the whole block. */
struct bytes zx81_block_name(struct bytes block, struct arena *arena);
#endif
