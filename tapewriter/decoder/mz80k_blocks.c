/* mz80k_blocks.c: MZ-80K files, from the bits heard. */
#include "tapewriter/bits.h"
#include "tapewriter/decoder/findings.h"
#include "tapewriter/mz80k.h"

/* The checksum only counts 1s, so it misses a 0 and a 1 that change places, which is the likeliest
   error. One copy must therefore be almost free of doubt; two that agree need not be. */
static const double most_doubt = 0.001, most_doubt_if_agreed = 2;

struct copy {
    struct finding found;
    bool passes; /* its framing and its checksum */
};

static size_t run_length(const struct bit_run *run, size_t at, uint8_t value) {
    size_t length = 0;
    while (at + length < run->count && run->bits[at + length].value == value)
        length++;
    return length;
}

/* Steps past the next mark, and returns its size; 0 if there is none. Data never has more than
   eight 0s in a row. */
static size_t find_mark(const struct bit_run *run, size_t *at) {
    enum { SHORTEST = MZ80K_BODY_MARK * 3 / 4, LONGEST = MZ80K_HEADER_MARK * 5 / 4 };
    while (*at < run->count) {
        const size_t ones = run_length(run, *at, 1), zeros = run_length(run, *at + ones, 0);
        *at += ones + zeros;
        if (ones >= SHORTEST && zeros >= SHORTEST && zeros <= LONGEST && *at < run->count) {
            ++*at;
            return zeros;
        }
    }
    return 0;
}

static size_t copy_bits(size_t size) {
    return (size + MZ80K_CHECKSUM_SIZE) * MZ80K_BYTE_BITS;
}

static struct copy read_copy(const struct bit_run *run, size_t at, size_t size,
                             double doubt_allowed, struct arena *arena) {
    struct buffer bytes = {.arena = arena};
    bool is_framed = true;
    size_t end = at;
    for (; end < at + copy_bits(size) && end + MZ80K_BYTE_BITS <= run->count + 1 &&
           end + MZ80K_BYTE_BITS <= run->count + run->spare;
         end += MZ80K_BYTE_BITS) {
        is_framed &= run->bits[end].value;
        buffer_add_byte(&bytes, run_byte(run, end + 1));
    }
    const bool is_whole = bytes.size == size + MZ80K_CHECKSUM_SIZE;
    struct copy copy = {.found.block = {.data = {bytes.data, bytes.size < size ? bytes.size : size},
                                        .end = run->start + run->bits[end - 1].time}};
    copy.passes = is_whole && is_framed &&
                  (uint16_t)bits_count_ones(copy.found.block.data) ==
                      (bytes.data[size] << 8 | bytes.data[size + 1]);
    finding_judge_bits(&copy.found, run, at, end - at, copy.passes ? doubt_allowed : 0, arena);
    if (!is_whole)
        finding_add_fault(&copy.found, run->end,
                          arena_format(arena, "it stops after %zu of its %zu bytes",
                                       copy.found.block.data.size, size),
                          arena);
    else if (!copy.passes)
        finding_add_fault(&copy.found, run->start + run->bits[at - 1].time,
                          "its checksum is wrong, and there is no sound second copy", arena);
    return copy;
}

/* The first copy may have lost or gained bits, so the gap is looked for from well before its end.
   Returns 0 if there is no second copy. */
static size_t find_second_copy(const struct bit_run *run, size_t first, size_t size) {
    const size_t expected = first + copy_bits(size) + 1 + MZ80K_COPY_GAP;
    size_t best = 0, best_distance = expected - first;
    for (size_t at = first; at < run->count && at < expected + best_distance;) {
        at += run_length(run, at, 1);
        const size_t zeros = run_length(run, at, 0);
        at += zeros;
        const size_t distance = at > expected ? at - expected : expected - at;
        if (zeros < MZ80K_COPY_GAP / 4 || at == run->count || distance >= best_distance) continue;
        best = at;
        best_distance = distance;
    }
    return best;
}

/* Reads both copies, steps past them, and gives the better. */
static struct finding read_record(const struct bit_run *run, size_t *at, size_t size,
                                  struct arena *arena) {
    const size_t first_at = *at, second_at = find_second_copy(run, first_at, size);
    struct copy first = read_copy(run, first_at, size, most_doubt, arena);
    *at += copy_bits(size);
    if (!second_at) return first.found;
    const struct copy second = read_copy(run, second_at, size, most_doubt, arena);
    const bool agree = bytes_equal(first.found.block.data, second.found.block.data);
    if (agree && first.passes && second.passes && first.found.block.faults.count)
        first = read_copy(run, first_at, size, most_doubt_if_agreed, arena);
    if (!agree && !first.found.block.faults.count && !second.found.block.faults.count) {
        finding_add_fault(&first.found, first.found.block.end, "its two copies differ", arena);
        return first.found;
    }
    if (second.passes) *at = second_at + copy_bits(size);
    first.found.block.end = fmax(first.found.block.end, second.found.block.end);
    return first.found.block.faults.count && !second.found.block.faults.count ? second.found
                                                                              : first.found;
}

static void add_header(struct findings *findings, double start, const struct bit_run *run,
                       size_t *at) {
    struct finding found = read_record(run, at, MZ80K_HEADER_SIZE, findings->arena);
    found.block.kind = BLOCK_MZ80K;
    found.block.start = start;
    found.awaits_body = found.block.data.size == MZ80K_HEADER_SIZE;
    VECTOR_PUSH(findings->arena, findings->all, found);
}

static void add_body(struct findings *findings, double start, const struct bit_run *run,
                     size_t *at) {
    struct arena *arena = findings->arena;
    struct finding *found =
        findings->all.count ? &findings->all.items[findings->all.count - 1] : NULL;
    struct mz80k_file file;
    if (!found || !found->awaits_body || !mz80k_read_file(found->block.data, &file)) {
        struct finding orphan = {.block = {.kind = BLOCK_MZ80K, .start = start, .end = run->end}};
        finding_add_fault(&orphan, start, "the header of this MZ-80K file is missing", arena);
        VECTOR_PUSH(arena, findings->all, orphan);
        return;
    }
    const struct finding body = read_record(run, at, file.size, arena);
    struct buffer whole = {.arena = arena};
    buffer_add(&whole, found->block.data.data, found->block.data.size);
    buffer_add(&whole, body.block.data.data, body.block.data.size);
    found->block.data = buffer_bytes(&whole);
    found->block.end = body.block.end;
    found->doubt += body.doubt;
    found->awaits_body = false;
    for (size_t i = 0; i < body.block.faults.count; i++)
        finding_add_fault(found, body.block.faults.items[i].time, body.block.faults.items[i].text,
                          arena);
}

void findings_add_mz80k(struct findings *findings, const struct leader *leader,
                        const struct bit_run *run) {
    enum { LONGEST_BODY_MARK = (MZ80K_HEADER_MARK + MZ80K_BODY_MARK) / 2 };
    double start = leader->start;
    size_t at = 0;
    /* The first mark comes straight after the leader, or this is something else. */
    size_t mark = find_mark(run, &at);
    if (at > 4 * MZ80K_HEADER_MARK) return;
    for (; mark; mark = find_mark(run, &at)) {
        (mark > LONGEST_BODY_MARK ? add_header : add_body)(findings, start, run, &at);
        start = findings->all.items[findings->all.count - 1].block.end;
    }
}
