/* rom_check.c: judges the C model and each exact Z80 variant by the original ROMs in $ZX_ROMS.

       rom_check [COUNT]    tries COUNT cases (10,000) of each operation on each machine
       rom_check record     prints rom_sample.txt, which the tests use in place of the ROMs */
#include "base/arena.h"
#include "tests/support/number/bench.h"
#include "tests/support/number/rom.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DIFFERENCES_SHOWN = 20 };

struct judging {
    struct test *test;
    enum family family;
    struct z80 *rom;
    struct number_bench benches[NUMBER_EXACT_VARIANTS];
};

static void judge(const struct judging *judging, const struct number_case *sample, const char *who,
                  struct number_outcome got, const struct number_outcome *want) {
    struct test *test = judging->test;
    if (strcmp(got.text, want->text) != 0 && test->failures++ < DIFFERENCES_SHOWN)
        printf("%s: %s gives %s, the ROM %s\n", number_case_describe(sample, test->arena), who,
               got.text, want->text);
}

static bool check_family(struct judging *judging, uint32_t count) {
    for (enum number_variant variant = 0; variant < NUMBER_EXACT_VARIANTS; variant++)
        if (!number_bench_start(judging->test, &judging->benches[variant], judging->family, variant,
                                NULL))
            return false;
    for (const struct number_operation *operation = number_operations; operation->name; operation++)
        for (uint32_t i = 0; i < count; i++) {
            struct number_case sample = number_case_make(operation, judging->family, i);
            struct number_outcome want = number_rom_run(judging->rom, &sample);
            judge(judging, &sample, "the model", number_case_model(&sample), &want);
            for (enum number_variant variant = 0; variant < NUMBER_EXACT_VARIANTS; variant++)
                judge(judging, &sample, number_variant_name(variant),
                      number_bench_run(&judging->benches[variant], &sample), &want);
        }
    printf("%s: %u cases of each operation, %zu differences so far\n",
           machine_of_family(judging->family)->name, count, judging->test->failures);
    return true;
}

static struct number_outcome ask_rom(void *rom, const struct number_case *sample) {
    return number_rom_run(rom, sample);
}

static void record_family(const struct judging *judging) {
    struct buffer text = {.arena = judging->test->arena};
    for (const struct number_operation *operation = number_operations; operation->name; operation++)
        number_sample_write(operation, judging->family, ask_rom, judging->rom, &text);
    fputs(buffer_text(&text), stdout);
}

static int run(struct test *test, const char *argument) {
    for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++) {
        struct judging judging = {
            .test = test, .family = family, .rom = number_rom_load(test, family)};
        if (!judging.rom) {
            fprintf(stderr, "rom_check: $ZX_ROMS has no %s\n", machine_of_family(family)->rom_file);
            return 2;
        }
        if (argument && !strcmp(argument, "record"))
            record_family(&judging);
        else if (!check_family(&judging, argument ? (uint32_t)strtoul(argument, NULL, 10)
                                                  : NUMBER_FULL_COUNT))
            return 2;
    }
    return test->failures != 0;
}

int main(int argc, char **argv) {
    struct arena arena = {0};
    struct diag diag = {.arena = &arena};
    int status = run(&(struct test){.arena = &arena, .diag = &diag}, argc > 1 ? argv[1] : NULL);
    arena_release(&arena);
    return status;
}
