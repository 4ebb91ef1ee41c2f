#include "tapewriter/decode.h"

#include "tapewriter/decoder/scan.h"
#include "tapewriter/spectrum.h"

enum { PULSE_SAMPLE_RATE = 50000, TICKS_PER_SAMPLE = TAPE_TICKS_PER_SECOND / PULSE_SAMPLE_RATE };

static bool is_better(const struct finding *one, const struct finding *other) {
    const bool one_is_sound = !one->block.faults.count && !one->awaits_body;
    const bool other_is_sound = !other->block.faults.count && !other->awaits_body;
    if (one_is_sound != other_is_sound) return one_is_sound;
    if (!one_is_sound && one->block.data.size != other->block.data.size)
        return one->block.data.size > other->block.data.size;
    return one->doubt < other->doubt;
}

/* Channels may also hold two different tapes, whose blocks are all kept. */
static bool are_rivals(const struct tape_block *one, const struct tape_block *other) {
    if (one->start >= other->end || other->start >= one->end) return false;
    return one->faults.count || other->faults.count || bytes_equal(one->data, other->data);
}

static struct findings merge(const struct findings *one, const struct findings *other) {
    struct findings merged = {.arena = one->arena};
    for (size_t i = 0, j = 0; i < one->all.count || j < other->all.count;) {
        const bool from_one = j == other->all.count ||
                              (i < one->all.count &&
                               one->all.items[i].block.start <= other->all.items[j].block.start);
        const struct finding *next = from_one ? &one->all.items[i++] : &other->all.items[j++];
        struct finding *last = merged.all.count ? &merged.all.items[merged.all.count - 1] : NULL;
        if (!last || !are_rivals(&last->block, &next->block))
            VECTOR_PUSH(merged.arena, merged.all, *next);
        else if (is_better(next, last))
            *last = *next;
    }
    return merged;
}

static bool lacks_its_data(const struct finding *found, const struct finding *next) {
    struct spectrum_header header, next_header;
    if (found->awaits_body) return true;
    if (!spectrum_read_header(&found->block, &header)) return false;
    return !next || next->block.kind != BLOCK_SPECTRUM ||
           spectrum_read_header(&next->block, &next_header);
}

static void add_to_tape(const struct findings *findings, struct tape *tape) {
    const double offset = tape->length;
    for (size_t i = 0; i < findings->all.count; i++) {
        const struct finding *found = &findings->all.items[i];
        const struct finding *next = i + 1 < findings->all.count ? found + 1 : NULL;
        struct tape_block block = found->block;
        if (lacks_its_data(found, next))
            tape_block_add_fault(&block, block.end,
                                 "the data that should follow this header is missing", tape->arena);
        block.pause_ms = next ? (uint32_t)lround(fmax(next->block.start - block.end, 0) * 1000)
                              : TAPE_USUAL_PAUSE_MS;
        block.start += offset;
        block.end += offset;
        for (size_t j = 0; j < block.faults.count; j++)
            block.faults.items[j].time += offset;
        tape_append(tape, &block);
    }
}

struct channel {
    struct audio_reader *reader;
    uint32_t index;
    uint64_t frames_read;
    struct tape_progress progress;
};

/* Whether the other channels need reading is not known until they have differed. */
static size_t read_channel(void *context, float *samples, size_t count) {
    struct channel *channel = context;
    const struct audio_facts facts = audio_facts_of(channel->reader);
    const size_t got = audio_read(channel->reader, channel->index, samples, count);
    const double passes = audio_channels_differed(channel->reader) ? facts.channels : 1;
    channel->frames_read += got;
    const double share = (double)channel->frames_read / ((double)facts.frames + 1);
    tape_progress_report(channel->progress, (channel->index + share) / passes);
    return got;
}

void decode_audio(struct audio_reader *reader, struct tape_progress progress, struct tape *tape) {
    const struct audio_facts facts = audio_facts_of(reader);
    struct findings findings = {.arena = tape->arena};
    for (uint32_t index = 0; index < facts.channels; index++) {
        if (index && (!audio_channels_differed(reader) || !audio_rewind(reader))) break;
        struct channel channel = {.reader = reader, .index = index, .progress = progress};
        const struct findings more =
            scan_samples((struct sample_source){read_channel, &channel, facts.rate}, tape->arena);
        findings = merge(&findings, &more);
    }
    add_to_tape(&findings, tape);
}

struct sampler {
    struct pulse_stream stream;
    struct pulse left; /* of the current pulse */
};

/* Each sample is the mean level over its own length, which keeps the edges' exact times. */
static size_t read_pulses(void *context, float *samples, size_t count) {
    struct sampler *sampler = context;
    struct pulse *left = &sampler->left;
    for (size_t i = 0; i < count; i++) {
        uint32_t wanted = TICKS_PER_SAMPLE;
        float total = 0;
        while (left->ticks < wanted) {
            total += (float)left->ticks * left->level;
            wanted -= left->ticks;
            if (!sampler->stream.next(sampler->stream.context, left)) return i;
        }
        left->ticks -= wanted;
        samples[i] = (total + (float)wanted * left->level) * (1.0F / TICKS_PER_SAMPLE);
    }
    return count;
}

void decode_pulse_stream(struct pulse_stream stream, struct tape *tape) {
    struct sampler sampler = {.stream = stream};
    const struct findings findings =
        scan_samples((struct sample_source){read_pulses, &sampler, PULSE_SAMPLE_RATE}, tape->arena);
    add_to_tape(&findings, tape);
}

struct pulse_list {
    const struct pulse *next;
    size_t left;
};

static bool next_in_list(void *context, struct pulse *pulse) {
    struct pulse_list *list = context;
    if (!list->left) return false;
    list->left--;
    *pulse = *list->next++;
    return true;
}

void decode_pulses(const struct pulse *pulses, size_t count, struct tape *tape) {
    struct pulse_list list = {pulses, count};
    decode_pulse_stream((struct pulse_stream){next_in_list, &list}, tape);
}
