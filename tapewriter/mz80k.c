#include "tapewriter/mz80k.h"

#include <string.h>

#include "tapewriter/bits.h"

enum { NAME_AT = 1, SIZE_AT = 18, LOAD_AT = 20, START_AT = 22, NAME_END = 0x0D };
enum { HEADER_LEADER = 22000, BODY_LEADER = 11000 };

bool mz80k_read_file(struct bytes mzf, struct mz80k_file *file) {
    if (mzf.size < MZ80K_HEADER_SIZE) return false;
    *file =
        (struct mz80k_file){.type = mzf.data[0],
                            .name = {mzf.data + NAME_AT, 0},
                            .size = word_at(mzf.data + SIZE_AT),
                            .load_address = word_at(mzf.data + LOAD_AT),
                            .start_address = word_at(mzf.data + START_AT),
                            .body = {mzf.data + MZ80K_HEADER_SIZE, mzf.size - MZ80K_HEADER_SIZE}};
    while (file->name.size < MZ80K_NAME_SIZE && file->name.data[file->name.size] != NAME_END)
        file->name.size++;
    if (file->body.size > file->size) file->body.size = file->size;
    return true;
}

void mz80k_add_file(struct tape *tape, const struct mz80k_file *file) {
    struct buffer mzf = {.arena = tape->arena};
    uint8_t *header = buffer_extend(&mzf, MZ80K_HEADER_SIZE);
    header[0] = file->type;
    memset(header + NAME_AT, NAME_END, MZ80K_NAME_SIZE + 1);
    for (size_t i = 0; i < file->name.size && i < MZ80K_NAME_SIZE; i++)
        header[NAME_AT + i] = file->name.data[i];
    word_put(header + SIZE_AT, (uint16_t)file->body.size);
    word_put(header + LOAD_AT, file->load_address);
    word_put(header + START_AT, file->start_address);
    buffer_add(&mzf, file->body.data, file->body.size);
    tape_add_mz80k(tape, buffer_bytes(&mzf));
}

static void add_section(struct mz80k_layout *layout, struct mz80k_section section, size_t ones) {
    layout->sections[layout->section_count++] = section;
    layout->bits += section.bits;
    layout->ones += ones;
}

static void add_run(struct mz80k_layout *layout, bool bit, size_t count) {
    add_section(layout, (struct mz80k_section){.bits = count, .value = bit}, bit ? count : 0);
}

/* The checksum is the number of 1 bits. */
static void add_copy(struct mz80k_layout *layout, struct bytes data) {
    const size_t ones = bits_count_ones(data);
    const struct mz80k_section bytes = {.bits = data.size * MZ80K_BYTE_BITS, .bytes = data.data};
    const struct mz80k_section checksum = {.bits = (size_t)MZ80K_CHECKSUM_SIZE * MZ80K_BYTE_BITS,
                                           .is_checksum = true,
                                           .value = (uint16_t)ones};
    add_section(layout, bytes, data.size + ones);
    add_section(layout, checksum, MZ80K_CHECKSUM_SIZE + (size_t)__builtin_popcount(checksum.value));
    add_run(layout, true, 1);
}

static void add_record(struct mz80k_layout *layout, size_t leader, size_t mark, struct bytes data) {
    add_run(layout, false, leader);
    add_run(layout, true, mark);
    add_run(layout, false, mark);
    add_run(layout, true, 1);
    add_copy(layout, data);
    add_run(layout, false, MZ80K_COPY_GAP);
    add_copy(layout, data);
}

struct mz80k_layout mz80k_lay_out(struct bytes mzf) {
    struct mz80k_layout layout = {0};
    struct mz80k_file file;
    if (!mz80k_read_file(mzf, &file)) return layout;
    add_record(&layout, HEADER_LEADER, MZ80K_HEADER_MARK,
               (struct bytes){mzf.data, MZ80K_HEADER_SIZE});
    add_record(&layout, BODY_LEADER, MZ80K_BODY_MARK, file.body);
    return layout;
}

bool mz80k_bit(const struct mz80k_layout *layout, size_t index) {
    const struct mz80k_section *section = layout->sections;
    for (; index >= section->bits; section++)
        index -= section->bits;
    if (!section->bytes && !section->is_checksum) return section->value;
    const uint8_t checksum[] = {(uint8_t)(section->value >> 8), (uint8_t)section->value};
    const uint8_t *byte = (section->bytes ? section->bytes : checksum) + index / MZ80K_BYTE_BITS;
    return index % MZ80K_BYTE_BITS == 0 || bits_at(byte, index % MZ80K_BYTE_BITS - 1);
}
