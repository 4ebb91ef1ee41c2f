/* bytes.c: integers of which only the low byte is wanted. */
#include "compiler/ir/idiom.h"
#include "compiler/z80/generator.h"

static bool is_truth(const struct ir_node *node) {
    return ir_is_comparison(node) || node->op == IR_NOT || node->op == IR_LOOP_DONE ||
           node->op == IR_NO_FRACTION;
}

static bool is_short_sum(const struct ir_node *node) {
    struct idiom_division division;
    return !idiom_remainder(node, &division) &&
           (ir_is_operation(node, NUMBER_ADD) || ir_is_operation(node, NUMBER_SUBTRACT)) &&
           value_is_short(node->value) && value_is_short(node->operands[0]->value) &&
           value_is_short(node->operands[1]->value);
}

bool prefers_byte(const struct generator *generator, const struct ir_node *node) {
    if (is_truth(node) || node->op == IR_CODE || node->op == IR_PEEK) return true;
    if (!value_is_byte(node->value)) return false;
    if (is_counter(generator, node)) return true;
    return is_short_sum(node) && (prefers_byte(generator, node->operands[0]) ||
                                  prefers_byte(generator, node->operands[1]));
}

static void generate_sum(struct generator *generator, const struct ir_node *node) {
    const bool adds = node->operation == NUMBER_ADD;
    int32_t term = 0;
    if (ir_adds_integer(node, &term) && (term == 1 || term == -1)) {
        generate_byte(generator, node->operands[0]);
        emit(generator, "%s a", term == 1 ? "inc" : "dec");
        return;
    }
    const char *operand =
        generate_byte_pair(generator, node->operands[0], node->operands[1], false);
    emit(generator, "%s%s", adds ? "add a," : "sub ", operand);
}

static void generate_fetch(struct generator *generator, const struct ir_node *address) {
    const char *operand = fixed_word(generator, address);
    if (operand) {
        emit(generator, "ld a,(%s)", operand);
        return;
    }
    generate_word(generator, address);
    emit(generator, "ld a,(hl)");
}

static void generate_code(struct generator *generator, const struct ir_node *string) {
    if (string->op == IR_LOAD) {
        generate_fetch(generator, string->operands[0]);
        return;
    }
    generate_string(generator, string);
    emit(generator, string->value.low >= 1 ? "ld a,(hl)" : "call str_code");
}

void generate_byte(struct generator *generator, const struct ir_node *node) {
    const uint32_t spills = generator->spill_top;
    const char *operand = word_operand(generator, node);
    int32_t integer = 0;
    if (ir_is_integer(node, &integer)) {
        if ((uint8_t)integer)
            emit(generator, "ld a,%u", (uint8_t)integer);
        else
            emit(generator, "xor a");
    } else if (node->op == IR_VARIABLE && (operand || is_counter(generator, node))) {
        emit(generator, "ld a,%s", operand ? operand : "c");
    } else if (node->op == IR_PEEK ||
               (node->op == IR_LOAD && node->variable->storage != STORE_NUMBER)) {
        generate_fetch(generator, node->operands[0]);
    } else if (node->op == IR_CODE) {
        generate_code(generator, node->operands[0]);
    } else if (is_truth(node)) {
        generate_truth(generator, node);
    } else if (is_short_sum(node)) {
        generate_sum(generator, node);
    } else if ((node->op == IR_AND || node->op == IR_OR) && value_is_short(node->value) &&
               value_is_short(node->operands[0]->value)) {
        generate_choice(generator, node, FORM_BYTE);
    } else {
        generate_word(generator, node);
        emit(generator, "ld a,l");
    }
    generator->spill_top = spills;
}
