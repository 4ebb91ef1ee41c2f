#include "tests/support/number/cases.h"

#include "base/arena.h"
#include "tokenizer/charset.h"
#include <assert.h>
#include <stdio.h>
#include <string.h>
#include <zlib.h>

enum { CASES_WRITTEN = 12, REPORT_B = 11, RND_MODULUS = 65537, RND_FACTOR = 75, RND_BITS = 16 };

const struct number_operation number_operations[] = {
    {"add", "num_add", NUMBER_KIND_OPERATOR, NUMBER_ADD, false},
    {"sub", "num_sub", NUMBER_KIND_OPERATOR, NUMBER_SUBTRACT, false},
    {"rsub", "num_rsub", NUMBER_KIND_OPERATOR, NUMBER_SUBTRACT, true},
    {"mul", "num_mul", NUMBER_KIND_OPERATOR, NUMBER_MULTIPLY, false},
    {"square", "num_square", NUMBER_KIND_SQUARE, NUMBER_MULTIPLY, false},
    {"div", "num_div", NUMBER_KIND_OPERATOR, NUMBER_DIVIDE, false},
    {"rdiv", "num_rdiv", NUMBER_KIND_OPERATOR, NUMBER_DIVIDE, true},
    {"pow", "num_pow", NUMBER_KIND_OPERATOR, NUMBER_POWER, false},
    {"rpow", "num_rpow", NUMBER_KIND_OPERATOR, NUMBER_POWER, true},
    {"=", "num_compare", NUMBER_KIND_COMPARISON, NUMBER_EQUAL, false},
    {"<>", "num_rcompare", NUMBER_KIND_COMPARISON, NUMBER_NOT_EQUAL, true},
    {">", "num_compare", NUMBER_KIND_COMPARISON, NUMBER_GREATER, false},
    {"<=", "num_rcompare", NUMBER_KIND_COMPARISON, NUMBER_LESS_EQUAL, true},
    {"<", "num_rcompare", NUMBER_KIND_COMPARISON, NUMBER_LESS, false},
    {">=", "num_compare", NUMBER_KIND_COMPARISON, NUMBER_GREATER_EQUAL, true},
    {"neg", "num_neg", NUMBER_KIND_FUNCTION, NUMBER_NEGATE, false},
    {"abs", "num_abs", NUMBER_KIND_FUNCTION, NUMBER_ABS, false},
    {"sgn", "num_sgn", NUMBER_KIND_FUNCTION, NUMBER_SGN, false},
    {"int", "num_int", NUMBER_KIND_FUNCTION, NUMBER_INT, false},
    {"sqr", "num_sqr", NUMBER_KIND_FUNCTION, NUMBER_SQR, false},
    {"sin", "num_sin", NUMBER_KIND_FUNCTION, NUMBER_SIN, false},
    {"cos", "num_cos", NUMBER_KIND_FUNCTION, NUMBER_COS, false},
    {"tan", "num_tan", NUMBER_KIND_FUNCTION, NUMBER_TAN, false},
    {"asn", "num_asn", NUMBER_KIND_FUNCTION, NUMBER_ASN, false},
    {"acs", "num_acs", NUMBER_KIND_FUNCTION, NUMBER_ACS, false},
    {"atn", "num_atn", NUMBER_KIND_FUNCTION, NUMBER_ATN, false},
    {"ln", "num_ln", NUMBER_KIND_FUNCTION, NUMBER_LN, false},
    {"exp", "num_exp", NUMBER_KIND_FUNCTION, NUMBER_EXP, false},
    {"round", "num_round", NUMBER_KIND_ROUND, 0, false},
    {"to_word", "num_to_word", NUMBER_KIND_TO_WORD, 0, false},
    {"format", "num_format", NUMBER_KIND_FORMAT, 0, false},
    {"parse", "num_parse", NUMBER_KIND_PARSE, 0, false},
    {"rnd", "num_rnd", NUMBER_KIND_RND, 0, false},
    {0}};

const struct number_operation *number_operation_named(const char *name) {
    const struct number_operation *operation = number_operations;
    while (operation->name && strcmp(operation->name, name) != 0)
        operation++;
    assert(operation->name);
    return operation;
}

struct number_outcome number_outcome_text(const char *format, ...) {
    struct number_outcome outcome = {0};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(outcome.text, sizeof outcome.text, format, arguments);
    va_end(arguments);
    return outcome;
}

static struct number_outcome in_hex(struct number number) {
    const uint8_t *bytes = number.bytes;
    struct number_outcome outcome = number_outcome_text("%02X%02X%02X%02X%02X", bytes[0], bytes[1],
                                                        bytes[2], bytes[3], bytes[4]);
    outcome.number = number;
    return outcome;
}

/* A short form that the ZX81's runtime must never make is left to show up as a difference. */
struct number number_for_rom(enum family family, struct number number) {
    if (family == FAMILY_SPECTRUM || number.bytes[0] != 0) return number;
    int32_t value = (int32_t)number_to_double(number);
    struct number proper = number_from_integer(FAMILY_SPECTRUM, value);
    return memcmp(&proper, &number, sizeof number) ? number : number_from_integer(family, value);
}

struct number_outcome number_outcome_value(enum family family, struct number number) {
    return in_hex(number_for_rom(family, number));
}

struct number_outcome number_outcome_report(int code) {
    return number_outcome_text("report %X", (unsigned)code);
}

struct number_outcome number_outcome_rounded(bool too_big, bool negative, uint16_t magnitude) {
    return too_big ? number_outcome_text("too big")
                   : number_outcome_text("%d", negative ? -magnitude : magnitude);
}

const char *number_case_describe(const struct number_case *sample, struct arena *arena) {
    const struct number_operation *operation = sample->operation;
    bool binary =
        operation->kind == NUMBER_KIND_OPERATOR || operation->kind == NUMBER_KIND_COMPARISON;
    struct number_outcome left = in_hex(sample->left), right = in_hex(sample->right);
    return arena_format(arena, "%s %s %s%s%s", machine_of_family(sample->family)->name,
                        operation->name,
                        operation->kind == NUMBER_KIND_PARSE ? sample->text : left.text,
                        binary ? " " : "", binary ? right.text : "");
}

void number_case_encode(const struct number_case *sample, uint8_t *codes) {
    for (const char *character = sample->text; *character; character++)
        *codes++ = (uint8_t)charset_code(sample->family, (uint8_t)*character);
    *codes = charset_of(sample->family)->newline;
}

static struct number_outcome model_round(const struct number_case *sample) {
    int32_t whole = 0;
    bool fits = number_round(sample->family, sample->left, &whole);
    return number_outcome_rounded(!fits, whole < 0, (uint16_t)(whole < 0 ? -whole : whole));
}

static struct number_outcome model_to_word(const struct number_case *sample) {
    uint16_t word = 0;
    return number_to_word(sample->family, sample->left, &word)
               ? number_outcome_rounded(false, false, word)
               : number_outcome_report(REPORT_B);
}

static struct number_outcome model_format(const struct number_case *sample) {
    struct arena arena = {0};
    struct buffer text = {.arena = &arena};
    number_format(sample->family, sample->left, &text);
    struct number_outcome outcome = number_outcome_text("%s", buffer_text(&text));
    arena_release(&arena);
    return outcome;
}

static struct number_outcome model_rnd(const struct number_case *sample) {
    int32_t seed = word_at(&sample->left.bytes[2]);
    struct number number =
        number_from_integer(FAMILY_ZX81, (seed + 1) * RND_FACTOR % RND_MODULUS - 1);
    if (number.bytes[0]) number.bytes[0] -= RND_BITS;
    return in_hex(number);
}

struct number_outcome number_case_model(const struct number_case *sample) {
    const struct number_operation *operation = sample->operation;
    struct number result = {{0}};
    enum number_status status = NUMBER_OK;
    switch (operation->kind) {
    case NUMBER_KIND_OPERATOR:
    case NUMBER_KIND_SQUARE:
    case NUMBER_KIND_COMPARISON:
        status = number_operate(sample->family, (enum number_operator)operation->code, sample->left,
                                sample->right, &result);
        break;
    case NUMBER_KIND_FUNCTION:
        status = number_apply(sample->family, (enum number_function)operation->code, sample->left,
                              &result);
        break;
    case NUMBER_KIND_PARSE:
        status = number_parse(sample->family, bytes_of_text(sample->text), &result);
        break;
    case NUMBER_KIND_ROUND: return model_round(sample);
    case NUMBER_KIND_TO_WORD: return model_to_word(sample);
    case NUMBER_KIND_FORMAT: return model_format(sample);
    case NUMBER_KIND_RND: return model_rnd(sample);
    }
    return status == NUMBER_OK ? in_hex(result) : number_outcome_report((int)status);
}

void number_sample_write(const struct number_operation *operation, enum family family,
                         struct number_outcome (*evaluate)(void *, const struct number_case *),
                         void *context, struct buffer *out) {
    uLong checksum = 0;
    for (uint32_t i = 0; i < NUMBER_FULL_COUNT; i++) {
        struct number_case sample = number_case_make(operation, family, i);
        struct number_outcome outcome = evaluate(context, &sample);
        checksum = crc32(checksum, (const Bytef *)outcome.text, (uInt)strlen(outcome.text) + 1);
        if (i < CASES_WRITTEN)
            buffer_format(out, "%s -> %s\n", number_case_describe(&sample, out->arena),
                          outcome.text);
    }
    buffer_format(out, "%s %s, all %d cases -> CRC-32 %08lX\n", machine_of_family(family)->name,
                  operation->name, NUMBER_FULL_COUNT, checksum);
}
