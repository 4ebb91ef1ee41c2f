#include "tests/support/test.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A check inside a long loop would otherwise bury the first failure. */
enum { MAX_FAILURES_SHOWN = 20 };

bool test_check(struct test *test, const char *file, int line, bool held, const char *format, ...) {
    if (held) return true;
    if (test->failures++ >= MAX_FAILURES_SHOWN) return false;
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(test->arena, format, arguments);
    va_end(arguments);
    printf("%s:%d: %s\n", file, line, text);
    return false;
}

bool test_check_int(struct test *test, const char *file, int line, int64_t got, int64_t want) {
    return test_check(test, file, line, got == want, "got %" PRId64 ", want %" PRId64, got, want);
}

bool test_check_text(struct test *test, const char *file, int line, const char *got,
                     const char *want) {
    return test_check(test, file, line, got && !strcmp(got, want), "got\n%s\nwant\n%s",
                      got ? got : "(null)", want);
}

bool test_check_contains(struct test *test, const char *file, int line, const char *got,
                         const char *part) {
    return test_check(test, file, line, got && strstr(got, part), "no \"%s\" in\n%s", part,
                      got ? got : "(null)");
}

bool test_check_bytes(struct test *test, const char *file, int line, struct bytes got,
                      struct bytes want) {
    size_t at = 0;
    while (at < got.size && at < want.size && got.data[at] == want.data[at])
        at++;
    if (at < got.size && at < want.size)
        return test_check(test, file, line, false, "byte %zu is %02X, want %02X", at, got.data[at],
                          want.data[at]);
    return test_check(test, file, line, got.size == want.size, "got %zu bytes, want %zu", got.size,
                      want.size);
}

const char *test_messages(const struct test *test) {
    struct buffer text = {.arena = test->arena};
    diag_render(test->diag, &text);
    return buffer_text(&text);
}

uint64_t test_setting(const char *variable, uint64_t otherwise) {
    const char *text = getenv(variable);
    return text ? strtoull(text, NULL, 10) : otherwise;
}

uint32_t test_random(uint64_t *state) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*state >> 32 ^ *state >> 48);
}

static bool is_selected(const char *name, int argc, char *const *argv) {
    for (int i = 1; i < argc; i++)
        if (!strcmp(argv[i], name)) return true;
    return argc < 2;
}

int test_run(const struct test_case *cases, size_t count, int argc, char *const *argv) {
    bool failed = false;
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (size_t i = 0; i < count; i++) {
        if (!is_selected(cases[i].name, argc, argv)) continue;
        struct arena arena = {0};
        struct diag diag = {.arena = &arena};
        struct test test = {&arena, &diag, 0};
        cases[i].run(&test);
        if (test.failures) fputs(test_messages(&test), stdout);
        printf("%s %s\n", test.failures ? "not ok" : "ok", cases[i].name);
        failed |= test.failures > 0;
        arena_release(&arena);
    }
    return failed;
}
