/* tzx_generalized.c: reads TZX's generalized data block, which spells out a lead and then data in
   symbols of its own. ZX81 programs travel in it. */
#include "tapewriter/bits.h"
#include "tapewriter/formats/tzx.h"
#include "tapewriter/zx81.h"

enum { LEAD_AT = 2, DATA_AT = 8, FIELDS_SIZE = 14, LEAD_ITEM_SIZE = 3 };

struct part {
    size_t count; /* of symbols in the stream */
    size_t most_pulses, alphabet_size;
    size_t item_bits;
    const uint8_t *alphabet, *stream;
};

static size_t symbol_size(const struct part *part) {
    return 1 + 2 * part->most_pulses;
}

/* The lead's items are a symbol and a repeat count; the data's are just wide enough for a symbol.
 */
static bool take_part(const uint8_t *fields, bool is_lead, struct bytes *rest, struct part *part) {
    *part = (struct part){.count = codec_number_at(fields, 4),
                          .most_pulses = fields[4],
                          .alphabet_size = fields[5] ? fields[5] : 256,
                          .item_bits = is_lead ? LEAD_ITEM_SIZE * 8 : 0};
    if (!part->count) return true;
    while (1U << part->item_bits < part->alphabet_size)
        part->item_bits++;
    const size_t alphabet_bytes = part->alphabet_size * symbol_size(part);
    const uint64_t size = alphabet_bytes + ((uint64_t)part->count * part->item_bits + 7) / 8;
    if (size > rest->size) return false;
    part->alphabet = rest->data;
    part->stream = rest->data + alphabet_bytes;
    *rest = bytes_from(*rest, (size_t)size);
    return true;
}

static uint16_t pulse_length(const struct part *part, size_t symbol, size_t pulse) {
    if (pulse >= part->most_pulses) return 0;
    return word_at(part->alphabet + symbol * symbol_size(part) + 1 + 2 * pulse);
}

static size_t cycles_in(const struct part *part, size_t symbol) {
    size_t pulses = 0;
    while (pulse_length(part, symbol, pulses))
        pulses++;
    return pulses / 2;
}

static bool is_zx81(const struct part *data) {
    return data->count && data->alphabet_size == 2 && cycles_in(data, 0) == ZX81_CYCLES_IN_0 &&
           cycles_in(data, 1) == ZX81_CYCLES_IN_1;
}

static bool malformed(const struct tzx_builder *builder) {
    return diag_error(builder->file->diag, builder->file->where,
                      "a generalized data block is malformed");
}

static bool play_symbol(struct tzx_builder *builder, const struct part *part, size_t symbol) {
    if (symbol >= part->alphabet_size) return malformed(builder);
    const float levels[] = {[TZX_EDGE] = -builder->level,
                            [TZX_NO_EDGE] = builder->level,
                            [TZX_FORCE_LOW] = -1,
                            [TZX_FORCE_HIGH] = 1};
    builder->level = levels[part->alphabet[symbol * symbol_size(part)] % COUNT_OF(levels)];
    for (size_t i = 0; !i || pulse_length(part, symbol, i); i++) {
        if (i) builder->level = -builder->level;
        if (!tzx_add_pulse(builder, (uint64_t)pulse_length(part, symbol, i) * TAPE_TIMING_TICKS))
            return false;
    }
    return true;
}

static bool play_lead(struct tzx_builder *builder, const struct part *lead) {
    for (size_t i = 0; i < lead->count; i++) {
        const uint8_t *item = lead->stream + i * LEAD_ITEM_SIZE;
        for (size_t left = word_at(item + 1); left; left--)
            if (!play_symbol(builder, lead, item[0])) return false;
    }
    return true;
}

static bool play_data(struct tzx_builder *builder, const struct part *data) {
    for (size_t i = 0; i < data->count; i++) {
        size_t symbol = 0;
        for (size_t bit = 0; bit < data->item_bits; bit++)
            symbol = symbol << 1 | bits_at(data->stream, i * data->item_bits + bit);
        if (!play_symbol(builder, data, symbol)) return false;
    }
    return true;
}

static void add_zx81(struct tzx_builder *builder, const struct part *data) {
    tzx_end_run(builder);
    struct tape_block block = {.end = builder->tape->length};
    zx81_take_stream(&block, (struct bytes){data->stream, data->count / 8}, builder->tape->arena);
    tape_add(builder->tape, &block);
}

bool tzx_play_generalized(struct tzx_builder *builder, struct bytes data) {
    if (data.size < FIELDS_SIZE) return malformed(builder);
    struct bytes rest = bytes_from(data, FIELDS_SIZE);
    struct part lead, symbols;
    if (!take_part(data.data + LEAD_AT, true, &rest, &lead) ||
        !take_part(data.data + DATA_AT, false, &rest, &symbols))
        return malformed(builder);
    if (is_zx81(&symbols))
        add_zx81(builder, &symbols);
    else if (!play_lead(builder, &lead) || !play_data(builder, &symbols))
        return false;
    tzx_add_pause(builder, word_at(data.data));
    return true;
}
