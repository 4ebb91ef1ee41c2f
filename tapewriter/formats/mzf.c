/* mzf.c: an .mzf file is an MZ-80K tape header and its body; several may follow each other. */
#include "tapewriter/formats/codec.h"
#include "tapewriter/mz80k.h"

/* Machine code, BASIC text and data of the various Sharp interpreters. */
enum { LAST_TYPE = 5 };

static bool is_known_type(const struct mz80k_file *file) {
    return file->type >= MZ80K_TYPE_CODE && file->type <= LAST_TYPE;
}

static bool matches_mzf(struct bytes contents) {
    struct mz80k_file file;
    return mz80k_read_file(contents, &file) && is_known_type(&file) &&
           file.name.data[file.name.size] == '\r' && file.size && file.body.size == file.size;
}

static bool read_mzf(const struct tape_file *file, struct bytes rest, struct tape *tape) {
    struct mz80k_file next;
    if (!mz80k_read_file(rest, &next) || (!is_known_type(&next) && next.size != next.body.size) ||
        !next.type)
        return diag_error(file->diag, file->where,
                          "not an .mzf file: it does not start with a 128-byte tape header");
    do {
        const size_t size = MZ80K_HEADER_SIZE + next.body.size;
        tape_add_mz80k(tape, (struct bytes){rest.data, size});
        if (next.body.size < next.size) codec_mark_cut_off(tape, next.body.size, next.size);
        if (!codec_check_limits(file, tape)) return false;
        rest = bytes_from(rest, size);
    } while (mz80k_read_file(rest, &next) && is_known_type(&next));
    return true;
}

static bool write_mzf(const struct tape_file *file, const struct tape *tape, struct buffer *out) {
    (void)file;
    for (size_t i = 0; i < tape->blocks.count; i++)
        buffer_add(out, tape->blocks.items[i].data.data, tape->blocks.items[i].data.size);
    return true;
}

const struct tape_codec mzf_codec = {.extension = "mzf",
                                     .other_extension = "mzt",
                                     .title = ".mzf file",
                                     .family = FAMILY_MZ80K,
                                     .kinds = 1 << BLOCK_MZ80K,
                                     .matches = matches_mzf,
                                     .read = read_mzf,
                                     .write = write_mzf};
