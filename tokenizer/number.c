/* number.c: the operations of number.h, each run on a calculator of its own. */
#include "tokenizer/number/calculator.h"

struct number calculator_accept(const struct calculator *calculator, struct number number) {
    if (calculator->family == FAMILY_SPECTRUM || !number_is_short(number)) return number;
    return calculator_integer(calculator, number_short_value(number));
}

/* Comparisons subtract, so they can overflow, and since rounding depends on the sign it matters
   which way round they do it. */
static bool exceeds(struct calculator *calculator, struct number left, struct number right) {
    return number_is_positive(calculator_subtract(calculator, left, right));
}

static bool equals(struct calculator *calculator, struct number left, struct number right) {
    return number_is_zero(calculator_subtract(calculator, left, right));
}

static struct number operate(struct calculator *calculator, enum number_operator operation,
                             struct number left, struct number right) {
    bool holds = false;
    switch (operation) {
    case NUMBER_ADD: return calculator_add(calculator, left, right);
    case NUMBER_SUBTRACT: return calculator_subtract(calculator, left, right);
    case NUMBER_MULTIPLY: return calculator_multiply(calculator, left, right);
    case NUMBER_DIVIDE: return calculator_divide(calculator, left, right);
    case NUMBER_POWER: return calculator_power(calculator, left, right);
    case NUMBER_EQUAL: holds = equals(calculator, left, right); break;
    case NUMBER_NOT_EQUAL: holds = !equals(calculator, left, right); break;
    case NUMBER_LESS: holds = exceeds(calculator, right, left); break;
    case NUMBER_LESS_EQUAL: holds = !exceeds(calculator, left, right); break;
    case NUMBER_GREATER: holds = exceeds(calculator, left, right); break;
    case NUMBER_GREATER_EQUAL: holds = !exceeds(calculator, right, left); break;
    }
    return calculator_integer(calculator, holds);
}

enum number_status number_operate(enum family family, enum number_operator operation,
                                  struct number left, struct number right, struct number *result) {
    struct calculator calculator = {.family = family};
    *result = operate(&calculator, operation, calculator_accept(&calculator, left),
                      calculator_accept(&calculator, right));
    return calculator.status;
}

enum number_status number_apply(enum family family, enum number_function function,
                                struct number argument, struct number *result) {
    struct calculator calculator = {.family = family};
    *result = calculator_apply(&calculator, function, calculator_accept(&calculator, argument));
    return calculator.status;
}

static struct number_rounded rounded(enum family family, struct number number) {
    struct calculator calculator = {.family = family};
    return calculator_round(&calculator, calculator_accept(&calculator, number));
}

bool number_round(enum family family, struct number number, int32_t *result) {
    struct number_rounded whole = rounded(family, number);
    *result = whole.negative ? -whole.magnitude : whole.magnitude;
    return !whole.too_big;
}

bool number_to_word(enum family family, struct number number, uint16_t *result) {
    struct number_rounded whole = rounded(family, number);
    *result = whole.magnitude;
    return !whole.too_big && !whole.negative;
}
