/* functions.c: the maths functions. Every step rounds, so the order of the steps and the
   constants are the ROMs' own; both machines use the same ones. */
#include "base/arena.h"
#include "tokenizer/number/calculator.h"

static const struct number half_pi = {{0x81, 0x49, 0x0F, 0xDA, 0xA2}};
static const struct number turns_per_radian = {{0x7E, 0x22, 0xF9, 0x83, 0x6E}};
static const struct number ln_2 = {{0x80, 0x31, 0x72, 0x17, 0xF8}};
static const struct number log2_e = {{0x81, 0x38, 0xAA, 0x3B, 0x29}};
static const struct number four_fifths = {{0x80, 0x4C, 0xCC, 0xCC, 0xCD}};
static const struct number five_halves = {{0x82, 0x20, 0x00, 0x00, 0x00}};

/* Chebyshev coefficients, the highest order first. */
static const struct number exp_terms[] = {
    {{0x63, 0x36, 0x00, 0x00, 0x00}}, {{0x68, 0x65, 0x66, 0x00, 0x00}},
    {{0x6D, 0x78, 0x65, 0x40, 0x00}}, {{0x72, 0x60, 0x32, 0xC9, 0x00}},
    {{0x77, 0x21, 0xF7, 0xAF, 0x24}}, {{0x7B, 0x2F, 0xB0, 0xB0, 0x14}},
    {{0x7E, 0x7E, 0xBB, 0x94, 0x58}}, {{0x81, 0x3A, 0x7E, 0xF8, 0xCF}},
};
static const struct number ln_terms[] = {
    {{0x61, 0xAC, 0x00, 0x00, 0x00}}, {{0x64, 0x09, 0x00, 0x00, 0x00}},
    {{0x66, 0xDA, 0xA5, 0x00, 0x00}}, {{0x69, 0x30, 0xC5, 0x00, 0x00}},
    {{0x6C, 0x90, 0xAA, 0x00, 0x00}}, {{0x6E, 0x70, 0x6F, 0x61, 0x00}},
    {{0x71, 0xCB, 0xDA, 0x96, 0x00}}, {{0x74, 0x31, 0x9F, 0xB4, 0x00}},
    {{0x77, 0xA0, 0xFE, 0x5C, 0xFC}}, {{0x7A, 0x1B, 0x43, 0xCA, 0x36}},
    {{0x7D, 0xA7, 0x9C, 0x7E, 0x5E}}, {{0x80, 0x6E, 0x23, 0x80, 0x93}},
};
static const struct number sin_terms[] = {
    {{0x64, 0xE6, 0x00, 0x00, 0x00}}, {{0x6C, 0x1F, 0x0B, 0x00, 0x00}},
    {{0x73, 0x8F, 0x38, 0xEE, 0x00}}, {{0x79, 0x15, 0x63, 0xBB, 0x23}},
    {{0x7E, 0x92, 0x0D, 0xCD, 0xED}}, {{0x81, 0x23, 0x5D, 0x1B, 0xEA}},
};
static const struct number atn_terms[] = {
    {{0x60, 0xB2, 0x00, 0x00, 0x00}}, {{0x63, 0x0E, 0x00, 0x00, 0x00}},
    {{0x65, 0xE4, 0x8D, 0x00, 0x00}}, {{0x68, 0x39, 0xBC, 0x00, 0x00}},
    {{0x6B, 0x98, 0xFD, 0x00, 0x00}}, {{0x6E, 0x00, 0x36, 0x75, 0x00}},
    {{0x70, 0xDB, 0xE8, 0xB4, 0x00}}, {{0x73, 0x42, 0xC4, 0x00, 0x00}},
    {{0x76, 0xB5, 0x09, 0x36, 0xBE}}, {{0x79, 0x36, 0x73, 0x1B, 0x5D}},
    {{0x7C, 0xD8, 0xDE, 0x63, 0xBE}}, {{0x80, 0x61, 0xA1, 0xB3, 0x0C}},
};

struct number number_pi(void) {
    struct number pi = half_pi;
    pi.bytes[0]++;
    return pi;
}

static struct number twice(struct calculator *calculator, struct number x) {
    return calculator_add(calculator, x, x);
}

static struct number less_one(struct calculator *calculator, struct number x) {
    return calculator_subtract(calculator, x, calculator_integer(calculator, 1));
}

/* Clenshaw's recurrence. */
static struct number series(struct calculator *calculator, struct number x,
                            const struct number *terms, size_t count) {
    struct number doubled = twice(calculator, x);
    struct number latest = number_short(0), previous = latest, oldest = latest;
    for (size_t i = 0; i < count; i++) {
        oldest = previous;
        previous = latest;
        latest = calculator_multiply(calculator, previous, doubled);
        latest = calculator_subtract(calculator, latest, oldest);
        latest = calculator_add(calculator, latest, terms[i]);
    }
    return calculator_subtract(calculator, latest, oldest);
}

static struct number odd_series(struct calculator *calculator, struct number x,
                                const struct number *terms, size_t count) {
    struct number square = calculator_multiply(calculator, x, x);
    struct number mapped = less_one(calculator, twice(calculator, square));
    return calculator_multiply(calculator, x, series(calculator, mapped, terms, count));
}

static struct number exponential(struct calculator *calculator, struct number x) {
    struct number power = calculator_multiply(calculator, x, log2_e);
    struct number whole = calculator_int(calculator, power);
    struct number fraction = calculator_subtract(calculator, power, whole);
    struct number mapped = less_one(calculator, twice(calculator, fraction));
    struct number result = series(calculator, mapped, exp_terms, COUNT_OF(exp_terms));
    struct number_rounded places = calculator_round(calculator, whole);
    int distance = places.too_big ? NUMBER_SHORT_MAX : places.magnitude;
    int exponent = result.bytes[0] + (places.negative ? -distance : distance);
    if (exponent > NUMBER_MAX_EXPONENT) return calculator_fail(calculator, NUMBER_TOO_BIG);
    if (exponent <= 0) return number_short(0);
    result.bytes[0] = (uint8_t)exponent;
    return result;
}

static struct number logarithm(struct calculator *calculator, struct number x) {
    x = number_widen(x);
    if (!number_is_positive(x)) return calculator_fail(calculator, NUMBER_INVALID_ARGUMENT);
    int places = x.bytes[0] - NUMBER_BIAS;
    x.bytes[0] = NUMBER_BIAS;
    if (!number_is_positive(calculator_subtract(calculator, x, four_fifths))) {
        x.bytes[0]++;
        places--;
    }
    struct number whole =
        calculator_multiply(calculator, calculator_integer(calculator, places), ln_2);
    x = calculator_subtract(calculator, x, NUMBER_HALF);
    x = calculator_subtract(calculator, x, NUMBER_HALF);
    struct number mapped = calculator_multiply(calculator, x, five_halves);
    mapped = calculator_subtract(calculator, mapped, NUMBER_HALF);
    struct number ratio = series(calculator, mapped, ln_terms, COUNT_OF(ln_terms));
    return calculator_add(calculator, whole, calculator_multiply(calculator, x, ratio));
}

struct number calculator_power(struct calculator *calculator, struct number base,
                               struct number exponent) {
    if (!number_is_zero(base))
        return exponential(calculator,
                           calculator_multiply(calculator, exponent, logarithm(calculator, base)));
    if (number_is_negative(exponent)) return calculator_fail(calculator, NUMBER_TOO_BIG);
    return calculator_integer(calculator, number_is_zero(exponent));
}

static struct number square_root(struct calculator *calculator, struct number x) {
    return calculator_power(calculator, x, NUMBER_HALF);
}

/* An angle from -1 to 1 right angles with the same sine. */
struct reduced_angle {
    struct number right_angles;
    bool reflected;
};

static struct reduced_angle reduce_angle(struct calculator *calculator, struct number radians) {
    struct number turns = calculator_multiply(calculator, radians, turns_per_radian);
    struct number whole =
        calculator_int(calculator, calculator_add(calculator, turns, NUMBER_HALF));
    struct number angle =
        twice(calculator, twice(calculator, calculator_subtract(calculator, turns, whole)));
    struct number excess = less_one(calculator, number_abs(angle));
    if (!number_is_positive(excess)) return (struct reduced_angle){angle, false};
    struct number folded = less_one(calculator, excess);
    return (struct reduced_angle){number_is_negative(angle) ? folded : number_negate(folded), true};
}

static struct number sine(struct calculator *calculator, struct number x) {
    struct number angle = reduce_angle(calculator, x).right_angles;
    return odd_series(calculator, angle, sin_terms, COUNT_OF(sin_terms));
}

static struct number cosine(struct calculator *calculator, struct number x) {
    struct reduced_angle reduced = reduce_angle(calculator, x);
    struct number angle = less_one(calculator, number_abs(reduced.right_angles));
    if (!reduced.reflected) angle = number_negate(angle);
    return odd_series(calculator, angle, sin_terms, COUNT_OF(sin_terms));
}

static struct number tangent(struct calculator *calculator, struct number x) {
    struct number opposite = sine(calculator, x);
    return calculator_divide(calculator, opposite, cosine(calculator, x));
}

static struct number arctangent(struct calculator *calculator, struct number x) {
    struct number offset = number_short(0);
    x = number_widen(x);
    if (x.bytes[0] > NUMBER_BIAS) {
        x = calculator_divide(calculator, calculator_integer(calculator, -1), x);
        offset = number_is_negative(x) ? half_pi : number_negate(half_pi);
    }
    return calculator_add(calculator, offset,
                          odd_series(calculator, x, atn_terms, COUNT_OF(atn_terms)));
}

/* By the tangent of half the angle. */
static struct number arcsine(struct calculator *calculator, struct number x) {
    struct number square = calculator_multiply(calculator, x, x);
    struct number adjacent = square_root(calculator, number_negate(less_one(calculator, square)));
    struct number divisor = calculator_add(calculator, adjacent, calculator_integer(calculator, 1));
    return twice(calculator, arctangent(calculator, calculator_divide(calculator, x, divisor)));
}

static struct number arccosine(struct calculator *calculator, struct number x) {
    return number_negate(calculator_subtract(calculator, arcsine(calculator, x), half_pi));
}

struct number calculator_apply(struct calculator *calculator, enum number_function function,
                               struct number argument) {
    switch (function) {
    case NUMBER_NEGATE: return number_negate(argument);
    case NUMBER_ABS: return number_abs(argument);
    case NUMBER_SGN:
        return calculator_integer(calculator,
                                  number_is_positive(argument) - number_is_negative(argument));
    case NUMBER_INT: return calculator_int(calculator, argument);
    case NUMBER_SQR: return square_root(calculator, argument);
    case NUMBER_SIN: return sine(calculator, argument);
    case NUMBER_COS: return cosine(calculator, argument);
    case NUMBER_TAN: return tangent(calculator, argument);
    case NUMBER_ASN: return arcsine(calculator, argument);
    case NUMBER_ACS: return arccosine(calculator, argument);
    case NUMBER_ATN: return arctangent(calculator, argument);
    case NUMBER_LN: return logarithm(calculator, argument);
    case NUMBER_EXP: return exponential(calculator, argument);
    }
    return calculator_fail(calculator, NUMBER_INVALID_ARGUMENT);
}
