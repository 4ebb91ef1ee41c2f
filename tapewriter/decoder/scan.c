#include "tapewriter/decoder/scan.h"

#include "tapewriter/mz80k.h"
#include "tapewriter/spectrum.h"
#include "tapewriter/turbo.h"

/* Seconds between tries. The shortest leader that any loader accepts is several times this. */
static const double stride = 0.08;

struct candidate {
    enum tape_block_kind kind;
    enum family family;
    struct cycle_code code;
};

enum { CANDIDATES = 4 };

struct scanner {
    const struct candidate *candidates;
    struct tape_signal signal;
    struct findings findings;
    struct heard_bit *room;
    double read_to; /* the end of the last block */
};

static struct cycle_code code_of(struct tape_timing timing) {
    const double t_state = 1.0 / TAPE_TIMING_HZ;
    return (struct cycle_code){.leader = 2 * timing.pilot * t_state,
                               .sync = (timing.sync[0] + timing.sync[1]) * t_state,
                               .bit = {2 * timing.bit[0] * t_state, 2 * timing.bit[1] * t_state}};
}

static struct cycle_code mz80k_code(void) {
    const double zero = (MZ80K_0_HIGH + MZ80K_0_LOW) * 1e-6;
    return (struct cycle_code){.leader = zero,
                               .bit = {zero, (MZ80K_1_HIGH + MZ80K_1_LOW) * 1e-6},
                               .zeros_to_end = (size_t)4 * MZ80K_COPY_GAP};
}

/* A slow tape's leader may be within reach of the next lower one. */
static const struct candidate *nearest(const struct scanner *scanner, double period) {
    const struct candidate *best = scanner->candidates;
    for (const struct candidate *other = best + 1; other < scanner->candidates + CANDIDATES;
         other++)
        if (fabs(log(period / other->code.leader)) < fabs(log(period / best->code.leader)))
            best = other;
    return best;
}

/* Returns where to go on from, or 0 if there is no such leader at `time`. */
static double try_leader(struct scanner *scanner, double period, double time) {
    struct findings *findings = &scanner->findings;
    struct leader leader;
    if (!leader_follow(&scanner->signal, time, period, &leader)) return 0;
    leader.start = fmax(leader.start, scanner->read_to);
    const struct candidate *candidate = nearest(scanner, leader.mean_period);
    const struct bit_run run =
        cycles_read(&scanner->signal, &candidate->code, &leader, scanner->room);
    if (candidate->kind == BLOCK_SPECTRUM)
        findings_add_spectrum(findings, &leader, &run);
    else if (candidate->kind == BLOCK_TURBO)
        findings_add_turbo(findings, candidate->family, &leader, &run);
    else
        findings_add_mz80k(findings, &leader, &run);
    return fmax(run.end, leader.end);
}

struct findings scan_samples(struct sample_source source, struct arena *arena) {
    /* Lowest tone first, so that a leader is not taken for its own overtone. */
    const struct candidate candidates[CANDIDATES] = {
        {BLOCK_SPECTRUM, FAMILY_SPECTRUM, code_of(spectrum_timing(SPECTRUM_FLAG_DATA))},
        {BLOCK_TURBO, FAMILY_ZX81, code_of(*turbo_timing(FAMILY_ZX81))},
        {BLOCK_MZ80K, FAMILY_MZ80K, mz80k_code()},
        {BLOCK_TURBO, FAMILY_SPECTRUM, code_of(*turbo_timing(FAMILY_SPECTRUM))},
    };
    struct arena scratch = {.on_exhausted = arena->on_exhausted};
    struct scanner scanner = {.candidates = candidates,
                              .findings = {.arena = arena},
                              .room = ARENA_ARRAY(&scratch, struct heard_bit, CYCLES_MOST_BITS)};
    signal_start(&scanner.signal, source, &scratch);
    double time = 0;
    while (time < scanner.signal.length && scanner.findings.all.count <= TAPE_MAX_BLOCKS) {
        double end = 0;
        for (size_t i = 0; i < CANDIDATES && end == 0; i++)
            end = try_leader(&scanner, candidates[i].code.leader, time);
        if (end == 0)
            end = findings_add_zx81(&scanner.findings, &scanner.signal, time, scanner.read_to);
        if (scanner.findings.all.count)
            scanner.read_to = scanner.findings.all.items[scanner.findings.all.count - 1].block.end;
        time = fmax(time + stride, end);
    }
    arena_release(&scratch);
    return scanner.findings;
}
