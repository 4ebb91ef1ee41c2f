/* cases.h: seeded operands for every arithmetic operation, and what the C model makes of
   them. rom.h and bench.h put the same cases to a ROM and to our Z80 code. */
#ifndef TESTS_SUPPORT_NUMBER_CASES_H
#define TESTS_SUPPORT_NUMBER_CASES_H
#include "tokenizer/number.h"

enum { NUMBER_TEXT_SIZE = 48, NUMBER_FULL_COUNT = 10000 };

enum number_kind {
    NUMBER_KIND_OPERATOR,
    NUMBER_KIND_SQUARE,
    NUMBER_KIND_COMPARISON,
    NUMBER_KIND_FUNCTION,
    NUMBER_KIND_ROUND,
    NUMBER_KIND_TO_WORD,
    NUMBER_KIND_FORMAT,
    NUMBER_KIND_PARSE,
    NUMBER_KIND_RND
};

struct number_operation {
    const char *name, *routine;
    enum number_kind kind;
    int code;      /* an enum number_operator or number_function */
    bool reversed; /* the routine takes the right operand in its accumulator */
};

/* Ended by a null name. */
extern const struct number_operation number_operations[];
const struct number_operation *number_operation_named(const char *name)
    __attribute__((returns_nonnull));

struct number_case {
    const struct number_operation *operation;
    enum family family;
    struct number left, right; /* in either form; `left` is RND's seed */
    char text[NUMBER_TEXT_SIZE];
};

/* A result, as text so that all kinds compare and print alike. */
struct number_outcome {
    char text[NUMBER_TEXT_SIZE];
    struct number number; /* if it is one */
    uint64_t tstates;
};

/* The same for the same arguments: random operands, many of them at some edge. */
struct number_case number_case_make(const struct number_operation *operation, enum family family,
                                    uint32_t index);
/* A positive number of about 2^`power` with a random mantissa. */
struct number number_random_long(uint64_t *state, int power);
const char *number_case_describe(const struct number_case *sample, struct arena *arena);
/* Writes its text in the machine's codes, and then a newline. */
void number_case_encode(const struct number_case *sample, uint8_t *codes);
struct number_outcome number_case_model(const struct number_case *sample);

/* Appends a line for each of the first few cases, with what `evaluate` makes of it, and then a
   checksum of the outcomes of NUMBER_FULL_COUNT cases. */
void number_sample_write(const struct number_operation *operation, enum family family,
                         struct number_outcome (*evaluate)(void *, const struct number_case *),
                         void *context, struct buffer *out);

/* `number` in a form that the family's ROM knows. */
struct number number_for_rom(enum family family, struct number number);
struct number_outcome number_outcome_text(const char *format, ...)
    __attribute__((format(printf, 1, 2)));
struct number_outcome number_outcome_value(enum family family, struct number number);
struct number_outcome number_outcome_report(int code);
struct number_outcome number_outcome_rounded(bool too_big, bool negative, uint16_t magnitude);
#endif
