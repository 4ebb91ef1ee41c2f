/* conditions.c: comparisons and truth, as flags and jumps. */
#include "compiler/z80/generator.h"

static bool tests_equality(enum number_operator operation) {
    return operation == NUMBER_EQUAL || operation == NUMBER_NOT_EQUAL;
}

/* After subtracting the right from the left, for `=`, `<>`, `<` and `>=`. */
static enum condition after_subtraction(enum number_operator operation, enum condition less) {
    if (tests_equality(operation)) return operation == NUMBER_EQUAL ? IF_Z : IF_NZ;
    return operation == NUMBER_LESS ? less : condition_opposite(less);
}

/* An integer comparison, turned so that one subtraction of `right` from `left` decides it. */
struct comparison {
    const struct ir_node *left, *right;
    enum number_operator operation;
    bool right_first;
};

static void exchange(struct comparison *comparison) {
    *comparison = (struct comparison){comparison->right, comparison->left,
                                      ir_mirrored(comparison->operation), !comparison->right_first};
}

static void arrange(struct generator *generator, struct comparison *comparison) {
    if (comparison->left->op == IR_NUMBER) exchange(comparison);
    if (comparison->operation != NUMBER_GREATER && comparison->operation != NUMBER_LESS_EQUAL)
        return;
    int32_t constant = 0;
    const bool at_edge = !ir_is_integer(comparison->right, &constant) ||
                         constant == VALUE_BYTE_MAX || constant == VALUE_SIGNED_MAX ||
                         constant == VALUE_WORD_MAX;
    if (at_edge) {
        exchange(comparison);
        return;
    }
    comparison->right = ir_integer(generator->program, constant + 1);
    comparison->operation =
        comparison->operation == NUMBER_GREATER ? NUMBER_GREATER_EQUAL : NUMBER_LESS;
}

static enum condition compare_bytes(struct generator *generator,
                                    const struct comparison *comparison) {
    const char *operand =
        generate_byte_pair(generator, comparison->left, comparison->right, comparison->right_first);
    if (operand[0] == '0')
        emit(generator, "or a");
    else
        emit(generator, "cp %s", operand);
    return after_subtraction(comparison->operation, IF_C);
}

static enum condition compare_with_zero(struct generator *generator,
                                        const struct comparison *comparison) {
    generate_word(generator, comparison->left);
    emit(generator, "ld a,h");
    emit(generator, tests_equality(comparison->operation) ? "or l" : "rla");
    return after_subtraction(comparison->operation, IF_C);
}

static enum condition compare_words(struct generator *generator,
                                    const struct comparison *comparison, bool as_unsigned) {
    const struct value left = comparison->left->value, right = comparison->right->value;
    const bool equality = tests_equality(comparison->operation);
    if (value_is_short_within(right, 0, 0) && comparison->right->op == IR_NUMBER &&
        (equality || !as_unsigned))
        return compare_with_zero(generator, comparison);
    const unsigned flags = as_unsigned ? 0 : PAIR_SIGNED;
    if (equality && !word_operand(generator, comparison->right))
        generate_word_pair(generator, comparison->right, comparison->left,
                           flags | (comparison->right_first ? 0 : PAIR_DE_FIRST));
    else
        generate_word_pair(generator, comparison->left, comparison->right,
                           flags | (comparison->right_first ? PAIR_DE_FIRST : 0));
    const bool may_overflow =
        left.high - right.low > VALUE_SIGNED_MAX || right.high - left.low > VALUE_SIGNED_MAX;
    const bool by_carry = equality || as_unsigned;
    if (!by_carry && (generator->tier != TIER_FAST || (may_overflow && !generator->guessed))) {
        emit(generator, "call int_less");
        return after_subtraction(comparison->operation, IF_C);
    }
    emit(generator, "or a");
    emit(generator, "sbc hl,de");
    if (!by_carry && may_overflow) emit_wrong_guess(generator, IF_PE);
    return after_subtraction(comparison->operation, by_carry ? IF_C : IF_M);
}

/* The ROM subtracts, and which way round can decide the last bit. */
static enum condition compare_numbers(struct generator *generator, const struct ir_node *left,
                                      const struct ir_node *right, enum number_operator operation) {
    const bool from_right = operation == NUMBER_LESS || operation == NUMBER_GREATER_EQUAL;
    const bool reversed = generate_number_pair(generator, left, right);
    emit(generator, "call num_%scompare", reversed != from_right ? "r" : "");
    if (tests_equality(operation)) return after_subtraction(operation, IF_C);
    return operation == NUMBER_LESS || operation == NUMBER_GREATER ? IF_C : IF_NC;
}

static enum condition compare_strings(struct generator *generator, struct comparison comparison) {
    if (comparison.left->op == IR_STRING) exchange(&comparison);
    const struct ir_node *left = comparison.left, *right = comparison.right;
    const bool equality = tests_equality(comparison.operation);
    if (equality && right->op == IR_STRING && right->text.size <= 1) {
        generate_string(generator, left);
        if (right->text.size)
            emit(generator, "ld a,%u", right->text.data[0]);
        else
            emit(generator, "ld a,b");
        emit(generator, right->text.size ? "call str_is_char" : "or c");
        return after_subtraction(comparison.operation, IF_C);
    }
    /* The one in memory is the routine's left operand, and a literal is there already. */
    if (right->op == IR_STRING) exchange(&comparison);
    const char *pair = generate_string_pair(generator, comparison.left, comparison.right);
    generate_string(generator, comparison.right);
    emit(generator, "ld de,%s", pair);
    const bool before =
        comparison.operation == NUMBER_LESS || comparison.operation == NUMBER_GREATER_EQUAL;
    emit(generator, "call str_%s", equality ? "equal" : before ? "less" : "compare");
    return after_subtraction(before ? comparison.operation : ir_mirrored(comparison.operation),
                             IF_C);
}

static enum condition compare(struct generator *generator, const struct ir_node *left,
                              const struct ir_node *right, enum number_operator operation) {
    struct comparison comparison = {left, right, operation, false};
    if (left->is_string) return compare_strings(generator, comparison);
    const bool as_unsigned = is_word(generator, left) && is_word(generator, right) &&
                             left->value.low >= 0 && right->value.low >= 0;
    if (!as_unsigned && !(is_signed_word(generator, left) && is_signed_word(generator, right)))
        return compare_numbers(generator, left, right, operation);
    arrange(generator, &comparison);
    if (value_is_byte(comparison.left->value) && value_is_byte(comparison.right->value))
        return compare_bytes(generator, &comparison);
    return compare_words(generator, &comparison, as_unsigned);
}

/* Sets the flags, and returns the condition under which the tree is true. */
static enum condition generate_test(struct generator *generator, const struct ir_node *node) {
    if (ir_is_comparison(node))
        return compare(generator, node->operands[0], node->operands[1], node->operation);
    if (node->op == IR_NO_FRACTION) {
        generate_number(generator, node->operands[0]);
        emit(generator, "call num_no_fraction");
        return IF_C;
    }
    if (is_word(generator, node))
        return compare(generator, node, ir_integer(generator->program, 0), NUMBER_NOT_EQUAL);
    generate_number(generator, node);
    emit(generator, "call num_test");
    return IF_NZ;
}

static bool needs_jumps(const struct ir_node *node) {
    return node->op == IR_AND || node->op == IR_OR || node->op == IR_LOOP_DONE;
}

/* The interpreter works out both sides, so one is skipped only if nobody could tell. */
static void branch_on_logic(struct generator *generator, const struct ir_node *node, bool sense,
                            uint32_t label) {
    const struct ir_node *first = node->operands[0], *second = node->operands[1];
    const bool decisive = node->op == IR_OR;
    const char *spill = NULL;
    if (second->traits & (TRAIT_FAILS | TRAIT_EFFECTS)) {
        if (!can_wait(first, second)) {
            generate_truth(generator, first);
            spill = spill_value(generator, FORM_BYTE);
        }
        second = first;
        first = node->operands[1];
    }
    const uint32_t decided = sense == decisive ? label : emit_new_label(generator);
    generate_branch(generator, first, decisive, decided);
    if (spill) {
        spill_reload(generator, spill, FORM_BYTE);
        emit(generator, "or a");
        emit_jump(generator, sense ? IF_NZ : IF_Z, label);
    } else {
        generate_branch(generator, second, sense, label);
    }
    if (decided != label) emit_label(generator, decided);
}

static void branch_on_loop(struct generator *generator, const struct ir_node *node, bool sense,
                           uint32_t label) {
    const struct ir_node *counter = node->operands[0], *limit = node->operands[1],
                         *step = node->operands[2];
    const uint32_t downwards = emit_new_label(generator), done = emit_new_label(generator);
    if (step->op == IR_VARIABLE) {
        emit(generator, "ld a,(%s+1)",
             emit_symbol(generator, step->variable)); /* the sign, in any storage */
        emit(generator, "rla");
    } else {
        emit(generator, step->value.low < 0 ? "scf" : "or a");
    }
    emit_jump(generator, IF_C, downwards);
    enum condition holds = compare(generator, counter, limit, NUMBER_GREATER);
    emit_jump(generator, sense ? holds : condition_opposite(holds), label);
    emit_jump(generator, IF_ALWAYS, done);
    emit_label(generator, downwards);
    holds = compare(generator, counter, limit, NUMBER_LESS);
    emit_jump(generator, sense ? holds : condition_opposite(holds), label);
    emit_label(generator, done);
}

void generate_branch(struct generator *generator, const struct ir_node *node, bool sense,
                     uint32_t label) {
    const uint32_t spills = generator->spill_top;
    if (node->op == IR_NOT) {
        generate_branch(generator, node->operands[0], !sense, label);
    } else if (node->op == IR_LOOP_DONE) {
        branch_on_loop(generator, node, sense, label);
    } else if (needs_jumps(node)) {
        branch_on_logic(generator, node, sense, label);
    } else {
        const enum condition holds = generate_test(generator, node);
        emit_jump(generator, sense ? holds : condition_opposite(holds), label);
    }
    generator->spill_top = spills;
}

void generate_truth(struct generator *generator, const struct ir_node *node) {
    bool sense = true;
    for (; node->op == IR_NOT; node = node->operands[0])
        sense = !sense;
    const uint32_t done = emit_new_label(generator);
    if (needs_jumps(node)) {
        const uint32_t otherwise = emit_new_label(generator);
        generate_branch(generator, node, !sense, otherwise);
        emit(generator, "ld a,1");
        emit_jump(generator, IF_ALWAYS, done);
        emit_label(generator, otherwise);
        emit(generator, "xor a");
        emit_label(generator, done);
        return;
    }
    const enum condition tested = generate_test(generator, node),
                         holds = sense ? tested : condition_opposite(tested);
    if (holds == IF_C || holds == IF_NC) {
        emit(generator, "sbc a,a");
        emit(generator, holds == IF_C ? "neg" : "inc a");
    } else if (generator->tier != TIER_FAST) {
        emit(generator, "call int_truth_%s", condition_name(holds));
    } else {
        emit(generator, "ld a,0");
        emit_jump(generator, condition_opposite(holds), done);
        emit(generator, "inc a");
        emit_label(generator, done);
    }
}
