/* trees.c: marks trees without following the program's paths. */
#include "compiler/analysis/analysis.h"
#include "compiler/analysis/evaluate.h"

static void evaluate_shared(const struct ir_program *program, struct evaluation *evaluation) {
    for (size_t i = 0; i < program->functions.count; i++)
        if (program->functions.items[i]->used)
            evaluate(evaluation, program->functions.items[i]->body);
    for (size_t i = 0; i < program->data.count; i++)
        if (program->data.items[i].value) evaluate(evaluation, program->data.items[i].value);
}

void analyse_shared_trees(struct ir_program *program) {
    struct evaluation evaluation = evaluation_new(program);
    evaluation.storage_chosen = true;
    evaluate_shared(program, &evaluation);
}

void analyse_trees(struct ir_program *program) {
    struct evaluation evaluation = evaluation_new(program);
    evaluate_shared(program, &evaluation);
    evaluation = evaluation_new(program);
    for (size_t i = 0; i < program->statements.count; i++) {
        struct ir_statement *statement = &program->statements.items[i];
        evaluate_statement(&evaluation, statement);
        statement->can_jump = statement->can_fall = true;
    }
    for (size_t i = 0; i < program->lines.count; i++)
        program->statements.items[program->lines.items[i].first].computed_target = true;
}
