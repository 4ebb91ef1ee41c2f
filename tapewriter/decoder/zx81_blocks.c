/* zx81_blocks.c: ZX81 programs, from the bursts heard. With no checksum to go by, a program is
   sound only if every bit came on time and beyond doubt, and its length is what it says. */
#include "tapewriter/bits.h"
#include "tapewriter/decoder/bursts.h"
#include "tapewriter/decoder/findings.h"
#include "tapewriter/zx81.h"

enum { MOST_BYTES = ZX81_LONGEST_NAME + 0x10000, FEWEST_BYTES = 16 };

static const double longest_dropout = 1;

struct reception {
    struct finding found;
    struct arena *arena;
    struct buffer stream;
    size_t bits, expected_bits; /* the second is 0 until the program has said */
    size_t doubtful, dropouts;
    double first_doubt;
    size_t dropout_at, most_lost; /* bits, for the last dropout */
};

static void add_bit(struct buffer *stream, size_t *bits, bool value) {
    if (*bits % 8 == 0) buffer_add_byte(stream, 0);
    stream->data[*bits / 8] |= (uint8_t)(value << (7 - *bits % 8));
    ++*bits;
}

static size_t stated_bits(struct bytes stream) {
    const size_t name_size = zx81_name_size(stream);
    const size_t image_size = name_size ? zx81_image_size(bytes_from(stream, name_size)) : 0;
    return image_size ? 8 * (name_size + image_size) : 0;
}

static bool is_complete(const struct reception *reception) {
    return reception->expected_bits && reception->bits >= reception->expected_bits;
}

static void note_dropout(struct reception *reception, const struct burst_reader *reader,
                         const struct burst *burst) {
    const double shortest_bit = reader->gap + ZX81_CYCLES_IN_0 * reader->period;
    finding_add_dropout(&reception->found, burst->start - burst->silence, burst->start,
                        reception->arena);
    reception->dropouts++;
    reception->dropout_at = reception->bits;
    reception->most_lost = (size_t)(burst->silence / shortest_bit) + 2;
}

/* Some tools send a file's padding too. It is read, so as to get past it, but not judged. */
static void receive(struct reception *reception, struct burst_reader *reader) {
    struct tape_block *block = &reception->found.block;
    struct burst burst;
    while (reception->stream.size < MOST_BYTES &&
           bursts_next(reader, is_complete(reception) ? 0 : longest_dropout, &burst)) {
        if (!reception->bits) block->start = burst.start;
        if (!is_complete(reception)) {
            if (burst.silence > 0) note_dropout(reception, reader, &burst);
            if (burst.doubtful && !reception->doubtful++) reception->first_doubt = burst.start;
            reception->found.doubt += burst.doubt;
        }
        add_bit(&reception->stream, &reception->bits, burst.value);
        block->end = reader->end;
        if (!reception->expected_bits && reception->bits % 8 == 0 &&
            reception->stream.size <= ZX81_LONGEST_NAME + ZX81_SYSTEM_SIZE)
            reception->expected_bits = stated_bits(buffer_bytes(&reception->stream));
    }
}

/* After a single dropout the program's length says how many bits were lost. Putting 0s in their
   place brings the rest back into step. */
static void fill_dropout(struct reception *reception) {
    if (reception->dropouts != 1 || !reception->expected_bits || is_complete(reception)) return;
    const size_t lost = reception->expected_bits - reception->bits;
    if (lost > reception->most_lost) return;
    struct buffer filled = {.arena = reception->stream.arena};
    size_t bits = 0;
    for (size_t i = 0; i < reception->bits; i++) {
        for (size_t j = 0; i == reception->dropout_at && j < lost; j++)
            add_bit(&filled, &bits, false);
        add_bit(&filled, &bits, bits_at(reception->stream.data, i));
    }
    reception->stream = filled;
    reception->bits = bits;
}

double findings_add_zx81(struct findings *findings, struct tape_signal *signal, double time,
                         double earliest) {
    struct burst_reader reader;
    if (!bursts_start(&reader, signal, time, earliest)) return 0;
    struct arena scratch = {.on_exhausted = findings->arena->on_exhausted};
    struct reception reception = {.arena = findings->arena, .stream = {.arena = &scratch}};
    receive(&reception, &reader);
    fill_dropout(&reception);
    if (reception.bits / 8 >= FEWEST_BYTES) {
        if (reception.doubtful)
            finding_add_doubts(&reception.found, reception.doubtful, reception.first_doubt,
                               findings->arena);
        zx81_take_stream(&reception.found.block,
                         (struct bytes){reception.stream.data, reception.bits / 8},
                         findings->arena);
        const struct tape_block *block = &reception.found.block;
        if (!block->faults.count && reception.bits % 8 && !zx81_image_is_sound(block->data))
            finding_add_fault(&reception.found, block->end, "it does not end on a whole byte",
                              findings->arena);
        VECTOR_PUSH(findings->arena, findings->all, reception.found);
    }
    arena_release(&scratch);
    return reception.found.block.end;
}
