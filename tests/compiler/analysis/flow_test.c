#include "tests/support/passes.h"

static const char *flow(struct test *test, const char *listing) {
    return passes_after(test, "analyse_flow", listing);
}

static void bounds_a_counter_by_its_limit(struct test *test) {
    const char *ir =
        flow(test, "10 FOR i=1 TO 100: FOR j=1 TO 120-i\n20 PRINT j\n30 NEXT j: NEXT i: PRINT i");
    CHECK_CONTAINS(test, ir, "DIGITS(j[1..119])");
    CHECK_CONTAINS(test, ir, "DIGITS(i[101..101])");
}

static void bounds_a_variable_by_the_test_that_resets_it(struct test *test) {
    CHECK_CONTAINS(
        test, flow(test, "10 LET x=0\n20 PRINT x: LET x=x+1: IF x=30 THEN LET x=0\n30 GO TO 20"),
        "DIGITS(x[0..29])");
}

static void gives_up_on_a_count_that_nothing_bounds(struct test *test) {
    CHECK_CONTAINS(test, flow(test, "10 LET x=0\n20 PRINT x: LET x=x+1: GO TO 20"), "DIGITS(x)");
}

static void learns_from_a_subscript_that_did_not_fail(struct test *test) {
    CHECK_CONTAINS(test, flow(test, "10 DIM a(7): LET r=PEEK 0: LET a(r)=1: PRINT r"),
                   "DIGITS(r[1..7])");
}

static void bounds_a_remainder_and_a_random_integer(struct test *test) {
    const char *ir = flow(test, "10 LET s=7\n20 LET s=s*31+11: LET s=s-INT (s/997)*997: LET d=INT "
                                "(RND*6): PRINT s,d: GO TO 20");
    CHECK_CONTAINS(test, ir, "DIGITS(s[0..996])");
    CHECK_CONTAINS(test, ir, "DIGITS(d[0..5])");
}

static void keeps_each_callers_knowledge_across_a_gosub(struct test *test) {
    const char *ir = flow(test, "10 LET a=1: GO SUB 90: PRINT a\n20 LET a=2: GO SUB 90: PRINT a;b: "
                                "STOP\n90 LET b=5: RETURN");
    CHECK_CONTAINS(test, ir, "DIGITS(a[1..1])");
    CHECK_CONTAINS(test, ir, "DIGITS(a[2..2])");
    CHECK_CONTAINS(test, ir, "DIGITS(b[5..5])");
}

static void checks_a_variable_only_until_it_is_known_to_be_set(struct test *test) {
    const char *ir = flow(test, "10 IF PEEK 0 THEN LET a=1\n20 PRINT a\n30 PRINT a");
    CHECK_CONTAINS(test, ir, "20:1 EVALUATE print_string(DIGITS(a?");
    CHECK_CONTAINS(test, ir, "30:1 EVALUATE print_string(DIGITS(a[");
}

static void sends_a_computed_jump_only_where_it_can_go(struct test *test) {
    const char *ir = flow(
        test, "10 GO TO 100+100*INT (RND*2)\n100 STOP\n150 PRINT \"never\"\n200 PRINT \"maybe\"");
    CHECK_LACKS(test, ir, "never");
    CHECK_CONTAINS(test, ir, "maybe");
}

TEST_MAIN(TEST(bounds_a_counter_by_its_limit), TEST(bounds_a_variable_by_the_test_that_resets_it),
          TEST(gives_up_on_a_count_that_nothing_bounds),
          TEST(learns_from_a_subscript_that_did_not_fail),
          TEST(bounds_a_remainder_and_a_random_integer),
          TEST(keeps_each_callers_knowledge_across_a_gosub),
          TEST(checks_a_variable_only_until_it_is_known_to_be_set),
          TEST(sends_a_computed_jump_only_where_it_can_go))
