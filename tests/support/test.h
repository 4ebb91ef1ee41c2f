/* test.h: the harness for C tests. Each tests/.../NAME_test.c is one program:

       static void adds_small_numbers(struct test *test) { CHECK_INT(test, 1 + 1, 2); }
       TEST_MAIN(TEST(adds_small_numbers))

   It runs from the project's root, and its arguments, if any, name the cases to run. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H
#include "base/diag.h"

/* Fresh for each case. */
struct test {
    struct arena *arena;
    struct diag *diag;
    size_t failures;
};

struct test_case {
    const char *name;
    void (*run)(struct test *test);
};

/* Each check returns whether it held, so that a case can stop where going on would crash. */
bool test_check(struct test *test, const char *file, int line, bool held, const char *format, ...)
    __attribute__((format(printf, 5, 6)));
bool test_check_int(struct test *test, const char *file, int line, int64_t got, int64_t want);
bool test_check_text(struct test *test, const char *file, int line, const char *got,
                     const char *want);
bool test_check_contains(struct test *test, const char *file, int line, const char *got,
                         const char *part);
bool test_check_bytes(struct test *test, const char *file, int line, struct bytes got,
                      struct bytes want);

#define CHECK(test, condition) test_check(test, __FILE__, __LINE__, condition, "%s", #condition)
#define CHECK_THAT(test, condition, ...)                                                           \
    test_check(test, __FILE__, __LINE__, condition, __VA_ARGS__)
#define CHECK_INT(test, got, want)                                                                 \
    test_check_int(test, __FILE__, __LINE__, (int64_t)(got), (int64_t)(want))
#define CHECK_TEXT(test, got, want) test_check_text(test, __FILE__, __LINE__, got, want)
#define CHECK_CONTAINS(test, got, part) test_check_contains(test, __FILE__, __LINE__, got, part)
#define CHECK_BYTES(test, got, want) test_check_bytes(test, __FILE__, __LINE__, got, want)
#define BYTES(...)                                                                                 \
    ((struct bytes){(const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__})})

/* Everything reported to `test->diag` so far, as a user would see it. */
const char *test_messages(const struct test *test);
/* The number in an environment variable, by which a test becomes a longer campaign. */
uint64_t test_setting(const char *variable, uint64_t otherwise);
/* The next of a repeatable sequence of 32-bit values. */
uint32_t test_random(uint64_t *state);

int test_run(const struct test_case *cases, size_t count, int argc, char *const *argv);
#define TEST(function)                                                                             \
    { #function, function }
#define TEST_MAIN(...)                                                                             \
    int main(int argc, char **argv) {                                                              \
        static const struct test_case cases[] = {__VA_ARGS__};                                     \
        return test_run(cases, COUNT_OF(cases), argc, argv);                                       \
    }
#endif
