#include "tests/support/passes.h"

static const char *live(struct test *test, const char *listing) {
    return passes_after(test, "remove_dead_stores", listing);
}

static void drops_the_record_of_a_constant_loop(struct test *test) {
    CHECK_LACKS(test, live(test, "10 FOR i=1 TO 9: PRINT i: NEXT i"), "i_");
}

static void keeps_what_a_dropped_assignment_does(struct test *test) {
    const char *ir = live(test, "10 LET a=USR 40000");
    CHECK_LACKS(test, ir, "ASSIGN");
    CHECK_CONTAINS(test, ir, "usr_call(40000)");
}

static void keeps_what_an_answer_or_a_function_could_read(struct test *test) {
    CHECK_CONTAINS(test, live(test, "10 LET a=1: INPUT b"), "ASSIGN a");
    CHECK_CONTAINS(test, live(test, "10 DEF FN f()=a: LET a=1: PRINT FN f()"), "ASSIGN a");
}

TEST_MAIN(TEST(drops_the_record_of_a_constant_loop), TEST(keeps_what_a_dropped_assignment_does),
          TEST(keeps_what_an_answer_or_a_function_could_read))
