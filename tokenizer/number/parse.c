/* parse.c: decimal text to a number, with the rounding errors that each ROM makes. */
#include "tokenizer/number/calculator.h"
#include <stdlib.h>

enum {
    ZX81_STRIDE = 7, /* powers of ten that the ZX81 takes in one step */
    TEN_TO_THE_STRIDE = 10000000,
    POWER_LIMIT = 127 /* any greater power has the same outcome as this one */
};

static struct number scale_once(struct calculator *calculator, struct number number,
                                struct number factor, bool down) {
    return down ? calculator_divide(calculator, number, factor)
                : calculator_multiply(calculator, number, factor);
}

static struct number scale_by_strides(struct calculator *calculator, struct number number,
                                      int places, bool down) {
    for (; places >= ZX81_STRIDE; places -= ZX81_STRIDE)
        number =
            scale_once(calculator, number, calculator_integer(calculator, TEN_TO_THE_STRIDE), down);
    for (; places > 0; places--)
        number = scale_once(calculator, number, calculator_integer(calculator, 10), down);
    return number;
}

/* 10^64 is too big, so even 0E64 and 1E-64 fail. */
static struct number scale_by_squares(struct calculator *calculator, struct number number,
                                      int places, bool down) {
    struct number factor = calculator_integer(calculator, 10);
    for (; places > 0; places /= 2) {
        if (places % 2) number = scale_once(calculator, number, factor, down);
        if (places > 1) factor = calculator_multiply(calculator, factor, factor);
    }
    return number;
}

struct number calculator_scale(struct calculator *calculator, struct number number, int power) {
    return calculator->family == FAMILY_SPECTRUM
               ? scale_by_squares(calculator, number, abs(power), power < 0)
               : scale_by_strides(calculator, number, abs(power), power < 0);
}

/* Takes the next character that is not a space if it lies from `first` to `last`, and returns
   its distance from `first`; else -1. */
static int take_range(struct bytes *text, char first, char last) {
    for (; text->size > 0 && *text->data == ' '; text->size--)
        text->data++;
    if (text->size == 0 || *text->data < first || *text->data > last) return -1;
    text->size--;
    return *text->data++ - first;
}

static int take_digit(struct bytes *text) {
    return take_range(text, '0', '9');
}

static bool take(struct bytes *text, char wanted) {
    return take_range(text, wanted, wanted) == 0;
}

static struct number read_whole_part(struct calculator *calculator, struct bytes *text) {
    struct number value = number_short(0);
    for (int digit = take_digit(text); digit >= 0; digit = take_digit(text)) {
        value = calculator_multiply(calculator, value, calculator_integer(calculator, 10));
        value = calculator_add(calculator, value, calculator_integer(calculator, digit));
    }
    return value;
}

static struct number add_fraction(struct calculator *calculator, struct number value,
                                  struct bytes *text) {
    struct number place = calculator_integer(calculator, 1);
    for (int digit = take_digit(text); digit >= 0; digit = take_digit(text)) {
        place = calculator_divide(calculator, place, calculator_integer(calculator, 10));
        value = calculator_add(
            calculator, value,
            calculator_multiply(calculator, calculator_integer(calculator, digit), place));
    }
    return value;
}

static int read_power(struct calculator *calculator, struct bytes *text) {
    bool negative = !take(text, '+') && take(text, '-');
    double magnitude = number_to_double(read_whole_part(calculator, text));
    int places = magnitude > POWER_LIMIT ? POWER_LIMIT : (int)magnitude;
    return negative ? -places : places;
}

enum number_status number_parse(enum family family, struct bytes digits, struct number *result) {
    struct calculator calculator = {.family = family};
    *result = read_whole_part(&calculator, &digits);
    if (take(&digits, '.')) *result = add_fraction(&calculator, *result, &digits);
    if (take(&digits, 'E') || take(&digits, 'e'))
        *result = calculator_scale(&calculator, *result, read_power(&calculator, &digits));
    return calculator.status;
}
