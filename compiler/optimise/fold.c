/* fold.c: works out at compile time what can be, and simplifies the rest. */
#include "compiler/ir/idiom.h"
#include "compiler/optimise/optimise.h"
#include "tokenizer/charset.h"

enum { LONGEST_FOLDED_STRING = 255 };

static struct ir_node *marked_as(struct ir_node *node, const struct ir_node *old) {
    node->value = old->value;
    node->traits = old->traits;
    return node;
}

static bool is_integer(const struct ir_node *node, int32_t wanted) {
    int32_t integer = 0;
    return ir_is_integer(node, &integer) && integer == wanted;
}

static bool is_one_character(const struct ir_node *node) {
    return node->is_string && value_is_short_within(node->value, 1, 1);
}

static struct ir_node *fold_string_operation(struct ir_program *program, struct ir_node *node) {
    struct ir_node *left = node->operands[0], *right = node->operands[1];
    if (!node->is_string) {
        if (!is_one_character(left) || !is_one_character(right)) return node;
        return marked_as(ir_operate(program, node->operation, ir_code_of(program, left),
                                    ir_code_of(program, right)),
                         node);
    }
    if (right->op == IR_STRING && !right->text.size) return left;
    if (left->op != IR_STRING) return node;
    if (!left->text.size) return right;
    if (right->op != IR_STRING || left->text.size + right->text.size > LONGEST_FOLDED_STRING)
        return node;
    struct buffer joined = {.arena = program->arena};
    buffer_add(&joined, left->text.data, left->text.size);
    buffer_add(&joined, right->text.data, right->text.size);
    return ir_string(program, buffer_bytes(&joined));
}

static struct ir_node *fold_operation(struct ir_program *program, struct ir_node *node) {
    struct ir_node *left = node->operands[0], *right = node->operands[1];
    if (left->is_string) return fold_string_operation(program, node);
    const bool commutes = node->operation == NUMBER_ADD || node->operation == NUMBER_MULTIPLY;
    if (commutes && left->op == IR_NUMBER && value_is_short(node->value)) {
        node->operands[0] = right;
        node->operands[1] = left;
        left = node->operands[0];
        right = node->operands[1];
    }
    const bool unchanged = ((node->operation == NUMBER_ADD || node->operation == NUMBER_SUBTRACT) &&
                            is_integer(right, 0)) ||
                           (node->operation == NUMBER_MULTIPLY && is_integer(right, 1));
    return unchanged && value_is_short(left->value) ? left : node;
}

/* INT (RND*n+k) is INT (RND*n)+k, since the sum still fits 32 bits. */
static struct ir_node *fold_function(struct ir_program *program, struct ir_node *node) {
    struct ir_node *argument = node->operands[0];
    if (node->function != NUMBER_INT) return node;
    if (value_is_short(argument->value)) return argument;
    if (!ir_is_operation(argument, NUMBER_ADD) || !value_is_short(node->value)) return node;
    for (size_t side = 0; side < 2; side++) {
        struct ir_node *scaled = argument->operands[side];
        const struct ir_node *scale = idiom_scaled_rnd(scaled);
        if (!scale || !value_is_short(argument->operands[1 - side]->value)) continue;
        struct ir_node *whole = ir_node(program, IR_APPLY, 1, scaled);
        whole->function = NUMBER_INT;
        whole->value = value_integers(0, scale->value.high);
        argument->operands[side] = whole;
        return marked_as(argument, node);
    }
    return node;
}

static struct ir_node *fold_logic(struct ir_program *program, struct ir_node *node) {
    const struct ir_node *condition = node->operands[1];
    if (!tree_is_droppable(condition)) return node;
    const bool keeps_left = node->op == IR_AND ? !value_may_be_zero(condition->value)
                                               : !value_may_be_nonzero(condition->value);
    if (keeps_left) return node->operands[0];
    const bool empty =
        node->is_string && !value_may_be_nonzero(condition->value) && tree_is_droppable(node);
    return empty ? ir_string(program, (struct bytes){0}) : node;
}

static struct ir_node *fold_loop_done(struct ir_program *program, struct ir_node *node) {
    const struct value step = node->operands[2]->value;
    if ((step.low < 0 && step.high >= 0) || !tree_is_droppable(node->operands[2])) return node;
    return marked_as(ir_operate(program, step.low < 0 ? NUMBER_LESS : NUMBER_GREATER,
                                node->operands[0], node->operands[1]),
                     node);
}

static struct ir_node *fold_slice(struct ir_program *program, struct ir_node *node) {
    const struct ir_node *string = node->operands[0];
    int32_t from = 0;
    if (string->op != IR_STRING || !tree_is_droppable(node) || !value_is_constant(node->value) ||
        !ir_is_integer(node->operands[1], &from))
        return node;
    const size_t length = (size_t)node->value.low;
    return ir_string(program, (struct bytes){length ? string->text.data + from - 1 : NULL, length});
}

static struct ir_node *fold_digits(struct ir_program *program, struct ir_node *node) {
    if (node->operands[0]->op != IR_NUMBER) return node;
    struct buffer ascii = {.arena = program->arena}, codes = {.arena = program->arena};
    number_format(program->family, node->operands[0]->value.constant, &ascii);
    return charset_encode(program->family, buffer_bytes(&ascii), &codes)
               ? ir_string(program, buffer_bytes(&codes))
               : node;
}

static bool data_are_integers(const struct ir_program *program) {
    for (size_t i = 0; i < program->data.count; i++) {
        const struct ir_node *item = program->data.items[i].value;
        if (item && !item->is_string && (item->op != IR_NUMBER || !value_is_signed(item->value)))
            return false;
    }
    return true;
}

static struct ir_node *fold_service(struct ir_program *program, struct ir_node *node) {
    if (node->service == CALL_READ_NUMBER && value_is_signed(node->value) &&
        data_are_integers(program))
        node->service = CALL_READ_INTEGER;
    if (node->service == CALL_PRINT_STRING && is_one_character(node->operands[0])) {
        node->service = CALL_PRINT_CHAR;
        node->operands[0] = ir_code_of(program, node->operands[0]);
    }
    return node;
}

static bool is_known_number(const struct ir_statement *statement, const struct ir_node *node) {
    const struct ir_variable *variable = ir_variable_of(node);
    const bool is_place = statement && node == statement->target && statement->kind != DO_POKE;
    const bool is_address = node->op == IR_LABEL || (variable && variable->kind == IR_LOOP_ADDRESS);
    return !node->is_string && !is_place && !is_address && value_is_constant(node->value) &&
           tree_is_droppable(node);
}

static struct ir_node *fold_node(struct ir_program *program, const struct ir_statement *statement,
                                 struct ir_node *node) {
    if (node->op != IR_NUMBER && is_known_number(statement, node))
        return ir_number(program, node->value.constant);
    int32_t code = 0;
    switch (node->op) {
    case IR_OPERATE: return fold_operation(program, node);
    case IR_APPLY: return fold_function(program, node);
    case IR_AND:
    case IR_OR: return fold_logic(program, node);
    case IR_CONVERT:
        return !node->needs_check && value_is_short(node->operands[0]->value) ? node->operands[0]
                                                                              : node;
    case IR_LOOP_DONE: return fold_loop_done(program, node);
    case IR_ELEMENT:
    case IR_ROW:
        return node->is_string && !node->variable->dimensioned ? as_single_string(program, node)
                                                               : node;
    case IR_SLICE:
    case IR_CHARACTER: return fold_slice(program, node);
    case IR_CODE: return ir_code_of(program, node->operands[0]);
    case IR_CHR:
        if (!ir_is_integer(node->operands[0], &code)) return node;
        return ir_string(
            program, (struct bytes){arena_copy(program->arena, &(uint8_t){(uint8_t)code}, 1), 1});
    case IR_DIGITS: return fold_digits(program, node);
    case IR_SERVICE: return fold_service(program, node);
    default: return node;
    }
}

void fold_trees(struct ir_program *program) {
    rewrite_trees(program, fold_node);
}
