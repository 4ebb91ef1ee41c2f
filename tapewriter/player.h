/* player.h: plays a tape's blocks as a stream of pulses. */
#ifndef TAPEWRITER_PLAYER_H
#define TAPEWRITER_PLAYER_H
#include "tapewriter/mz80k.h"

enum { PLAYER_QUEUE_SIZE = 20 };

/* Start with `{.tape = tape}`. A copy resumes from the same place. */
struct tape_player {
    const struct tape *tape;
    size_t block; /* the one now playing */
    /* The rest is private. */
    size_t step, queued, taken;
    uint32_t paused_ms;
    struct mz80k_layout layout;
    float level;
    struct pulse queue[PLAYER_QUEUE_SIZE];
};

/* False at the end of the tape. There is no lead-in. Neighbours may have the same level. */
bool tape_player_next(struct tape_player *player, struct pulse *pulse);
/* How long the block plays, without its pause. */
uint64_t tape_block_ticks(const struct tape_block *block);
#endif
