/* tzx_blocks.c: what each TZX block adds to a tape. */
#include "tapewriter/bits.h"
#include "tapewriter/decode.h"
#include "tapewriter/formats/csw.h"
#include "tapewriter/formats/tzx.h"

#include "tapewriter/turbo.h"

/* No block that a ROM can load is shorter. */
enum { FEWEST_PULSES_TO_DECODE = 1000 };

bool tzx_add_pulse(struct tzx_builder *builder, uint64_t ticks) {
    do {
        if (++builder->work > TZX_MAX_PULSES)
            return diag_error(builder->file->diag, builder->file->where,
                              "its tones and recordings go past the limit of %d pulses",
                              TZX_MAX_PULSES);
        const uint32_t part = ticks < UINT32_MAX ? (uint32_t)ticks : UINT32_MAX;
        if (part)
            VECTOR_PUSH(builder->tape->arena, builder->run, (struct pulse){part, builder->level});
        ticks -= part;
    } while (ticks);
    return true;
}

static bool add_edge(struct tzx_builder *builder, uint16_t t_states) {
    builder->level = -builder->level;
    return tzx_add_pulse(builder, (uint64_t)t_states * TAPE_TIMING_TICKS);
}

void tzx_end_run(struct tzx_builder *builder) {
    struct tape *tape = builder->tape;
    const struct tape_block run = {
        .kind = BLOCK_SIGNAL, .pulses = builder->run.items, .pulse_count = builder->run.count};
    const size_t blocks_before = tape->blocks.count;
    if (!run.pulse_count) return;

    if (run.pulse_count >= FEWEST_PULSES_TO_DECODE && builder->runs_to_hear) {
        builder->runs_to_hear--;
        decode_pulses(run.pulses, run.pulse_count, tape);
    }
    if (tape->blocks.count == blocks_before) {
        tape_add(tape, &run);
        builder->run.items = NULL;
        builder->run.capacity = 0;
    }
    builder->run.count = 0;
}

void tzx_add_pause(struct tzx_builder *builder, uint32_t pause_ms) {
    if (!pause_ms) return;
    tzx_end_run(builder);
    const struct tape_block *last = tape_last_block(builder->tape);
    if (last) tape_set_pause(builder->tape, last->pause_ms + pause_ms);
    builder->level = -1;
}

static uint8_t unused_bits(uint8_t used) {
    return used && used < 8 ? (uint8_t)(8 - used) : 0;
}

/* A null `timing` is the ROM's, whose lead is an odd number of pulses. */
static void add_data(struct tzx_builder *builder, const struct tzx_block *source,
                     const struct tape_timing *timing, uint16_t pause_ms) {
    struct tape *tape = builder->tape;
    struct tape_block block = {.kind = BLOCK_SPECTRUM, .data = source->data};
    if (timing) block.timing = arena_copy(tape->arena, timing, sizeof *timing);
    if (timing && turbo_recognises(&block)) block.kind = BLOCK_TURBO;
    tzx_end_run(builder);
    tape_add(tape, &block);
    if (source->missing)
        codec_mark_cut_off(tape, source->data.size, source->data.size + source->missing);
    else if (block.kind == BLOCK_TURBO)
        turbo_check(tape_last_block(tape), tape->arena);
    else
        codec_check_spectrum_block(tape);
    if (!timing || (timing->pilot_count + !timing->sync[0] + !timing->sync[1]) % 2)
        builder->level = -builder->level;
    tzx_add_pause(builder, pause_ms);
}

static void play_turbo(struct tzx_builder *builder, const struct tzx_block *block) {
    const uint8_t *fields = block->fields;
    const struct tape_timing timing = {.pilot = word_at(fields),
                                       .sync = {word_at(fields + 2), word_at(fields + 4)},
                                       .bit = {word_at(fields + 6), word_at(fields + 8)},
                                       .pilot_count = word_at(fields + 10),
                                       .unused_bits = unused_bits(fields[12])};
    add_data(builder, block, &timing, word_at(fields + 13));
}

static void play_pure_data(struct tzx_builder *builder, const struct tzx_block *block) {
    const uint8_t *fields = block->fields;
    const struct tape_timing timing = {.bit = {word_at(fields), word_at(fields + 2)},
                                       .unused_bits = unused_bits(fields[4])};
    add_data(builder, block, &timing, word_at(fields + 5));
}

static bool play_tone(struct tzx_builder *builder, const struct tzx_block *block) {
    for (size_t left = word_at(block->fields + 2); left; left--)
        if (!add_edge(builder, word_at(block->fields))) return false;
    return true;
}

static bool play_pulses(struct tzx_builder *builder, struct bytes lengths) {
    for (size_t i = 0; i < lengths.size; i += 2)
        if (!add_edge(builder, word_at(lengths.data + i))) return false;
    return true;
}

/* One bit for each sample. */
static bool play_direct(struct tzx_builder *builder, const struct tzx_block *block) {
    const uint64_t sample_ticks = (uint64_t)word_at(block->fields) * TAPE_TIMING_TICKS;
    const size_t count =
        block->data.size ? block->data.size * 8 - unused_bits(block->fields[4]) : 0;
    for (size_t start = 0, end = 0; start < count; start = end) {
        const bool high = bits_at(block->data.data, start);
        while (end < count && bits_at(block->data.data, end) == high)
            end++;
        builder->level = high ? 1.0F : -1.0F;
        if (!tzx_add_pulse(builder, (end - start) * sample_ticks)) return false;
    }
    tzx_add_pause(builder, word_at(block->fields + 2));
    return true;
}

static bool play_csw(struct tzx_builder *builder, struct bytes data) {
    enum { RATE_AT = 2, COMPRESSION_AT = 5, FIELDS_SIZE = 10, WORK_TO_OPEN = 256 };
    const struct tape_file *file = builder->file;
    if (data.size < FIELDS_SIZE)
        return diag_error(file->diag, file->where, "a CSW block is shorter than its own fields");
    struct arena scratch = {.on_exhausted = builder->tape->arena->on_exhausted};
    struct csw_stream stream;
    builder->work += WORK_TO_OPEN;
    bool sound =
        tzx_add_pulse(builder, 0) &&
        csw_open(file, bytes_from(data, FIELDS_SIZE), codec_number_at(data.data + RATE_AT, 3),
                 data.data[COMPRESSION_AT], builder->level < 0, &scratch, &stream);
    for (struct pulse pulse; sound && csw_next(&stream, &pulse);) {
        builder->level = pulse.level;
        sound = tzx_add_pulse(builder, pulse.ticks);
    }
    arena_release(&scratch);
    if (sound) tzx_add_pause(builder, word_at(data.data));
    return sound;
}

static bool play(struct tzx_builder *builder, const struct tzx_block *block) {
    switch (block->id) {
    case TZX_TONE: return play_tone(builder, block);
    case TZX_PULSES: return play_pulses(builder, block->data);
    case TZX_DIRECT: return play_direct(builder, block);
    case TZX_CSW: return play_csw(builder, block->data);
    case TZX_GENERALIZED: return tzx_play_generalized(builder, block->data);
    case TZX_STANDARD: add_data(builder, block, NULL, word_at(block->fields)); break;
    case TZX_TURBO: play_turbo(builder, block); break;
    case TZX_PURE_DATA: play_pure_data(builder, block); break;
    case TZX_PAUSE: {
        /* A pause of 0 asks for the tape to be stopped, for which a recording needs a gap. */
        const uint16_t pause_ms = word_at(block->fields);
        tzx_add_pause(builder, pause_ms ? pause_ms : TAPE_USUAL_PAUSE_MS);
        break;
    }
    case TZX_SET_LEVEL:
        if (block->data.size) builder->level = block->data.data[0] ? -1.0F : 1.0F;
        break;
    default: break;
    }
    return true;
}

bool tzx_play_block(struct tzx_builder *builder, const struct tzx_block *block) {
    return play(builder, block) && codec_check_limits(builder->file, builder->tape);
}
