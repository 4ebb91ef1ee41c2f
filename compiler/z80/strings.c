/* strings.c: string values, as an address in HL and a length in BC. */
#include <inttypes.h>

#include "compiler/z80/generator.h"

/* The length of a literal that is kept in line takes one byte. */
enum { LONGEST_INLINE = UINT8_MAX };

static bool fills_buffer(const struct ir_node *node) {
    return node->op == IR_CHR || node->op == IR_STR || node->op == IR_DIGITS || node->op == IR_FN ||
           node->op == IR_SERVICE;
}

static bool lies_in_buffer(const struct ir_node *node) {
    while (node->op == IR_SLICE || node->op == IR_CHARACTER || node->op == IR_AND)
        node = node->operands[0];
    return fills_buffer(node);
}

static bool may_fill_buffer(const struct ir_node *node) {
    for (size_t i = 0; i < node->count; i++)
        if (may_fill_buffer(node->operands[i])) return true;
    return fills_buffer(node);
}

void generate_lasting_string(struct generator *generator, const struct ir_node *node,
                             const struct ir_node *later) {
    generate_string(generator, node);
    if (!lies_in_buffer(node) || (later && !may_fill_buffer(later))) return;
    emit(generator, "call str_keep");
    generator->made_temporaries = true;
}

const char *generate_string_pair(struct generator *generator, const struct ir_node *node,
                                 const struct ir_node *later) {
    if (node->op == IR_STRING) return emit_constant(generator, node->text, true);
    if (node->op == IR_VARIABLE &&
        !(node->variable->parameter && (!later || later->traits & TRAIT_EFFECTS))) {
        generate_set_check(generator, node);
        return emit_symbol(generator, node->variable);
    }
    generate_lasting_string(generator, node, later);
    return spill_value(generator, FORM_STRING);
}

static void generate_literal(struct generator *generator, struct bytes text) {
    if (text.size && text.size <= LONGEST_INLINE && generator->tier != TIER_FAST) {
        emit_instruction(generator, (struct instruction){CODE_STRING, .string = text});
        return;
    }
    if (text.size) emit(generator, "ld hl,%s", emit_constant(generator, text, false));
    emit(generator, "ld bc,%zu", text.size);
}

static void generate_variable(struct generator *generator, const struct ir_node *node) {
    const char *symbol = emit_symbol(generator, node->variable);
    if (node->may_be_unset) generate_set_check(generator, node);
    if (generator->tier == TIER_FAST) {
        spill_reload(generator, symbol, FORM_STRING);
        return;
    }
    if (!node->may_be_unset) emit(generator, "ld hl,%s", symbol);
    emit(generator, "call str_load");
}

static void generate_slice(struct generator *generator, const struct ir_node *node) {
    const struct ir_node *from = node->operands[1],
                         *to = node->count > 2 ? node->operands[2] : NULL;
    const char *pair =
        generate_string_pair(generator, node->operands[0], to && may_fill_buffer(to) ? to : from);
    if (to) {
        generate_word_pair(generator, to, from, PAIR_DE_FIRST);
        emit(generator, "ld b,h");
        emit(generator, "ld c,l");
    } else if (word_operand(generator, from)) {
        emit(generator, "ld de,%s", word_operand(generator, from));
    } else {
        generate_word(generator, from);
        emit(generator, "ex de,hl");
    }
    emit(generator, "ld hl,%s", pair);
    emit(generator, "call str_slice%s", to ? "" : node->op == IR_CHARACTER ? "_at" : "_from");
}

static void generate_digits(struct generator *generator, const struct ir_node *node) {
    const struct ir_node *number = node->operands[0];
    if (node->op == IR_STR && generator->resets_colours) emit(generator, "call channel_reselect");
    const bool is_integer = value_is_signed(number->value);
    generate_value(generator, number, is_integer ? FORM_WORD : FORM_NUMBER);
    emit(generator, "call %s_format", is_integer ? "int" : "num");
}

static void generate_join(struct generator *generator, const struct ir_node *node) {
    const char *pair = generate_string_pair(generator, node->operands[0], node->operands[1]);
    generate_string(generator, node->operands[1]);
    emit(generator, "ld de,%s", pair);
    emit(generator, "call str_join");
    generator->made_temporaries = true;
}

void generate_string(struct generator *generator, const struct ir_node *node) {
    const uint32_t spills = generator->spill_top;
    switch (node->op) {
    case IR_STRING: generate_literal(generator, node->text); break;
    case IR_VARIABLE: generate_variable(generator, node); break;
    case IR_LOAD:
        generate_word(generator, node->operands[0]);
        emit(generator, "ld bc,%" PRId32, node->integer);
        break;
    case IR_ELEMENT:
    case IR_ROW:
        generate_subscripts(generator, node, "string_locate");
        emit(generator, "call string_%s",
             node->op == IR_ELEMENT ? "element"
             : node->integer        ? "open_row"
                                    : "row");
        break;
    case IR_SLICE:
    case IR_CHARACTER: generate_slice(generator, node); break;
    case IR_OPERATE: generate_join(generator, node); break;
    case IR_AND: generate_choice(generator, node, FORM_STRING); break;
    case IR_CHR:
        generate_byte(generator, node->operands[0]);
        emit(generator, "call str_chr");
        break;
    case IR_STR:
    case IR_DIGITS: generate_digits(generator, node); break;
    case IR_DISPLACE: generate_displacement(generator, node); break;
    case IR_FN: generate_function_call(generator, node); break;
    case IR_SERVICE: generate_service(generator, node); break;
    default: generate_failure(generator, node);
    }
    generator->spill_top = spills;
}
