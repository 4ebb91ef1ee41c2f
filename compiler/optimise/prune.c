/* prune.c: drops the definitions that no reachable statement can use. */
#include "compiler/optimise/optimise.h"

struct needs {
    struct ir_program *program;
    bool reads;
    VECTOR(struct ir_node *) waiting;
};

static void need_function(struct needs *needs, struct ir_function *function) {
    if (function->used) return;
    function->used = true;
    VECTOR_PUSH(needs->program->arena, needs->waiting, function->body);
}

static void note_needs(struct ir_node *node, void *context) {
    struct needs *needs = context;
    struct ir_program *program = needs->program;
    if (node->op == IR_FN) need_function(needs, node->callee);
    if (ir_evaluates(node) && !program->evaluates) {
        program->evaluates = true;
        for (size_t i = 0; i < program->functions.count; i++)
            need_function(needs, program->functions.items[i]);
    }
    if (ir_is_read(node) && !needs->reads) {
        needs->reads = true;
        for (size_t i = 0; i < program->data.count; i++)
            VECTOR_PUSH(program->arena, needs->waiting, program->data.items[i].value);
    }
}

void prune_definitions(struct ir_program *program) {
    struct needs needs = {.program = program};
    program->evaluates = false;
    for (size_t i = 0; i < program->functions.count; i++)
        program->functions.items[i]->used = false;
    for (size_t i = 0; i < program->statements.count; i++) {
        const struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable) continue;
        ir_visit(statement->target, note_needs, &needs);
        ir_visit(statement->value, note_needs, &needs);
    }
    while (needs.waiting.count)
        ir_visit(needs.waiting.items[--needs.waiting.count], note_needs, &needs);
    if (needs.reads) return;
    program->data.count = 0;
    for (size_t i = 0; i < program->statements.count; i++) {
        struct ir_statement *statement = &program->statements.items[i];
        if (!ir_is_call(statement->value, CALL_RESTORE)) continue;
        statement->value = statement->value->operands[0];
        keep_only_effects(statement);
    }
}
