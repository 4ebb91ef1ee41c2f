#include "compiler/analysis/facts.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_FACTS = 1 << 20,
    PATIENT_TURNS = 3,  /* a bound may move this often by itself before it is pushed */
    LANDMARK_TURNS = 12 /* and this often to a landmark */
};

struct usage {
    const struct ir_variable *variable;
    size_t uses;
};

static void count_use(struct ir_node *node, void *context) {
    const struct ir_variable *variable = ir_variable_of(node);
    if (variable && !variable->parameter) ((struct usage *)context)[variable->index].uses++;
}

static int most_used_first(const void *left, const void *right) {
    const struct usage *first = left, *second = right;
    if (first->uses != second->uses) return first->uses > second->uses ? -1 : 1;
    return first->variable->index < second->variable->index ? -1 : 1;
}

struct facts facts_new(struct ir_program *program, size_t states) {
    const size_t variables = program->variables.count;
    struct usage *usage = ARENA_ARRAY(program->arena, struct usage, variables);
    struct facts facts = {.slot_of = ARENA_ARRAY(program->arena, int32_t, variables),
                          .slots = ARENA_ARRAY(program->arena, struct fact_slot, variables)};
    for (size_t i = 0; i < variables; i++)
        usage[i].variable = program->variables.items[i];
    ir_visit_program(program, count_use, usage);
    qsort(usage, variables, sizeof *usage, most_used_first);
    for (size_t i = 0; i < variables; i++) {
        const bool tracked = usage[i].uses && i * states < MOST_FACTS;
        facts.slot_of[usage[i].variable->index] = tracked ? (int32_t)i : FACTS_UNTRACKED;
        if (tracked) facts.slots[facts.count++].variable = usage[i].variable;
    }
    return facts;
}

struct value *facts_find(const struct facts *facts, struct value *state,
                         const struct ir_variable *variable) {
    const int32_t slot = facts->slot_of[variable->index];
    return slot == FACTS_UNTRACKED ? NULL : &state[slot];
}

void facts_abandon(struct facts *facts) {
    for (size_t i = 0; i < facts->count; i++)
        facts->slot_of[facts->slots[i].variable->index] = FACTS_UNTRACKED;
    facts->count = 0;
}

void facts_clear(const struct facts *facts, struct value *state) {
    struct value unset = value_none();
    unset.flags |= VALUE_UNSET;
    for (size_t i = 0; i < facts->count; i++)
        state[i] = unset;
}

static size_t landmark_count(const struct fact_slot *slot) {
    return slot->landmarks_seen < FACTS_LANDMARKS ? slot->landmarks_seen : FACTS_LANDMARKS;
}

void facts_add_landmark(struct facts *facts, const struct ir_variable *variable, float landmark) {
    struct fact_slot *slot = &facts->slots[facts->slot_of[variable->index]];
    if (fabsf(landmark) > VALUE_WORD_MAX) return;
    for (size_t i = 0; i < landmark_count(slot); i++)
        if (slot->landmarks[i] == landmark) return;
    slot->landmarks[slot->landmarks_seen % FACTS_LANDMARKS] = landmark;
    if (++slot->landmarks_seen == 2 * FACTS_LANDMARKS) slot->landmarks_seen = FACTS_LANDMARKS;
}

/* Where a bound that has moved goes next. `direction` is 1 for an upper bound and -1 for a lower.
 */
static float leap(const struct fact_slot *slot, float bound, float direction, uint8_t turns,
                  bool is_short) {
    static const float stops[] = {0, VALUE_BYTE_MAX, 16383, VALUE_SIGNED_MAX, VALUE_WORD_MAX};
    const float reached = bound * direction;
    float nearest = INFINITY;
    for (size_t i = 0; is_short && turns < LANDMARK_TURNS && i < landmark_count(slot); i++) {
        const float landmark = slot->landmarks[i] * direction;
        if (reached <= landmark + 1) nearest = fminf(nearest, fmaxf(reached, landmark - 1));
    }
    if (isfinite(nearest)) return nearest * direction;
    if (turns < PATIENT_TURNS) return bound;
    for (size_t i = 0; is_short && i < COUNT_OF(stops); i++)
        if (reached <= stops[i]) return stops[i] * direction;
    return INFINITY * direction;
}

static struct value widened(const struct facts *facts, const struct fact_slot *slot,
                            struct value old, struct value joined) {
    const bool is_short = value_is_short(joined) && !facts->impatient;
    struct value result = joined;
    if (joined.high > old.high) {
        result.high = leap(slot, joined.high, 1,
                           facts->impatient ? LANDMARK_TURNS : old.high_growth, is_short);
        result.high_growth++;
    }
    if (joined.low < old.low) {
        result.low = leap(slot, joined.low, -1, facts->impatient ? LANDMARK_TURNS : old.low_growth,
                          is_short);
        result.low_growth++;
    }
    if (!value_is_short(value_integers(result.low, result.high)))
        result.flags &= (uint8_t)~VALUE_SHORT;
    return result;
}

static bool same_knowledge(const struct value *left, const struct value *right) {
    return !memcmp((const uint8_t *)left, (const uint8_t *)right,
                   offsetof(struct value, low_growth));
}

bool facts_join(const struct facts *facts, struct value *state, const struct value *incoming,
                bool widen) {
    bool changed = false;
    for (size_t i = 0; i < facts->count; i++) {
        if (same_knowledge(&state[i], &incoming[i])) continue;
        const struct value old = state[i];
        struct value joined = value_join(old, incoming[i]);
        if (joined.low == old.low && joined.high == old.high && joined.flags == old.flags) continue;
        joined.low_growth = old.low_growth;
        joined.high_growth = old.high_growth;
        /* A hidden variable only ever copies others, so it settles when they do. */
        const bool leaps = widen && !value_is_none(old) && !facts->slots[i].variable->hidden;
        state[i] = leaps ? widened(facts, &facts->slots[i], old, joined) : joined;
        changed = true;
    }
    return changed;
}
