#include "tapewriter/repair.h"

#include "tapewriter/mz80k.h"
#include "tapewriter/spectrum.h"
#include "tapewriter/zx81.h"

static size_t stated_size(const struct tape *tape, size_t index) {
    const struct tape_block *block = &tape->blocks.items[index];
    struct spectrum_header header;
    struct mz80k_file file;
    if (block->kind == BLOCK_ZX81) return zx81_image_size(block->data);
    if (block->kind == BLOCK_MZ80K && mz80k_read_file(block->data, &file))
        return MZ80K_HEADER_SIZE + (size_t)file.size;
    if (index && spectrum_is_file(block - 1, block) && spectrum_read_header(block - 1, &header))
        return header.size + (size_t)SPECTRUM_FRAMING;
    return 0;
}

void tape_pad_damaged(struct tape *tape) {
    for (size_t i = 0; i < tape->blocks.count; i++) {
        struct tape_block *block = &tape->blocks.items[i];
        if (!block->faults.count) continue;
        const size_t size = stated_size(tape, i);
        struct buffer data = {.arena = tape->arena};
        buffer_add(&data, block->data.data, block->data.size);
        if (size > data.size) buffer_extend(&data, size - data.size);
        block->data = buffer_bytes(&data);
        if (block->kind == BLOCK_SPECTRUM && data.size && !spectrum_checksum(block->data))
            data.data[data.size - 1] ^= UINT8_MAX;
    }
}
