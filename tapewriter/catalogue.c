#include "tapewriter/catalogue.h"

#include "tapewriter/mz80k.h"
#include "tapewriter/spectrum.h"

static void describe_spectrum(const struct tape *tape, struct tape_entry *entry) {
    static const enum entry_kind kinds[] = {[SPECTRUM_TYPE_PROGRAM] = ENTRY_PROGRAM,
                                            [SPECTRUM_TYPE_NUMBERS] = ENTRY_NUMBERS,
                                            [SPECTRUM_TYPE_CHARACTERS] = ENTRY_CHARACTERS,
                                            [SPECTRUM_TYPE_CODE] = ENTRY_CODE};
    const struct tape_block *block = &tape->blocks.items[entry->first];
    struct spectrum_header header;
    entry->family = FAMILY_SPECTRUM;
    entry->contents = spectrum_block_contents(block->data);
    if (!spectrum_read_header(block, &header)) return;
    entry->kind = kinds[header.type];
    entry->name = header.name;
    entry->header = entry->contents;
    entry->contents.size = 0;
    if (entry->first + 1 < tape->blocks.count && spectrum_is_file(block, block + 1)) {
        entry->count = 2;
        entry->contents = spectrum_block_contents(block[1].data);
    }
}

static void describe_mz80k(const struct tape_block *block, struct tape_entry *entry) {
    struct mz80k_file file;
    entry->family = FAMILY_MZ80K;
    if (!mz80k_read_file(block->data, &file)) return;
    entry->kind = ENTRY_CODE;
    entry->name = file.name;
    entry->header = (struct bytes){block->data.data, MZ80K_HEADER_SIZE};
    entry->contents = file.body;
}

bool tape_next_entry(const struct tape *tape, size_t *at, struct tape_entry *entry) {
    if (*at >= tape->blocks.count) return false;
    const struct tape_block *block = &tape->blocks.items[*at];
    *entry = (struct tape_entry){.kind = ENTRY_HEADERLESS,
                                 .family = FAMILY_COUNT,
                                 .first = *at,
                                 .count = 1,
                                 .name = block->name,
                                 .contents = block->data,
                                 .start = block->start};
    switch (block->kind) {
    case BLOCK_ZX81:
        entry->kind = ENTRY_PROGRAM;
        entry->family = FAMILY_ZX81;
        break;
    case BLOCK_SPECTRUM: describe_spectrum(tape, entry); break;
    case BLOCK_MZ80K: describe_mz80k(block, entry); break;
    case BLOCK_SIGNAL: entry->kind = ENTRY_SIGNAL; break;
    case BLOCK_TURBO: break;
    }
    for (size_t i = 0; i < entry->count; i++) {
        entry->end = block[i].end;
        entry->damaged |= block[i].faults.count > 0;
        entry->turbo |= block[i].was_turbo;
    }
    *at += entry->count;
    return true;
}

bool tape_entry_is_program(const struct tape_entry *entry) {
    return entry->kind == ENTRY_PROGRAM ||
           (entry->family == FAMILY_MZ80K && entry->kind == ENTRY_CODE);
}

enum family tape_family(const struct tape *tape) {
    struct tape_entry entry;
    for (size_t at = 0; tape_next_entry(tape, &at, &entry);)
        if (entry.family != FAMILY_COUNT) return entry.family;
    return FAMILY_COUNT;
}
