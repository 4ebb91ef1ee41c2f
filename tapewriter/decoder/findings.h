/* findings.h: the blocks heard in one channel, and the readers that add to them. */
#ifndef TAPEWRITER_DECODER_FINDINGS_H
#define TAPEWRITER_DECODER_FINDINGS_H
#include "tapewriter/decoder/cycles.h"
#include "tapewriter/tape.h"

struct finding {
    struct tape_block block;
    double doubt; /* how many of its bits are expected to be wrong */
    bool awaits_body;
};

struct findings {
    struct arena *arena;
    VECTOR(struct finding) all;
    double lost_header; /* when a Spectrum header's leader last led to nothing; else 0 */
};

/* A block with more faults than this is past describing. */
enum { MOST_FAULTS_LISTED = 8 };

void finding_add_fault(struct finding *finding, double time, const char *text, struct arena *arena);
void finding_add_dropout(struct finding *finding, double start, double end, struct arena *arena);
void finding_add_doubts(struct finding *finding, size_t count, double first, struct arena *arena);

/* The eight bits from `first`. */
uint8_t run_byte(const struct bit_run *run, size_t first);
/* Adds the chances that these bits are wrong to the finding's doubt, and any dropouts among them
   to its faults. If the doubt passes `most_doubt` that is a fault too. */
void finding_judge_bits(struct finding *finding, const struct bit_run *run, size_t first,
                        size_t count, double most_doubt, struct arena *arena);

/* These take the bits that followed a leader. */
void findings_add_spectrum(struct findings *findings, const struct leader *leader,
                           const struct bit_run *run);
void findings_add_turbo(struct findings *findings, enum family family, const struct leader *leader,
                        const struct bit_run *run);
void findings_add_mz80k(struct findings *findings, const struct leader *leader,
                        const struct bit_run *run);
/* A ZX81 program has no leader. If its bursts are sounding at `time`, this reads them all, going
   back no further than `earliest`, and returns where they end; else it returns 0. */
double findings_add_zx81(struct findings *findings, struct tape_signal *signal, double time,
                         double earliest);
#endif
