#include "tapewriter/tape.h"

#include <math.h>

#include "base/spectrum_block.h"
#include "tapewriter/player.h"

void tape_append(struct tape *tape, const struct tape_block *block) {
    VECTOR_PUSH(tape->arena, tape->blocks, *block);
    tape->length = block->end + block->pause_ms / 1000.0;
}

void tape_add(struct tape *tape, const struct tape_block *block) {
    struct tape_block placed = *block;
    placed.start = tape->length;
    placed.end = placed.start + (double)tape_block_ticks(block) / TAPE_TICKS_PER_SECOND;
    tape_append(tape, &placed);
}

void tape_add_blocks(struct tape *tape, const struct tape *from, size_t first, size_t count) {
    for (size_t i = first; i < first + count; i++)
        tape_add(tape, &from->blocks.items[i]);
}

static void add_plain(struct tape *tape, enum tape_block_kind kind, struct bytes name,
                      struct bytes data) {
    tape_add(tape, &(struct tape_block){
                       .kind = kind, .name = name, .data = data, .pause_ms = TAPE_USUAL_PAUSE_MS});
}

void tape_add_zx81(struct tape *tape, struct bytes name, struct bytes image) {
    add_plain(tape, BLOCK_ZX81, name, image);
}

void tape_add_spectrum(struct tape *tape, uint8_t flag, struct bytes contents) {
    tape_add_spectrum_whole(tape, spectrum_block_make(flag, contents, tape->arena));
}

void tape_add_spectrum_whole(struct tape *tape, struct bytes whole) {
    add_plain(tape, BLOCK_SPECTRUM, (struct bytes){0}, whole);
}

void tape_add_mz80k(struct tape *tape, struct bytes mzf) {
    add_plain(tape, BLOCK_MZ80K, (struct bytes){0}, mzf);
}

struct tape_block *tape_last_block(const struct tape *tape) {
    return tape->blocks.count ? &tape->blocks.items[tape->blocks.count - 1] : NULL;
}

void tape_set_pause(struct tape *tape, uint32_t pause_ms) {
    struct tape_block *last = tape_last_block(tape);
    if (!last) return;
    last->pause_ms = pause_ms;
    tape->length = last->end + pause_ms / 1000.0;
}

void tape_block_add_fault(struct tape_block *block, double time, const char *text,
                          struct arena *arena) {
    VECTOR_PUSH(arena, block->faults, (struct tape_fault){time, text});
}

bool tape_report_faults(const struct tape *tape, size_t first, size_t count, enum severity severity,
                        const char *file, struct diag *diag) {
    bool sound = true;
    for (size_t i = first; i < first + count; i++) {
        const struct tape_block *block = &tape->blocks.items[i];
        for (size_t j = 0; j < block->faults.count; j++) {
            const struct tape_fault *fault = &block->faults.items[j];
            sound = diag_report(diag, severity, location_of_file(file),
                                "block %zu is damaged at %s (%.2f s): %s", i + 1,
                                tape_time_text(fault->time, diag->arena), fault->time, fault->text);
        }
    }
    return sound;
}

const char *tape_time_text(double seconds, struct arena *arena) {
    const long long hundredths = llround(fmax(seconds, 0) * 100);
    return arena_format(arena, "%lld:%02lld.%02lld", hundredths / 6000, hundredths / 100 % 60,
                        hundredths % 100);
}

void tape_progress_report(struct tape_progress progress, double share) {
    if (progress.report) progress.report(progress.context, fmin(share, 1));
}
