/* The word routines against C, in both sizes. Loops keep their counter in BC, so each must leave
 * it. */
#include <stdlib.h>

#include "tests/support/z80_bench.h"

enum { TRIALS = 3000, KEPT = 0xB0C0, CARRY = 1 };

static uint16_t random_word(uint64_t *seed) {
    const uint32_t bits = test_random(seed) & UINT16_MAX;
    const uint16_t magnitude = (uint16_t)(bits >> test_random(seed) % 17);
    return test_random(seed) % 4 ? magnitude : (uint16_t)-magnitude;
}

static const struct z80 *run(const struct z80_bench *bench, const char *routine, uint16_t hl,
                             uint16_t de) {
    bench->cpu->hl = hl;
    bench->cpu->de = de;
    bench->cpu->bc = KEPT;
    z80_bench_call(bench, routine);
    CHECK_THAT(bench->test, bench->cpu->bc == KEPT, "%s changed BC", routine);
    return bench->cpu;
}

static void check_products(const struct z80_bench *bench, uint16_t left, uint16_t right) {
    const uint32_t product = (uint32_t)left * right;
    const int32_t signed_product = (int16_t)left * (int16_t)right;
    CHECK_INT(bench->test, run(bench, "int_multiply", left, right)->hl, (uint16_t)product);
    const struct z80 *cpu = run(bench, "word_multiply", left, right);
    CHECK_THAT(bench->test,
               product > UINT16_MAX ? cpu->f & CARRY : !(cpu->f & CARRY) && cpu->hl == product,
               "%u * %u", left, right);
    cpu = run(bench, "int_multiply_checked", left, right);
    CHECK_THAT(bench->test,
               abs(signed_product) > INT16_MAX
                   ? cpu->f & CARRY
                   : !(cpu->f & CARRY) && (int16_t)cpu->hl == signed_product,
               "%d * %d", (int16_t)left, (int16_t)right);
}

static void check_quotients(const struct z80_bench *bench, uint16_t dividend, uint16_t divisor) {
    const struct z80 *cpu = run(bench, "word_divide", dividend, divisor);
    CHECK_THAT(bench->test, cpu->hl == dividend / divisor && cpu->de == dividend % divisor,
               "%u / %u", dividend, divisor);
    cpu = run(bench, "int_divide", dividend, divisor);
    CHECK_THAT(bench->test,
               cpu->de < divisor && (int16_t)cpu->hl * divisor + cpu->de == (int16_t)dividend,
               "%d / %u", (int16_t)dividend, divisor);
}

static void products_and_quotients_are_exact(struct test *test) {
    for (int compact = 0; compact < 2; compact++) {
        struct z80_bench bench;
        if (!z80_bench_start(test, &bench,
                             &(struct z80_bench_setup){
                                 .compact = compact,
                                 .folders = Z80_BENCH_NAMES("compiler/runtime/core/products",
                                                            "compiler/runtime/core/integers"),
                                 .roots = Z80_BENCH_NAMES("int_multiply", "int_multiply_checked",
                                                          "int_divide")}))
            return;
        uint64_t seed = 1;
        for (size_t i = 0; i < TRIALS; i++) {
            const uint16_t left = random_word(&seed), right = random_word(&seed);
            check_products(&bench, left, right);
            if (right && right <= INT16_MAX) check_quotients(&bench, left, right);
        }
    }
}

TEST_MAIN(TEST(products_and_quotients_are_exact))
