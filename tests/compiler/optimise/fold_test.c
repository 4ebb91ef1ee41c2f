#include "tests/support/passes.h"

static const char *folded(struct test *test, const char *listing) {
    return passes_after(test, "fold_trees", listing);
}

static void uses_the_roms_own_arithmetic(struct test *test) {
    CHECK_CONTAINS(test, folded(test, "10 LET a=25: PRINT SQR a-5"), "\"1.8626451E-9\"");
}

static void leaves_a_failure_to_happen_at_run_time(struct test *test) {
    CHECK_CONTAINS(test, folded(test, "10 PRINT 1/0"), "/(1, 0)");
}

static void keeps_an_operand_that_has_an_effect(struct test *test) {
    CHECK_CONTAINS(test, folded(test, "10 PRINT INT RND"), "RND");
}

static void joins_and_slices_literals(struct test *test) {
    CHECK_CONTAINS(test, folded(test, "10 PRINT \"ab\"+CHR$ 99+\"xyz\"(2 TO )"), "\"abcyz\"");
}

static void compares_single_characters_as_codes(struct test *test) {
    CHECK_CONTAINS(test, folded(test, "10 INPUT a$: PRINT a$(2)=\"A\""),
                   "=(CODE(CHARACTER?(a$, 2)), 65)");
}

static void takes_a_whole_term_out_of_a_random_integer(struct test *test) {
    CHECK_CONTAINS(test, folded(test, "10 PRINT INT (RND*6+1)"), "+(INT(*(RND, 6)), 1)");
}

TEST_MAIN(TEST(uses_the_roms_own_arithmetic), TEST(leaves_a_failure_to_happen_at_run_time),
          TEST(keeps_an_operand_that_has_an_effect), TEST(joins_and_slices_literals),
          TEST(compares_single_characters_as_codes),
          TEST(takes_a_whole_term_out_of_a_random_integer))
