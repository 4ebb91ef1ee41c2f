#include "tapewriter/decoder/findings.h"

/* So many bits in a row, with a mean strength below this, are a dropout. */
enum { DROPOUT_BITS = 4, DROPOUT_STRENGTH = BIT_FULL_STRENGTH / 6 };
/* A bit with longer odds than about 1000 to 1 is not worth mentioning. */
enum { SURE_ENOUGH = 28 };

void finding_add_fault(struct finding *finding, double time, const char *text,
                       struct arena *arena) {
    if (finding->block.faults.count < MOST_FAULTS_LISTED)
        tape_block_add_fault(&finding->block, time, text, arena);
}

void finding_add_dropout(struct finding *finding, double start, double end, struct arena *arena) {
    if (finding->block.faults.count >= MOST_FAULTS_LISTED - 1) return;
    const char *text =
        arena_format(arena, "a gap in the signal (dropout) of %.0f ms", (end - start) * 1000);
    finding_add_fault(finding, start, text, arena);
}

void finding_add_doubts(struct finding *finding, size_t count, double first, struct arena *arena) {
    const char *text = count == 1
                           ? "a bit is doubtful"
                           : arena_format(arena, "%zu bits are doubtful, the first here", count);
    finding_add_fault(finding, first, text, arena);
}

uint8_t run_byte(const struct bit_run *run, size_t first) {
    unsigned byte = 0;
    for (size_t i = first; i < first + 8; i++)
        byte = byte << 1 | run->bits[i].value;
    return (uint8_t)byte;
}

static double start_of_bit(const struct bit_run *run, size_t index) {
    return run->start + (index ? run->bits[index - 1].time : 0);
}

static bool starts_dropout(const struct heard_bit *bits) {
    unsigned total = 0;
    for (size_t i = 0; i < DROPOUT_BITS; i++)
        total += bits[i].strength;
    return total < DROPOUT_BITS * DROPOUT_STRENGTH;
}

static void find_dropouts(struct finding *finding, const struct bit_run *run, size_t first,
                          size_t end, struct arena *arena) {
    enum { BITS_TO_RECOVER = 16 };
    for (size_t at = first; at + DROPOUT_BITS <= end; at++) {
        if (!starts_dropout(run->bits + at)) continue;
        const size_t start = at;
        for (size_t next = at; next + DROPOUT_BITS <= end && next < at + BITS_TO_RECOVER; next++)
            if (starts_dropout(run->bits + next)) at = next;
        finding_add_dropout(finding, start_of_bit(run, start), start_of_bit(run, at + DROPOUT_BITS),
                            arena);
    }
}

void finding_judge_bits(struct finding *finding, const struct bit_run *run, size_t first,
                        size_t count, double most_doubt, struct arena *arena) {
    size_t doubtful = 0, first_doubtful = first;
    for (size_t at = first; at < first + count; at++) {
        const uint8_t certainty = run->bits[at].certainty;
        if (certainty < UINT8_MAX)
            finding->doubt += 1 / (1 + expf((float)certainty / BIT_CERTAINTY_SCALE));
        if (certainty < SURE_ENOUGH && !doubtful++) first_doubtful = at;
    }
    const size_t faults_before = finding->block.faults.count;
    find_dropouts(finding, run, first, first + count, arena);
    if (finding->doubt > most_doubt && doubtful && finding->block.faults.count == faults_before)
        finding_add_doubts(finding, doubtful, start_of_bit(run, first_doubtful), arena);
}
