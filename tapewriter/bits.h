/* bits.h: bytes as the bits that go on tape, most significant first. */
#ifndef TAPEWRITER_BITS_H
#define TAPEWRITER_BITS_H
#include <string.h>

#include "base/buffer.h"

static inline bool bits_at(const uint8_t *data, size_t index) {
    return data[index / 8] >> (7 - index % 8) & 1;
}

static inline size_t bits_count_ones(struct bytes data) {
    size_t ones = 0;
    size_t at = 0;
    for (uint64_t word; at + sizeof word <= data.size; at += sizeof word) {
        memcpy(&word, data.data + at, sizeof word);
        ones += (size_t)__builtin_popcountll(word);
    }
    for (; at < data.size; at++)
        ones += (size_t)__builtin_popcount(data.data[at]);
    return ones;
}
#endif
