/* operands.c: draws the operands of cases.h. A change here needs the sample in
   tests/compiler/runtime/number to be recorded again. Each statement draws only once, since C
   leaves the order within one open. */
#include "tests/support/number/cases.h"
#include "tests/support/test.h"
#include "tokenizer/number/calculator.h"
#include <math.h>
#include <stdio.h>

#define TOP_BIT UINT32_C(0x80000000)
#define PICK(state, choices) ((choices)[below(state, (int)COUNT_OF(choices))])

static int below(uint64_t *state, int limit) {
    return (int)(test_random(state) % (uint32_t)limit);
}

static int within(uint64_t *state, int distance) {
    return below(state, 2 * distance + 1) - distance;
}

static struct number long_number(bool negative, int exponent, uint32_t mantissa) {
    exponent = exponent < 1 ? 1 : exponent > NUMBER_MAX_EXPONENT ? NUMBER_MAX_EXPONENT : exponent;
    return number_pack((struct number_parts){negative, exponent, mantissa | TOP_BIT});
}

struct number number_random_long(uint64_t *state, int power) {
    return long_number(false, NUMBER_BIAS + power, test_random(state));
}

static uint32_t draw_mantissa(uint64_t *state) {
    static const uint8_t edge_bytes[] = {0, 0, 1, 0x7F, 0x80, 0xFE, 0xFF, 0xFF};
    uint32_t bits = test_random(state);
    switch (below(state, 10)) {
    case 0:
    case 1: return bits & UINT32_MAX << below(state, NUMBER_MANTISSA_BITS);
    case 2: return bits | UINT32_MAX >> below(state, NUMBER_MANTISSA_BITS);
    case 3: return (uint32_t)within(state, 2);
    case 4:
        for (int count = 1 + below(state, 4); count > 0; count--)
            bits = bits << 8 | PICK(state, edge_bytes);
        return bits;
    default: return bits;
    }
}

static int draw_exponent(uint64_t *state) {
    static const int edges[] = {1, 33, 64, 0x80, 0x88, 0x90, 0x9B, 0xA0, 192, 255};
    int edge = PICK(state, edges);
    switch (below(state, 8)) {
    case 0: return 1 + below(state, NUMBER_MAX_EXPONENT);
    case 1: return edge + within(state, 2);
    case 2:
    case 3: return NUMBER_BIAS + below(state, 34);
    default: return NUMBER_BIAS + within(state, 6);
    }
}

static struct number draw_short(uint64_t *state, enum family family) {
    static const int32_t edges[] = {0, 0, 1, 128, 255, 256, 10000, 32768, 65535, 65536};
    int32_t value = PICK(state, edges);
    if (below(state, 3) != 0) {
        int bits = 1 + below(state, NUMBER_SHORT_BITS);
        value = below(state, 1 << bits);
    }
    if (below(state, 3) == 0) value = -value;
    if (family == FAMILY_SPECTRUM && value == -NUMBER_SHORT_MAX - 1) return number_short(value);
    return number_from_integer(FAMILY_SPECTRUM, value);
}

static struct number draw_number(uint64_t *state, enum family family) {
    if (below(state, 3) == 0) return draw_short(state, family);
    bool negative = below(state, 2);
    int exponent = draw_exponent(state);
    return long_number(negative, exponent, draw_mantissa(state));
}

/* The long number nearest to `value`, give or take a little. */
static struct number near_value(uint64_t *state, double value) {
    int power = 0;
    double mantissa = ldexp(frexp(fabs(value), &power), NUMBER_MANTISSA_BITS);
    int error = below(state, 2) ? within(state, 2) : 0;
    return long_number(value < 0, NUMBER_BIAS + power, (uint32_t)mantissa + (uint32_t)error);
}

/* An operand that meets `left` at an edge: cancelling, or at the limits of a form. */
static struct number draw_partner(uint64_t *state, enum family family, struct number left) {
    static const double targets[] = {1, 65536, 0x1p127, 0x1p-128, 0x1p-129};
    struct number_parts parts = number_unpack(left);
    double value = number_to_double(left), target = PICK(state, targets);
    bool negative = below(state, 2);
    if (parts.mantissa == 0) return draw_number(state, family);
    switch (below(state, 10)) {
    case 0: return near_value(state, negative ? -value : value);
    case 1: return near_value(state, negative ? target / value : value / target);
    case 2:
        parts.exponent += within(state, negative ? 1 : 34);
        return long_number(below(state, 2), parts.exponent, draw_mantissa(state));
    case 3:
        if (!number_is_short(left)) {
            parts.exponent += within(state, 1);
            return long_number(parts.negative, parts.exponent, ~parts.mantissa);
        }
        value = value < 0 ? -NUMBER_SHORT_MAX - 1 - value : value;
        return number_from_integer(FAMILY_SPECTRUM, (int32_t)(negative ? -value : value));
    default: return draw_number(state, family);
    }
}

/* Near a multiple of a half, where INT and rounding turn, or of a unit that a function reduces
   its argument by. */
static struct number draw_turning_point(uint64_t *state, double unit) {
    int quarters = below(state, 4) == 0 ? -4 * (NUMBER_SHORT_MAX + 1) : 0;
    if (below(state, 4) == 0) quarters = -quarters;
    quarters += within(state, 12);
    return quarters == 0 ? number_short(0) : near_value(state, quarters * unit / 4);
}

static struct number draw_argument(uint64_t *state, enum family family, int function) {
    struct number number = draw_number(state, family);
    int choice = below(state, 8);
    switch (function) {
    case NUMBER_SQR:
    case NUMBER_LN:
        return choice == 0 ? near_value(state, 0.8) : choice > 1 ? number_abs(number) : number;
    case NUMBER_ASN:
    case NUMBER_ACS:
        if (choice > 2 && number.bytes[0] != 0)
            number.bytes[0] = (uint8_t)(NUMBER_BIAS - choice / 6);
        return number;
    case NUMBER_SIN:
    case NUMBER_COS:
    case NUMBER_TAN: return choice == 0 ? draw_turning_point(state, 2 * M_PI) : number;
    case NUMBER_EXP: return choice == 0 ? draw_turning_point(state, M_LN2) : number;
    default: return choice == 0 ? draw_turning_point(state, 1) : number;
    }
}

static void draw_literal(uint64_t *state, enum family family, char text[NUMBER_TEXT_SIZE]) {
    static const char *const signs[] = {"", "+", "-", "-"};
    int whole = below(state, 4) == 0 ? below(state, 14) : below(state, 6);
    int fraction = below(state, 2) || whole == 0 ? 1 + below(state, 11) : 0;
    char *end = text;
    for (int i = 0; i < whole + fraction; i++) {
        if (i == whole) *end++ = '.';
        *end++ = (char)('0' + below(state, 10));
    }
    if (fraction == 0 && below(state, 8) == 0) *end++ = '.';
    *end = '\0';
    if (below(state, 3) != 0) return;
    char letter = family == FAMILY_SPECTRUM && below(state, 2) ? 'e' : 'E';
    const char *sign = PICK(state, signs);
    int limit = below(state, 8) == 0 ? 300 : 42;
    snprintf(end, (size_t)(text + NUMBER_TEXT_SIZE - end), "%c%s%d", letter, sign,
             below(state, limit));
}

/* Often a short decimal or a run of nines, whose last digit is the hardest to get right. */
static struct number draw_printable(uint64_t *state, enum family family) {
    static const char *const digits[] = {"1", "9.99999995", "9.9999999", "1.00000005", "2.5"};
    char text[NUMBER_TEXT_SIZE];
    const char *leading = PICK(state, digits);
    struct number number = draw_number(state, family);
    switch (below(state, 4)) {
    case 0: draw_literal(state, family, text); break;
    case 1: snprintf(text, sizeof text, "%sE%d", leading, within(state, 15)); break;
    default: return number;
    }
    number_parse(family, bytes_of_text(text), &number);
    return number;
}

struct number_case number_case_make(const struct number_operation *operation, enum family family,
                                    uint32_t index) {
    struct number_case sample = {.operation = operation, .family = family};
    uint64_t seed = (uint64_t)(operation - number_operations) << 32 | index, *state = &seed;
    for (int round = 0; round < 3; round++) { /* so that neighbouring cases are unrelated */
        uint32_t bits = test_random(state);
        seed ^= bits;
    }
    switch (operation->kind) {
    case NUMBER_KIND_OPERATOR:
    case NUMBER_KIND_COMPARISON:
        sample.left = draw_number(state, family);
        sample.right = draw_partner(state, family, sample.left);
        if (operation->code == NUMBER_POWER && below(state, 8) != 0)
            sample.left = number_abs(sample.left);
        break;
    case NUMBER_KIND_SQUARE: sample.left = sample.right = draw_number(state, family); break;
    case NUMBER_KIND_FUNCTION: sample.left = draw_argument(state, family, operation->code); break;
    case NUMBER_KIND_ROUND:
    case NUMBER_KIND_TO_WORD: sample.left = draw_argument(state, family, NUMBER_INT); break;
    case NUMBER_KIND_FORMAT: sample.left = draw_printable(state, family); break;
    case NUMBER_KIND_PARSE: draw_literal(state, family, sample.text); break;
    case NUMBER_KIND_RND: /* an odd step visits every seed */
        sample.left = number_short((uint16_t)(index * 40503 - 1));
        break;
    }
    return sample;
}
