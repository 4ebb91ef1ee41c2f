/* image.h: a program to and from the bytes that SAVE puts on tape. What is read points into the
   bytes given; messages and `program->file` name `file`. */
#ifndef TOKENIZER_IMAGE_H
#define TOKENIZER_IMAGE_H
#include "base/spectrum_block.h"
#include "base/zx81_block.h"
#include "tokenizer/program.h"

/* The contents of a .p file: memory from 4009h to E_LINE. A program with no display of its own
   gets a collapsed one with under 4K of RAM, else a full one. */
struct bytes image_write_zx81(const struct program *program, struct arena *arena);
size_t image_zx81_display_size(const struct program *program);
/* Ignores bytes past E_LINE. The result is for a 16K ZX81 and has no name. */
bool image_read_zx81(struct bytes image, const char *file, struct diag *diag,
                     struct program *program);

/* The contents of the two blocks, without their flags and checksums. */
struct spectrum_image {
    struct bytes header, data;
};

/* The data may share the program's memory. */
struct spectrum_image image_write_spectrum(const struct program *program, struct arena *arena);
/* The result is for a 48K Spectrum. */
bool image_read_spectrum(struct spectrum_image image, const char *file, struct diag *diag,
                         struct program *program);

/* Bytes of `program->ram_kb` left once the program has loaded and can start; negative if it does
   not fit. Variables and screen rows that it makes as it runs come out of this. */
int32_t image_spare_bytes(const struct program *program);
/* Reports "does not fit ... by N bytes" as an error. Call it before writing an image. */
bool image_check_fit(const struct program *program, struct diag *diag);
/* The same for the most that an image can describe, whatever the RAM. */
bool image_check_size(const struct program *program, struct diag *diag);
#endif
