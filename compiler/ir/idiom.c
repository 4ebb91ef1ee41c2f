#include "compiler/ir/idiom.h"

bool idiom_quotient(const struct ir_node *node, struct idiom_division *division) {
    if (node->op != IR_APPLY || node->function != NUMBER_INT) return false;
    const struct ir_node *quotient = node->operands[0];
    if (!ir_is_operation(quotient, NUMBER_DIVIDE)) return false;
    *division = (struct idiom_division){quotient->operands[0], quotient->operands[1]};
    return true;
}

bool idiom_remainder(const struct ir_node *node, struct idiom_division *division) {
    if (!ir_is_operation(node, NUMBER_SUBTRACT)) return false;
    const struct ir_node *product = node->operands[1];
    if (!ir_is_operation(product, NUMBER_MULTIPLY)) return false;
    for (size_t side = 0; side < 2; side++) {
        if (!idiom_quotient(product->operands[side], division) ||
            !ir_same(division->dividend, node->operands[0]) ||
            !ir_same(division->divisor, product->operands[1 - side]))
            continue;
        division->dividend = node->operands[0];
        if (side == 1) division->divisor = product->operands[0];
        return true;
    }
    return false;
}

struct ir_node *idiom_scaled_rnd(const struct ir_node *node) {
    if (!ir_is_operation(node, NUMBER_MULTIPLY)) return NULL;
    for (size_t side = 0; side < 2; side++) {
        struct ir_node *scale = node->operands[1 - side];
        if (node->operands[side]->op == IR_RND && !(scale->traits & TRAIT_EFFECTS) &&
            value_is_short_within(scale->value, 0, VALUE_WORD_MAX))
            return scale;
    }
    return NULL;
}
