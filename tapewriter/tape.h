/* tape.h: a tape as a list of blocks, which every file format and every recording shares. */
#ifndef TAPEWRITER_TAPE_H
#define TAPEWRITER_TAPE_H
#include "base/diag.h"
#include "base/machine.h"

/* The least common multiple of the three CPU clocks, so that any T-state is a whole number of
   ticks and no rounding can build up. */
enum { TAPE_TICKS_PER_SECOND = 182000000, TAPE_TICKS_PER_MS = TAPE_TICKS_PER_SECOND / 1000 };

enum { TAPE_MAX_BLOCKS = 65536, TAPE_MAX_HOURS = 6, TAPE_MAX_SECONDS = TAPE_MAX_HOURS * 3600 };
enum { TAPE_USUAL_PAUSE_MS = 1000 };

static inline uint64_t tape_nearest_sample(uint64_t ticks, uint32_t rate) {
    const uint64_t part = ticks % TAPE_TICKS_PER_SECOND * rate + TAPE_TICKS_PER_SECOND / 2;
    return ticks / TAPE_TICKS_PER_SECOND * rate + part / TAPE_TICKS_PER_SECOND;
}

/* A stretch of constant level, from -1 to 1. Silence is 0, and reads as low. */
struct pulse {
    uint32_t ticks;
    float level;
};

enum { TAPE_TIMING_HZ = 3500000, TAPE_TIMING_TICKS = TAPE_TICKS_PER_SECOND / TAPE_TIMING_HZ };

/* How a Spectrum or turbo block is played. Lengths are of half cycles, in T-states at
   TAPE_TIMING_HZ; a sync pulse of 0 is left out. */
struct tape_timing {
    uint16_t pilot, pilot_count, sync[2], bit[2];
    uint8_t unused_bits; /* at the end of the last byte */
};

enum tape_block_kind {
    BLOCK_ZX81,     /* `name` and, in `data`, what a .p file holds */
    BLOCK_SPECTRUM, /* `data` is the flag, the contents and the checksum */
    BLOCK_MZ80K,    /* `data` is the 128-byte header and then the body */
    BLOCK_TURBO,    /* `data` is what our own fast loader reads, with its CRC */
    BLOCK_SIGNAL    /* `pulses` that stand for no known bytes */
};

struct tape_fault {
    double time; /* in seconds from the start of the tape */
    const char *text;
};

struct tape_block {
    enum tape_block_kind kind;
    struct bytes name; /* in ZX81 codes, without its end mark; may be empty */
    struct bytes data;
    const struct pulse *pulses;
    size_t pulse_count;
    const struct tape_timing *timing; /* null for the ROM's own */
    uint32_t pause_ms;                /* silence after it */
    double start, end;                /* seconds: as found in a recording, else as it would play */
    bool was_turbo;                   /* it was read from behind our fast loader */
    VECTOR(struct tape_fault) faults; /* if there are any, `data` is only what could be read */
};

/* Start with `{.arena = arena}`. */
struct tape {
    struct arena *arena;
    VECTOR(struct tape_block) blocks;
    double length;                 /* seconds, with the last pause */
    VECTOR(struct bytes) comments; /* from a TZX file; untrusted text */
};

/* Appends a copy that starts where the tape ends. What the block points to is not copied. */
void tape_add(struct tape *tape, const struct tape_block *block);
/* The same for some blocks of another tape. */
void tape_add_blocks(struct tape *tape, const struct tape *from, size_t first, size_t count);
/* Appends a copy that keeps its own times. */
void tape_append(struct tape *tape, const struct tape_block *block);
/* These make the block, with the usual pause. `name` is in ZX81 codes, and may be empty. */
void tape_add_zx81(struct tape *tape, struct bytes name, struct bytes image);
/* Adds the flag and the checksum to `contents`. */
void tape_add_spectrum(struct tape *tape, uint8_t flag, struct bytes contents);
/* A block as it stands in a .tap file, after its length. A wrong checksum is kept. */
void tape_add_spectrum_whole(struct tape *tape, struct bytes whole);
void tape_add_mz80k(struct tape *tape, struct bytes mzf);
/* Null if the tape is empty. */
struct tape_block *tape_last_block(const struct tape *tape);
/* Changes the silence after the last block, if there is one. */
void tape_set_pause(struct tape *tape, uint32_t pause_ms);

void tape_block_add_fault(struct tape_block *block, double time, const char *text,
                          struct arena *arena);
/* Reports each fault of these blocks, with its time. False if there was any. */
bool tape_report_faults(const struct tape *tape, size_t first, size_t count, enum severity severity,
                        const char *file, struct diag *diag);
/* As in "2:07.35". */
const char *tape_time_text(double seconds, struct arena *arena);

/* Called now and then during long work, with the share done from 0 to 1. Zeroed is no call. */
struct tape_progress {
    void (*report)(void *context, double share);
    void *context;
};
void tape_progress_report(struct tape_progress progress, double share);
#endif
