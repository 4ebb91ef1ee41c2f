/* The C model gives what was recorded from the original ROMs (see rom_check.c). */
#include "base/arena.h"
#include "tests/support/number/cases.h"
#include "tests/support/test.h"
#include <stdio.h>
#include <string.h>

static struct number_outcome ask_model(void *context, const struct number_case *sample) {
    (void)context;
    return number_case_model(sample);
}

static void check_lines(struct test *test, const char *lines, FILE *recorded) {
    char want[4 * NUMBER_TEXT_SIZE];
    while (*lines) {
        size_t length = strcspn(lines, "\n") + 1;
        if (!CHECK(test, fgets(want, sizeof want, recorded) != NULL)) return;
        CHECK_TEXT(test, arena_copy(test->arena, lines, length), want);
        lines += length;
    }
}

static void the_model_equals_both_roms(struct test *test) {
    FILE *recorded = fopen("tests/compiler/runtime/number/rom_sample.txt", "r");
    if (!recorded) {
        CHECK_THAT(test, false, "the sample is missing");
        return;
    }
    struct buffer text = {.arena = test->arena};
    for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++)
        for (const struct number_operation *operation = number_operations; operation->name;
             operation++)
            number_sample_write(operation, family, ask_model, NULL, &text);
    check_lines(test, buffer_text(&text), recorded);
    fclose(recorded);
}

TEST_MAIN(TEST(the_model_equals_both_roms))
