/* rewrite.c: the walk that the tree-rewriting passes share. */
#include "compiler/optimise/optimise.h"

struct walk {
    struct ir_program *program;
    const struct ir_statement *statement; /* null in a DEF FN or a DATA item */
    tree_rewriter *rewrite;
};

static void rewrite_tree(const struct walk *walk, struct ir_node **tree) {
    if (!*tree) return;
    for (size_t i = 0; i < (*tree)->count; i++)
        rewrite_tree(walk, &(*tree)->operands[i]);
    *tree = walk->rewrite(walk->program, walk->statement, *tree);
}

void rewrite_trees(struct ir_program *program, tree_rewriter *rewrite) {
    struct walk walk = {program, NULL, rewrite};
    for (size_t i = 0; i < program->functions.count; i++)
        if (program->functions.items[i]->used)
            rewrite_tree(&walk, &program->functions.items[i]->body);
    for (size_t i = 0; i < program->data.count; i++)
        rewrite_tree(&walk, &program->data.items[i].value);
    for (size_t i = 0; i < program->statements.count; i++) {
        struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable) continue;
        walk.statement = statement;
        rewrite_tree(&walk, &statement->target);
        rewrite_tree(&walk, &statement->value);
    }
}
