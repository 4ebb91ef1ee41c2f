#include "tests/support/passes.h"

static const char *jumps(struct test *test, const char *listing) {
    return passes_after(test, "simplify_jumps", listing);
}

static void joins_if_to_its_goto(struct test *test) {
    const char *ir = jumps(test, "10 IF PEEK 0 THEN GO TO 30\n20 PRINT\n30 STOP");
    CHECK_CONTAINS(test, ir, "10:1 BRANCH PEEK(0) if true");
    CHECK_LACKS(test, ir, "GOTO");
}

static void makes_a_jump_to_a_named_line_direct(struct test *test) {
    CHECK_CONTAINS(test, jumps(test, "10 LET show=100: GO SUB show: STOP\n100 RETURN"),
                   "10:2 GOSUB ->");
}

static void makes_next_direct_when_one_for_reaches_it(struct test *test) {
    CHECK_LACKS(test, jumps(test, "10 FOR i=1 TO 2: NEXT i: FOR i=1 TO 3: NEXT i"), "LOOP");
    CHECK_CONTAINS(test, jumps(test, "10 FOR i=1 TO 2: IF PEEK i THEN FOR i=1 TO 3\n20 NEXT i"),
                   "LOOP");
}

TEST_MAIN(TEST(joins_if_to_its_goto), TEST(makes_a_jump_to_a_named_line_direct),
          TEST(makes_next_direct_when_one_for_reaches_it))
