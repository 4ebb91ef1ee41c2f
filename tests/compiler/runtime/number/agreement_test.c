/* Each variant of the Z80 routines gives what the C model gives. $NUMBER_CASES sets how many cases
   of each operation to try; without it there are more of the quick ones than of the slow. */
#include "tests/support/number/bench.h"
#include <string.h>

enum { TSTATES_PER_OPERATION = 12000000, FAILURES_SHOWN = 3 };

static void check_operation(struct test *test, const struct number_bench *bench,
                            const struct number_operation *operation) {
    const uint32_t wanted = (uint32_t)test_setting("NUMBER_CASES", 0);
    const uint32_t count = wanted ? wanted : NUMBER_FULL_COUNT;
    uint64_t deadline = wanted ? UINT64_MAX : bench->z80.cpu->clock + TSTATES_PER_OPERATION;
    size_t limit = test->failures + FAILURES_SHOWN;
    for (uint32_t i = 0; i < count && bench->z80.cpu->clock < deadline && test->failures < limit;
         i++) {
        struct number_case sample = number_case_make(operation, bench->family, i);
        struct number_outcome got = number_bench_run(bench, &sample);
        struct number_outcome want = number_case_model(&sample);
        if (strcmp(got.text, want.text) != 0)
            CHECK_THAT(test, false, "%s: got %s, want %s",
                       number_case_describe(&sample, test->arena), got.text, want.text);
    }
}

static void check_variant(struct test *test, enum family family, enum number_variant variant) {
    struct number_bench bench;
    if (!number_bench_start(test, &bench, family, variant, NULL)) return;
    for (const struct number_operation *operation = number_operations; operation->name; operation++)
        check_operation(test, &bench, operation);
}

static void zx81_default(struct test *test) {
    check_variant(test, FAMILY_ZX81, NUMBER_DEFAULT);
}

static void zx81_compact(struct test *test) {
    check_variant(test, FAMILY_ZX81, NUMBER_COMPACT);
}

static void spectrum_default(struct test *test) {
    check_variant(test, FAMILY_SPECTRUM, NUMBER_DEFAULT);
}

static void spectrum_compact(struct test *test) {
    check_variant(test, FAMILY_SPECTRUM, NUMBER_COMPACT);
}

TEST_MAIN(TEST(zx81_default), TEST(zx81_compact), TEST(spectrum_default), TEST(spectrum_compact))
