#include "cli/blocks.h"

#include "tapewriter/spectrum.h"
#include "tokenizer/charset.h"
#include "tokenizer/image.h"

/* A ZX81 name ends with an inverse character. */
enum { END_OF_NAME = ZX81_INVERSE };

void blocks_add_program(struct tape *tape, const struct program *program) {
    if (program->machine->family == FAMILY_ZX81) {
        tape_add_zx81(tape, program->name, image_write_zx81(program, tape->arena));
        return;
    }
    const struct spectrum_image image = image_write_spectrum(program, tape->arena);
    tape_add_spectrum(tape, SPECTRUM_FLAG_HEADER, image.header);
    tape_add_spectrum(tape, SPECTRUM_FLAG_DATA, image.data);
}

bool blocks_read_program(const struct tape_entry *entry, const char *file, struct diag *diag,
                         struct program *program) {
    if (entry->family == FAMILY_SPECTRUM)
        return image_read_spectrum((struct spectrum_image){entry->header, entry->contents}, file,
                                   diag, program);
    const bool read = image_read_zx81(entry->contents, file, diag, program);
    program->name = entry->name;
    return read;
}

struct bytes blocks_whole(const struct tape_block *block, struct arena *arena) {
    if (block->kind != BLOCK_ZX81) return block->data;
    struct buffer whole = {.arena = arena};
    buffer_add(&whole, block->name.data, block->name.size);
    if (!whole.size) buffer_add_byte(&whole, charset_of(FAMILY_ZX81)->space);
    whole.data[whole.size - 1] |= END_OF_NAME;
    buffer_add(&whole, block->data.data, block->data.size);
    return buffer_bytes(&whole);
}

static void add_whole_zx81(struct tape *tape, struct bytes whole) {
    struct buffer name = {.arena = tape->arena};
    for (bool ended = false; !ended && name.size < whole.size;) {
        ended = whole.data[name.size] & END_OF_NAME;
        buffer_add_byte(&name, whole.data[name.size] & (END_OF_NAME - 1));
    }
    tape_add_zx81(tape, buffer_bytes(&name),
                  (struct bytes){whole.data + name.size, whole.size - name.size});
}

void blocks_add_whole(struct tape *tape, enum family family, struct bytes whole) {
    if (!whole.size) return;
    switch (family) {
    case FAMILY_ZX81: add_whole_zx81(tape, whole); break;
    case FAMILY_SPECTRUM: tape_add_spectrum_whole(tape, whole); break;
    default: tape_add_mz80k(tape, whole);
    }
}
