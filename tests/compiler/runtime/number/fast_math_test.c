/* The FAST_MATH functions: no less accurate than the ROM's, with the same reports. */
#include "tests/support/number/accuracy.h"
#include <math.h>
#include <string.h>

enum { ACCURACY_CASES = 1500, REPORT_CASES = 1000 };

static void check_accuracy(struct test *test, enum family family, enum number_variant variant) {
    struct number_bench bench;
    if (!number_bench_start(test, &bench, family, variant, NULL)) return;
    for (const struct number_range *range = number_ranges; range->operation; range++) {
        struct number_error ours, rom;
        number_accuracy_measure(&bench, range, ACCURACY_CASES, &ours, &rom);
        CHECK_THAT(test, ours.mean <= rom.mean && ours.most <= rom.most,
                   "%s from 2^%d: mean %.2f and most %.2f, against %.2f and %.2f", range->operation,
                   range->least, ours.mean, ours.most, rom.mean, rom.most);
    }
}

static void no_range_is_less_accurate_than_the_rom(struct test *test) {
    check_accuracy(test, FAMILY_SPECTRUM, NUMBER_FAST_MATH);
    check_accuracy(test, FAMILY_ZX81, NUMBER_COMPACT_FAST_MATH);
}

static bool is_report(const struct number_outcome *outcome) {
    return outcome->text[0] == 'r';
}

/* The Spectrum's own functions stumble where a step comes to -65536; the ZX81's do not. */
static struct number_outcome sound_outcome(struct number_case sample) {
    if (number_to_double(sample.left) != -65536 && number_to_double(sample.right) != -65536)
        sample.family = FAMILY_ZX81;
    return number_case_model(&sample);
}

static void check_reports(struct test *test, const struct number_bench *bench, const char *name) {
    for (uint32_t i = 0; i < REPORT_CASES; i++) {
        struct number_case sample =
            number_case_make(number_operation_named(name), bench->family, i);
        struct number_outcome got = number_bench_run(bench, &sample);
        struct number_outcome want = sound_outcome(sample);
        if ((is_report(&got) || is_report(&want)) && strcmp(got.text, want.text) != 0)
            CHECK_THAT(test, false, "%s: got %s, want %s",
                       number_case_describe(&sample, test->arena), got.text, want.text);
    }
}

static void reports_are_the_roms(struct test *test) {
    static const char *const names[] = {"sqr", "sin", "cos", "tan", "asn", "acs",
                                        "atn", "ln",  "exp", "pow", "rpow"};
    for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++) {
        struct number_bench bench;
        if (!number_bench_start(test, &bench, family, NUMBER_FAST_MATH, NULL)) return;
        for (size_t i = 0; i < COUNT_OF(names); i++)
            check_reports(test, &bench, names[i]);
    }
}

static double result(const struct number_bench *bench, const char *name, int32_t left,
                     int32_t right) {
    struct number_case sample = {number_operation_named(name), bench->family,
                                 number_from_integer(FAMILY_SPECTRUM, left),
                                 number_from_integer(FAMILY_SPECTRUM, right), ""};
    struct number_outcome outcome = number_bench_run(bench, &sample);
    return is_report(&outcome) ? NAN : number_to_double(outcome.number);
}

static void whole_answers_are_exact(struct test *test) {
    struct number_bench bench;
    if (!number_bench_start(test, &bench, FAMILY_SPECTRUM, NUMBER_FAST_MATH, NULL)) return;
    for (int32_t root = 0; root < 46340; root += 1 + root / 100)
        CHECK_THAT(test, result(&bench, "sqr", root * root, 0) == root, "SQR of %d squared", root);
    CHECK(test, result(&bench, "pow", 2, 100) == 0x1p100);
    CHECK(test, result(&bench, "pow", 7, 11) == 1977326743);
    CHECK(test, result(&bench, "pow", 7, 0) == 1);
    CHECK(test, result(&bench, "pow", 0, 0) == 1);
    CHECK(test, result(&bench, "exp", 0, 0) == 1);
    CHECK(test, result(&bench, "exp", -100, 0) == 0);
    CHECK(test, result(&bench, "cos", 0, 0) == 1);
    CHECK(test, result(&bench, "sin", 0, 0) == 0);
    CHECK(test, result(&bench, "ln", 1, 0) == 0);
    CHECK(test, result(&bench, "acs", 1, 0) == 0);
}

TEST_MAIN(TEST(no_range_is_less_accurate_than_the_rom), TEST(reports_are_the_roms),
          TEST(whole_answers_are_exact))
