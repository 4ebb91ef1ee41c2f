/* operands.c: lowers operands that wait for each other on the interpreter's stack.

   Two faults of the Spectrum's ROM leave a spare value on that stack, which is then taken for the
   operand before it: SCREEN$ stacks its result twice, and STR$ of a fraction leaves a zero. */
#include "compiler/ir/lower/lowering.h"

/* The STR$ or SCREEN$ whose spare value would end up beneath the value of the whole tree. */
static struct ir_node *litterer(struct ir_node *node) {
    while (node->op != IR_STR && !ir_is_call(node, CALL_SCREEN)) {
        const bool passes_it_on = node->op == IR_OPERATE || node->op == IR_APPLY ||
                                  node->op == IR_AND || node->op == IR_OR || node->op == IR_NOT ||
                                  node->op == IR_LEN || node->op == IR_CODE || node->op == IR_CHR ||
                                  node->op == IR_CONVERT || node->op == IR_SLICE ||
                                  node->op == IR_CHARACTER || ir_is_call(node, CALL_VAL);
        if (!passes_it_on) return NULL;
        node = node->operands[0];
    }
    return node;
}

static bool is_repeatable(const struct ir_node *node) {
    return ir_is_small(node) && ir_same(node, node);
}

static struct ir_node *displaced_by_zero(struct ir_program *program, struct ir_node *left,
                                         struct ir_node *str) {
    struct ir_node *number = str->operands[0];
    if (is_repeatable(number)) {
        number = ir_copy(program, number);
    } else {
        number = ir_service(program, CALL_HOLD, number, NULL);
        str->operands[0] = ir_service(program, CALL_HELD, NULL, NULL);
    }
    struct ir_node *unless =
        ir_node(program, IR_AND, 2, left, ir_node(program, IR_NO_FRACTION, 1, number));
    unless->is_string = left->is_string;
    return unless;
}

/* Taken as a number, the string is its address in the ROM's workspace: true, but nothing more. */
static struct ir_node *displaced_by_screen(struct lowering *lowering, struct ir_node *left,
                                           const struct ir_node *screen) {
    if (left->is_string && is_repeatable(screen->operands[0]) && is_repeatable(screen->operands[1]))
        return ir_copy(lowering->program, screen);
    lowering_warn(
        lowering,
        "the ROM loses the operand before this SCREEN$; compiled code takes it to be 1, which "
        "agrees only in a condition");
    return left->is_string
               ? left
               : ir_node(lowering->program, IR_OR, 2, left, ir_integer(lowering->program, 1));
}

void lower_operands(struct lowering *lowering, const struct syntax_node *const *nodes, size_t count,
                    struct ir_node **lowered) {
    for (size_t i = 0; i < count; i++) {
        lowered[i] = lower_expression(lowering, nodes[i]);
        struct ir_node *cause =
            i && lowering->program->family == FAMILY_SPECTRUM ? litterer(lowered[i]) : NULL;
        if (!cause) continue;
        lowered[i - 1] = cause->op == IR_STR
                             ? displaced_by_zero(lowering->program, lowered[i - 1], cause)
                             : displaced_by_screen(lowering, lowered[i - 1], cause);
    }
}
