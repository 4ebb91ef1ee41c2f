#include "base/text.h"
#include "tests/support/test.h"

static void a_start_may_be_empty_or_whole_but_no_longer(struct test *test) {
    CHECK(test, text_starts_with("RUN", "") && text_starts_with("RUN", "RUN"));
    CHECK(test, !text_starts_with("RUN", "RUNS") && !text_starts_with("RUN", "UN"));
    CHECK(test, bytes_start_with((struct bytes){0}, "") && bytes_start_with(BYTES('P', 0), "P"));
    CHECK(test, !bytes_start_with(BYTES('P'), "PK") && !bytes_start_with(BYTES('P', 0), "PK"));
}

static void a_cut_takes_only_the_first_separator(struct test *test) {
    char setting[] = "baud=50=x", bare[] = "baud";
    CHECK_TEXT(test, text_cut(setting, "="), "50=x");
    CHECK_TEXT(test, setting, "baud");
    CHECK_TEXT(test, text_cut(bare, "="), "");
}

static void a_real_is_the_whole_text_and_in_range(struct test *test) {
    static const char *const refused[] = {"", "x", "1x", "1 ", "-0.1", "50.1", "nan", "inf"};
    double value = 0;
    CHECK(test, text_to_real("45.5", 0, 50, &value));
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        CHECK_THAT(test, !text_to_real(refused[i], 0, 50, &value), "took \"%s\"", refused[i]);
    CHECK(test, value == 45.5);
}

TEST_MAIN(TEST(a_start_may_be_empty_or_whole_but_no_longer),
          TEST(a_cut_takes_only_the_first_separator), TEST(a_real_is_the_whole_text_and_in_range))
