/* operands.c: lowers operands that wait for each other on the interpreter's stack.

   Two faults of the Spectrum's ROM leave a spare value on that stack, which is then taken for the
   operand before it: SCREEN$ stacks its result twice, and STR$ of a fraction leaves a zero. The
   operand that was passed over then becomes the litter for the next operator out. Where that can
   happen, litter.asm follows it as the program runs; the usual case is written out in plain IR. */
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

struct ir_node *lower_str(struct lowering *lowering, const struct syntax_node *number) {
    struct ir_program *program = lowering->program;
    struct ir_node *value = lower_expression(lowering, number);
    if (lowering->follows_litter) value = ir_service(program, CALL_LITTER, value, NULL);
    struct ir_node *str = ir_node(program, IR_STR, 1, value);
    str->is_string = true;
    /* The ZX81 makes its string by printing, which in an LPRINT goes to the printer instead. */
    return lowering->to_zx81_printer ? ir_service(program, CALL_PRINT_AT_ONCE, str, NULL) : str;
}

static bool is_str(const struct syntax_node *node) {
    return node->kind == SYNTAX_FUNCTION && node->keyword == KEYWORD_STR;
}

bool lowering_may_litter(const struct lowering *lowering, const struct syntax_node *node) {
    if (!node) return false;
    for (size_t i = 0; i < node->operands.count; i++)
        if (lowering_may_litter(lowering, node->operands.items[i])) return true;
    return is_str(node) || (node->kind == SYNTAX_FN && lowering->functions_litter);
}

/* Whether there may be litter other than from one STR$ that is worked out before all else. */
static bool litters_deeply(const struct lowering *lowering, const struct syntax_node *node) {
    if (is_str(node)) return lowering_may_litter(lowering, node->operands.items[0]);
    if (!node->operands.count || node->kind == SYNTAX_FN || node->kind == SYNTAX_VARIABLE ||
        (node->kind == SYNTAX_FUNCTION && node->operands.count > 1))
        return lowering_may_litter(lowering, node);
    for (size_t i = 1; i < node->operands.count; i++)
        if (lowering_may_litter(lowering, node->operands.items[i])) return true;
    return litters_deeply(lowering, node->operands.items[0]);
}

/* `pair` has the left operand already. */
static void lower_after(struct lowering *lowering, const struct syntax_node *right,
                        struct ir_node **pair) {
    struct ir_program *program = lowering->program;
    const bool was_following = lowering->follows_litter;
    const bool follows =
        was_following ? lowering_may_litter(lowering, right) : litters_deeply(lowering, right);
    lowering->follows_litter |= follows;
    pair[1] = lower_expression(lowering, right);
    lowering->follows_litter = was_following;
    struct ir_node *cause = litterer(pair[1]);
    if (cause && cause->op != IR_STR) {
        pair[0] = displaced_by_screen(lowering, pair[0], cause);
    } else if (follows) {
        pair[0] = ir_node(program, IR_DISPLACE, 2, pair[0], pair[1]);
        pair[0]->is_string = pair[0]->operands[0]->is_string;
        pair[1] = ir_service(program, right->is_string ? CALL_HELD_STRING : CALL_HELD, NULL, NULL);
    } else if (cause) {
        pair[0] = displaced_by_zero(program, pair[0], cause);
    }
}

void lower_operands(struct lowering *lowering, const struct syntax_node *const *nodes, size_t count,
                    struct ir_node **lowered) {
    for (size_t i = 0; i < count; i++) {
        if (i && lowering->program->family == FAMILY_SPECTRUM)
            lower_after(lowering, nodes[i], lowered + i - 1);
        else
            lowered[i] = lower_expression(lowering, nodes[i]);
    }
}
