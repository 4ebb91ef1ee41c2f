/* envelope.h: the outline of a signal of any length, in a fixed amount of memory. */
#ifndef TAPEWRITER_AUDIO_ENVELOPE_H
#define TAPEWRITER_AUDIO_ENVELOPE_H
#include <stddef.h>
#include <stdint.h>

enum { ENVELOPE_COLUMNS = 8192 };

struct extent {
    float low, high;
};

/* Start with `{.rate = samples_a_second}`. */
struct envelope {
    uint32_t rate;
    unsigned shift; /* a column covers 2 to this power samples */
    uint64_t samples;
    struct extent columns[ENVELOPE_COLUMNS];
};

/* Samples may come in any order, and more than once for the same moment. */
void envelope_add(struct envelope *envelope, uint64_t first, const float *samples, size_t count);
double envelope_seconds(const struct envelope *envelope);
/* Between two times in seconds. It always takes in zero. */
struct extent envelope_extent(const struct envelope *envelope, double from, double to);
#endif
