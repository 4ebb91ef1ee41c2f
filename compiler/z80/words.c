/* words.c: integers in HL. */
#include "compiler/z80/generator.h"

bool is_word(const struct generator *generator, const struct ir_node *node) {
    if (node->is_string) return false;
    if (value_is_short(node->value)) return true;
    if (!generator->guessing || !(node->value.flags & VALUE_WHOLE)) return false;
    switch (node->op) {
    case IR_VARIABLE:
    case IR_LOAD: return true;
    case IR_AND:
    case IR_OR:
        return is_word(generator, node->operands[0]) &&
               (value_is_signed(node->operands[0]->value) ||
                !value_is_short(node->operands[0]->value));
    default: return is_word_arithmetic(generator, node);
    }
}

bool is_signed_word(const struct generator *generator, const struct ir_node *node) {
    if (value_is_signed(node->value)) return !node->is_string;
    return generator->guessing && node->value.low <= VALUE_SIGNED_MAX && is_word(generator, node);
}

enum form conversion_form(const struct generator *generator, const struct ir_node *node) {
    return is_word(generator, node->operands[0]) ? FORM_WORD : FORM_NUMBER;
}

/* A word that was guessed is signed; so is a short one, unless its range says otherwise. */
static void check_converted_word(struct generator *generator, const struct ir_node *node) {
    const struct value value = node->operands[0]->value;
    const bool is_unsigned = value_is_short(value) && value.low >= 0;
    if (node->conversion == CONVERT_WORD) {
        if (value.low >= 0) return;
        if (generator->tier != TIER_FAST) {
            emit(generator, "call int_check_word");
            return;
        }
        emit(generator, "bit 7,h");
        emit(generator, "call nz,report_b");
    } else if (node->conversion == CONVERT_BYTE || is_unsigned) {
        if (node->needs_check) emit(generator, "call int_check_byte");
    } else if (node->needs_check) {
        emit(generator, "call int_check_signed_byte");
    }
}

void generate_conversion(struct generator *generator, const struct ir_node *node) {
    if (conversion_form(generator, node) == FORM_WORD)
        check_converted_word(generator, node);
    else
        emit(generator, "call num_to_%s",
             node->conversion == CONVERT_WORD   ? "word"
             : node->conversion == CONVERT_BYTE ? "byte"
                                                : "signed_byte");
}

static void generate_length(struct generator *generator, const struct ir_node *string) {
    if (string->op == IR_VARIABLE) {
        generate_set_check(generator, string);
        emit(generator, "ld hl,(%s+2)", emit_symbol(generator, string->variable));
        return;
    }
    generate_string(generator, string);
    emit(generator, "ld h,b");
    emit(generator, "ld l,c");
}

/* False if the tree has no better way to HL than through floating point. */
static bool generate_by_op(struct generator *generator, const struct ir_node *node) {
    switch (node->op) {
    case IR_VARIABLE:
    case IR_LOAD:
        if (node->variable->storage == STORE_NUMBER && !is_word(generator, node)) return false;
        generate_word_load(generator, node);
        return true;
    case IR_ADDRESS:
    case IR_LOCATE:
    case IR_INDEX: generate_address(generator, node); return true;
    case IR_LEN: generate_length(generator, node->operands[0]); return true;
    case IR_FAIL: generate_failure(generator, node); return true;
    case IR_CONVERT:
        generate_value(generator, node->operands[0], conversion_form(generator, node));
        generate_conversion(generator, node);
        return true;
    case IR_AND:
    case IR_OR:
        if (!is_word(generator, node->operands[0])) return false;
        generate_choice(generator, node, FORM_WORD);
        return true;
    case IR_SERVICE:
        if (service_get(node->service)->result == PASS_NUMBER) return false;
        generate_service(generator, node);
        return true;
    default:
        if (!is_word_arithmetic(generator, node)) return false;
        generate_word_arithmetic(generator, node);
        return true;
    }
}

void generate_word(struct generator *generator, const struct ir_node *node) {
    const uint32_t spills = generator->spill_top;
    const char *operand = word_operand(generator, node);
    if (operand) {
        emit(generator, "ld hl,%s", operand);
    } else if (!is_counter(generator, node) && prefers_byte(generator, node)) {
        generate_byte(generator, node);
        emit(generator, "ld l,a");
        emit(generator, "ld h,0");
    } else if (!generate_by_op(generator, node)) {
        generate_real(generator, node);
        emit(generator, "call num_to_int");
    }
    generator->spill_top = spills;
}
