/* numbers.c: floating point, through the runtime's accumulator. */
#include <inttypes.h>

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

/* The runtime would have to lengthen a short constant each time that it met a long number. */
static void point_at_either_form(struct generator *generator, int32_t integer) {
    const struct number long_form = number_from_integer(FAMILY_ZX81, integer);
    const uint32_t chosen = emit_new_label(generator);
    emit(generator, "or a");
    emit_jump(generator, IF_Z, chosen);
    emit(generator, "ld hl,%s",
         emit_constant(
             generator,
             (struct bytes){arena_copy(generator->arena, &long_form, NUMBER_SIZE), NUMBER_SIZE},
             false));
    emit_label(generator, chosen);
}

/* Keeps N. */
static void point_at(struct generator *generator, const struct ir_node *node, const char *address) {
    emit(generator, "ld hl,%s", address);
    if (node->may_be_unset) emit(generator, "call num_check_set");
}

static bool load_pair(struct generator *generator, const struct ir_node *left,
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

bool generate_number_pair(struct generator *generator, const struct ir_node *left,
                          const struct ir_node *right) {
    const bool reversed = load_pair(generator, left, right);
    const struct ir_node *in_memory = reversed ? left : right, *other = reversed ? right : left;
    int32_t integer = 0;
    if (generator->tier == TIER_FAST && ir_is_integer(in_memory, &integer) && integer &&
        !(other->value.flags & VALUE_WHOLE))
        point_at_either_form(generator, integer);
    return reversed;
}

/* A long number is multiplied or divided by a power of two through its exponent, while that lasts.
 */
static bool scale_by_exponent(struct generator *generator, const struct ir_node *number,
                              const struct ir_node *factor, bool divides) {
    int32_t power = 0, shift = 0;
    if (generator->tier != TIER_FAST || !ir_is_integer(factor, &power) || power < 2 ||
        power & (power - 1))
        return false;
    while (power >>= 1)
        shift++;
    const uint32_t usual = emit_new_label(generator), done = emit_new_label(generator);
    generate_number(generator, number);
    if (divides) {
        emit(generator, "or a");
        emit(generator, "call z,num_widen");
        emit(generator, "cp %" PRId32, shift + 1);
    } else {
        emit(generator, "dec a");
        emit(generator, "cp %" PRId32, UINT8_MAX - shift);
        emit(generator, "inc a");
    }
    emit_jump(generator, divides ? IF_NC : IF_C, usual);
    emit(generator, "ld hl,%s", fixed_address(generator, factor));
    emit(generator, "call num_%s", divides ? "div" : "mul");
    emit_jump(generator, IF_ALWAYS, done);
    emit_label(generator, usual);
    emit(generator, "%s%" PRId32, divides ? "sub " : "add a,", shift);
    emit_label(generator, done);
    return true;
}

static void generate_product(struct generator *generator, const struct ir_node *left,
                             const struct ir_node *right) {
    if (scale_by_exponent(generator, left, right, false) ||
        scale_by_exponent(generator, right, left, false))
        return;
    if (ir_same(left, right)) {
        generate_number(generator, left);
        emit(generator, "call num_square");
        return;
    }
    load_pair(generator, left, right);
    emit(generator, "call num_mul");
}

static void generate_operation(struct generator *generator, const struct ir_node *node) {
    static const char *const routines[] = {"add", "sub", "mul", "div", "pow"};
    const struct ir_node *left = node->operands[0], *right = node->operands[1];
    const bool commutes = node->operation == NUMBER_ADD || node->operation == NUMBER_MULTIPLY;
    /* An element can wait as its address, where an integer would have to be stored as a number. */
    if (commutes && left->op != IR_NUMBER && value_is_short(left->value) && can_wait(left, right) &&
        right->op == IR_LOAD) {
        left = right;
        right = node->operands[0];
    }
    if (node->operation == NUMBER_MULTIPLY) {
        generate_product(generator, left, right);
    } else if (node->operation != NUMBER_DIVIDE ||
               !scale_by_exponent(generator, left, right, true)) {
        const bool reversed = generate_number_pair(generator, left, right);
        emit(generator, "call num_%s%s", reversed && !commutes ? "r" : "",
             routines[node->operation]);
    }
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

static void generate_remembered(struct generator *generator, const struct ir_node *node) {
    if (generator->tier != TIER_FAST) {
        generate_number(generator, node->operands[0]);
        return;
    }
    const uint32_t known = emit_new_label(generator), done = emit_new_label(generator);
    const char *valid = emit_symbol(generator, node->variable->valid);
    emit(generator, "ld a,(%s)", valid);
    emit(generator, "or a");
    emit_jump(generator, IF_NZ, known);
    generate_number(generator, node->operands[0]);
    emit_number_store(generator, emit_symbol(generator, node->variable));
    emit(generator, "ld hl,%s", valid);
    emit(generator, "inc (hl)");
    emit_jump(generator, IF_ALWAYS, done);
    emit_label(generator, known);
    emit_number_load(generator, emit_symbol(generator, node->variable));
    emit_label(generator, done);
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
    case IR_REMEMBER: generate_remembered(generator, node); break;
    case IR_DISPLACE: generate_displacement(generator, node); break;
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
