/* tap.c: a .tap file is Spectrum blocks, each after its length. */
#include "tapewriter/formats/codec.h"
#include "tapewriter/spectrum.h"

enum { LENGTH_SIZE = 2 };

/* Takes the next block from `rest`, or as much of it as there is. Returns the length it claims. */
static size_t take_block(struct bytes *rest, struct bytes *block) {
    const size_t size = word_at(rest->data);
    *block = bytes_from(*rest, LENGTH_SIZE);
    if (block->size > size) block->size = size;
    *rest = bytes_from(*rest, LENGTH_SIZE + block->size);
    return size;
}

static bool matches_tap(struct bytes rest) {
    struct tape_block first = {.kind = BLOCK_SPECTRUM};
    struct spectrum_header header;
    if (rest.size < LENGTH_SIZE || take_block(&rest, &first.data) != first.data.size ||
        first.data.size <= SPECTRUM_FRAMING || spectrum_checksum(first.data))
        return false;
    if (spectrum_read_header(&first, &header)) return true;
    for (struct bytes block; rest.size >= LENGTH_SIZE;)
        if (take_block(&rest, &block) != block.size) return false;
    return !rest.size;
}

static bool read_tap(const struct tape_file *file, struct bytes rest, struct tape *tape) {
    while (rest.size >= LENGTH_SIZE) {
        struct bytes data;
        const size_t size = take_block(&rest, &data);
        if (!size) continue;
        if (size > data.size && !tape->blocks.count) break;
        tape_add_spectrum_whole(tape, data);
        if (size > data.size)
            codec_mark_cut_off(tape, data.size, size);
        else
            codec_check_spectrum_block(tape);
        if (!codec_check_limits(file, tape)) return false;
    }
    if (!tape->blocks.count)
        return diag_error(file->diag, file->where,
                          "not a .tap file, or cut off: it does not start with a whole block");
    if (rest.size && rest.data[0])
        tape_block_add_fault(tape_last_block(tape), tape_last_block(tape)->end,
                             "the file is cut off in the length of the next block", tape->arena);
    return true;
}

static bool write_tap(const struct tape_file *file, const struct tape *tape, struct buffer *out) {
    for (size_t i = 0; i < tape->blocks.count; i++) {
        const struct bytes data = tape->blocks.items[i].data;
        if (data.size > UINT16_MAX)
            return diag_error(file->diag, file->where,
                              "block %zu has %zu bytes, and a .tap file's limit is %d", i + 1,
                              data.size, UINT16_MAX);
        buffer_add_word(out, (uint16_t)data.size);
        buffer_add(out, data.data, data.size);
    }
    return true;
}

const struct tape_codec tap_codec = {.extension = "tap",
                                     .title = ".tap file",
                                     .family = FAMILY_SPECTRUM,
                                     .kinds = 1 << BLOCK_SPECTRUM,
                                     .matches = matches_tap,
                                     .read = read_tap,
                                     .write = write_tap};
