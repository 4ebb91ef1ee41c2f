#include <string.h>

#include "tests/support/test.h"

static void shows_the_line_and_a_caret(struct test *test) {
    const struct location where = {"a.bas", 3, 4, bytes_of_text("10 PRNT")};
    diag_error(test->diag, where, "no keyword %s", "PRNT");
    CHECK_TEXT(test, test_messages(test), "a.bas:3:4: error: no keyword PRNT\n  10 PRNT\n     ^\n");
    CHECK_INT(test, test->diag->errors, 1);
    CHECK(test, !test->diag->failed);
}

static void never_passes_on_a_terminal_escape(struct test *test) {
    diag_warning(test->diag, location_of_file("\033[2J"), "name %s", "\xC2\x9B\xFF£");
    CHECK_TEXT(test, test_messages(test), "\uFFFD[2J: warning: name \uFFFD\uFFFD£\n");
}

static void cuts_a_long_line_around_the_caret(struct test *test) {
    char line[2000];
    memset(line, 'a', sizeof line);
    line[999] = 'X';
    const struct location where = {"f", 1, 1000, {(const uint8_t *)line, sizeof line}};
    diag_error(test->diag, where, "here");
    const char *shown = strchr(test_messages(test), '\n') + 1;
    const char *caret = strchr(shown, '\n') + 1;
    CHECK_INT(test, strcspn(shown, "X"), strcspn(caret, "^"));
    CHECK_INT(test, caret - shown, 203);
}

static void keeps_the_first_error_after_a_flood_of_warnings(struct test *test) {
    for (size_t i = 0; i < DIAG_MAX_MESSAGES + 5; i++)
        diag_warning(test->diag, location_of_file("f"), "noise");
    diag_error(test->diag, location_of_file("f"), "the cause");
    CHECK_CONTAINS(test, test_messages(test), "the cause\nferric: note: 5 more not shown\n");
}

TEST_MAIN(TEST(shows_the_line_and_a_caret), TEST(never_passes_on_a_terminal_escape),
          TEST(cuts_a_long_line_around_the_caret),
          TEST(keeps_the_first_error_after_a_flood_of_warnings))
