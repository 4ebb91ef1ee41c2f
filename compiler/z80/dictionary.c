/* Greedy pairing: each round gives tokens to the instructions and adjacent pairs that save most. */
#include "compiler/z80/dictionary.h"

#include <stdlib.h>
#include <string.h>

enum { CHOICES_A_ROUND = 12, MOST_ROUNDS = 60, TABLE_ENTRY = 2 };

/* A phrase, or with `second`, a pair that could become one. */
struct candidate {
    uint32_t first, second, uses;
    int32_t saving;
};

struct builder {
    struct arena *arena;
    const struct code *code;
    struct dictionary dictionary;
    /* The instructions where phrases start, with UINT32_MAX wherever a run is broken. */
    VECTOR(uint32_t) stream;
    struct candidate *candidates; /* a hash table */
    size_t mask, room;
};

static struct phrase *phrase_at(const struct builder *builder, uint32_t index) {
    return &builder->dictionary.phrases.items[index];
}

static uint32_t stream_phrase(const struct builder *builder, size_t at) {
    const bool present = at < builder->stream.count && builder->stream.items[at] != UINT32_MAX;
    return present ? builder->dictionary.starts[builder->stream.items[at]] : PHRASE_NONE;
}

static uint32_t phrase_of(struct builder *builder, uint32_t *table,
                          const struct instruction *instruction, instruction_cost *cost) {
    size_t slot = 0;
    for (const char *letter = instruction->text; *letter; letter++)
        slot = slot * 131 + (uint8_t)*letter;
    for (slot &= builder->mask; table[slot]; slot = (slot + 1) & builder->mask)
        if (!strcmp(phrase_at(builder, table[slot])->instruction->text, instruction->text))
            return table[slot];
    table[slot] = (uint32_t)builder->dictionary.phrases.count;
    /* A call that takes its return address must be reached by a jump, so it has to have a token. */
    const bool tail = instruction->tail;
    VECTOR_PUSH(builder->arena, builder->dictionary.phrases,
                (struct phrase){instruction, .size = instruction->size,
                                .cost = tail ? 1 : cost(instruction), .chosen = tail,
                                .tail = tail});
    builder->room -= tail;
    return table[slot];
}

static void read_code(struct builder *builder, instruction_cost *cost) {
    uint32_t *table = ARENA_ARRAY(builder->arena, uint32_t, builder->mask + 1);
    VECTOR_PUSH(builder->arena, builder->dictionary.phrases, (struct phrase){0});
    for (uint32_t i = 0; i < builder->code->list.count; i++) {
        const struct instruction *instruction = &builder->code->list.items[i];
        if (instruction->kind == CODE_NOTHING || instruction->kind == CODE_COMMENT) continue;
        const bool packs = instruction->kind == CODE_PLAIN && instruction->packed;
        if (packs) builder->dictionary.starts[i] = phrase_of(builder, table, instruction, cost);
        if (packs || stream_phrase(builder, builder->stream.count - 1))
            VECTOR_PUSH(builder->arena, builder->stream, packs ? i : UINT32_MAX);
    }
}

static void count_use(const struct builder *builder, uint32_t first, uint32_t second) {
    size_t slot =
        (first * UINT64_C(0x9E3779B1) + second * UINT64_C(0x85EBCA6B)) >> 8 & builder->mask;
    struct candidate *candidates = builder->candidates;
    while (candidates[slot].uses &&
           (candidates[slot].first != first || candidates[slot].second != second))
        slot = (slot + 1) & builder->mask;
    candidates[slot] = (struct candidate){first, second, candidates[slot].uses + 1, 0};
}

static int32_t saving_of(const struct builder *builder, const struct candidate *candidate) {
    const struct phrase *first = phrase_at(builder, candidate->first),
                        *second = phrase_at(builder, candidate->second);
    /* The table can point straight at a routine that is called. */
    const bool direct = !candidate->second && first->instruction &&
                        text_starts_with(first->instruction->text, "call ");
    const uint32_t routine = direct ? 0 : first->size + second->size + 1;
    return (int32_t)(candidate->uses * (first->cost + second->cost - 1)) -
           (int32_t)(TABLE_ENTRY + routine);
}

static int best_first(const void *left, const void *right) {
    const struct candidate *a = left, *b = right;
    if (a->saving != b->saving) return a->saving > b->saving ? -1 : 1;
    if (a->first != b->first) return a->first < b->first ? -1 : 1;
    return a->second < b->second ? -1 : 1;
}

/* Leaves those that save anything at the start of the table, best first. */
static size_t rank_candidates(const struct builder *builder) {
    memset(builder->candidates, 0, (builder->mask + 1) * sizeof *builder->candidates);
    for (size_t i = 0; i < builder->stream.count; i++) {
        const uint32_t phrase = stream_phrase(builder, i), next = stream_phrase(builder, i + 1);
        if (phrase && !phrase_at(builder, phrase)->chosen) count_use(builder, phrase, PHRASE_NONE);
        if (phrase && next && !phrase_at(builder, phrase)->tail) count_use(builder, phrase, next);
    }
    size_t count = 0;
    for (size_t i = 0; i <= builder->mask; i++) {
        struct candidate candidate = builder->candidates[i];
        if (candidate.uses && (candidate.saving = saving_of(builder, &candidate)) > 0)
            builder->candidates[count++] = candidate;
    }
    qsort(builder->candidates, count, sizeof *builder->candidates, best_first);
    return count;
}

/* `pairs` gives, by its first phrase, each pair chosen this round. */
static void join_pairs(struct builder *builder, const uint32_t *pairs) {
    size_t kept = 0;
    for (size_t i = 0; i < builder->stream.count; i++) {
        const uint32_t at = builder->stream.items[i], pair = pairs[stream_phrase(builder, i)];
        if (pair && phrase_at(builder, pair)->second == stream_phrase(builder, i + 1)) {
            builder->dictionary.starts[at] = pair;
            builder->dictionary.starts[builder->stream.items[++i]] = PHRASE_NONE;
        }
        builder->stream.items[kept++] = at;
    }
    builder->stream.count = kept;
}

/* Choices that share a phrase would spoil each other's counts, so they wait for the next round. */
static bool choose_round(struct builder *builder) {
    const size_t ranked = rank_candidates(builder), known = builder->dictionary.phrases.count;
    bool *touched = ARENA_ARRAY(builder->arena, bool, known);
    uint32_t *pairs = ARENA_ARRAY(builder->arena, uint32_t, known);
    for (size_t i = 0, taken = 0; i < ranked && taken < CHOICES_A_ROUND && builder->room; i++) {
        const struct candidate candidate = builder->candidates[i];
        if (candidate.saving * 2 < builder->candidates[0].saving) break;
        if (touched[candidate.first] || (candidate.second && touched[candidate.second])) continue;
        touched[candidate.first] = true;
        uint32_t chosen = candidate.first;
        if (candidate.second) {
            const struct phrase second = *phrase_at(builder, candidate.second);
            touched[candidate.second] = !second.chosen;
            chosen = pairs[candidate.first] = (uint32_t)builder->dictionary.phrases.count;
            const struct phrase pair = {NULL, candidate.first, candidate.second,
                                        phrase_at(builder, candidate.first)->size + second.size,
                                        .tail = second.tail};
            VECTOR_PUSH(builder->arena, builder->dictionary.phrases, pair);
        }
        phrase_at(builder, chosen)->chosen = true;
        phrase_at(builder, chosen)->cost = 1;
        builder->room--;
        taken++;
    }
    join_pairs(builder, pairs);
    return ranked && builder->room;
}

struct dictionary dictionary_build(const struct code *code, size_t most, instruction_cost *cost) {
    struct builder builder = {.arena = code->arena, .code = code, .room = most, .mask = 15};
    size_t packed = 0;
    for (size_t i = 0; i < code->list.count; i++)
        packed += code->list.items[i].packed && code->list.items[i].kind == CODE_PLAIN;
    while (builder.mask <= 2 * packed)
        builder.mask = builder.mask * 2 + 1;
    builder.candidates = ARENA_ARRAY(code->arena, struct candidate, builder.mask + 1);
    builder.dictionary.starts = ARENA_ARRAY(code->arena, uint32_t, code->list.count);
    read_code(&builder, cost);
    for (int round = 0; round < MOST_ROUNDS; round++)
        if (!choose_round(&builder)) break;
    return builder.dictionary;
}
