/* storage.c: chooses how each variable is kept. */
#include "compiler/analysis/analysis.h"

/* An integer variable is marked as unset by a high byte of 80h. */
enum { LOWEST_MARKABLE = -0x7F00 };

static void note_use(struct ir_node *node, void *context) {
    (void)context;
    struct ir_variable *variable = ir_variable_of(node);
    if (!variable) return;
    variable->used = true;
    if (node->op == IR_SERVICE)
        variable->stored = value_any(true); /* a tape holds five bytes each */
}

static void note_check(struct ir_node *node, void *context) {
    (void)context;
    if (node->may_be_unset) node->variable->checked = true;
}

static void note_statement(const struct ir_statement *statement) {
    struct ir_variable *variable = ir_assigned(statement);
    struct ir_node *target = statement->target;
    if (variable && target) {
        const struct value stored = statement->kind == DO_ASSIGN  ? statement->value->value
                                    : statement->kind == DO_SAVED ? target->value
                                                                  : value_integers(0, 0);
        variable->stored = value_join(variable->stored, stored);
    }
    /* A scalar that is being assigned is not read. */
    if (target && (target->count || !variable)) ir_visit(target, note_check, NULL);
    ir_visit(statement->value, note_check, NULL);
}

static enum ir_storage narrowest(const struct ir_variable *variable) {
    const bool marked = variable->checked && variable->kind == IR_SCALAR;
    if (variable->kind == IR_TEXT_VARIABLE) return STORE_BYTE;
    if (variable->kind == IR_LOOP_ADDRESS) return STORE_INTEGER;
    if (variable->parameter || !value_is_signed(variable->stored)) return STORE_NUMBER;
    if (marked) return variable->stored.low >= LOWEST_MARKABLE ? STORE_INTEGER : STORE_NUMBER;
    return value_is_byte(variable->stored) ? STORE_BYTE : STORE_INTEGER;
}

void choose_storage(struct ir_program *program) {
    for (size_t i = 0; i < program->variables.count; i++)
        program->variables.items[i]->stored = value_none();
    ir_visit_program(program, note_use, NULL);
    ir_visit_shared(program, note_check, NULL);
    for (size_t i = 0; i < program->statements.count; i++)
        if (program->statements.items[i].reachable) note_statement(&program->statements.items[i]);
    for (size_t i = 0; i < program->functions.count; i++) {
        const struct ir_function *function = program->functions.items[i];
        for (size_t j = 0; j < function->parameters.count; j++)
            function->parameters.items[j]->used = function->used;
    }
    for (size_t i = 0; i < program->variables.count; i++) {
        struct ir_variable *variable = program->variables.items[i];
        variable->checked |= program->evaluates && !variable->hidden;
        variable->storage = narrowest(variable);
    }
}
