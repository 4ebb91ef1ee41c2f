#include "tests/support/passes.h"

static const char *placed(struct test *test, const char *listing) {
    return passes_after(test, "place_arrays", listing);
}

static void narrows_elements_and_drops_proven_checks(struct test *test) {
    CHECK_CONTAINS(test, placed(test, "10 DIM a(10): FOR i=1 TO 9: LET a(i+1)=i: NEXT i"),
                   "LOAD a(ADDRESS a(i[1..9]))");
    CHECK_CONTAINS(test, placed(test, "10 DIM a(10): FOR i=1 TO 9: LET a(i)=-i: NEXT i"),
                   "ADDRESS -2 a(*(i[1..9], 2))");
    CHECK_CONTAINS(test, placed(test, "10 DIM a(10): FOR i=1 TO 9: LET a(i)=i/2: NEXT i"),
                   "ADDRESS -5 a(*(i[1..9], 5))");
}

static void checks_a_subscript_that_may_be_out_of_range(struct test *test) {
    CHECK_CONTAINS(test, placed(test, "10 DIM a(10): FOR i=1 TO 11: LET a(i)=1: NEXT i"),
                   "INDEX 10(");
}

static void fixes_an_array_whose_size_turns_out_constant(struct test *test) {
    CHECK_CONTAINS(test, placed(test, "10 LET n=5: DIM a(n): LET a(2)=1"), "ADDRESS 1 a");
    CHECK_CONTAINS(test, placed(test, "10 INPUT n: DIM a(n): LET a(2)=1"), "LOCATE a");
}

TEST_MAIN(TEST(narrows_elements_and_drops_proven_checks),
          TEST(checks_a_subscript_that_may_be_out_of_range),
          TEST(fixes_an_array_whose_size_turns_out_constant))
