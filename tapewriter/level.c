#include "tapewriter/level.h"

#include <math.h>

#include "tapewriter/loaders/level_meter.inc"

/* The ZX81's own pulses, which the Spectrum's input passes too. */
enum { HALF_CYCLE_TICKS = TAPE_TICKS_PER_MS * 150 / 1000, PULSES_IN_STEP = 64, SECONDS = 60 };

struct level_meter level_meter(enum family family, struct arena *arena) {
    uint8_t *code = arena_copy(arena, asm_level_meter_bytes, sizeof asm_level_meter_bytes);
    code[ASM_LEVEL_METER_EAR_MASK] = family == FAMILY_ZX81 ? 0x80 : 0x40;
    return (struct level_meter){{code, sizeof asm_level_meter_bytes},
                                ASM_LEVEL_METER_WINDOWS / LEVEL_STEPS};
}

void level_add_tone(struct tape *tape) {
    const size_t count = (size_t)SECONDS * TAPE_TICKS_PER_SECOND / HALF_CYCLE_TICKS;
    struct pulse *pulses = ARENA_ARRAY(tape->arena, struct pulse, count);
    for (size_t i = 0; i < count; i++) {
        const size_t step = i / PULSES_IN_STEP % LEVEL_STEPS;
        const float level = powf(10, -(float)(step * LEVEL_STEP_DB) / 20);
        pulses[i] = (struct pulse){HALF_CYCLE_TICKS, i % 2 ? -level : level};
    }
    tape_add(tape, &(struct tape_block){.kind = BLOCK_SIGNAL,
                                        .pulses = pulses,
                                        .pulse_count = count,
                                        .pause_ms = TAPE_USUAL_PAUSE_MS});
}
