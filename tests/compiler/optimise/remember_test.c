#include "tests/support/passes.h"

static const char *remembered(struct test *test, const char *listing) {
    return passes_after(test, "remember_results", listing);
}

static void keeps_a_loop_invariant(struct test *test) {
    CHECK_CONTAINS(test, remembered(test, "10 LET x=RND: FOR i=1 TO 9: PRINT i*SIN x: NEXT i"),
                   "REMEMBER result(SIN(x))");
}

static void keeps_what_is_used_twice_a_turn(struct test *test) {
    CHECK_CONTAINS(test, remembered(test, "10 FOR i=1 TO 9: PRINT COS i,1+COS i: NEXT i"),
                   "REMEMBER result(COS(i");
}

static void leaves_what_is_always_stale_or_not_arithmetic(struct test *test) {
    CHECK_LACKS(test,
                remembered(test, "10 FOR i=1 TO 9: PRINT SIN i;SIN RND;SIN PEEK 23672: NEXT i"),
                "REMEMBER");
}

TEST_MAIN(TEST(keeps_a_loop_invariant), TEST(keeps_what_is_used_twice_a_turn),
          TEST(leaves_what_is_always_stale_or_not_arithmetic))
