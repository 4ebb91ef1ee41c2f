/* numbers.c: floating point, through the runtime's accumulator. */
#include "compiler/ir/idiom.h"
#include "compiler/z80/generator.h"

void emit_number_load(struct generator *generator, const char *address) {
    if (generator->tier == TIER_FAST) {
        emit(generator, "ld a,(%s)", address);
        emit(generator, "ld bc,(%s+1)", address);
        emit(generator, "ld de,(%s+3)", address);
    } else {
        emit(generator, "ld hl,%s", address);
        emit(generator, "call num_load");
    }
}

void emit_number_store(struct generator *generator, const char *address) {
    if (generator->tier == TIER_FAST) {
        emit(generator, "ld (%s),a", address);
        emit(generator, "ld (%s+1),bc", address);
        emit(generator, "ld (%s+3),de", address);
    } else {
        emit(generator, "ld hl,%s", address);
        emit(generator, "call num_store");
    }
}

static bool is_stored_number(const struct ir_node *node) {
    return (node->op == IR_VARIABLE || node->op == IR_LOAD) &&
           node->variable->storage == STORE_NUMBER;
}

/* The address of the five bytes, if the linker knows it; else null. */
static const char *fixed_address(struct generator *generator, const struct ir_node *node) {
    if (node->op == IR_NUMBER)
        return emit_constant(generator, (struct bytes){node->value.constant.bytes, NUMBER_SIZE},
                             false);
    if (!is_stored_number(node)) return NULL;
    return node->op == IR_VARIABLE ? emit_symbol(generator, node->variable)
                                   : word_operand(generator, node->operands[0]);
}

/* Keeps N. */
static void point_at(struct generator *generator, const struct ir_node *node, const char *address) {
    emit(generator, "ld hl,%s", address);
    if (node->may_be_unset) emit(generator, "call num_check_set");
}

bool generate_number_pair(struct generator *generator, const struct ir_node *left,
                          const struct ir_node *right) {
    const char *address = fixed_address(generator, right);
    if (address) {
        generate_number(generator, left);
        point_at(generator, right, address);
        return false;
    }
    address = can_wait(left, right) ? fixed_address(generator, left) : NULL;
    const bool by_address = !address && left->op == IR_LOAD && is_stored_number(left);
    if (!address) {
        generate_value(generator, by_address ? left->operands[0] : left,
                       by_address ? FORM_WORD : FORM_NUMBER);
        address = spill_value(generator, by_address ? FORM_WORD : FORM_NUMBER);
    }
    generate_number(generator, right);
    emit(generator, by_address ? "ld hl,(%s)" : "ld hl,%s", address);
    return true;
}

static void generate_operation(struct generator *generator, const struct ir_node *node) {
    static const char *const routines[] = {"add", "sub", "mul", "div", "pow"};
    const struct ir_node *left = node->operands[0], *right = node->operands[1];
    const bool commutes = node->operation == NUMBER_ADD || node->operation == NUMBER_MULTIPLY;
    if (node->operation == NUMBER_MULTIPLY && ir_same(left, right)) {
        generate_number(generator, left);
        emit(generator, "call num_square");
        return;
    }
    if (commutes && left->op != IR_NUMBER && value_is_short(left->value) && can_wait(left, right) &&
        right->op == IR_LOAD) {
        left = right;
        right = node->operands[0];
    }
    const bool reversed = generate_number_pair(generator, left, right);
    emit(generator, "call num_%s%s", reversed && !commutes ? "r" : "", routines[node->operation]);
}

static void generate_load(struct generator *generator, const struct ir_node *node) {
    if (node->op != IR_NUMBER && !is_stored_number(node)) {
        generate_word_load(generator, node);
        emit(generator, "call num_from_int");
        return;
    }
    const char *address = fixed_address(generator, node);
    if (address && !node->may_be_unset) {
        emit_number_load(generator, address);
        return;
    }
    if (address)
        point_at(generator, node, address);
    else
        generate_word(generator, node->operands[0]);
    emit(generator, "call num_load");
}

void generate_real(struct generator *generator, const struct ir_node *node) {
    static const char *const functions[] = {"neg", "abs", "sgn", "int", "sqr", "sin", "cos",
                                            "tan", "asn", "acs", "atn", "ln",  "exp"};
    switch (node->op) {
    case IR_OPERATE: generate_operation(generator, node); break;
    case IR_APPLY:
        generate_number(generator, node->operands[0]);
        emit(generator, "call num_%s", functions[node->function]);
        break;
    case IR_AND:
    case IR_OR: generate_choice(generator, node, FORM_NUMBER); break;
    case IR_RND: emit(generator, "call num_rnd"); break;
    case IR_FN: generate_function_call(generator, node); break;
    case IR_SERVICE: generate_service(generator, node); break;
    default: generate_load(generator, node);
    }
}

/* A short value must reach memory in the short form, since it may be read back as a word. These
   give that form by themselves. */
static bool arrives_short(const struct generator *generator, const struct ir_node *node) {
    if (node->op == IR_APPLY)
        return node->function == NUMBER_INT && !is_word_arithmetic(generator, node);
    return node->op == IR_FN || is_stored_number(node);
}

void generate_number(struct generator *generator, const struct ir_node *node) {
    const uint32_t spills = generator->spill_top;
    if (node->op == IR_NUMBER && generator->tier == TIER_FAST) {
        const uint8_t *bytes = node->value.constant.bytes;
        emit(generator, "ld a,%u", bytes[0]);
        emit(generator, "ld bc,%u", word_at(bytes + 1));
        emit(generator, "ld de,%u", word_at(bytes + 3));
    } else if (value_is_short(node->value) && !arrives_short(generator, node)) {
        generate_word(generator, node);
        emit(generator, "call num_from_%s", value_is_signed(node->value) ? "int" : "word");
    } else {
        generate_real(generator, node);
    }
    generator->spill_top = spills;
}
