#include "base/spelling.h"
#include "tests/support/test.h"

static const char *hint(struct test *test, const char *typed) {
    static const char *const words[] = {"compact", "compile", "run", "ram", "cassette"};
    struct spelling spelling = {.typed = typed};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        spelling_offer(&spelling, words[i]);
    return spelling_hint(&spelling, "--", test->arena);
}

static void suggests_the_nearest_word(struct test *test) {
    CHECK_TEXT(test, hint(test, "complie"), "; did you mean --compile?");
    CHECK_TEXT(test, hint(test, "rnu"), "; did you mean --run?");
    CHECK_TEXT(test, hint(test, "RAM"), "; did you mean --ram?");
    CHECK_TEXT(test, hint(test, "cas"), "; did you mean --cassette?");
}

static void suggests_nothing_for_a_distant_word(struct test *test) {
    CHECK_TEXT(test, hint(test, "xyzzy"), "");
    CHECK_TEXT(test, hint(test, ""), "");
    CHECK_TEXT(test, hint(test, arena_format(test->arena, "run%100s", "")), "");
}

TEST_MAIN(TEST(suggests_the_nearest_word), TEST(suggests_nothing_for_a_distant_word))
