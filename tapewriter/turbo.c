#include "tapewriter/turbo.h"

#include <string.h>

#include "tapewriter/catalogue.h"
#include "tapewriter/loaders/spectrum_turbo.inc"
#include "tapewriter/loaders/zx81_turbo.inc"
#include "tapewriter/spectrum.h"
#include "tapewriter/zx81.h"

enum {
    ZEROS = ASM_ZX81_TURBO_LEADER_ZEROS,
    SPECTRUM_FIELDS = ASM_SPECTRUM_TURBO_FIELDS_SIZE - ZEROS,
    SPECTRUM_HALF_0 = ASM_SPECTRUM_TURBO_HALF_0,
    ZX81_HALF_0 = ASM_ZX81_TURBO_HALF_0 * 14 / 13, /* from 3.25 MHz to 3.5 */
    LOADER_LINE = 2,
    MARK_SIZE = 4,
    SHORT_PAUSE_MS = 500,
    /* The ROM needs a second and a third; this is two and a half. */
    LOADER_PILOT_COUNT = 4031
};

static const struct loader {
    struct bytes program;
    size_t mark_at;
    struct tape_timing timing;
} loaders[] = {
    [FAMILY_ZX81] = {{asm_zx81_turbo_bytes, sizeof asm_zx81_turbo_bytes},
                     ASM_ZX81_TURBO_MARK - ASM_ZX81_TURBO_ORIGIN,
                     {.pilot = 2 * ZX81_HALF_0,
                      .pilot_count = 2000,
                      .sync = {ZX81_HALF_0, ZX81_HALF_0},
                      .bit = {ZX81_HALF_0, 2 * ZX81_HALF_0}}},
    [FAMILY_SPECTRUM] = {{asm_spectrum_turbo_bytes, sizeof asm_spectrum_turbo_bytes},
                         ASM_SPECTRUM_TURBO_MARK - ASM_SPECTRUM_TURBO_ORIGIN,
                         {.pilot = 2 * SPECTRUM_HALF_0,
                          .pilot_count = 4000,
                          .sync = {ASM_SPECTRUM_TURBO_HALF_SYNC, ASM_SPECTRUM_TURBO_HALF_SYNC},
                          .bit = {SPECTRUM_HALF_0, 2 * SPECTRUM_HALF_0}}},
};

const struct tape_timing *turbo_timing(enum family family) {
    return &loaders[family].timing;
}

static enum family family_of(const struct tape_block *block) {
    for (size_t i = 0; block->timing && i < COUNT_OF(loaders); i++) {
        const struct tape_timing *ours = &loaders[i].timing, *timing = block->timing;
        if (timing->pilot == ours->pilot && timing->sync[0] == ours->sync[0] &&
            timing->bit[0] == ours->bit[0] && timing->bit[1] == ours->bit[1])
            return (enum family)i;
    }
    return FAMILY_COUNT;
}

bool turbo_recognises(const struct tape_block *block) {
    return family_of(block) != FAMILY_COUNT &&
           block->data.size >= TURBO_FRAMING + SPECTRUM_FIELDS && !word_at(block->data.data);
}

static uint16_t crc_of(struct bytes data) {
    enum { POLYNOMIAL = 0x1021 };
    uint16_t crc = UINT16_MAX;
    for (size_t i = 0; i < data.size; i++) {
        crc ^= (uint16_t)(data.data[i] << 8);
        for (int bit = 0; bit < 8; bit++)
            crc = (uint16_t)(crc << 1 ^ (crc & 0x8000 ? POLYNOMIAL : 0));
    }
    return crc;
}

bool turbo_is_sound(const struct tape_block *block) {
    return crc_of(block->data) == ASM_ZX81_TURBO_CRC_RESIDUE;
}

void turbo_check(struct tape_block *block, struct arena *arena) {
    if (!turbo_is_sound(block))
        tape_block_add_fault(block, block->start, "its checksum (a CRC) is wrong", arena);
}

static void add_turbo_block(struct tape *tape, enum family family, struct bytes fields,
                            struct bytes contents) {
    struct buffer data = {.arena = tape->arena};
    buffer_extend(&data, ZEROS);
    buffer_add(&data, fields.data, fields.size);
    buffer_add(&data, contents.data, contents.size);
    const uint16_t check = (uint16_t)~crc_of(buffer_bytes(&data));
    buffer_add_byte(&data, (uint8_t)(check >> 8));
    buffer_add_byte(&data, (uint8_t)check);
    tape_set_pause(tape, SHORT_PAUSE_MS);
    tape_add(tape, &(struct tape_block){.kind = BLOCK_TURBO,
                                        .data = buffer_bytes(&data),
                                        .timing = turbo_timing(family)});
}

static struct bytes loader_with(enum family family, size_t offset, size_t word,
                                struct arena *arena) {
    const struct bytes program = loaders[family].program;
    uint8_t *copy = arena_copy(arena, program.data, program.size);
    word_put(copy + offset, (uint16_t)word);
    return (struct bytes){copy, program.size};
}

/* An image does not say what RAM it is for, so it must leave room in the least that holds it. */
static bool zx81_has_room(size_t block_end) {
    enum { ROM_STACK = 32 };
    const struct machine *zx81 = machine_of_family(FAMILY_ZX81);
    for (const uint8_t *kb = zx81->ram_sizes_kb; *kb; kb++) {
        const size_t top = zx81->ram_start + (size_t)*kb * 1024;
        const bool is_usual = *kb <= 2 || !kb[1];
        if (is_usual && block_end < top)
            return block_end + ASM_ZX81_TURBO_MOVED_SIZE + ROM_STACK < top;
    }
    return false;
}

static bool wrap_zx81(const struct tape_entry *entry, struct tape *tape) {
    const size_t block_end = ZX81_IMAGE_START + entry->contents.size + ASM_ZX81_TURBO_CRC_SIZE;
    if (!zx81_has_room(block_end)) return false;
    tape_add_zx81(tape, entry->name,
                  loader_with(FAMILY_ZX81, ASM_ZX81_TURBO_BLOCK_END - ASM_ZX81_TURBO_ORIGIN,
                              block_end, tape->arena));
    add_turbo_block(tape, FAMILY_ZX81, (struct bytes){0}, entry->contents);
    return true;
}

static void wrap_spectrum(const struct tape_entry *entry, const struct tape_block *header_block,
                          struct tape *tape) {
    struct spectrum_header header;
    uint8_t fields[SPECTRUM_FIELDS];
    spectrum_read_header(header_block, &header);
    word_put(fields, header.start);
    word_put(fields + 2, header.program_size);
    const struct bytes loader =
        loader_with(FAMILY_SPECTRUM, ASM_SPECTRUM_TURBO_PROGRAM_SIZE - ASM_SPECTRUM_TURBO_ORIGIN,
                    entry->contents.size, tape->arena);
    header.start = LOADER_LINE;
    header.program_size = (uint16_t)loader.size;

    struct tape plain = {.arena = tape->arena};
    spectrum_add_file(&plain, &header, loader);
    struct tape_timing timing = spectrum_timing(SPECTRUM_FLAG_HEADER);
    timing.pilot_count = LOADER_PILOT_COUNT;
    plain.blocks.items[0].timing = arena_copy(tape->arena, &timing, sizeof timing);
    plain.blocks.items[0].pause_ms = SHORT_PAUSE_MS;
    tape_add_blocks(tape, &plain, 0, plain.blocks.count);
    add_turbo_block(tape, FAMILY_SPECTRUM, (struct bytes){fields, sizeof fields}, entry->contents);
}

/* Null if the program is now in `wrapped`; else why not. */
static const char *wrap(const struct tape *tape, const struct tape_entry *entry,
                        struct tape *wrapped) {
    struct tape plain = {.arena = tape->arena};
    tape_add_blocks(&plain, tape, entry->first, entry->count);
    if (entry->damaged) return "is damaged";
    if (entry->family == FAMILY_SPECTRUM)
        wrap_spectrum(entry, plain.blocks.items, wrapped);
    else if (!wrap_zx81(entry, wrapped))
        return "leaves no room in memory for the fast loader";
    tape_set_pause(wrapped, tape_last_block(&plain)->pause_ms);
    const bool gains = wrapped->length < plain.length && entry->contents.size;
    return gains ? NULL : "is too short to gain from the fast loader";
}

struct tape turbo_wrap(const struct tape *tape, const char *file, struct diag *diag) {
    struct tape result = {.arena = tape->arena};
    struct tape_entry entry;
    for (size_t at = 0; tape_next_entry(tape, &at, &entry);) {
        struct tape wrapped = {.arena = tape->arena};
        const char *reason =
            entry.kind == ENTRY_PROGRAM ? wrap(tape, &entry, &wrapped) : "is not BASIC";
        if (reason) {
            diag_note(diag, location_of_file(file), "block %zu %s, so it stays at the usual speed",
                      entry.first + entry.count, reason);
            tape_add_blocks(&result, tape, entry.first, entry.count);
        } else {
            tape_add_blocks(&result, &wrapped, 0, wrapped.blocks.count);
        }
    }
    return result;
}

static bool is_loader(const struct tape_entry *entry, enum family family) {
    const struct loader *loader = &loaders[family];
    return entry->kind == ENTRY_PROGRAM && entry->family == family &&
           entry->contents.size >= loader->mark_at + MARK_SIZE &&
           !memcmp(entry->contents.data + loader->mark_at, loader->program.data + loader->mark_at,
                   MARK_SIZE);
}

static void add_plain_program(struct tape *tape, enum family family, struct bytes name,
                              struct bytes data) {
    const struct bytes contents = {data.data + ZEROS, data.size - TURBO_FRAMING};
    if (family == FAMILY_ZX81) {
        tape_add_zx81(tape, name, contents);
        return;
    }
    const struct spectrum_header header = {.type = SPECTRUM_TYPE_PROGRAM,
                                           .name = name,
                                           .start = word_at(contents.data),
                                           .program_size = word_at(contents.data + 2)};
    spectrum_add_file(tape, &header, bytes_from(contents, SPECTRUM_FIELDS));
}

static void unwrap(const struct tape_block *block, const struct tape_entry *before,
                   struct tape *result) {
    const enum family family = family_of(block);
    const bool has_loader = is_loader(before, family);
    if (has_loader) result->blocks.count -= before->count;
    const size_t first = result->blocks.count;
    add_plain_program(result, family, has_loader ? before->name : (struct bytes){0}, block->data);
    struct tape_block *header = &result->blocks.items[first], *last = tape_last_block(result);
    last->start = block->start;
    header->start = has_loader ? before->start : block->start;
    header->end = has_loader ? before->end : block->start;
    last->end = block->end;
    last->faults = block->faults;
    last->was_turbo = true;
    if (before->damaged && has_loader)
        tape_block_add_fault(header, before->start, "the loader, which holds its name, is damaged",
                             result->arena);
    tape_set_pause(result, block->pause_ms);
}

struct tape turbo_unwrap(const struct tape *tape) {
    struct tape result = {.arena = tape->arena, .comments = tape->comments};
    struct tape_entry entry, before = {.kind = ENTRY_SIGNAL};
    for (size_t at = 0; tape_next_entry(tape, &at, &entry); before = entry) {
        const struct tape_block *block = &tape->blocks.items[entry.first];
        if (block->kind == BLOCK_TURBO) {
            unwrap(block, &before, &result);
            continue;
        }
        for (size_t i = 0; i < entry.count; i++)
            tape_append(&result, block + i);
        const bool is_followed =
            at < tape->blocks.count && tape->blocks.items[at].kind == BLOCK_TURBO;
        if (entry.kind == ENTRY_PROGRAM && !is_followed && is_loader(&entry, entry.family))
            tape_block_add_fault(tape_last_block(&result), entry.end,
                                 "the turbo block that should follow this loader is missing",
                                 tape->arena);
    }
    return result;
}
