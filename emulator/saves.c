/* saves.c: a recorder on the MIC socket, which keeps only what reads back as tape blocks. */
#include "emulator/state.h"
#include "tapewriter/decode.h"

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
    VECTOR(struct pulse) burst; /* it begins with the silence before it */
    struct tape found;
    size_t taken, replayed; /* of those blocks */
};

static void add_pulse(struct saves *saves, uint64_t ticks, bool high) {
    if (saves->burst.count < MOST_PULSES)
        VECTOR_PUSH(saves->emulator->arena, saves->burst,
                    (struct pulse){(uint32_t)ticks, high ? 1.0F : 0.0F});
}

static uint64_t ticks_of(const struct saves *saves, uint64_t tstates) {
    return tstates * (TAPE_TICKS_PER_SECOND / saves->emulator->machine->clock_hz);
}

static bool is_in_gap(const struct saves *saves) {
    uint64_t quiet = saves->emulator->cpu.clock - saves->last_edge;
    return quiet > saves->emulator->machine->clock_hz / GAPS_PER_SECOND;
}

static void end_burst(struct saves *saves, bool high) {
    if (saves->burst.count >= FEWEST_PULSES && saves->burst.count < MOST_PULSES) {
        add_pulse(saves, TAPE_TICKS_PER_SECOND, high);
        decode_pulses(saves->burst.items, saves->burst.count, &saves->found);
    }
    saves->burst.count = 0;
    add_pulse(saves, TAPE_TICKS_PER_SECOND, high);
}

static bool began_as_save(const struct saves *saves) {
    int64_t usual = (int64_t)ticks_of(saves, saves->emulator->model->first_save_pulse);
    return saves->burst.count >= FEWEST_PULSES &&
           llabs(saves->burst.items[TELLING_PULSE].ticks - usual) < usual / 5;
}

static void on_edge(void *context, uint64_t tstates, bool high) {
    struct saves *saves = context;
    uint64_t now = saves->emulator->cpu.clock;
    (void)tstates;
    if (is_in_gap(saves)) {
        end_burst(saves, !high);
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
    while (*at < saves->found.blocks.count) {
        const struct tape_block *block = &saves->found.blocks.items[(*at)++];
        if (block->kind != BLOCK_SIGNAL) return block;
    }
    return NULL;
}

void emulator_take_saves(struct emulator *emulator, struct tape *tape) {
    struct saves *saves = emulator->saves;
    if (!saves) return;
    if (is_in_gap(saves) || emulator->stage == STAGE_REPORTED) end_burst(saves, emulator->mic.high);
    for (const struct tape_block *block; (block = next_found(saves, &saves->taken));)
        tape_add(tape, block);
}

const struct tape_block *emulator_replay_save(struct emulator *emulator) {
    struct saves *saves = emulator->saves;
    if (!saves) return NULL;
    end_burst(saves, emulator->mic.high);
    return next_found(saves, &saves->replayed);
}
