#include "base/name_table.h"
#include "tests/support/test.h"

enum { NAMES = 5000 };

static struct bytes name_of(struct test *test, unsigned number) {
    return bytes_of_text(arena_format(test->arena, "name%u", number));
}

static void numbers_survive_growth(struct test *test) {
    struct name_table table = {0};
    CHECK(test, !name_table_find(&table, name_of(test, 0)));
    for (unsigned i = 0; i < NAMES; i++)
        *name_table_add(&table, name_of(test, i), test->arena) = i;
    for (unsigned i = 0; i < NAMES; i++)
        CHECK_INT(test, *name_table_add(&table, name_of(test, i), test->arena), i);
    CHECK_INT(test, table.count, NAMES);
    CHECK(test, !name_table_find(&table, name_of(test, NAMES)));
}

static void any_bytes_make_a_name(struct test *test) {
    struct name_table table = {0};
    *name_table_add(&table, (struct bytes){0}, test->arena) = 1;
    CHECK_INT(test, *name_table_add(&table, BYTES(0), test->arena), 0);
    CHECK_INT(test, *name_table_add(&table, bytes_of_text(""), test->arena), 1);
}

TEST_MAIN(TEST(numbers_survive_growth), TEST(any_bytes_make_a_name))
