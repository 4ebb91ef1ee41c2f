/* loading.c: the tape deck, and the steps from power-on to a running program. */
#include "emulator/state.h"
#include "tapewriter/player.h"

/* A ROM has tested its RAM well before BOOT_TICKS. */
enum { BOOT_TICKS = 3 * TICKS_PER_SECOND - 1, PATIENCE_TICKS = 20 * TICKS_PER_SECOND };
enum { TAPE_SAMPLE_RATE = 175000, TICKS_PER_SAMPLE = TAPE_TICKS_PER_SECOND / TAPE_SAMPLE_RATE };

struct tape_sound {
    struct tape_player player;
    float level;
    int64_t ticks_left;
};

static size_t read_tape_sound(void *context, float *samples, size_t count) {
    struct tape_sound *sound = context;
    for (size_t i = 0; i < count; i++) {
        for (struct pulse pulse; sound->ticks_left <= 0; sound->ticks_left += pulse.ticks) {
            if (!tape_player_next(&sound->player, &pulse)) return i;
            sound->level = pulse.level;
        }
        samples[i] = sound->level;
        sound->ticks_left -= TICKS_PER_SAMPLE;
    }
    return count;
}

void emulator_play_tape(struct emulator *emulator, const struct tape *tape, size_t first) {
    struct tape_sound *sound = ARENA_NEW(emulator->arena, struct tape_sound);
    sound->player = (struct tape_player){.tape = tape, .block = first};
    sound->ticks_left = TAPE_TICKS_PER_SECOND; /* a ZX81 must hear silence first */
    emulator_play(emulator, (struct sound_source){sound, TAPE_SAMPLE_RATE, read_tape_sound});
}

static enum tape_block_kind readable_kind(const struct emulator *emulator) {
    static const enum tape_block_kind kinds[FAMILY_COUNT] = {[FAMILY_ZX81] = BLOCK_ZX81,
                                                             [FAMILY_SPECTRUM] = BLOCK_SPECTRUM,
                                                             [FAMILY_MZ80K] = BLOCK_MZ80K};
    return kinds[emulator->machine->family];
}

void emulator_insert_tape(struct emulator *emulator, const struct tape *tape, size_t first) {
    for (size_t i = first; i < tape->blocks.count; i++) {
        const struct tape_block *block = &tape->blocks.items[i];
        if (block->kind != readable_kind(emulator) || block->timing) {
            emulator->deck.unreadable = tape;
            emulator->deck.first_unreadable = i;
            return;
        }
        VECTOR_PUSH(
            emulator->arena, emulator->deck.blocks,
            (struct tape_block){.kind = block->kind, .name = block->name, .data = block->data});
    }
}

const struct tape_block *emulator_next_block(struct emulator *emulator) {
    struct deck *deck = &emulator->deck;
    const struct tape_block *block =
        deck->next < deck->blocks.count ? &deck->blocks.items[deck->next++] : NULL;
    if (deck->next == deck->blocks.count && deck->unreadable) {
        emulator_play_tape(emulator, deck->unreadable, deck->first_unreadable);
        deck->unreadable = NULL;
    }
    if (block) return block;
    ear_start_cued(emulator);
    return emulator->ear.state == EAR_PLAYING ? NULL : emulator_replay_save(emulator);
}

static bool type_load(struct emulator *emulator, const char *name) {
    const char *quote = emulator->model->name_quote;
    while (emulator->ticks < (uint64_t)BOOT_TICKS * emulator_slowness(emulator))
        emulator_run_tick(emulator);
    emulator->model->begin_command(emulator, COMMAND_LOAD);
    return typist_enter(emulator, arena_format(emulator->arena, "%s%s%s\n", quote, name, quote));
}

/* Gives up once the tape has stood still for a while. */
static void wait_for_start(struct emulator *emulator) {
    for (uint64_t idle = 0; emulator->stage == STAGE_LOADING && idle < PATIENCE_TICKS; idle++) {
        size_t block = emulator->deck.next;
        emulator_run_tick(emulator);
        if (block != emulator->deck.next || emulator->ear.state == EAR_PLAYING) idle = 0;
    }
}

static bool has_reported_success(const struct emulator *emulator) {
    return emulator->stage == STAGE_REPORTED && emulator->report.code == 0;
}

static void type_run(struct emulator *emulator) {
    emulator_resume(emulator);
    emulator->stage = STAGE_LOADING;
    if (!emulator_is_typing(emulator)) typist_enter(emulator, "~");
    while (emulator_is_typing(emulator))
        emulator_run_tick(emulator);
    emulator->model->begin_command(emulator, COMMAND_RUN);
    typist_enter(emulator, "\n");
    wait_for_start(emulator);
}

static bool explain_failure(const struct emulator *emulator, const char *file, struct diag *diag) {
    enum { REPORT_NONSENSE = 12 };
    struct location where = location_of_file(file);
    const char *title = emulator->machine->title;
    if (emulator->stage != STAGE_REPORTED)
        return diag_error(diag, where, "the %s found no program that it could load", title);
    if (!emulator->has_rom && emulator->report.code == REPORT_NONSENSE)
        return diag_error(diag, where, "line %u is BASIC, which needs a ROM or compiling",
                          emulator->report.line);
    return diag_error(diag, where, "the %s stopped loading with report %c", title,
                      emulator->report.text[0]);
}

bool emulator_load(struct emulator *emulator, const char *name, const char *file,
                   struct diag *diag) {
    emulator->stage = STAGE_LOADING;
    if (emulator->has_rom && !type_load(emulator, name ? name : ""))
        return diag_error(diag, location_of_file(file), "the %s's keys cannot spell the name",
                          emulator->machine->title);
    wait_for_start(emulator);
    if (emulator->has_rom && has_reported_success(emulator)) type_run(emulator);
    if (emulator->stage != STAGE_RUNNING && !has_reported_success(emulator))
        return explain_failure(emulator, file, diag);
    if (emulator->stage == STAGE_REPORTED) emulator->started = emulator->cpu.clock;
    ear_start_cued(emulator);
    return true;
}
