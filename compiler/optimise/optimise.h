/* optimise.h: the passes that rewrite the IR. None changes what a program prints or reports. */
#ifndef COMPILER_OPTIMISE_OPTIMISE_H
#define COMPILER_OPTIMISE_OPTIMISE_H
#include "compiler/ir/ir.h"

/* Replaces each tree whose value is known, with the target's own arithmetic, and simplifies what
   the marks allow. Needs marked trees, and keeps them marked. */
void fold_trees(struct ir_program *program);

/* Makes jumps to known lines direct, drops branches that go only one way, and joins IF to the GOTO
   that follows THEN. Needs folded trees. */
void simplify_jumps(struct ir_program *program);

/* Drops the DATA that nothing reads and the functions that nothing calls, and finds out whether the
   run-time evaluator is needed. */
void prune_definitions(struct ir_program *program);

/* Drops assignments, and saved variables, that nothing can read. Needs prune_definitions. */
void remove_dead_stores(struct ir_program *program);

/* Makes costly arithmetic keep its result, where it is likely to be wanted again before any of its
   variables changes. Needs choose_storage and weigh_loops. */
void remember_results(struct ir_program *program);

/* Turns the subscripts of each array of fixed shape into arithmetic on its address, with only the
   checks that may fail. Needs choose_storage. Trees cannot be analysed again afterwards. */
void place_arrays(struct ir_program *program);

/* Shortens the literals that PRINT shows by coding common pairs of characters as one, and returns
   the table of pairs. It costs time, so it is for when memory is short. */
struct bytes pair_text(struct ir_program *program);

/* For the passes: replaces each tree of the program, operands first, with what `rewrite` gives. */
typedef struct ir_node *tree_rewriter(struct ir_program *program,
                                      const struct ir_statement *statement, struct ir_node *node);
void rewrite_trees(struct ir_program *program, tree_rewriter *rewrite);

/* Leaves of a statement only what working out its value does. */
void keep_only_effects(struct ir_statement *statement);

/* For a row or an element of a string variable that has at most one dimension: the same without the
   machinery of arrays. */
struct ir_node *as_single_string(struct ir_program *program, struct ir_node *node);

/* Whether leaving the tree out altogether would go unnoticed. */
static inline bool tree_is_droppable(const struct ir_node *node) {
    return !(node->traits & (TRAIT_FAILS | TRAIT_EFFECTS));
}
#endif
