/* value.h: what the compiler knows about a number, or about the length of a string. */
#ifndef COMPILER_IR_VALUE_H
#define COMPILER_IR_VALUE_H
#include "tokenizer/number.h"

/* -32768 is left out so that negating a signed word always gives another. */
enum { VALUE_BYTE_MAX = 255, VALUE_SIGNED_MAX = 32767, VALUE_WORD_MAX = 65535 };

enum value_flag {
    /* Certainly an integer in the short form, and either always a signed word or always an
       unsigned one. Word arithmetic gives the ROM's result on these, and on nothing else. */
    VALUE_SHORT = 1,
    VALUE_WHOLE = 2, /* probably a small integer: a guess that code may try but must check */
    VALUE_CONSTANT = 4,
    VALUE_UNSET = 8 /* of a variable: it may not have been set */
};

/* Sixteen bytes with no padding, since the analysis keeps one for each variable at each join. */
struct value {
    float low, high; /* infinite where there is no bound; `low > high` if there is no value yet */
    struct number constant;
    uint8_t flags;
    uint8_t low_growth, high_growth; /* how often a loop has moved each bound */
};

struct value value_none(void);
struct value value_any(bool probably_whole);
/* The integers in a range: short, if the range allows. */
struct value value_integers(double low, double high);
/* The results of floating-point arithmetic whose exact results lie in a range. */
struct value value_reals(double low, double high, bool probably_whole);
/* On the ZX81, where the form cannot be seen, an integer constant takes the short form. */
struct value value_constant(enum family family, struct number number);
struct value value_join(struct value left, struct value right);

struct value value_operate(enum family family, enum number_operator operation, struct value left,
                           struct value right, bool *may_fail);
struct value value_apply(enum family family, enum number_function function, struct value argument,
                         bool *may_fail);

static inline bool value_is_none(struct value value) {
    return value.low > value.high;
}
static inline bool value_is_short(struct value value) {
    return value.flags & VALUE_SHORT;
}
static inline bool value_is_constant(struct value value) {
    return value.flags & VALUE_CONSTANT;
}
static inline bool value_lies_within(struct value value, double low, double high) {
    return value.low >= low && value.high <= high;
}
static inline bool value_is_short_within(struct value value, double low, double high) {
    return value_is_short(value) && value_lies_within(value, low, high);
}
static inline bool value_is_byte(struct value value) {
    return value_is_short_within(value, 0, VALUE_BYTE_MAX);
}
static inline bool value_is_signed(struct value value) {
    return value_is_short_within(value, -VALUE_SIGNED_MAX, VALUE_SIGNED_MAX);
}
bool value_may_be_zero(struct value value);
bool value_may_be_nonzero(struct value value);
#endif
