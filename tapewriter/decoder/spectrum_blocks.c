/* spectrum_blocks.c: Spectrum and turbo blocks, from the bits heard. */
#include "tapewriter/bits.h"
#include "tapewriter/decoder/findings.h"
#include "tapewriter/spectrum.h"
#include "tapewriter/turbo.h"

/* Noise can hide the last few bits, or seem to add some. */
enum { BITS_IN_DOUBT_AT_END = 3, FEWEST_BYTES = 2 };
/* The certainty that puts the place of a first bit beyond question. */
enum { SURE_START = 20 * BIT_CERTAINTY_SCALE };

/* The checksum misses two wrong bits in one column. With this much doubt the chance of that is
   under one in a thousand; a CRC can bear far more. */
static const double most_spectrum_doubt = 0.1, most_turbo_doubt = 8;

static size_t bytes_available(const struct bit_run *run) {
    return (run->count + run->spare) / 8;
}

static size_t bytes_heard(const struct bit_run *run) {
    const size_t size = (run->count + BITS_IN_DOUBT_AT_END) / 8;
    return size < bytes_available(run) ? size : bytes_available(run);
}

/* One more, in case the end was faint. */
static size_t bytes_kept(const struct bit_run *run) {
    return bytes_heard(run) + (bytes_heard(run) < bytes_available(run));
}

static struct finding take_bytes(const struct leader *leader, const struct bit_run *run,
                                 struct arena *arena) {
    const size_t size = bytes_kept(run);
    uint8_t *data = arena_alloc(arena, size, 1);
    for (size_t i = 0; i < size; i++)
        data[i] = run_byte(run, 8 * i);
    return (struct finding){
        .block = {.data = {data, bytes_heard(run)}, .start = leader->start, .end = run->end}};
}

/* The whole block's size, as the header just before states it; else 0. */
static size_t announced_size(const struct findings *findings, const struct tape_block *block) {
    struct spectrum_header header;
    if (!findings->all.count) return 0;
    const struct tape_block *before = &findings->all.items[findings->all.count - 1].block;
    if (before->faults.count || !spectrum_is_file(before, block) ||
        !spectrum_read_header(before, &header))
        return 0;
    return header.size + (size_t)SPECTRUM_FRAMING;
}

/* Like the ROM, this takes as much as is asked for, if that is about what was heard and is sound.
 */
static void take_size_wanted(struct tape_block *block, const struct bit_run *run,
                             size_t announced) {
    const size_t wanted = block->data.data[0] == SPECTRUM_FLAG_HEADER
                              ? SPECTRUM_HEADER_SIZE + SPECTRUM_FRAMING
                              : announced;

    const bool is_sound_and_longer = block->data.size > wanted && !spectrum_checksum(block->data);
    if (wanted && wanted <= bytes_kept(run) && !is_sound_and_longer &&
        !spectrum_checksum((struct bytes){block->data.data, wanted}))
        block->data.size = wanted;
}

/* A block read one bit out of step can still pass its checksum, but then its end is wrong too. */
static bool ends_in_step(const struct bit_run *run, size_t size) {
    const size_t end = size * 8;
    if (run->count == end || (run->count > end && run->bits[0].certainty > SURE_START)) return true;
    return run->bits[end - 1].strength > BIT_FULL_STRENGTH / 3 &&
           (run->count < end || run->bits[end].strength < BIT_FULL_STRENGTH * 3 / 4);
}

/* A steady tone alone is not damage. It is if data then comes with no header. */
static void note_lost_header(struct findings *findings, const struct leader *leader) {
    const double longest_data_leader = 2.25;
    if (leader->end - leader->start > longest_data_leader) findings->lost_header = leader->end;
}

static void check_lost_header(struct findings *findings, struct finding *found) {
    const double longest_pause = 10;
    if (findings->lost_header > 0 && found->block.start - findings->lost_header < longest_pause &&
        found->block.data.data[0] != SPECTRUM_FLAG_HEADER)
        finding_add_fault(found, findings->lost_header, "the header before it cannot be read",
                          findings->arena);
    findings->lost_header = 0;
}

static const char *fault_in(const struct tape_block *block, const struct bit_run *run,
                            size_t announced, struct arena *arena) {
    if (block->data.size < announced)
        return arena_format(arena, "it stops after %zu of its %zu bytes", block->data.size,
                            announced);
    if (spectrum_checksum(block->data)) return "its checksum is wrong";
    if (!ends_in_step(run, block->data.size)) return "it does not end on a whole byte";
    if (block->data.size < SPECTRUM_HEADER_SIZE && !bits_count_ones(block->data))
        return "it stops after nothing but zeros";
    return NULL;
}

void findings_add_spectrum(struct findings *findings, const struct leader *leader,
                           const struct bit_run *run) {
    struct arena *arena = findings->arena;
    if (bytes_heard(run) < FEWEST_BYTES) {
        note_lost_header(findings, leader);
        return;
    }
    struct finding found = take_bytes(leader, run, arena);
    struct tape_block *block = &found.block;
    block->kind = BLOCK_SPECTRUM;
    const size_t announced = announced_size(findings, block);
    take_size_wanted(block, run, announced);
    const char *fault = fault_in(block, run, announced, arena);
    check_lost_header(findings, &found);
    finding_judge_bits(&found, run, 0, block->data.size * 8, fault ? 0 : most_spectrum_doubt,
                       arena);
    if (fault)
        finding_add_fault(&found, block->data.size < announced ? block->end : block->start, fault,
                          arena);
    VECTOR_PUSH(arena, findings->all, found);
}

void findings_add_turbo(struct findings *findings, enum family family, const struct leader *leader,
                        const struct bit_run *run) {
    struct arena *arena = findings->arena;
    if (bytes_heard(run) < TURBO_FRAMING) return;
    struct finding found = take_bytes(leader, run, arena);
    found.block.kind = BLOCK_TURBO;
    found.block.timing = turbo_timing(family);
    /* Some other tone led here, such as a run of bits in a block whose start was lost. */
    if (!turbo_recognises(&found.block)) return;
    struct tape_block longer = found.block;
    longer.data.size = bytes_kept(run);
    if (!turbo_is_sound(&found.block) && turbo_is_sound(&longer)) found.block = longer;
    const bool is_sound = turbo_is_sound(&found.block);
    finding_judge_bits(&found, run, 0, found.block.data.size * 8, is_sound ? most_turbo_doubt : 0,
                       arena);
    turbo_check(&found.block, arena);
    VECTOR_PUSH(arena, findings->all, found);
}
