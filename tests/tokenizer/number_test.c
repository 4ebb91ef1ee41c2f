/* The ROMs' best-known habits. tests/compiler/runtime/number has a wide recorded sample. */
#include "tests/support/test.h"
#include "tokenizer/number.h"

static struct number literal(enum family family, const char *text) {
    struct number number = {{0}};
    bool negative = *text == '-';
    number_parse(family, bytes_of_text(text + negative), &number);
    if (negative) number_apply(family, NUMBER_NEGATE, number, &number);
    return number;
}

static const char *shown(struct test *test, enum family family, struct number number) {
    struct buffer text = {.arena = test->arena};
    number_format(family, number, &text);
    return buffer_text(&text);
}

static void check_literal(struct test *test, enum family family, const char *text,
                          struct bytes want) {
    struct number number = literal(family, text);
    CHECK_BYTES(test, ((struct bytes){number.bytes, NUMBER_SIZE}), want);
}

static void literals_have_the_roms_rounding(struct test *test) {
    for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++) {
        check_literal(test, family, ".5", BYTES(0x7F, 0x7F, 0xFF, 0xFF, 0xFF));
        check_literal(test, family, "0.1", BYTES(0x7D, 0x4C, 0xCC, 0xCC, 0xCC));
        check_literal(test, family, "51.58", BYTES(0x86, 0x4E, 0x51, 0xEB, 0x85));
    }
    check_literal(test, FAMILY_ZX81, "1 000", BYTES(0x8A, 0x7A, 0, 0, 0));
    check_literal(test, FAMILY_SPECTRUM, "1e3", BYTES(0, 0, 0xE8, 3, 0));
}

static void each_machine_has_its_own_format(struct test *test) {
    static const char *const rows[][3] = {
        {"1E8", "100000000", "1E+8"}, {"123456789", "123456790", "1.2345679E+8"},
        {"-.25", "-0.25", "-0.25"},   {"0.00001", ".00001", ".00001"},
        {"0.000001", "1E-6", "1E-6"}, {"1E13", "1E+13", "1E+13"}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++)
            CHECK_TEXT(test, shown(test, family, literal(family, rows[i][0])), rows[i][1 + family]);
}

static void the_machines_print_a_different_last_digit(struct test *test) {
    static const char *const want[] = {"1.8626452E-9", "1.8626451E-9"};
    for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++) {
        struct number x;
        number_apply(family, NUMBER_SQR, literal(family, "25"), &x);
        number_operate(family, NUMBER_SUBTRACT, x, literal(family, "5"), &x);
        CHECK_TEXT(test, shown(test, family, x), want[family]);
    }
}

static void only_the_spectrum_trips_on_minus_65536(struct test *test) {
    static const char *const want[] = {"-65536", "-1"};
    for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++) {
        struct number x;
        number_apply(family, NUMBER_INT, literal(family, "-65536"), &x);
        CHECK_TEXT(test, shown(test, family, x), want[family]);
    }
}

static void faults_have_the_roms_report(struct test *test) {
    for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++) {
        struct number x, two = literal(family, "2"), huge = literal(family, "1E38");
        CHECK_INT(test, number_operate(family, NUMBER_POWER, literal(family, "-2"), two, &x),
                  NUMBER_INVALID_ARGUMENT);
        CHECK_INT(test, number_operate(family, NUMBER_MULTIPLY, huge, two, &x), NUMBER_TOO_BIG);
        CHECK_INT(test, number_operate(family, NUMBER_LESS, literal(family, "-1E38"), huge, &x),
                  NUMBER_TOO_BIG);
        CHECK_INT(test, number_parse(family, bytes_of_text("1E99999999999"), &x), NUMBER_TOO_BIG);
    }
}

static void a_small_negative_is_out_of_range_only_on_the_zx81(struct test *test) {
    uint16_t word = 1;
    CHECK(test, !number_to_word(FAMILY_ZX81, literal(FAMILY_ZX81, "-.1"), &word));
    CHECK(test, number_to_word(FAMILY_SPECTRUM, literal(FAMILY_SPECTRUM, "-.1"), &word));
    CHECK_INT(test, word, 0);
}

TEST_MAIN(TEST(literals_have_the_roms_rounding), TEST(each_machine_has_its_own_format),
          TEST(the_machines_print_a_different_last_digit),
          TEST(only_the_spectrum_trips_on_minus_65536), TEST(faults_have_the_roms_report),
          TEST(a_small_negative_is_out_of_range_only_on_the_zx81))
