/* saves.c: a recorder on the MIC socket, which keeps only what reads back as tape blocks. */
#include "emulator/state.h"
#include "tapewriter/decode.h"
#include "tapewriter/spectrum.h"

#include <stdlib.h>

/* No block has a gap this long, and the ZX81's video sync has only such gaps. */
enum { GAPS_PER_SECOND = 100 };
/* The least and the most pulses that a block can have. */
enum { FEWEST_PULSES = 100, MOST_PULSES = 3 << 20 };
/* A pulse that is past any stray edge at the start, and inside even the ZX81's shortest bit. */
enum { TELLING_PULSE = 3 };
enum { LINGER_SECONDS = 2 };

struct saves {
    struct emulator *emulator;
    uint64_t last_edge, saving_until;
    /* The burst of sound now being heard, after any Spectrum header that is waiting for its data.
       Each begins with the silence before it. */
    VECTOR(struct pulse) pulses;
    size_t burst_start;
    struct tape found;
    size_t taken, replayed; /* of those blocks */
};

static void add_pulse(struct saves *saves, uint64_t ticks, bool high) {
    if (saves->pulses.count < MOST_PULSES)
        VECTOR_PUSH(saves->emulator->arena, saves->pulses,
                    (struct pulse){(uint32_t)ticks, high ? 1.0F : 0.0F});
}

static uint64_t ticks_of(const struct saves *saves, uint64_t tstates) {
    return tstates * (TAPE_TICKS_PER_SECOND / saves->emulator->machine->clock_hz);
}

static bool is_in_gap(const struct saves *saves) {
    uint64_t quiet = saves->emulator->cpu.clock - saves->last_edge;
    return quiet > saves->emulator->machine->clock_hz / GAPS_PER_SECOND;
}

static bool could_be_block(const struct saves *saves) {
    return saves->pulses.count - saves->burst_start >= FEWEST_PULSES &&
           saves->pulses.count < MOST_PULSES;
}

/* False, having kept nothing, if `patient` and it ends with a header. */
static bool decode(struct saves *saves, bool patient) {
    struct tape heard = {.arena = saves->found.arena};
    struct spectrum_header header;
    decode_pulses(saves->pulses.items, saves->pulses.count, &heard);
    if (patient && heard.blocks.count == 1 && spectrum_read_header(heard.blocks.items, &header))
        return false;
    for (size_t i = 0; i < heard.blocks.count; i++)
        if (heard.blocks.items[i].kind != BLOCK_SIGNAL)
            tape_add(&saves->found, &heard.blocks.items[i]);
    return true;
}

static void end_burst(struct saves *saves, bool high, bool patient) {
    if (!could_be_block(saves)) saves->pulses.count = saves->burst_start;
    if (saves->pulses.count > (patient ? saves->burst_start : 0)) {
        add_pulse(saves, TAPE_TICKS_PER_SECOND, high);
        if (decode(saves, patient && saves->burst_start == 0)) saves->pulses.count = 0;
    }
    saves->burst_start = saves->pulses.count;
    add_pulse(saves, TAPE_TICKS_PER_SECOND, high);
}

static bool began_as_save(const struct saves *saves) {
    if (!could_be_block(saves)) return false;
    int64_t usual = (int64_t)ticks_of(saves, saves->emulator->model->first_save_pulse);
    return llabs(saves->pulses.items[saves->burst_start + TELLING_PULSE].ticks - usual) < usual / 8;
}

static void on_edge(void *context, uint64_t tstates, bool high) {
    struct saves *saves = context;
    uint64_t now = saves->emulator->cpu.clock;
    (void)tstates;
    if (is_in_gap(saves)) {
        end_burst(saves, !high, true);
    } else {
        add_pulse(saves, ticks_of(saves, now - saves->last_edge), !high);
    }
    saves->last_edge = now;
    if (began_as_save(saves))
        saves->saving_until = now + (uint64_t)saves->emulator->machine->clock_hz * LINGER_SECONDS;
}

void emulator_capture_saves(struct emulator *emulator) {
    struct saves *saves = emulator->saves = ARENA_NEW(emulator->arena, struct saves);
    saves->emulator = emulator;
    saves->found.arena = emulator->arena;
    emulator_watch_mic(emulator, saves, on_edge);
}

bool emulator_is_saving(const struct emulator *emulator) {
    return emulator->saves && emulator->cpu.clock < emulator->saves->saving_until;
}

static const struct tape_block *next_found(const struct saves *saves, size_t *at) {
    return *at < saves->found.blocks.count ? &saves->found.blocks.items[(*at)++] : NULL;
}

void emulator_take_saves(struct emulator *emulator, struct tape *tape) {
    struct saves *saves = emulator->saves;
    if (!saves) return;
    if (is_in_gap(saves) || emulator->stage == STAGE_REPORTED)
        end_burst(saves, emulator->mic.high, false);
    for (const struct tape_block *block; (block = next_found(saves, &saves->taken));)
        tape_add(tape, block);
}

const struct tape_block *emulator_replay_save(struct emulator *emulator) {
    struct saves *saves = emulator->saves;
    if (!saves) return NULL;
    end_burst(saves, emulator->mic.high, false);
    return next_found(saves, &saves->replayed);
}
