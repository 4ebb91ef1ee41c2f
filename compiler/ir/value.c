#include "compiler/ir/value.h"

#include <math.h>

/* Bounds past this become infinite. Sums and products of bounded numbers cannot overflow. */
static const double largest_bound = 1e15;
/* Covers the ROM's rounding, the error of its series, and storing a bound in a float. */
static const double slack = 1e-6;
/* The Spectrum's sum or INT that comes to this is a malformed number, which no range describes. */
static const double malformed = -65536;

struct value value_none(void) {
    return (struct value){INFINITY, -INFINITY, .flags = VALUE_SHORT | VALUE_WHOLE};
}

struct value value_any(bool probably_whole) {
    return (struct value){-INFINITY, INFINITY, .flags = probably_whole ? VALUE_WHOLE : 0};
}

static bool fits_a_word(double low, double high) {
    return low >= -VALUE_SIGNED_MAX && high <= (low < 0 ? VALUE_SIGNED_MAX : VALUE_WORD_MAX);
}

struct value value_integers(double low, double high) {
    if (!fits_a_word(low, high)) return value_reals(low, high, true);
    struct value value = {(float)low + 0.0F, (float)high + 0.0F,
                          .flags = VALUE_SHORT | VALUE_WHOLE};
    if (low == high) {
        value.flags |= VALUE_CONSTANT;
        value.constant = number_from_integer(FAMILY_SPECTRUM, (int32_t)low);
    }
    return value;
}

struct value value_reals(double low, double high, bool probably_whole) {
    struct value value = value_any(probably_whole);
    if (low > -largest_bound)
        value.low = (float)(fmin(low, largest_bound) * (1 - copysign(slack, low)));
    if (high < largest_bound)
        value.high = (float)(fmax(high, -largest_bound) * (1 + copysign(slack, high)));
    return value;
}

struct value value_constant(enum family family, struct number number) {
    const double exact = number_to_double(number);
    const bool small_integer = exact == floor(exact) && fabs(exact) <= VALUE_WORD_MAX;
    const bool short_form = number.bytes[0] == 0;
    struct value value = value_reals(exact, exact, small_integer);
    if (small_integer && (short_form || family == FAMILY_ZX81)) {
        const struct number usual = number_from_integer(FAMILY_SPECTRUM, (int32_t)exact);
        const bool well_formed = bytes_equal((struct bytes){number.bytes, NUMBER_SIZE},
                                             (struct bytes){usual.bytes, NUMBER_SIZE});
        value =
            well_formed || family == FAMILY_ZX81 ? value_integers(exact, exact) : value_any(false);
        if (family == FAMILY_ZX81) number = usual;
    } else if (short_form) {
        value = value_any(false);
    }
    value.flags |= VALUE_CONSTANT;
    value.constant = number;
    return value;
}

struct value value_join(struct value left, struct value right) {
    struct value joined = left;
    if (value_is_none(left)) {
        joined = right;
    } else if (!value_is_none(right)) {
        joined.low = fminf(left.low, right.low);
        joined.high = fmaxf(left.high, right.high);
        joined.flags &= right.flags;
        if (!fits_a_word(joined.low, joined.high)) joined.flags &= (uint8_t)~VALUE_SHORT;
        if (!bytes_equal((struct bytes){left.constant.bytes, NUMBER_SIZE},
                         (struct bytes){right.constant.bytes, NUMBER_SIZE}))
            joined.flags &= (uint8_t)~VALUE_CONSTANT;
        if (!value_is_constant(joined)) joined.constant = (struct number){{0}};
    }
    joined.flags |= (left.flags | right.flags) & VALUE_UNSET;
    return joined;
}

static bool is_bounded(struct value value) {
    return isfinite(value.low) && isfinite(value.high);
}

/* A product can underflow to zero although its bounds do not reach it. */
bool value_may_be_zero(struct value value) {
    return value.low < slack && value.high > -slack;
}

bool value_may_be_nonzero(struct value value) {
    return !value_is_short_within(value, 0, 0);
}

static struct value from_exact(double low, double high, struct value left, struct value right) {
    const uint8_t both = left.flags & right.flags;
    return both & VALUE_SHORT ? value_integers(low, high)
                              : value_reals(low, high, both & VALUE_WHOLE);
}

static struct value unless_malformed(enum family family, struct value value) {
    const bool may_be =
        family == FAMILY_SPECTRUM && value.low <= malformed && value.high >= malformed;
    return may_be ? value_any(value.flags & VALUE_WHOLE) : value;
}

static struct value negated(struct value value) {
    return from_exact(-value.high, -value.low, value, value);
}

/* Where signs differ, the rounding of the larger operand can outweigh a small sum. */
static struct value sum(enum family family, struct value left, struct value right) {
    double low = (double)left.low + right.low, high = (double)left.high + right.high;
    if (!(left.flags & right.flags & VALUE_SHORT)) {
        if ((left.low < 0) != (right.low < 0)) low -= slack * fabsf(left.low);
        if ((left.high > 0) != (right.high > 0)) high += slack * fabsf(left.high);
    }
    return unless_malformed(family, from_exact(low, high, left, right));
}

static double times(double left, double right) {
    return left == 0 || right == 0 ? 0 : left * right;
}

static void product_bounds(struct value left, double right_low, double right_high, double *low,
                           double *high) {
    const double corners[] = {times(left.low, right_low), times(left.low, right_high),
                              times(left.high, right_low), times(left.high, right_high)};
    *low = fmin(fmin(corners[0], corners[1]), fmin(corners[2], corners[3]));
    *high = fmax(fmax(corners[0], corners[1]), fmax(corners[2], corners[3]));
}

static struct value comparison(enum number_operator operation, struct value left,
                               struct value right) {
    if (!(left.flags & right.flags & VALUE_SHORT) || left.low - right.high <= malformed ||
        right.low - left.high <= malformed)
        return value_integers(0, 1);
    const bool below = left.low<right.high, above = left.high> right.low;
    const bool equal = left.low <= right.high && left.high >= right.low;
    bool holds = equal, fails = below || above;
    if (operation == NUMBER_LESS || operation == NUMBER_GREATER_EQUAL)
        holds = below, fails = equal || above;
    if (operation == NUMBER_GREATER || operation == NUMBER_LESS_EQUAL)
        holds = above, fails = equal || below;
    const bool opposite = operation == NUMBER_NOT_EQUAL || operation == NUMBER_GREATER_EQUAL ||
                          operation == NUMBER_LESS_EQUAL;
    return opposite ? value_integers(!holds, fails) : value_integers(!fails, holds);
}

struct value value_operate(enum family family, enum number_operator operation, struct value left,
                           struct value right, bool *may_fail) {
    struct number result;
    if (value_is_constant(left) && value_is_constant(right)) {
        *may_fail =
            number_operate(family, operation, left.constant, right.constant, &result) != NUMBER_OK;
        return *may_fail ? value_any(false) : value_constant(family, result);
    }
    double low = 0, high = 0;
    *may_fail = !is_bounded(left) && !is_bounded(right);
    switch (operation) {
    case NUMBER_ADD: return sum(family, left, right);
    case NUMBER_SUBTRACT: {
        struct value opposite = right;
        opposite.low = -right.high;
        opposite.high = -right.low;
        return sum(family, left, opposite);
    }
    case NUMBER_MULTIPLY:
        *may_fail = !is_bounded(left) || !is_bounded(right);
        product_bounds(left, right.low, right.high, &low, &high);
        return from_exact(low, high, left, right);
    case NUMBER_DIVIDE:
        *may_fail = !is_bounded(left) || value_may_be_zero(right);
        if (value_may_be_zero(right) && !value_is_short(right)) return value_any(false);
        /* A whole divisor that is not zero is at least 1. */
        product_bounds(
            left, right.high > 0 && right.low < 0 ? -1 : 1 / (right.high != 0 ? right.high : -1.0),
            right.high > 0 && right.low < 0 ? 1 : 1 / (right.low != 0 ? right.low : 1.0), &low,
            &high);
        return value_reals(low, high, false);
    case NUMBER_POWER: *may_fail = true; return value_any(false);
    default: return comparison(operation, left, right);
    }
}

static struct value apply_to_range(enum family family, enum number_function function,
                                   struct value value) {
    /* The series are good to about 1E-9, but an argument of a thousand million loses all of it. */
    const double half_turn = 3.2, unit = 1.001;
    switch (function) {
    case NUMBER_NEGATE: return negated(value);
    case NUMBER_ABS:
        if (family == FAMILY_SPECTRUM && value.low <= malformed)
            return value_any(value.flags & VALUE_WHOLE);
        return from_exact(fmaxf(0, fmaxf(value.low, -value.high)), fmaxf(value.high, -value.low),
                          value, value);
    case NUMBER_SGN: return value_integers(value.low < 0 ? -1 : 0, value.high > 0 ? 1 : 0);
    case NUMBER_INT:
        if (value_is_short(value)) return value;
        return unless_malformed(family, value_integers(floorf(value.low), floorf(value.high)));
    case NUMBER_SQR: return value_reals(0, sqrt(fmax(value.high, 0)) * unit, false);
    case NUMBER_SIN:
    case NUMBER_COS: return value_reals(-unit, unit, false);
    case NUMBER_ASN:
    case NUMBER_ACS:
    case NUMBER_ATN: return value_reals(-half_turn, half_turn, false);
    case NUMBER_LN: return value_reals(-90, 90, false);
    default: return value_any(false);
    }
}

struct value value_apply(enum family family, enum number_function function, struct value argument,
                         bool *may_fail) {
    struct number result;
    if (value_is_constant(argument)) {
        *may_fail = number_apply(family, function, argument.constant, &result) != NUMBER_OK;
        return *may_fail ? value_any(false) : value_constant(family, result);
    }
    *may_fail = function > NUMBER_INT;
    return apply_to_range(family, function, argument);
}
