/* evaluate.h: runs trees on what is known instead of on numbers, and marks each node with it. */
#ifndef COMPILER_ANALYSIS_EVALUATE_H
#define COMPILER_ANALYSIS_EVALUATE_H
#include "compiler/analysis/facts.h"

struct evaluation {
    const struct ir_program *program;
    struct facts *facts;
    struct value *state; /* null if nothing is known of where the tree runs */
    struct value data;   /* of what READ can give */
    bool storage_chosen; /* so that with no state, a variable is one of its stored values */
};

struct evaluation evaluation_new(const struct ir_program *program);
/* Also narrows the state by what the tree proves in not failing. */
struct value evaluate(struct evaluation *evaluation, struct ir_node *node);
/* Works out a statement's trees, and applies what it assigns to the state. */
void evaluate_statement(struct evaluation *evaluation, struct ir_statement *statement);

/* narrow.c. These take trees that have just been evaluated, and return false if they find that what
   they are told cannot be so. */
bool narrow_to_range(struct evaluation *evaluation, const struct ir_node *node, float low,
                     float high);
bool narrow_to_truth(struct evaluation *evaluation, const struct ir_node *node, bool truth);
#endif
