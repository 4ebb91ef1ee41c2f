/* arrays.c: turns subscripts into addresses, for the arrays that lie at fixed ones. */
#include "compiler/optimise/optimise.h"

/* The part of an address that is worked out as the program runs, and the part that is not. */
struct offset {
    struct ir_node *varying; /* may be null */
    int32_t constant;
};

/* Only the low word of an offset matters, so it is short whatever its range. */
static struct ir_node *offset_operation(struct ir_program *program, enum number_operator operation,
                                        struct ir_node *left, struct ir_node *right) {
    struct ir_node *node = ir_operate(program, operation, left, right);
    bool may_fail = false;
    node->value = value_operate(program->family, operation, left->value, right->value, &may_fail);
    if (!value_is_short(node->value)) node->value = value_integers(0, VALUE_WORD_MAX);
    return node;
}

static void scale(struct ir_program *program, struct offset *offset, int32_t factor) {
    offset->constant = (int32_t)((int64_t)offset->constant * factor % (VALUE_WORD_MAX + 1));
    if (offset->varying && factor != 1)
        offset->varying = offset_operation(program, NUMBER_MULTIPLY, offset->varying,
                                           ir_integer(program, factor));
}

/* Moves what is constant in a subscript to the address. Null if nothing else is left. */
static struct ir_node *without_constant(struct ir_node *subscript, int32_t *constant) {
    int32_t term = 0;
    if (ir_is_integer(subscript, &term)) {
        *constant += term;
        return NULL;
    }
    if (!ir_adds_integer(subscript, &term) || !value_is_short(subscript->operands[0]->value))
        return subscript;
    *constant += term;
    return subscript->operands[0];
}

static void add_subscript(struct ir_program *program, struct offset *offset,
                          struct ir_node *subscript, uint16_t bound) {
    if (value_lies_within(subscript->value, 1, bound)) {
        subscript = without_constant(subscript, &offset->constant);
        offset->constant--;
    } else {
        subscript = ir_node(program, IR_INDEX, 1, subscript);
        subscript->integer = bound;
        subscript->traits |= TRAIT_FAILS;
        subscript->value = value_integers(0, bound - 1);
    }
    if (subscript)
        offset->varying = offset->varying
                              ? offset_operation(program, NUMBER_ADD, offset->varying, subscript)
                              : subscript;
}

static struct ir_node *place_element(struct ir_program *program, const struct ir_node *element) {
    struct ir_variable *variable = element->variable;
    struct offset offset = {0};
    for (size_t i = 0; i < variable->rank; i++) {
        scale(program, &offset, variable->bounds[i]);
        if (i < element->count)
            add_subscript(program, &offset, element->operands[i], variable->bounds[i]);
    }
    scale(program, &offset, (int32_t)variable->storage);
    struct ir_node *address = ir_node(program, IR_ADDRESS, offset.varying != NULL, offset.varying);
    address->variable = variable;
    address->integer = offset.constant;
    address->value = value_integers(0, VALUE_WORD_MAX);
    address->may_be_unset = element->may_be_unset;
    if (address->may_be_unset) address->traits |= TRAIT_FAILS;

    struct ir_node *load = ir_node(program, IR_LOAD, 1, address);
    load->variable = variable;
    load->is_string = element->is_string;
    load->value = element->value;
    if (load->is_string)
        load->integer = element->count == variable->rank ? 1 : variable->bounds[variable->rank - 1];
    return load;
}

/* A constant part of a row that is known to lie within it is just a shorter row. */
static struct ir_node *place_slice(struct ir_node *slice) {
    struct ir_node *row = slice->operands[0];
    int32_t from = 0, to = row->integer;
    if (row->op != IR_LOAD || !ir_is_integer(slice->operands[1], &from)) return slice;
    if (slice->op == IR_CHARACTER) to = from;
    if ((slice->count > 2 && !ir_is_integer(slice->operands[2], &to)) || from < 1 || from > to ||
        to > row->integer)
        return slice;
    row->operands[0]->integer += from - 1;
    row->integer = to - from + 1;
    row->value = value_integers(row->integer, row->integer);
    return row;
}

struct ir_node *as_single_string(struct ir_program *program, struct ir_node *node) {
    if (node->count > (node->op == IR_ELEMENT)) return node;
    struct ir_node *whole = ir_read(program, node->variable);
    whole->may_be_unset = node->may_be_unset;
    whole->traits = node->may_be_unset ? TRAIT_FAILS : 0;
    whole->value = value_integers(0, VALUE_WORD_MAX);
    if (!node->count) return whole;
    struct ir_node *character = ir_node(program, IR_CHARACTER, 2, whole, node->operands[0]);
    character->value = value_integers(1, 1);
    character->traits |= TRAIT_FAILS;
    character->is_string = character->needs_check = true;
    return character;
}

static struct ir_node *locate_in_heap(struct ir_program *program, struct ir_node *element) {
    if (element->is_string)
        return element->variable->rank == 1 ? as_single_string(program, element) : element;
    struct ir_node *load = ir_node(program, IR_LOAD, 1, element);
    load->variable = element->variable;
    load->value = element->value;
    element->op = IR_LOCATE;
    element->value = value_integers(0, VALUE_WORD_MAX);
    return load;
}

static struct ir_node *place_node(struct ir_program *program, const struct ir_statement *statement,
                                  struct ir_node *node) {
    if (node->op == IR_SLICE || node->op == IR_CHARACTER) return place_slice(node);
    const bool gives_bounds = statement && statement->kind == DO_DIM && node == statement->target;
    if ((node->op != IR_ELEMENT && node->op != IR_ROW) || gives_bounds) return node;
    return node->variable->bounds ? place_element(program, node) : locate_in_heap(program, node);
}

void place_arrays(struct ir_program *program) {
    rewrite_trees(program, place_node);
}
