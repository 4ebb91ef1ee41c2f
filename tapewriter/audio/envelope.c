#include "tapewriter/audio/envelope.h"

static struct extent joined(struct extent one, struct extent other) {
    return (struct extent){other.low < one.low ? other.low : one.low,
                           other.high > one.high ? other.high : one.high};
}

static void halve(struct envelope *envelope) {
    struct extent *columns = envelope->columns;
    for (size_t i = 0; i < ENVELOPE_COLUMNS; i++)
        columns[i] = 2 * i < ENVELOPE_COLUMNS ? joined(columns[2 * i], columns[2 * i + 1])
                                              : (struct extent){0};
    envelope->shift++;
}

void envelope_add(struct envelope *envelope, uint64_t first, const float *samples, size_t count) {
    if (first + count > envelope->samples) envelope->samples = first + count;
    while (envelope->samples >> envelope->shift >= ENVELOPE_COLUMNS)
        halve(envelope);
    for (size_t i = 0; i < count;) {
        const uint64_t column = (first + i) >> envelope->shift;
        const uint64_t column_end = ((column + 1) << envelope->shift) - first;
        struct extent extent = envelope->columns[column];
        for (const uint64_t end = column_end < count ? column_end : count; i < end; i++)
            extent = joined(extent, (struct extent){samples[i], samples[i]});
        envelope->columns[column] = extent;
    }
}

double envelope_seconds(const struct envelope *envelope) {
    return (double)envelope->samples / envelope->rate;
}

struct extent envelope_extent(const struct envelope *envelope, double from, double to) {
    const uint64_t last = (uint64_t)(to * envelope->rate) >> envelope->shift;
    struct extent extent = {0};
    for (uint64_t i = (uint64_t)(from * envelope->rate) >> envelope->shift;
         i <= last && i < ENVELOPE_COLUMNS; i++)
        extent = joined(extent, envelope->columns[i]);
    return extent;
}
