/* arithmetic.c: sums, products, quotients and signs of words. A short result is right whatever
   happens to the carry; a guessed one is checked for overflow. */
#include <inttypes.h>
#include <stdlib.h>

#include "compiler/ir/idiom.h"
#include "compiler/z80/generator.h"

static bool is_division(const struct generator *generator, const struct idiom_division *division) {
    const struct value divisor = division->divisor->value;
    if (!is_word(generator, division->dividend)) return false;
    if (value_is_short_within(divisor, 1, VALUE_SIGNED_MAX)) return true;
    return generator->guessing && divisor.high >= 1 && is_signed_word(generator, division->divisor);
}

/* Short operands need no check for a short result; other results are guessed from signed ones. */
static bool takes_operand(const struct generator *generator, const struct ir_node *node,
                          size_t index) {
    const struct ir_node *operand = node->operands[index];
    if (value_is_short(node->value) && value_is_short(operand->value)) return true;
    return !value_is_short(node->value) && is_signed_word(generator, operand);
}

bool is_word_arithmetic(const struct generator *generator, const struct ir_node *node) {
    struct idiom_division division;
    const bool fits = value_is_short(node->value) || generator->guessing;
    if (!fits) return false;
    if ((idiom_remainder(node, &division) || idiom_quotient(node, &division)) &&
        is_division(generator, &division))
        return value_is_short(node->value) || value_is_signed(division.dividend->value) ||
               !value_is_short(division.dividend->value);
    if (node->op == IR_OPERATE)
        return node->operation <= NUMBER_MULTIPLY && takes_operand(generator, node, 0) &&
               takes_operand(generator, node, 1);
    if (node->op != IR_APPLY || node->function > NUMBER_INT) return false;
    if (node->function == NUMBER_INT && value_is_short(node->value) &&
        idiom_scaled_rnd(node->operands[0]))
        return true;
    return is_signed_word(generator, node->operands[0]);
}

static void add_constant(struct generator *generator, int32_t term) {
    if (abs(term) <= (generator->tier == TIER_PACKED ? 2 : 3)) {
        for (int32_t i = 0; i < abs(term); i++)
            emit(generator, "%s hl", term > 0 ? "inc" : "dec");
        return;
    }
    emit(generator, "ld de,%u", (uint16_t)term);
    emit(generator, "add hl,de");
}

static void generate_sum(struct generator *generator, const struct ir_node *node) {
    const struct ir_node *left = node->operands[0], *right = node->operands[1];
    const bool adds = node->operation == NUMBER_ADD, checked = !value_is_short(node->value);
    int32_t term = 0;
    if (!checked && ir_adds_integer(node, &term)) {
        generate_word(generator, left);
        add_constant(generator, term);
        return;
    }
    if (!checked && adds && ir_same(left, right)) {
        generate_word(generator, left);
        emit(generator, "add hl,hl");
        return;
    }
    const unsigned flags = checked ? PAIR_SIGNED : 0;
    if (adds && !word_operand(generator, right))
        generate_word_pair(generator, right, left, flags | PAIR_DE_FIRST);
    else
        generate_word_pair(generator, left, right, flags);
    if (checked || !adds) emit(generator, "or a");
    emit(generator, "%s hl,de", !adds ? "sbc" : checked ? "adc" : "add");
    if (checked) emit_wrong_guess(generator, IF_PE);
}

static unsigned highest_bit(uint32_t bits) {
    unsigned highest = 0;
    while (bits >>= 1)
        highest++;
    return highest;
}

/* By doubling and adding, if that takes few enough instructions. */
static bool multiply_by_constant(struct generator *generator, uint16_t factor) {
    static const unsigned most_steps[] = {[TIER_PACKED] = 2, [TIER_SMALL] = 6, [TIER_FAST] = 20};
    const bool by_pages = factor && !(factor & UINT8_MAX);
    if (by_pages) factor >>= 8;
    unsigned steps = highest_bit(factor), additions = 0;
    for (unsigned bit = 0; bit < highest_bit(factor); bit++)
        additions += (unsigned)factor >> bit & 1U;
    steps += additions ? additions + 2 : 0;
    if (!factor || steps > most_steps[generator->tier]) return false;
    if (additions) {
        emit(generator, "ld d,h");
        emit(generator, "ld e,l");
    }
    for (unsigned bit = highest_bit(factor); bit--;) {
        emit(generator, "add hl,hl");
        if (factor >> bit & 1) emit(generator, "add hl,de");
    }
    if (by_pages) {
        emit(generator, "ld h,l");
        emit(generator, "ld l,0");
    }
    return true;
}

void emit_constant_product(struct generator *generator, uint16_t factor) {
    if (multiply_by_constant(generator, factor)) return;
    emit(generator, "ld de,%u", factor);
    emit(generator, "call int_multiply");
}

static void generate_product(struct generator *generator, const struct ir_node *node) {
    const struct ir_node *left = node->operands[0], *right = node->operands[1];
    int32_t factor = 0;
    if (!value_is_short(node->value)) {
        generate_word_pair(generator, left, right, PAIR_SIGNED);
        emit(generator, "call int_multiply_checked");
        emit_wrong_guess(generator, IF_C);
        return;
    }
    if (ir_is_integer(right, &factor)) {
        generate_word(generator, left);
        emit_constant_product(generator, (uint16_t)factor);
    } else {
        generate_word_pair(generator, left, right, 0);
        emit(generator, "call int_multiply");
    }
}

static void mask_by_power_of_two(struct generator *generator, int32_t divisor) {
    const bool in_high_byte = divisor > UINT8_MAX + 1;
    const char part = in_high_byte ? 'h' : 'l';
    if (divisor != UINT8_MAX + 1) {
        emit(generator, "ld a,%c", part);
        emit(generator, "and %" PRId32, (in_high_byte ? divisor >> 8 : divisor) - 1);
        emit(generator, "ld %c,a", part);
    }
    if (!in_high_byte) emit(generator, "ld h,0");
}

static void shift_by_power_of_two(struct generator *generator, int32_t divisor, bool is_signed) {
    unsigned shifts = highest_bit((uint32_t)divisor);
    if (shifts >= 8 && !is_signed) {
        emit(generator, "ld l,h");
        emit(generator, "ld h,0");
        shifts -= 8;
    }
    while (shifts--) {
        emit(generator, "%s h", is_signed ? "sra" : "srl");
        emit(generator, "rr l");
    }
}

static void generate_division(struct generator *generator, const struct idiom_division *division,
                              bool remainder) {
    const bool is_signed = division->dividend->value.low < 0;
    int32_t divisor = 0;
    const bool power_of_two =
        ir_is_integer(division->divisor, &divisor) && !(divisor & (divisor - 1));
    if (power_of_two &&
        (generator->tier == TIER_FAST || remainder || (divisor == UINT8_MAX + 1 && !is_signed))) {
        generate_word(generator, division->dividend);
        if (remainder)
            mask_by_power_of_two(generator, divisor);
        else
            shift_by_power_of_two(generator, divisor, is_signed);
        return;
    }
    generate_word_pair(generator, division->dividend, division->divisor, 0);
    if (!value_is_short_within(division->divisor->value, 1, VALUE_SIGNED_MAX)) {
        emit(generator, "bit 7,d");
        emit_wrong_guess(generator, IF_NZ);
        emit(generator, "ld a,d");
        emit(generator, "or e");
        emit_wrong_guess(generator, IF_Z);
    }
    emit(generator, "call %s_divide", is_signed ? "int" : "word");
    if (remainder) emit(generator, "ex de,hl");
}

static void generate_function(struct generator *generator, const struct ir_node *node) {
    const struct ir_node *operand = node->operands[0];
    const struct ir_node *scale = node->function == NUMBER_INT ? idiom_scaled_rnd(operand) : NULL;
    if (scale) {
        generate_word(generator, scale);
        emit(generator, "call rnd_below");
        return;
    }
    generate_signed(generator, operand);
    if (node->function == NUMBER_INT || (node->function == NUMBER_ABS && operand->value.low >= 0))
        return;
    emit(generator, "call int_%s",
         node->function == NUMBER_NEGATE ? "negate"
         : node->function == NUMBER_ABS  ? "abs"
                                         : "sgn");
    if (node->function == NUMBER_SGN || operand->value.low >= -VALUE_SIGNED_MAX) return;
    /* A guessed word can be -32768, whose opposite is not one. */
    emit(generator, "ld a,h");
    emit(generator, "xor 128");
    emit(generator, "or l");
    emit_wrong_guess(generator, IF_Z);
}

void generate_word_arithmetic(struct generator *generator, const struct ir_node *node) {
    struct idiom_division division;
    const bool remainder = idiom_remainder(node, &division);
    if ((remainder || idiom_quotient(node, &division)) && is_division(generator, &division))
        generate_division(generator, &division, remainder);
    else if (node->op == IR_APPLY)
        generate_function(generator, node);
    else if (node->operation == NUMBER_MULTIPLY)
        generate_product(generator, node);
    else
        generate_sum(generator, node);
}
