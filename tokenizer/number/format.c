/* format.c: a number as PRINT shows it. The ROMs find their eight digits in different
   ways, and now and then differ in the last; they lay them out alike. */
#include "tokenizer/number/calculator.h"
#include <stdio.h>

enum {
    SHOWN_DIGITS = 8,
    LEAST_OF_SHOWN_DIGITS = 10000000,
    LEAST_OF_MORE_DIGITS = 100000000,
    MOST_LEADING_ZEROS = 4,
    ZX81_WHOLE_DIGITS = 13, /* more than this before the point need an exponent */
    SPECTRUM_WHOLE_DIGITS = 8,
    SPECTRUM_WHOLE_BITS = 27 /* the longest whole part that it converts without scaling */
};

static const struct number log10_2 = {{0x7F, 0x1A, 0x20, 0x9A, 0x85}};

/* The value is digits * 10^power. */
struct decimal {
    uint32_t digits;
    int power;
};

static uint32_t whole_value(struct number number) {
    return (uint32_t)number_to_double(number);
}

static int decimal_places(struct calculator *calculator, struct number binary_places) {
    struct number places = calculator_multiply(calculator, binary_places, log10_2);
    return (int)number_to_double(calculator_int(calculator, places));
}

/* Only the first digit that is dropped decides the rounding. */
static struct decimal round_to_shown(struct decimal decimal) {
    uint32_t dropped = 0;
    for (; decimal.digits >= LEAST_OF_MORE_DIGITS; decimal.power++) {
        dropped = decimal.digits % 10;
        decimal.digits /= 10;
    }
    decimal.digits += dropped >= 5;
    return decimal;
}

/* Scales to a whole number of eight to ten digits. */
static struct decimal zx81_decimal(struct calculator *calculator, struct number x) {
    struct number bits = calculator_subtract(
        calculator, calculator_integer(calculator, x.bytes[0] - NUMBER_BIAS), NUMBER_HALF);
    int power = decimal_places(calculator, bits) - SHOWN_DIGITS;
    x = calculator_add(calculator, calculator_scale(calculator, x, -power), NUMBER_HALF);
    return round_to_shown((struct decimal){whole_value(x), power});
}

/* Takes the whole part exactly, and further digits from 32 bits of the fraction. */
static struct decimal expand(struct calculator *calculator, struct number x, int power) {
    struct number whole = calculator_int(calculator, x);
    struct decimal decimal = {whole_value(whole), power};
    if (decimal.digits >= LEAST_OF_MORE_DIGITS) return round_to_shown(decimal);
    struct number_parts rest = number_unpack(calculator_subtract(calculator, x, whole));
    uint32_t fraction = (uint32_t)number_shift_right(rest.mantissa, NUMBER_BIAS - rest.exponent);
    for (; decimal.digits < LEAST_OF_SHOWN_DIGITS; decimal.power--) {
        uint64_t tenfold = (uint64_t)fraction * 10;
        decimal.digits = decimal.digits * 10 + (uint32_t)(tenfold >> NUMBER_MANTISSA_BITS);
        fraction = (uint32_t)tenfold;
    }
    decimal.digits += fraction >> (NUMBER_MANTISSA_BITS - 1);
    return decimal;
}

static struct decimal spectrum_decimal(struct calculator *calculator, struct number x) {
    /* The magnitude of the short -65536 is 0, and the ROM prints this for it. */
    if (number_is_zero(x)) return (struct decimal){1, -38};
    int bits = number_unpack(x).exponent - NUMBER_BIAS, power = 0;
    if (bits <= 0) {
        power = decimal_places(calculator, number_short(bits + 2));
        x = calculator_scale(calculator, x, -power);
    }
    for (; bits > SPECTRUM_WHOLE_BITS; bits = x.bytes[0] - NUMBER_BIAS) {
        int places = decimal_places(calculator, number_short(bits)) - (SHOWN_DIGITS - 1);
        x = calculator_scale(calculator, calculator_int(calculator, x), -places);
        power += places;
    }
    return expand(calculator, x, power);
}

static void add_zeros(struct buffer *out, int count) {
    for (int i = 0; i < count; i++)
        buffer_add_byte(out, '0');
}

static void lay_out(struct decimal decimal, int most_whole_digits, struct buffer *out) {
    for (; decimal.digits % 10 == 0; decimal.power++)
        decimal.digits /= 10;
    char digits[sizeof "4294967295"];
    int count = snprintf(digits, sizeof digits, "%lu", (unsigned long)decimal.digits);
    int whole = count + decimal.power;
    if (whole > most_whole_digits || whole < -MOST_LEADING_ZEROS) {
        buffer_format(out, "%c%s%sE%+d", digits[0], count > 1 ? "." : "", digits + 1, whole - 1);
    } else if (whole <= 0) {
        buffer_add_text(out, whole == 0 ? "0." : ".");
        add_zeros(out, -whole);
        buffer_add_text(out, digits);
    } else if (whole < count) {
        buffer_format(out, "%.*s.%s", whole, digits, digits + whole);
    } else {
        buffer_add_text(out, digits);
        add_zeros(out, decimal.power);
    }
}

void number_format(enum family family, struct number number, struct buffer *out) {
    struct calculator calculator = {.family = family};
    number = calculator_accept(&calculator, number);
    if (number_is_negative(number)) buffer_add_byte(out, '-');
    if (number_is_zero(number))
        buffer_add_byte(out, '0');
    else if (family == FAMILY_SPECTRUM)
        lay_out(spectrum_decimal(&calculator, number_abs(number)), SPECTRUM_WHOLE_DIGITS, out);
    else
        lay_out(zx81_decimal(&calculator, number_abs(number)), ZX81_WHOLE_DIGITS, out);
}
