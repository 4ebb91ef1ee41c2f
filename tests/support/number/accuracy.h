/* accuracy.h: how far the maths functions are from the host's. */
#ifndef TESTS_SUPPORT_NUMBER_ACCURACY_H
#define TESTS_SUPPORT_NUMBER_ACCURACY_H
#include "tests/support/number/bench.h"

/* Arguments with random mantissas, spread evenly over the octaves from 2^least to 2^most. */
struct number_range {
    const char *operation;
    int least, most;
};

/* Ended by a null operation. */
extern const struct number_range number_ranges[];

/* In units of the true result's last place. */
struct number_error {
    double mean, most;
};

/* Measures the bench's routine, and the C model, which stands for the ROM. */
void number_accuracy_measure(const struct number_bench *bench, const struct number_range *range,
                             int count, struct number_error *ours, struct number_error *rom);
#endif
