/* arithmetic.c: + - * /, INT and rounding. The two ROMs agree on the long form; the
   Spectrum tries its short form first. */
#include "tokenizer/number/calculator.h"

#define MANTISSA_TOP (UINT64_C(1) << (NUMBER_MANTISSA_BITS - 1))
#define MANTISSA_LIMIT (UINT64_C(1) << NUMBER_MANTISSA_BITS)

struct number calculator_fail(struct calculator *calculator, enum number_status status) {
    if (calculator->status == NUMBER_OK) calculator->status = status;
    return number_short(0);
}

struct number calculator_integer(const struct calculator *calculator, int32_t value) {
    return number_from_integer(calculator->family, value);
}

struct number number_negate(struct number number) {
    if (number_is_short(number)) {
        int32_t magnitude = number_short_magnitude(number);
        return number_short(number_is_negative(number) ? magnitude : -magnitude);
    }
    struct number_parts parts = number_unpack(number);
    parts.negative = !parts.negative;
    return number_pack(parts);
}

struct number number_abs(struct number number) {
    return number_is_negative(number) ? number_negate(number) : number;
}

/* Normalises a mantissa that has 32 more bits below it, and rounds on the first of those. A result
   that is too small by one place becomes the smallest number, not zero. */
static struct number finish(struct calculator *calculator, bool negative, int exponent,
                            uint64_t wide) {
    if (wide == 0) return number_short(0);
    for (; !(wide >> NUMBER_MANTISSA_BITS & MANTISSA_TOP); exponent--)
        wide <<= 1;
    if (exponent < 0) return number_short(0);
    if (exponent == 0) return number_pack((struct number_parts){negative, 1, MANTISSA_TOP});
    uint64_t mantissa = (wide >> NUMBER_MANTISSA_BITS) + ((wide & MANTISSA_TOP) != 0);
    if (mantissa == MANTISSA_LIMIT) {
        mantissa = MANTISSA_TOP;
        exponent++;
    }
    if (exponent > NUMBER_MAX_EXPONENT) return calculator_fail(calculator, NUMBER_TOO_BIG);
    return number_pack((struct number_parts){negative, exponent, (uint32_t)mantissa});
}

int64_t number_shift_right(int64_t mantissa, int count) {
    if (count > NUMBER_MANTISSA_BITS) return 0;
    int64_t divisor = INT64_C(1) << count;
    int64_t raised = mantissa + divisor / 2;
    return raised / divisor - (raised % divisor < 0);
}

static int64_t aligned_mantissa(struct number_parts parts, int exponent) {
    int64_t mantissa = parts.mantissa;
    return number_shift_right(parts.negative ? -mantissa : mantissa, exponent - parts.exponent);
}

static uint64_t magnitude_of(int64_t value) {
    return (uint64_t)(value < 0 ? -value : value);
}

static bool both_short(const struct calculator *calculator, struct number left,
                       struct number right) {
    return calculator->family == FAMILY_SPECTRUM && number_is_short(left) && number_is_short(right);
}

struct number calculator_add(struct calculator *calculator, struct number left,
                             struct number right) {
    if (both_short(calculator, left, right)) {
        int32_t sum = number_short_value(left) + number_short_value(right);
        if (sum >= -NUMBER_SHORT_MAX - 1 && sum <= NUMBER_SHORT_MAX) return number_short(sum);
    }
    struct number_parts first = number_unpack(left), second = number_unpack(right);
    int exponent = first.exponent > second.exponent ? first.exponent : second.exponent;
    int64_t sum = aligned_mantissa(first, exponent) + aligned_mantissa(second, exponent);
    if (magnitude_of(sum) >= MANTISSA_LIMIT) {
        sum = number_shift_right(sum, 1);
        exponent++;
    }
    return finish(calculator, sum < 0, exponent, magnitude_of(sum) << NUMBER_MANTISSA_BITS);
}

struct number calculator_subtract(struct calculator *calculator, struct number left,
                                  struct number right) {
    return calculator_add(calculator, left, number_negate(right));
}

struct number calculator_multiply(struct calculator *calculator, struct number left,
                                  struct number right) {
    bool negative = number_is_negative(left) != number_is_negative(right);
    if (both_short(calculator, left, right)) {
        int64_t product = (int64_t)number_short_magnitude(left) * number_short_magnitude(right);
        if (product <= NUMBER_SHORT_MAX)
            return number_short((int32_t)(negative ? -product : product));
    }
    struct number_parts first = number_unpack(left), second = number_unpack(right);
    return finish(calculator, negative, first.exponent + second.exponent - NUMBER_BIAS,
                  (uint64_t)first.mantissa * second.mantissa);
}

/* The ROM finds 33 bits of the quotient. When the first is 0 there is none left to round on. */
struct number calculator_divide(struct calculator *calculator, struct number left,
                                struct number right) {
    struct number_parts dividend = number_unpack(left), divisor = number_unpack(right);
    if (divisor.mantissa == 0) return calculator_fail(calculator, NUMBER_TOO_BIG);
    uint64_t quotient = ((uint64_t)dividend.mantissa << NUMBER_MANTISSA_BITS) / divisor.mantissa;
    return finish(calculator, dividend.negative != divisor.negative,
                  dividend.exponent - divisor.exponent + NUMBER_BIAS + 1,
                  quotient << (NUMBER_MANTISSA_BITS - 1));
}

static struct number toward_zero(const struct calculator *calculator, struct number number) {
    if (number_is_short(number)) return number;
    struct number_parts parts = number_unpack(number);
    int fraction_bits = NUMBER_BIAS + NUMBER_MANTISSA_BITS - parts.exponent;
    if (fraction_bits <= 0) return number;
    if (fraction_bits >= NUMBER_MANTISSA_BITS) return number_short(0);
    int32_t whole = (int32_t)(parts.mantissa >> fraction_bits);
    if (parts.negative) whole = -whole;
    if (calculator->family == FAMILY_SPECTRUM && whole == -NUMBER_SHORT_MAX - 1)
        return number_short(whole);
    return calculator_integer(calculator, whole);
}

struct number calculator_int(struct calculator *calculator, struct number number) {
    struct number whole = toward_zero(calculator, number);
    if (!number_is_negative(number)) return whole;
    if (number_is_zero(calculator_subtract(calculator, number, whole))) return whole;
    return calculator_subtract(calculator, whole, calculator_integer(calculator, 1));
}

/* The ZX81 rounds the magnitude, and keeps the sign even if nothing is left. */
static struct number_rounded round_magnitude(struct number number) {
    struct number_parts parts = number_unpack(number);
    if (parts.exponent > NUMBER_BIAS + NUMBER_SHORT_BITS)
        return (struct number_rounded){parts.negative, true, 0};
    int64_t magnitude =
        number_shift_right(parts.mantissa, NUMBER_BIAS + NUMBER_MANTISSA_BITS - parts.exponent);
    return (struct number_rounded){parts.negative, magnitude > NUMBER_SHORT_MAX,
                                   (uint16_t)magnitude};
}

struct number_rounded calculator_round(struct calculator *calculator, struct number number) {
    if (calculator->family != FAMILY_SPECTRUM) return round_magnitude(number);
    if (!number_is_short(number))
        number = calculator_int(calculator, calculator_add(calculator, number, NUMBER_HALF));
    return (struct number_rounded){number_is_negative(number), !number_is_short(number),
                                   number_short_magnitude(number)};
}
