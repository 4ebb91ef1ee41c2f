#include "tapewriter/player.h"

#include "tapewriter/bits.h"
#include "tapewriter/spectrum.h"
#include "tapewriter/zx81.h"

enum { TICKS_PER_US = TAPE_TICKS_PER_MS / 1000, LONGEST_SILENCE_MS = 1000, CLOSING_PULSES = 2 };

static void queue(struct tape_player *player, uint32_t ticks, float level) {
    player->queue[player->queued++] = (struct pulse){ticks, level};
    player->level = level;
}

static void queue_edge(struct tape_player *player, uint32_t ticks) {
    queue(player, ticks, player->level > 0 ? -1.0F : 1.0F);
}

static uint32_t zx81_ticks(uint32_t t_states) {
    return t_states * (TAPE_TICKS_PER_SECOND / machine_of_family(FAMILY_ZX81)->clock_hz);
}

/* The gap is at zero, not low, so that it reads as low whichever way round the signal arrives. */
static bool step_zx81(struct tape_player *player, const struct tape_block *block, size_t step) {
    if (step / 8 >= zx81_stream_size(block)) return false;
    const uint8_t byte = zx81_stream_byte(block, step / 8);
    const uint32_t high = zx81_ticks(ZX81_PULSE_HIGH), low = zx81_ticks(ZX81_PULSE_LOW);
    for (int left = bits_at(&byte, step % 8) ? ZX81_CYCLES_IN_1 : ZX81_CYCLES_IN_0; left; left--) {
        queue(player, high, 1);
        queue(player, low, -1);
    }
    queue(player, zx81_ticks(ZX81_BIT_GAP), 0);
    return true;
}

static uint64_t ticks_of_zx81(const struct tape_block *block) {
    const uint64_t bits = (uint64_t)zx81_stream_size(block) * 8;
    uint64_t ones = bits_count_ones(block->data);
    for (size_t i = 0; i < zx81_stream_size(block) - block->data.size; i++)
        ones += (uint64_t)__builtin_popcount(zx81_stream_byte(block, i));
    const uint64_t cycles = ones * ZX81_CYCLES_IN_1 + (bits - ones) * ZX81_CYCLES_IN_0;
    return cycles * zx81_ticks(ZX81_PULSE_HIGH + ZX81_PULSE_LOW) + bits * zx81_ticks(ZX81_BIT_GAP);
}

static struct tape_timing timing_of(const struct tape_block *block) {
    if (block->timing) return *block->timing;
    return spectrum_timing(block->data.size ? block->data.data[0] : SPECTRUM_FLAG_DATA);
}

static size_t bit_count(const struct tape_block *block, const struct tape_timing *timing) {
    return block->data.size ? block->data.size * 8 - timing->unused_bits : 0;
}

static bool step_timed(struct tape_player *player, const struct tape_block *block, size_t step) {
    const struct tape_timing timing = timing_of(block);
    if (step < timing.pilot_count) {
        queue_edge(player, timing.pilot * TAPE_TIMING_TICKS);
    } else if (step == timing.pilot_count) {
        for (size_t i = 0; i < COUNT_OF(timing.sync); i++)
            if (timing.sync[i]) queue_edge(player, timing.sync[i] * TAPE_TIMING_TICKS);
    } else {
        const size_t index = step - timing.pilot_count - 1;
        if (index >= bit_count(block, &timing)) return false;
        const uint32_t half = timing.bit[bits_at(block->data.data, index)] * TAPE_TIMING_TICKS;
        queue_edge(player, half);
        queue_edge(player, half);
    }
    return true;
}

static uint64_t ticks_of_timed(const struct tape_block *block) {
    const struct tape_timing timing = timing_of(block);
    const uint64_t bits = bit_count(block, &timing);
    uint64_t ones = bits_count_ones(block->data);
    for (size_t unused = bits; unused < block->data.size * 8; unused++)
        ones -= bits_at(block->data.data, unused);
    const uint64_t lead =
        (uint64_t)timing.pilot * timing.pilot_count + timing.sync[0] + timing.sync[1];
    return (lead + 2 * (ones * timing.bit[1] + (bits - ones) * timing.bit[0])) * TAPE_TIMING_TICKS;
}

static bool step_mz80k(struct tape_player *player, const struct tape_block *block, size_t step) {
    if (!step) player->layout = mz80k_lay_out(block->data);
    if (step >= player->layout.bits) return false;
    const bool bit = mz80k_bit(&player->layout, step);
    queue(player, (bit ? MZ80K_1_HIGH : MZ80K_0_HIGH) * TICKS_PER_US, 1);
    queue(player, (bit ? MZ80K_1_LOW : MZ80K_0_LOW) * TICKS_PER_US, -1);
    return true;
}

static uint64_t ticks_of_mz80k(const struct tape_block *block) {
    const struct mz80k_layout layout = mz80k_lay_out(block->data);
    return ((uint64_t)layout.ones * (MZ80K_1_HIGH + MZ80K_1_LOW) +
            (uint64_t)(layout.bits - layout.ones) * (MZ80K_0_HIGH + MZ80K_0_LOW)) *
           TICKS_PER_US;
}

static bool step_signal(struct tape_player *player, const struct tape_block *block, size_t step) {
    if (step >= block->pulse_count) return false;
    queue(player, block->pulses[step].ticks, block->pulses[step].level);
    return true;
}

static uint64_t ticks_of_signal(const struct tape_block *block) {
    uint64_t ticks = 0;
    for (size_t i = 0; i < block->pulse_count; i++)
        ticks += block->pulses[i].ticks;
    return ticks;
}

static const struct encoding {
    /* Queues the pulses of one small part of the block. False when there are no more parts. */
    bool (*step)(struct tape_player *player, const struct tape_block *block, size_t step);
    uint64_t (*ticks)(const struct tape_block *block);
} encodings[] = {
    [BLOCK_ZX81] = {step_zx81, ticks_of_zx81},
    [BLOCK_SPECTRUM] = {step_timed, ticks_of_timed},
    [BLOCK_MZ80K] = {step_mz80k, ticks_of_mz80k},
    [BLOCK_TURBO] = {step_timed, ticks_of_timed},
    [BLOCK_SIGNAL] = {step_signal, ticks_of_signal},
};

/* A loader needs an edge to time the last pulse by, and some readers need a second before they
   will end the block. So a pause starts with one slow cycle; the last block gets that even if it
   has no pause. */
static bool step_pause(struct tape_player *player, const struct tape_block *block) {
    const bool is_last = player->block + 1 == player->tape->blocks.count;
    if (player->level != 0 && player->paused_ms < CLOSING_PULSES &&
        (player->paused_ms < block->pause_ms || is_last)) {
        queue_edge(player, TAPE_TICKS_PER_MS);
        player->paused_ms++;
        return true;
    }
    if (player->paused_ms >= block->pause_ms) return false;
    const uint32_t left = block->pause_ms - player->paused_ms;
    const uint32_t silence = left < LONGEST_SILENCE_MS ? left : LONGEST_SILENCE_MS;
    queue(player, silence * TAPE_TICKS_PER_MS, 0);
    player->paused_ms += silence;
    return true;
}

bool tape_player_next(struct tape_player *player, struct pulse *pulse) {
    while (player->taken == player->queued) {
        if (player->block >= player->tape->blocks.count) return false;
        const struct tape_block *block = &player->tape->blocks.items[player->block];
        player->taken = player->queued = 0;
        if (!player->paused_ms && encodings[block->kind].step(player, block, player->step)) {
            player->step++;
        } else if (!step_pause(player, block)) {
            player->block++;
            player->step = player->paused_ms = 0;
        }
    }
    *pulse = player->queue[player->taken++];
    return true;
}

uint64_t tape_block_ticks(const struct tape_block *block) {
    return encodings[block->kind].ticks(block);
}
