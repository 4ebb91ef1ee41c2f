/* listing.h: short ways for tests to turn text into programs and back. */
#ifndef TESTS_SUPPORT_LISTING_H
#define TESTS_SUPPORT_LISTING_H
#include "tests/support/test.h"
#include "tokenizer/list.h"

/* The text is read as the file t.bas, and its messages go to the test's diag. */
struct program test_tokenize(struct test *test, enum machine_id machine, const char *text);
/* The first line's bytes, between its length and its newline. */
struct bytes test_first_line(struct test *test, enum machine_id machine, const char *text);
/* The program's listing in that dialect, without the directives that start it. */
const char *test_list(struct test *test, const struct program *program, enum dialect dialect);
/* test_tokenize, then test_list in our own dialect. */
const char *test_relist(struct test *test, enum machine_id machine, const char *text);
#endif
