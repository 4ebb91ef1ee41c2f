/* tzx_write.c: a tape as a TZX file of version 1.20. */
#include "tapewriter/formats/tzx.h"
#include "tapewriter/spectrum.h"
#include "tapewriter/zx81.h"

enum { MAJOR_VERSION = 1, MINOR_VERSION = 20, ZX81_SYMBOL_PULSES = 2 * ZX81_CYCLES_IN_1 };

static void write_standard(const struct tape_block *block, uint16_t pause_ms, struct buffer *out) {
    buffer_add_byte(out, TZX_STANDARD);
    buffer_add_word(out, pause_ms);
    buffer_add_word(out, (uint16_t)block->data.size);
    buffer_add(out, block->data.data, block->data.size);
}

static void write_timed(const struct tape_block *block, struct tape_timing timing,
                        uint16_t pause_ms, struct buffer *out) {
    const bool has_lead = timing.pilot_count || timing.sync[0] || timing.sync[1];
    buffer_add_byte(out, has_lead ? TZX_TURBO : TZX_PURE_DATA);
    if (has_lead) {
        buffer_add_word(out, timing.pilot);
        buffer_add_word(out, timing.sync[0]);
        buffer_add_word(out, timing.sync[1]);
    }
    buffer_add_word(out, timing.bit[0]);
    buffer_add_word(out, timing.bit[1]);
    if (has_lead) buffer_add_word(out, timing.pilot_count);
    buffer_add_byte(out, (uint8_t)(8 - timing.unused_bits));
    buffer_add_word(out, pause_ms);
    codec_add_number(out, block->data.size, 3);
    buffer_add(out, block->data.data, block->data.size);
}

static uint16_t from_zx81_clock(uint64_t t_states) {
    const uint32_t clock_hz = machine_of_family(FAMILY_ZX81)->clock_hz;
    return (uint16_t)((t_states * TAPE_TIMING_HZ + clock_hz / 2) / clock_hz);
}

static void write_zx81_symbol(size_t cycles, struct buffer *out) {
    buffer_add_byte(out, TZX_FORCE_HIGH);
    for (size_t i = 1; i <= cycles; i++) {
        buffer_add_word(out, from_zx81_clock(ZX81_PULSE_HIGH));
        buffer_add_word(out, from_zx81_clock(ZX81_PULSE_LOW + (i == cycles ? ZX81_BIT_GAP : 0)));
    }
    buffer_extend(out, 2 * (ZX81_SYMBOL_PULSES - 2 * cycles));
}

static void write_zx81(const struct tape_block *block, uint16_t pause_ms, struct buffer *out) {
    enum { LEAD_FIELDS_SIZE = 6, ALPHABET_SIZE = 2 };
    struct buffer body = {.arena = out->arena};
    buffer_add_word(&body, pause_ms);
    buffer_extend(&body, LEAD_FIELDS_SIZE);
    codec_add_number(&body, zx81_stream_size(block) * 8, 4);
    buffer_add_byte(&body, ZX81_SYMBOL_PULSES);
    buffer_add_byte(&body, ALPHABET_SIZE);
    write_zx81_symbol(ZX81_CYCLES_IN_0, &body);
    write_zx81_symbol(ZX81_CYCLES_IN_1, &body);
    zx81_stream_add(block, &body);
    buffer_add_byte(out, TZX_GENERALIZED);
    codec_add_number(out, body.size, 4);
    buffer_add(out, body.data, body.size);
}

/* Every length makes an edge, so one too long for a word is broken up by lengths of 0. */
static void add_length(struct buffer *lengths, uint64_t t_states) {
    for (; t_states > UINT16_MAX; t_states -= UINT16_MAX) {
        buffer_add_word(lengths, UINT16_MAX);
        buffer_add_word(lengths, 0);
    }
    buffer_add_word(lengths, (uint16_t)t_states);
}

static void write_signal(const struct tape_block *block, struct buffer *out) {
    struct buffer lengths = {.arena = out->arena};
    uint64_t ticks = 0;
    for (size_t i = 0; i < block->pulse_count; i++) {
        const struct pulse *pulse = &block->pulses[i];
        ticks += pulse->ticks;
        if (i + 1 < block->pulse_count && (pulse[0].level > 0) == (pulse[1].level > 0)) continue;
        add_length(&lengths, ticks / TAPE_TIMING_TICKS);
        ticks %= TAPE_TIMING_TICKS;
    }
    for (struct bytes rest = buffer_bytes(&lengths); rest.size;) {
        const size_t count = rest.size / 2 < UINT8_MAX ? rest.size / 2 : UINT8_MAX;
        buffer_add_byte(out, TZX_PULSES);
        buffer_add_byte(out, (uint8_t)count);
        buffer_add(out, rest.data, 2 * count);
        rest = bytes_from(rest, 2 * count);
    }
}

static uint16_t take_pause(uint32_t *left_ms) {
    const uint16_t pause_ms = *left_ms < UINT16_MAX ? (uint16_t)*left_ms : UINT16_MAX;
    *left_ms -= pause_ms;
    return pause_ms;
}

static void write_block(const struct tape_block *block, struct buffer *out) {
    uint32_t left_ms = block->pause_ms;
    if (block->kind == BLOCK_SIGNAL)
        write_signal(block, out);
    else if (block->kind == BLOCK_ZX81)
        write_zx81(block, take_pause(&left_ms), out);
    else if (block->timing)
        write_timed(block, *block->timing, take_pause(&left_ms), out);
    else if (block->data.size > UINT16_MAX)
        write_timed(block, spectrum_timing(block->data.data[0]), take_pause(&left_ms), out);
    else
        write_standard(block, take_pause(&left_ms), out);
    while (left_ms) {
        buffer_add_byte(out, TZX_PAUSE);
        buffer_add_word(out, take_pause(&left_ms));
    }
}

bool tzx_write(const struct tape_file *file, const struct tape *tape, struct buffer *out) {
    (void)file;
    buffer_add_text(out, TZX_SIGNATURE);
    buffer_add_byte(out, MAJOR_VERSION);
    buffer_add_byte(out, MINOR_VERSION);
    for (size_t i = 0; i < tape->blocks.count; i++)
        write_block(&tape->blocks.items[i], out);
    return true;
}
