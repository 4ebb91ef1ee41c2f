/* analysis.h: the passes that learn about a program without changing what it does. */
#ifndef COMPILER_ANALYSIS_ANALYSIS_H
#define COMPILER_ANALYSIS_ANALYSIS_H
#include "compiler/ir/ir.h"

/* Marks every tree with what holds wherever it runs. Needs nothing. */
void analyse_trees(struct ir_program *program);
/* The same for DEF FN bodies and DATA items alone, once storage is chosen. */
void analyse_shared_trees(struct ir_program *program);

/* Finds the arrays whose rank or bounds never vary, and says whether it found more than before.
   Needs marked trees, with constant bounds folded. */
bool analyse_shapes(struct ir_program *program);

/* Follows every path to find the range of each variable at each use, whether it is set there, and
   which statements and branches can be reached. Needs analyse_trees and analyse_shapes. */
void analyse_flow(struct ir_program *program);

/* Gives each variable the narrowest form that holds all that is stored in it. */
void choose_storage(struct ir_program *program);

/* Estimates how hot each statement is, finds the counted loops, and places the checks for BREAK. */
void weigh_loops(struct ir_program *program);
#endif
