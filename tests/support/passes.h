/* passes.h: compiles a short listing, to see what a pass made of it. */
#ifndef TESTS_SUPPORT_PASSES_H
#define TESTS_SUPPORT_PASSES_H
#include <string.h>

#include "compiler/compile.h"
#include "tests/support/test.h"

/* For the 48K Spectrum, with all its texts. Fails the test if it does not compile. */
struct compilation passes_compile(struct test *test, const char *listing);
/* The IR after the last run of a pass, or "" if there was none. */
const char *passes_after(struct test *test, const char *pass, const char *listing);
const char *passes_assembly(struct test *test, const char *listing);

#define CHECK_LACKS(test, text, part)                                                              \
    CHECK_THAT(test, !strstr(text, part), "\"%s\" in\n%s", part, text)
#endif
