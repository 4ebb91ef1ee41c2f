/* bench.h: puts the cases of cases.h to compiler/runtime/number. */
#ifndef TESTS_SUPPORT_NUMBER_BENCH_H
#define TESTS_SUPPORT_NUMBER_BENCH_H
#include "tests/support/number/cases.h"
#include "tests/support/z80_bench.h"

/* The exact ones come first. */
enum number_variant { NUMBER_DEFAULT, NUMBER_COMPACT, NUMBER_FAST_MATH, NUMBER_COMPACT_FAST_MATH };
#define NUMBER_EXACT_VARIANTS (NUMBER_COMPACT + 1)
enum { NUMBER_BENCH_OPERAND = 0x70FE }; /* across a page */

const char *number_variant_name(enum number_variant variant);

struct number_bench {
    struct z80_bench z80;
    enum family family;
    uint16_t reports, seed; /* addresses */
};

/* Links what `roots` need, or everything if that is null, and runs the start-up code. */
bool number_bench_start(struct test *test, struct number_bench *bench, enum family family,
                        enum number_variant variant, const char *const *roots);
/* The bytes that the routines take on a tape. */
size_t number_bench_size(const struct number_bench *bench);

void number_bench_load(const struct number_bench *bench, struct number number);
struct number number_bench_accumulator(const struct number_bench *bench);
/* Reads the string that HL and BC describe. */
struct number_outcome number_bench_string(const struct number_bench *bench);
/* Fails the test if the routine breaks a promise that they all make: to keep IX, IY, I, AF' and
   its operand, and to stay within its share of the stack. */
struct number_outcome number_bench_run(const struct number_bench *bench,
                                       const struct number_case *sample);
#endif
