#include "compiler/ir/value.h"
#include "tests/support/test.h"

enum { TRIALS = 20000 };

static struct number random_number(enum family family, uint64_t *seed) {
    static const int32_t edges[] = {0, 1, 255, 256, 32767, 32768, 65535, 1000000};
    const int32_t near =
        edges[test_random(seed) % COUNT_OF(edges)] + (int32_t)(test_random(seed) % 5) - 2;
    struct number number = number_from_integer(family, test_random(seed) % 3 ? near : -near);
    if (test_random(seed) % 3 == 0)
        number_operate(family, NUMBER_DIVIDE, number,
                       number_from_integer(family, (int32_t)(test_random(seed) % 9 + 1)), &number);
    return number;
}

/* What the analysis knows once `number` has met some other on a different path. */
static struct value blurred(enum family family, struct number number, uint64_t *seed) {
    return value_join(value_constant(family, number),
                      value_constant(family, random_number(family, seed)));
}

static bool covers(enum family family, struct value value, enum number_status status, bool may_fail,
                   struct number result) {
    if (status != NUMBER_OK) return may_fail;
    const double exact = number_to_double(result);
    return exact >= value.low && exact <= value.high &&
           (!value_is_short(value) || value_is_short(value_constant(family, result)));
}

static void ranges_cover_what_the_rom_gives(struct test *test) {
    uint64_t seed = 1;
    for (size_t i = 0; i < TRIALS; i++) {
        const enum family family = i % 2 ? FAMILY_ZX81 : FAMILY_SPECTRUM;
        const struct number left = random_number(family, &seed),
                            right = random_number(family, &seed);
        const enum number_operator operation = test_random(&seed) % (NUMBER_GREATER_EQUAL + 1);
        const enum number_function function = test_random(&seed) % (NUMBER_EXP + 1);
        struct number result;
        bool may_fail = false;
        struct value value = value_operate(family, operation, blurred(family, left, &seed),
                                           blurred(family, right, &seed), &may_fail);
        enum number_status status = number_operate(family, operation, left, right, &result);
        CHECK_THAT(test, covers(family, value, status, may_fail, result),
                   "operation %d on %g and %g", operation, number_to_double(left),
                   number_to_double(right));
        value = value_apply(family, function, blurred(family, left, &seed), &may_fail);
        status = number_apply(family, function, left, &result);
        CHECK_THAT(test, covers(family, value, status, may_fail, result), "function %d of %g",
                   function, number_to_double(left));
    }
}

static void a_range_is_short_only_within_one_kind_of_word(struct test *test) {
    CHECK(test, value_is_short(value_integers(-32767, 32767)));
    CHECK(test, value_is_short(value_integers(0, 65535)));
    CHECK(test, !value_is_short(value_integers(-1, 32768)));
    CHECK(test, !value_is_short(value_join(value_integers(-1, 0), value_integers(0, 40000))));
}

TEST_MAIN(TEST(ranges_cover_what_the_rom_gives),
          TEST(a_range_is_short_only_within_one_kind_of_word))
