/* png.h: pictures with a palette, as PNG files. */
#ifndef BASE_PNG_H
#define BASE_PNG_H
#include "base/buffer.h"

struct png_picture {
    uint32_t width, height;  /* neither is 0 */
    const uint8_t *pixels;   /* an index into the palette for each, row by row from the top */
    const uint32_t *palette; /* 0xRRGGBB */
    size_t colours;          /* 1 to 256 */
};

/* The file's contents, which belong to `arena`. */
struct bytes png_encode(const struct png_picture *picture, struct arena *arena);
#endif
