#include "tests/support/passes.h"

static void keeps_a_loop_counter_in_a_register(struct test *test) {
    const char *assembly = passes_assembly(test, "10 FOR i=1 TO 100: POKE 22528+i,i: NEXT i");
    CHECK_CONTAINS(test, assembly, "inc c");
    CHECK_LACKS(test, assembly, "call num_");
}

static void tries_words_first_only_in_a_loop(struct test *test) {
    CHECK_CONTAINS(test, passes_assembly(test, "10 INPUT a,b\n20 LET a=a+b: GO TO 20"),
                   "adc hl,de");
    CHECK_LACKS(test, passes_assembly(test, "10 INPUT a,b\n20 LET a=a+b: PRINT a"), "adc hl,de");
}

static void links_no_floating_point_for_integers(struct test *test) {
    const struct compilation compilation =
        passes_compile(test, "10 FOR i=1 TO 9: PRINT INT (RND*i)*3: NEXT i");
    for (size_t i = 0; i < compilation.regions.count; i++) {
        const char *routine = compilation.regions.items[i].routine;
        CHECK_THAT(test,
                   !routine || (strcmp(routine, "num_add") != 0 && strcmp(routine, "num_mul") != 0),
                   "%s is linked", routine);
    }
    CHECK(test, compilation.regions.count > 0);
}

static uint16_t lowest_address(struct test *test, const char *listing) {
    const struct compilation compilation = passes_compile(test, listing);
    return compilation.regions.count ? compilation.regions.items[0].start : 0;
}

static void runs_clear_of_contention_unless_that_memory_is_the_programs(struct test *test) {
    CHECK_INT(test, lowest_address(test, "10 FOR i=0 TO 7: POKE USR \"a\"+i,i: NEXT i"), 32768);
    CHECK(test, lowest_address(test, "10 FOR i=0 TO 7: POKE 32768+i,i: NEXT i") < 24000);
}

TEST_MAIN(TEST(keeps_a_loop_counter_in_a_register), TEST(tries_words_first_only_in_a_loop),
          TEST(links_no_floating_point_for_integers),
          TEST(runs_clear_of_contention_unless_that_memory_is_the_programs))
