/* p.c: a .p file is one ZX81 image; a .p81 file is any number, each after its name. */
#include "tapewriter/formats/codec.h"
#include "tapewriter/zx81.h"

/* Emulators and transfer tools often pad an image, which is harmless. */
static bool read_p(const struct tape_file *file, struct bytes contents, struct tape *tape) {
    const size_t size = zx81_image_size(contents);
    if (!size)
        return diag_error(file->diag, file->where,
                          "not a .p file: it does not start with a ZX81's system variables");
    tape_add_zx81(tape, (struct bytes){0},
                  (struct bytes){contents.data, size < contents.size ? size : contents.size});
    if (size > contents.size) codec_mark_cut_off(tape, contents.size, size);
    return true;
}

static bool write_p(const struct tape_file *file, const struct tape *tape, struct buffer *out) {
    (void)file;
    buffer_add(out, tape->blocks.items[0].data.data, tape->blocks.items[0].data.size);
    return true;
}

const struct tape_codec p_codec = {.extension = "p",
                                   .other_extension = "81",
                                   .title = ".p file",
                                   .family = FAMILY_ZX81,
                                   .kinds = 1 << BLOCK_ZX81,
                                   .matches = zx81_image_is_sound,
                                   .read = read_p,
                                   .write = write_p};

static bool matches_p81(struct bytes contents) {
    const size_t name_size = zx81_name_size(contents);
    return name_size && zx81_image_is_sound(bytes_from(contents, name_size));
}

/* The size of the name and image at the start of `rest`; 0 if there are none. */
static size_t stream_size(struct bytes rest) {
    const size_t name_size = zx81_name_size(rest);
    const struct bytes image = bytes_from(rest, name_size);
    const size_t image_size = name_size ? zx81_image_size(image) : 0;
    return image_size && zx81_pointers_are_in_order(image) ? name_size + image_size : 0;
}

static bool read_p81(const struct tape_file *file, struct bytes rest, struct tape *tape) {
    if (!stream_size(rest))
        return diag_error(file->diag, file->where,
                          "not a .p81 file: it does not start with a name and a ZX81 program");
    for (size_t size = stream_size(rest); size; size = stream_size(rest)) {
        if (size > rest.size) size = rest.size;
        struct tape_block block = {.pause_ms = TAPE_USUAL_PAUSE_MS, .end = tape->length};
        zx81_take_stream(&block, (struct bytes){rest.data, size}, tape->arena);
        tape_add(tape, &block);
        if (!codec_check_limits(file, tape)) return false;
        rest = bytes_from(rest, size);
    }
    if (rest.size)
        diag_warning(file->diag, file->where, "the last %zu bytes are not a program", rest.size);
    return true;
}

static bool write_p81(const struct tape_file *file, const struct tape *tape, struct buffer *out) {
    (void)file;
    for (size_t i = 0; i < tape->blocks.count; i++)
        zx81_stream_add(&tape->blocks.items[i], out);
    return true;
}

const struct tape_codec p81_codec = {.extension = "p81",
                                     .title = ".p81 file",
                                     .family = FAMILY_ZX81,
                                     .kinds = 1 << BLOCK_ZX81,
                                     .matches = matches_p81,
                                     .read = read_p81,
                                     .write = write_p81};
