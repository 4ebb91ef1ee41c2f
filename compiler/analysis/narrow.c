/* narrow.c: what a check or a condition tells about the variables in it. Only variables known to be
   short are narrowed, since the ROM compares other numbers inexactly. */
#include <math.h>

#include "compiler/analysis/evaluate.h"

/* Looks through conversions and added constants: the node is then the variable plus `*offset`. */
static const struct ir_node *shifted_variable(const struct ir_node *node, float *offset) {
    for (*offset = 0;; node = node->operands[0]) {
        if (!value_is_short(node->value)) return NULL;
        if (node->op == IR_VARIABLE) return node;
        if (node->op == IR_CONVERT) continue;
        const bool adds = ir_is_operation(node, NUMBER_ADD);
        if (!adds && !ir_is_operation(node, NUMBER_SUBTRACT)) return NULL;
        const struct value step = node->operands[1]->value;
        if (!value_is_short(step) || !value_is_constant(step)) return NULL;
        *offset += adds ? step.low : -step.low;
    }
}

/* The fact about the variable that a node shifts, or null. */
static struct value *shifted_fact(struct evaluation *evaluation, const struct ir_node *node,
                                  float *offset, const struct ir_variable **variable) {
    const struct ir_node *read = evaluation->state ? shifted_variable(node, offset) : NULL;
    if (!read) return NULL;
    *variable = read->variable;
    struct value *fact = facts_find(evaluation->facts, evaluation->state, *variable);
    return fact && !value_is_none(*fact) ? fact : NULL;
}

bool narrow_to_range(struct evaluation *evaluation, const struct ir_node *node, float low,
                     float high) {
    float offset = 0;
    const struct ir_variable *variable = NULL;
    struct value *fact = shifted_fact(evaluation, node, &offset, &variable);
    if (!fact) return true;
    low = ceilf(low) - offset;
    high = floorf(high) - offset;
    facts_add_landmark(evaluation->facts, variable, low);
    if (high < VALUE_WORD_MAX - offset) facts_add_landmark(evaluation->facts, variable, high);
    low = fmaxf(low, fact->low);
    high = fminf(high, fact->high);
    if (low > high) return false;
    *fact = value_integers(low, high);
    return true;
}

/* Being unequal narrows a range only at its ends. */
static bool narrow_to_other_than(struct evaluation *evaluation, const struct ir_node *node,
                                 struct value other) {
    float offset = 0;
    const struct ir_variable *variable = NULL;
    const struct value *fact = shifted_fact(evaluation, node, &offset, &variable);
    if (!fact || !value_is_short(other) || !value_is_constant(other)) return true;
    facts_add_landmark(evaluation->facts, variable, other.low - offset);
    if (fact->low + offset == other.low)
        return narrow_to_range(evaluation, node, other.low + 1, INFINITY);
    if (fact->high + offset == other.low)
        return narrow_to_range(evaluation, node, -INFINITY, other.low - 1);
    return true;
}

/* Narrows `node` by how it compares with another value. */
static bool narrow_by(struct evaluation *evaluation, const struct ir_node *node,
                      enum number_operator operation, struct value other) {
    /* The Spectrum gets a difference of exactly -65536 wrong. */
    const bool far_apart = (node->value.low < 0 && other.high > VALUE_SIGNED_MAX) ||
                           (node->value.high > VALUE_SIGNED_MAX && other.low < 0);
    if (far_apart && evaluation->program->family == FAMILY_SPECTRUM &&
        fmaxf(other.high - node->value.low, node->value.high - other.low) > VALUE_WORD_MAX)
        return true;
    /* The bounds of a real lie a little outside it, so a strict test adds nothing. */
    const float strict = value_is_short(other) ? 1 : 0;
    switch (operation) {
    case NUMBER_EQUAL: return narrow_to_range(evaluation, node, other.low, other.high);
    case NUMBER_NOT_EQUAL: return narrow_to_other_than(evaluation, node, other);
    case NUMBER_LESS: return narrow_to_range(evaluation, node, -INFINITY, other.high - strict);
    case NUMBER_LESS_EQUAL: return narrow_to_range(evaluation, node, -INFINITY, other.high);
    case NUMBER_GREATER: return narrow_to_range(evaluation, node, other.low + strict, INFINITY);
    default: return narrow_to_range(evaluation, node, other.low, INFINITY);
    }
}

static bool narrow_pair(struct evaluation *evaluation, const struct ir_node *node,
                        enum number_operator operation, bool truth) {
    const struct ir_node *left = node->operands[0], *right = node->operands[1];
    if (!truth) operation = ir_opposite(operation);
    return narrow_by(evaluation, left, operation, right->value) &&
           narrow_by(evaluation, right, ir_mirrored(operation), left->value);
}

static bool may_have_truth(struct value value, bool truth) {
    return truth ? value_may_be_nonzero(value) : value_may_be_zero(value);
}

/* A true AND or a false OR speaks for both sides; otherwise one side must be ruled out. */
static bool narrow_logic(struct evaluation *evaluation, const struct ir_node *node, bool truth) {
    const struct ir_node *left = node->operands[0], *right = node->operands[1];
    if (truth == (node->op == IR_AND))
        return narrow_to_truth(evaluation, left, truth) &&
               narrow_to_truth(evaluation, right, truth);
    if (!may_have_truth(left->value, truth)) return narrow_to_truth(evaluation, right, truth);
    return may_have_truth(right->value, truth) || narrow_to_truth(evaluation, left, truth);
}

bool narrow_to_truth(struct evaluation *evaluation, const struct ir_node *node, bool truth) {
    /* Even a test that cannot come out this way yet marks where a loop will stop. */
    bool possible = true;
    if (node->op == IR_NOT) {
        possible = narrow_to_truth(evaluation, node->operands[0], !truth);
    } else if (node->op == IR_AND || node->op == IR_OR) {
        possible = narrow_logic(evaluation, node, truth);
    } else if (ir_is_comparison(node)) {
        possible =
            node->operands[0]->is_string || narrow_pair(evaluation, node, node->operation, truth);
    } else if (node->op == IR_LOOP_DONE) {
        const struct value step = node->operands[2]->value;
        if (step.low >= 0 || step.high < 0)
            possible =
                narrow_pair(evaluation, node, step.high < 0 ? NUMBER_LESS : NUMBER_GREATER, truth);
    } else {
        possible = narrow_by(evaluation, node, truth ? NUMBER_NOT_EQUAL : NUMBER_EQUAL,
                             value_integers(0, 0));
    }
    return possible && may_have_truth(node->value, truth);
}
