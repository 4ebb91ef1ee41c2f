/* Random programs end alike however they are compiled, and as the interpreter ends them.

   RANDOM_COUNT     programs for each machine
   RANDOM_FIRST     the first seed
   ZX_ROMS          a folder of the original ROMs, to compare with their interpreters
   RANDOM_SHOW      if set, prints each listing

   A program that differs is shrunk and printed. */
#include "tests/support/random/judge.h"
#include "tests/support/random/shrink.h"
#include "tests/support/rom.h"
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MIXED_PLANS = 11, DEFAULT_COUNT = 12, MAX_FAULTS = 8, REPORT_STOP = 9 };

static bool differs(const struct random_program *program, void *trial) {
    struct arena arena = {0};
    enum random_verdict verdict = random_judge(program, trial, &arena).verdict;
    arena_release(&arena);
    return verdict == VERDICT_DIFFERENT;
}

static void report_fault(struct test *test, uint64_t seed, struct random_program program,
                         struct random_trial *trial, struct arena *arena) {
    program = random_shrink(program, trial, differs, arena);
    struct random_judgement judgement = random_judge(&program, trial, arena);
    CHECK_THAT(test, false, "seed %" PRIu64 ", plan %d%s%s:\n%s-- expected\n%s-- got\n%s", seed,
               trial->options.plans_skipped, trial->options.compact ? ", compact" : "",
               trial->options.unoptimised ? ", unoptimised" : "", random_listing(&program, arena),
               judgement.reference, judgement.tried);
    fflush(stdout);
}

/* Every program is tried as it is normally compiled, and some in another way as well. */
static struct random_judgement try_seed(struct test *test, enum family family, uint64_t seed,
                                        struct bytes rom, struct arena *arena) {
    struct random_program program = random_generate(family, seed, arena);
    if (getenv("RANDOM_SHOW"))
        printf("# seed %" PRIu64 "\n%s", seed, random_listing(&program, arena));
    struct random_trial trial = {.rom = rom};
    struct random_judgement judgement = random_judge(&program, &trial, arena);
    struct compile_options other = {.compact = seed % 4 == 0,
                                    .unoptimised = rom.size > 0 && seed % 8 == 1,
                                    .plans_skipped =
                                        (uint8_t)(seed % 4 >= 2 ? 1 + seed % MIXED_PLANS : 0)};
    if (judgement.verdict == VERDICT_SAME &&
        (other.compact || other.unoptimised || other.plans_skipped)) {
        trial.options = other;
        judgement = random_judge(&program, &trial, arena);
    }
    if (judgement.verdict == VERDICT_DIFFERENT) report_fault(test, seed, program, &trial, arena);
    CHECK_THAT(test, judgement.verdict != VERDICT_INVALID, "seed %" PRIu64 ": %s", seed,
               judgement.reference);
    return judgement;
}

/* A program that never ends in the reference shows nothing, so another takes its place. */
static void compare_programs(struct test *test, enum family family) {
    struct bytes rom = test_rom(test, family);
    uint64_t count = test_setting("RANDOM_COUNT", DEFAULT_COUNT), judged = 0, undecided = 0,
             whole = 0;
    for (uint64_t seed = test_setting("RANDOM_FIRST", 1);
         judged < count && undecided <= count && test->failures < MAX_FAULTS; seed++) {
        struct arena arena = {0};
        struct random_judgement judgement = try_seed(test, family, seed, rom, &arena);
        arena_release(&arena);
        undecided += judgement.verdict == VERDICT_UNDECIDED;
        judged += judgement.verdict != VERDICT_UNDECIDED;
        whole += judgement.verdict == VERDICT_SAME &&
                 (judgement.report == 0 || judgement.report == REPORT_STOP);
    }
    printf("    %" PRIu64 " compared, %zu differed, %" PRIu64 " ran to their end; %" PRIu64
           " set aside\n",
           judged, test->failures, whole, undecided);
    CHECK_THAT(test, 2 * whole >= count, "too few programs ran to their end");
}

static void zx81_programs_end_alike(struct test *test) {
    compare_programs(test, FAMILY_ZX81);
}

static void spectrum_programs_end_alike(struct test *test) {
    compare_programs(test, FAMILY_SPECTRUM);
}

static bool has_sign_function(const struct random_program *program, void *context) {
    (void)context;
    return strstr(program->marked, "SGN ") != NULL;
}

static void shrinks_to_the_part_at_fault(struct test *test) {
    struct random_program program = {0};
    for (uint64_t seed = 1; !program.marked || !has_sign_function(&program, NULL); seed++)
        program = random_generate(FAMILY_SPECTRUM, seed, test->arena);
    struct random_program small = random_shrink(program, NULL, has_sign_function, test->arena);
    CHECK(test, has_sign_function(&small, NULL));
    CHECK_THAT(test, strlen(program.marked) > 500 && strlen(small.marked) < 50, "%s", small.marked);
    CHECK(test, strchr(small.marked, '\n') == strrchr(small.marked, '\n'));
}

TEST_MAIN(TEST(zx81_programs_end_alike), TEST(spectrum_programs_end_alike),
          TEST(shrinks_to_the_part_at_fault))
