/* facts.h: what is known of every variable at one point, and how two such states meet. */
#ifndef COMPILER_ANALYSIS_FACTS_H
#define COMPILER_ANALYSIS_FACTS_H
#include "compiler/ir/ir.h"

enum { FACTS_LANDMARKS = 8, FACTS_UNTRACKED = -1 };

struct fact_slot {
    const struct ir_variable *variable;
    /* The numbers that it was last compared with: the likeliest bounds for it in a loop. */
    float landmarks[FACTS_LANDMARKS];
    uint8_t landmarks_seen;
};

/* A state is an array of `count` values. That of an array covers all its elements. */
struct facts {
    int32_t *slot_of; /* by variable index */
    struct fact_slot *slots;
    size_t count;
    bool impatient; /* give up on any bound that moves */
};

/* Tracks the most used variables: all of them, unless `states` states would take too much memory.
 */
struct facts facts_new(struct ir_program *program, size_t states);
/* Null if the variable is not tracked. */
struct value *facts_find(const struct facts *facts, struct value *state,
                         const struct ir_variable *variable);
/* Stops tracking any variable. Every state is then empty. */
void facts_abandon(struct facts *facts);
void facts_clear(const struct facts *facts, struct value *state);
void facts_add_landmark(struct facts *facts, const struct ir_variable *variable, float landmark);
/* Joins `incoming` into `state`, and says whether that changed. With `widen`, a bound that moves
   leaps ahead, so that a loop settles in a few turns. */
bool facts_join(const struct facts *facts, struct value *state, const struct value *incoming,
                bool widen);
#endif
