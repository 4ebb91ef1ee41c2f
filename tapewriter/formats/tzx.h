/* tzx.h: what the parts of the TZX reader and its writer share. Lengths are in T-states at
   TAPE_TIMING_HZ, and pauses in milliseconds. */
#ifndef TAPEWRITER_FORMATS_TZX_H
#define TAPEWRITER_FORMATS_TZX_H
#include "tapewriter/formats/codec.h"

#define TZX_SIGNATURE "ZXTape!\x1A"

enum tzx_id {
    TZX_STANDARD = 0x10,
    TZX_TURBO = 0x11,
    TZX_TONE = 0x12,
    TZX_PULSES = 0x13,
    TZX_PURE_DATA = 0x14,
    TZX_DIRECT = 0x15,
    TZX_CSW = 0x18,
    TZX_GENERALIZED = 0x19,
    TZX_PAUSE = 0x20,
    TZX_GROUP = 0x21,
    TZX_GROUP_END = 0x22,
    TZX_JUMP = 0x23,
    TZX_LOOP = 0x24,
    TZX_LOOP_END = 0x25,
    TZX_CALL = 0x26,
    TZX_RETURN = 0x27,
    TZX_SELECT = 0x28,
    TZX_SET_LEVEL = 0x2B,
    TZX_TEXT = 0x30,
    TZX_MESSAGE = 0x31,
    TZX_ARCHIVE = 0x32,
    TZX_HARDWARE = 0x33,
    TZX_EMULATION = 0x34,
    TZX_CUSTOM = 0x35,
    TZX_SNAPSHOT = 0x40,
    TZX_GLUE = 0x5A
};

/* What a generalized block's symbol does to the level before its first pulse. */
enum tzx_symbol_start { TZX_EDGE, TZX_NO_EDGE, TZX_FORCE_LOW, TZX_FORCE_HIGH };

enum {
    TZX_MAX_PULSES = 8 << 20,   /* outside data blocks */
    TZX_MAX_RUNS_HEARD = 512,   /* since each takes a moment, however short */
    TZX_MAX_PLAYED = 1 << 20,   /* blocks, with loops, jumps and calls followed */
    TZX_MAX_EXPANDED = 64 << 20 /* bytes, likewise */
};

struct tzx_block {
    enum tzx_id id;
    const uint8_t *fields; /* the part of fixed size, after the id */
    struct bytes data;     /* the rest */
    size_t missing;        /* bytes of `data` that the file is cut off before */
};

/* Turns blocks into a tape. Pulses gather in `run` until some other block or a pause ends them. */
struct tzx_builder {
    const struct tape_file *file;
    struct tape *tape;
    VECTOR(struct pulse) run;
    float level;         /* of the last pulse */
    size_t runs_to_hear; /* after which, runs stay as pulses */
    size_t work;         /* counts towards TZX_MAX_PULSES */
};

/* These return false, with an error, for a malformed block or past a limit. */
bool tzx_play_block(struct tzx_builder *builder, const struct tzx_block *block);
bool tzx_play_generalized(struct tzx_builder *builder, struct bytes data);
/* Adds a pulse at `builder->level`. */
bool tzx_add_pulse(struct tzx_builder *builder, uint64_t ticks);
/* Ends the run: it becomes the blocks that can be heard in it, or else stays as pulses. */
void tzx_end_run(struct tzx_builder *builder);
void tzx_add_pause(struct tzx_builder *builder, uint32_t pause_ms);

bool tzx_write(const struct tape_file *file, const struct tape *tape, struct buffer *out);
#endif
