/* state.h: what the parts of the emulator share. Private to this folder. */
#ifndef EMULATOR_STATE_H
#define EMULATOR_STATE_H
#include "emulator/devices/device.h"
#include "emulator/emulator.h"
#include "emulator/machines/model.h"
#include "emulator/screen.h"
#include "emulator/sound.h"
#include "emulator/typist.h"
#include "emulator/z80/z80.h"
#include "tapewriter/tape.h"

/* How often the typist acts and the screen is looked at. */
enum { TICKS_PER_SECOND = 50 };

enum stage { STAGE_OFF, STAGE_LOADING, STAGE_RUNNING, STAGE_REPORTED };

/* The blocks that load in no time. */
struct deck {
    VECTOR(struct tape_block) blocks;
    size_t next;
    const struct tape *unreadable; /* null, or a tape to play once those are done */
    size_t first_unreadable;
};

struct emulator {
    struct arena *arena;
    const struct machine *machine;
    const struct machine_model *model;
    void *board; /* the model's own state */
    uint32_t ram_size;
    bool has_rom, uncontended;
    uint8_t border;

    enum stage stage;
    bool stage_changed; /* ends the tick early */
    uint64_t ticks;     /* since power-on */
    uint64_t started;   /* the clock as the program started */
    struct emulator_report report;

    struct deck deck;
    struct typist typist;
    struct ear ear;
    struct mic mic;
    VECTOR(struct device) devices;
    struct printer *printer; /* null unless one is attached */
    struct saves *saves;     /* null unless they are being captured */
    void *profiler;
    void (*spent)(void *profiler, uint16_t address, uint64_t tstates);
    struct screen screen;
    struct buffer text;
    struct z80 cpu;
};

/* At 60 Hz, SLOW leaves a ROM half the time, so that it must be given twice as long. */
static inline unsigned emulator_slowness(const struct emulator *emulator) {
    return emulator->has_rom && emulator->machine->id == MACHINE_TS1000 ? 2 : 1;
}

/* Runs to the next tick, or to a change of stage. */
void emulator_run_tick(struct emulator *emulator);
/* The models call these as the machine starts a program, and as it stops with a report. */
void emulator_note_start(struct emulator *emulator);
void emulator_note_report(struct emulator *emulator, uint8_t code, uint16_t line,
                          uint8_t statement);
/* The models call this as the machine listens for a block. Null if it must use the EAR socket. */
const struct tape_block *emulator_next_block(struct emulator *emulator);
/* The next block that the machine has saved and not yet been offered, or null. */
const struct tape_block *emulator_replay_save(struct emulator *emulator);
#endif
