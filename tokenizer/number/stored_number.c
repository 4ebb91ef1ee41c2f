#include "tokenizer/number/stored_number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum { EXPONENT_BIAS = 128, MANTISSA_BITS = 32, ENOUGH_DIGITS = 11, USUAL_DIGITS = 9 };

static void put_bits(uint64_t bits, struct number *number) {
    for (size_t i = NUMBER_SIZE; i--; bits >>= 8)
        number->bytes[i] = (uint8_t)bits;
}

static bool nearest_number(double value, struct number *number) {
    const uint64_t top_bit = UINT64_C(1) << (MANTISSA_BITS - 1);
    if (!isfinite(value)) return false;
    int exponent = 0;
    uint64_t mantissa = (uint64_t)llround(ldexp(frexp(fabs(value), &exponent), MANTISSA_BITS));
    if (mantissa >> MANTISSA_BITS) {
        mantissa >>= 1;
        exponent++;
    }
    exponent += EXPONENT_BIAS;
    if (value > 0) mantissa &= ~top_bit;
    put_bits(value != 0 && exponent > 0 ? (uint64_t)exponent << MANTISSA_BITS | mantissa : 0,
             number);
    return exponent <= UINT8_MAX;
}

static bool fits_short_form(double value) {
    return fabs(value) <= UINT16_MAX && value == floor(value);
}

size_t stored_number_read(enum family family, const char *text, struct number *number) {
    char *end = NULL;
    if (text_starts_with(text, "0x")) {
        put_bits(strtoull(text, &end, 16), number);
        return end - text == 2 + 2 * NUMBER_SIZE ? (size_t)(end - text) : 0;
    }
    const size_t longest = strspn(text, "0123456789+-.Ee");
    const double value = longest ? strtod(text, &end) : 0;
    if (!longest || end > text + longest || !nearest_number(value, number)) return 0;
    if (end == text + strspn(text, "0123456789+-") && fits_short_form(value))
        *number = number_from_integer(family, (int32_t)value);
    return (size_t)(end - text);
}

static bool reads_as(enum family family, const char *text, struct number number) {
    struct number read;
    return stored_number_read(family, text, &read) && !memcmp(&read, &number, sizeof number);
}

void stored_number_write(enum family family, struct number number, struct buffer *out) {
    for (int digits = USUAL_DIGITS; digits <= ENOUGH_DIGITS; digits++) {
        char text[32];
        const int size = snprintf(text, sizeof text, "%.*G", digits, number_to_double(number));
        if (!reads_as(family, text, number) && !strpbrk(text, ".E"))
            memcpy(text + size, ".0", sizeof ".0");
        if (reads_as(family, text, number)) {
            buffer_add_text(out, text);
            return;
        }
    }
    buffer_add_text(out, "0x");
    for (size_t i = 0; i < NUMBER_SIZE; i++)
        buffer_format(out, "%02X", number.bytes[i]);
}

struct number stored_number_convert(enum family family, struct number number) {
    const double value = number_to_double(number);
    return fits_short_form(value) ? number_from_integer(family, (int32_t)value) : number;
}
