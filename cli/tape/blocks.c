#include "cli/tape/blocks.h"

#include "tokenizer/image.h"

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
    return block->kind == BLOCK_ZX81 ? zx81_block_make(block->name, block->data, arena)
                                     : block->data;
}

static void add_whole_zx81(struct tape *tape, struct bytes whole) {
    const struct bytes name = zx81_block_name(whole, tape->arena);
    tape_add_zx81(tape, name, bytes_from(whole, name.size));
}

void blocks_add_whole(struct tape *tape, enum family family, struct bytes whole) {
    if (!whole.size) return;
    switch (family) {
    case FAMILY_ZX81: add_whole_zx81(tape, whole); break;
    case FAMILY_SPECTRUM: tape_add_spectrum_whole(tape, whole); break;
    default: tape_add_mz80k(tape, whole);
    }
}
