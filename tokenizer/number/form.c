/* form.c: the long and short forms of a number, taken apart and put together. */
#include "tokenizer/number/calculator.h"
#include <math.h>

enum { SIGN_BIT = 0x80 };
#define TOP_BIT UINT32_C(0x80000000)

bool number_is_short(struct number number) {
    return number.bytes[0] == 0;
}

bool number_is_zero(struct number number) {
    return number_is_short(number) && number_short_value(number) == 0;
}

bool number_is_negative(struct number number) {
    return number.bytes[1] & SIGN_BIT;
}

bool number_is_positive(struct number number) {
    return !number_is_negative(number) && !number_is_zero(number);
}

struct number number_short(int32_t value) {
    struct number number = {{0, value < 0 ? 0xFF : 0}};
    word_put(&number.bytes[2], (uint16_t)value);
    return number;
}

int32_t number_short_value(struct number number) {
    return word_at(&number.bytes[2]) - (number_is_negative(number) ? NUMBER_SHORT_MAX + 1 : 0);
}

uint16_t number_short_magnitude(struct number number) {
    int32_t value = number_short_value(number);
    return (uint16_t)(value < 0 ? -value : value);
}

static struct number_parts parts_of_integer(bool negative, uint32_t magnitude) {
    if (magnitude == 0) return (struct number_parts){0};
    struct number_parts parts = {negative, NUMBER_BIAS + NUMBER_MANTISSA_BITS, magnitude};
    for (; !(parts.mantissa & TOP_BIT); parts.exponent--)
        parts.mantissa <<= 1;
    return parts;
}

struct number_parts number_unpack(struct number number) {
    if (number_is_short(number))
        return parts_of_integer(number_is_negative(number), number_short_magnitude(number));
    uint32_t mantissa = 0;
    for (size_t i = 1; i < NUMBER_SIZE; i++)
        mantissa = mantissa << 8 | number.bytes[i];
    return (struct number_parts){number_is_negative(number), number.bytes[0], mantissa | TOP_BIT};
}

struct number number_pack(struct number_parts parts) {
    if (parts.mantissa == 0) return number_short(0);
    uint32_t bits = parts.negative ? parts.mantissa : parts.mantissa & ~TOP_BIT;
    return (struct number){{(uint8_t)parts.exponent, (uint8_t)(bits >> 24), (uint8_t)(bits >> 16),
                            (uint8_t)(bits >> 8), (uint8_t)bits}};
}

struct number number_widen(struct number number) {
    return number_pack(number_unpack(number));
}

struct number number_from_integer(enum family family, int32_t value) {
    uint32_t magnitude = value < 0 ? 0 - (uint32_t)value : (uint32_t)value;
    if (family == FAMILY_SPECTRUM && magnitude <= NUMBER_SHORT_MAX) return number_short(value);
    return number_pack(parts_of_integer(value < 0, magnitude));
}

double number_to_double(struct number number) {
    if (number_is_short(number)) return number_short_value(number);
    struct number_parts parts = number_unpack(number);
    double magnitude = ldexp(parts.mantissa, parts.exponent - NUMBER_BIAS - NUMBER_MANTISSA_BITS);
    return parts.negative ? -magnitude : magnitude;
}
