/* number.h: the 5-byte number, with each ROM's arithmetic to the last bit. */
#ifndef TOKENIZER_NUMBER_H
#define TOKENIZER_NUMBER_H
#include "base/buffer.h"
#include "base/machine.h"

enum { NUMBER_SIZE = 5 };

/* Either an exponent and four mantissa bytes, or the Spectrum's short form for -65535 to 65535:
   0, sign (0 or FFh), low byte, high byte, 0. Every function accepts both forms for both families,
   and gives the form that the family's ROM would give (so never the short form for the ZX81). */
struct number {
    uint8_t bytes[NUMBER_SIZE];
};

/* The value of each is the ROM's report code. */
enum number_status { NUMBER_OK = 0, NUMBER_TOO_BIG = 6, NUMBER_INVALID_ARGUMENT = 10 };

enum number_operator {
    NUMBER_ADD,
    NUMBER_SUBTRACT,
    NUMBER_MULTIPLY,
    NUMBER_DIVIDE,
    NUMBER_POWER,
    NUMBER_EQUAL,
    NUMBER_NOT_EQUAL,
    NUMBER_LESS,
    NUMBER_LESS_EQUAL,
    NUMBER_GREATER,
    NUMBER_GREATER_EQUAL
};

enum number_function {
    NUMBER_NEGATE,
    NUMBER_ABS,
    NUMBER_SGN,
    NUMBER_INT,
    NUMBER_SQR,
    NUMBER_SIN,
    NUMBER_COS,
    NUMBER_TAN,
    NUMBER_ASN,
    NUMBER_ACS,
    NUMBER_ATN,
    NUMBER_LN,
    NUMBER_EXP
};

/* Exact, and in the short form where the family has one and the value fits. */
struct number number_from_integer(enum family family, int32_t value);
double number_to_double(struct number number);
struct number number_pi(void);

enum number_status number_operate(enum family family, enum number_operator operation,
                                  struct number left, struct number right, struct number *result);
enum number_status number_apply(enum family family, enum number_function function,
                                struct number argument, struct number *result);
/* Rounds as the ROM does for a subscript or an address. False if the magnitude passes 65535. */
bool number_round(enum family family, struct number number, int32_t *result);
/* The same for 0 to 65535. False where the ROM gives report B, as the ZX81 does even for -0.1. */
bool number_to_word(enum family family, struct number number, uint16_t *result);

/* Converts an unsigned ASCII literal such as `12`, `.5` or `1.5E-3`, which must be well formed.
   Spaces in it are passed over. */
enum number_status number_parse(enum family family, struct bytes digits, struct number *result);
/* Appends in ASCII what PRINT shows. */
void number_format(enum family family, struct number number, struct buffer *out);
#endif
