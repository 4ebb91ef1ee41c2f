/* calculator.h: the steps that the files of this folder build on. Others use number.h. */
#ifndef TOKENIZER_NUMBER_CALCULATOR_H
#define TOKENIZER_NUMBER_CALCULATOR_H
#include "tokenizer/number.h"

enum {
    NUMBER_BIAS = 128, /* the exponent of 0.5 */
    NUMBER_MAX_EXPONENT = 255,
    NUMBER_MANTISSA_BITS = 32,
    NUMBER_SHORT_BITS = 16,
    NUMBER_SHORT_MAX = 65535
};

/* Keeps the first fault, so that a formula needs only one check at its end. After a fault the
   steps still give valid numbers, which mean nothing. */
struct calculator {
    enum family family;
    enum number_status status;
};

/* The value is mantissa / 2^32 * 2^(exponent - 128). Zero has a mantissa and exponent of 0. */
struct number_parts {
    bool negative;
    int exponent;
    uint32_t mantissa;
};

struct number_rounded {
    bool negative, too_big;
    uint16_t magnitude;
};

/* ---- form.c ---- */

bool number_is_short(struct number number);
bool number_is_zero(struct number number);
bool number_is_negative(struct number number);
bool number_is_positive(struct number number);
/* -65536 to 65535. The Spectrum's addition and INT can make -65536 in this form, but the rest of
   its ROM takes the magnitude of that to be 0. */
struct number number_short(int32_t value);
int32_t number_short_value(struct number number);
uint16_t number_short_magnitude(struct number number);
struct number_parts number_unpack(struct number number);
/* Needs a normalised mantissa and an exponent in range, or zero. */
struct number number_pack(struct number_parts parts);
/* The long form, as the Spectrum converts it. */
struct number number_widen(struct number number);

/* ---- arithmetic.c ---- */

struct number calculator_fail(struct calculator *calculator, enum number_status status);
struct number calculator_integer(const struct calculator *calculator, int32_t value);
struct number number_negate(struct number number);
struct number number_abs(struct number number);
/* Divides by 2^count and rounds halves upwards, as the ROM does to line up an addend. */
int64_t number_shift_right(int64_t mantissa, int count);
struct number calculator_add(struct calculator *calculator, struct number left,
                             struct number right);
struct number calculator_subtract(struct calculator *calculator, struct number left,
                                  struct number right);
struct number calculator_multiply(struct calculator *calculator, struct number left,
                                  struct number right);
struct number calculator_divide(struct calculator *calculator, struct number left,
                                struct number right);
struct number calculator_int(struct calculator *calculator, struct number number);
struct number_rounded calculator_round(struct calculator *calculator, struct number number);

/* ---- functions.c ---- */

struct number calculator_power(struct calculator *calculator, struct number base,
                               struct number exponent);
struct number calculator_apply(struct calculator *calculator, enum number_function function,
                               struct number argument);

/* ---- parse.c ---- */

/* Multiplies by 10^power in the steps that the family's ROM takes. */
struct number calculator_scale(struct calculator *calculator, struct number number, int power);

/* ---- number.c ---- */

/* An operand in a form that the family has. */
struct number calculator_accept(const struct calculator *calculator, struct number number);

#define NUMBER_HALF ((struct number){{0x80, 0, 0, 0, 0}})
#endif
