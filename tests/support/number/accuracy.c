#include "tests/support/number/accuracy.h"

#include "tokenizer/number/calculator.h"
#include <math.h>

const struct number_range number_ranges[] = {
    {"sqr", -1, 1},   {"sqr", -127, 127}, {"sin", -20, -3}, {"sin", -3, 3},   {"sin", 3, 20},
    {"cos", -20, -3}, {"cos", -3, 3},     {"cos", 3, 20},   {"tan", -20, -3}, {"tan", -3, 3},
    {"asn", -20, -1}, {"asn", -1, 0},     {"acs", -20, -1}, {"acs", -1, 0},   {"atn", -20, -1},
    {"atn", -1, 1},   {"atn", 1, 20},     {"ln", -1, 1},    {"ln", -6, 6},    {"ln", -127, 127},
    {"exp", -20, -1}, {"exp", -1, 6},     {"pow", -1, 1},   {"pow", -6, 6},   {0}};

static double true_result(const struct number_case *sample) {
    static double (*const functions[])(double) = {
        [NUMBER_SQR] = sqrt, [NUMBER_SIN] = sin,  [NUMBER_COS] = cos,
        [NUMBER_TAN] = tan,  [NUMBER_ASN] = asin, [NUMBER_ACS] = acos,
        [NUMBER_ATN] = atan, [NUMBER_LN] = log,   [NUMBER_EXP] = exp};
    double left = number_to_double(sample->left);
    return sample->operation->kind == NUMBER_KIND_OPERATOR
               ? pow(left, number_to_double(sample->right))
               : functions[sample->operation->code](left);
}

static struct number_case make_case(const struct number_range *range, enum family family,
                                    uint64_t *state) {
    struct number_case sample = {.operation = number_operation_named(range->operation),
                                 .family = family};
    uint32_t bits = test_random(state);
    int octave = (int)(bits / 8 % (uint32_t)(range->most - range->least));
    sample.left = number_random_long(state, range->least + 1 + octave);
    sample.right =
        bits & 2 ? number_short((int32_t)(bits >> 29) + 2) : number_random_long(state, 2);
    int code = sample.operation->code;
    struct number *either_sign = sample.operation->kind == NUMBER_KIND_OPERATOR ? &sample.right
                                 : code == NUMBER_SQR || code == NUMBER_LN      ? NULL
                                                                                : &sample.left;
    if (either_sign && bits & 1) *either_sign = number_negate(*either_sign);
    return sample;
}

static void add_error(struct number_error *error, struct number got, double want, int count) {
    int power = 0;
    frexp(want, &power);
    double distance = ldexp(fabs(number_to_double(got) - want), NUMBER_MANTISSA_BITS - power);
    error->mean += distance / count;
    error->most = fmax(error->most, distance);
}

void number_accuracy_measure(const struct number_bench *bench, const struct number_range *range,
                             int count, struct number_error *ours, struct number_error *rom) {
    uint64_t state = 1;
    *ours = *rom = (struct number_error){0};
    for (int i = 0; i < count; i++) {
        struct number_case sample = make_case(range, bench->family, &state);
        double want = true_result(&sample);
        add_error(ours, number_bench_run(bench, &sample).number, want, count);
        add_error(rom, number_case_model(&sample).number, want, count);
    }
}
