/* The routines keep to the clobber lists and T-states in their own headers, and do what the cases
   of support/number/cases.h leave out. */
#include "base/arena.h"
#include "tests/support/number/bench.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TRIALS = 200, DESTINATION = 0x7400 };

/* Registers are letters here, with small letters for the second set. */
static const char registers[] = "AFBCDEHLbcdehl";
#define N "ABCDE"

static const struct contract {
    const char *routine, *results;
} contracts[] = {{"num_load", N "HL"},
                 {"num_store", "HL"},
                 {"num_copy", "DEHL"},
                 {"num_exchange", N "HL"},
                 {"num_from_word", N},
                 {"num_from_int", N},
                 {"num_zero", N "F"},
                 {"num_test", ""},
                 {"num_neg", N},
                 {"num_abs", N},
                 {"num_sgn", N},
                 {"num_order", "F"},
                 {"num_widen", N},
                 {"num_double", N},
                 {"num_keep", ""},
                 {"num_keep_aside", ""},
                 {"num_multiply_byte", "AHL"},
                 {"num_multiply_words", "DEHL"},
                 {"num_quotient_byte", "ABHL"},
                 {"rnd_next", "HL"},
                 {"int_format", "BCHL"}};

/* The rest of the line that starts with `field` in the routine's header, or null. */
static const char *header_field(struct arena *arena, const char *routine, const char *field) {
    const char *title = arena_format(arena, "\n; %s:", routine);
    for (const struct embedded_file *file = embedded_files(); file->path; file++) {
        const char *text = arena_copy(arena, file->text, file->size);
        const char *header = strstr(text, title);
        if (!header) continue;
        const char *line = strstr(header, field);
        if (!line || line > strstr(header, "\nunit ")) return NULL;
        line += strlen(field);
        return arena_copy(arena, line, strcspn(line, "\n"));
    }
    return NULL;
}

static bool may_change(const struct contract *contract, const char *clobbers, char name) {
    return strchr(contract->results, name) ||
           (name >= 'A' && name <= 'Z' && strchr(clobbers, name)) ||
           (name == 'F' && strstr(clobbers, "flags"));
}

static void read_registers(const struct z80 *cpu, uint8_t values[sizeof registers - 1]) {
    const uint16_t pairs[] = {cpu->af,     cpu->bc,     cpu->de,    cpu->hl,
                              cpu->bc_alt, cpu->de_alt, cpu->hl_alt};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        values[2 * i] = (uint8_t)(pairs[i] >> 8);
        values[2 * i + 1] = (uint8_t)pairs[i];
    }
}

static void set_up_trial(const struct number_bench *bench, const char *routine, uint32_t trial) {
    struct z80 *cpu = bench->z80.cpu;
    struct number_case sample =
        number_case_make(number_operation_named("add"), bench->family, trial);
    uint64_t state = trial;
    number_bench_load(bench, sample.left);
    memcpy(&cpu->memory[NUMBER_BENCH_OPERAND], sample.right.bytes, NUMBER_SIZE);
    cpu->f = (uint8_t)test_random(&state);
    cpu->hl = NUMBER_BENCH_OPERAND;
    if (!strcmp(routine, "num_copy")) cpu->de = DESTINATION;
    if (!strcmp(routine, "int_format")) cpu->hl = (uint16_t)(test_random(&state) >> trial % 32);
    cpu->bc_alt = (uint16_t)test_random(&state);
    cpu->de_alt = (uint16_t)test_random(&state);
    cpu->hl_alt = (uint16_t)test_random(&state);
}

static void check_contract(struct test *test, const struct number_bench *bench,
                           const struct contract *contract) {
    const char *clobbers = header_field(test->arena, contract->routine, "; Clobbers:");
    const char *stated = header_field(test->arena, contract->routine, "; T-states:");
    if (!clobbers) {
        CHECK_THAT(test, false, "%s lists no clobbers", contract->routine);
        return;
    }
    for (uint32_t trial = 0; trial < TRIALS && test->failures == 0; trial++) {
        uint8_t before[sizeof registers], after[sizeof registers];
        set_up_trial(bench, contract->routine, trial);
        read_registers(bench->z80.cpu, before);
        uint64_t tstates = z80_bench_call(&bench->z80, contract->routine);
        read_registers(bench->z80.cpu, after);
        if (stated) CHECK_INT(test, tstates, strtol(stated, NULL, 10));
        for (size_t i = 0; registers[i]; i++)
            CHECK_THAT(test, before[i] == after[i] || may_change(contract, clobbers, registers[i]),
                       "%s changes %c", contract->routine, registers[i]);
    }
}

static void for_each_variant(struct test *test,
                             void (*check)(struct test *, const struct number_bench *)) {
    for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++)
        for (enum number_variant variant = 0; variant < NUMBER_EXACT_VARIANTS; variant++) {
            struct number_bench bench;
            if (number_bench_start(test, &bench, family, variant, NULL)) check(test, &bench);
        }
}

static void check_contracts(struct test *test, const struct number_bench *bench) {
    for (size_t i = 0; i < COUNT_OF(contracts); i++)
        check_contract(test, bench, &contracts[i]);
}

static void headers_tell_the_truth(struct test *test) {
    for_each_variant(test, check_contracts);
}

static void check_words(struct test *test, const struct number_bench *bench) {
    struct z80 *cpu = bench->z80.cpu;
    for (int32_t value = INT16_MIN; value <= INT16_MAX && test->failures == 0;
         value += abs(value) < 1100 ? 1 : 17) {
        cpu->hl = (uint16_t)value;
        z80_bench_call(&bench->z80, "int_format");
        CHECK_TEXT(test, number_bench_string(bench).text, number_outcome_text("%d", value).text);
        cpu->hl = (uint16_t)value;
        z80_bench_call(&bench->z80, "num_from_int");
        CHECK(test, number_to_double(number_bench_accumulator(bench)) == value);
        z80_bench_call(&bench->z80, "num_from_word");
        CHECK(test, number_to_double(number_bench_accumulator(bench)) == (uint16_t)value);
    }
}

static void words_convert_and_print(struct test *test) {
    for_each_variant(test, check_words);
}

static void check_short_int(struct test *test, const struct number_bench *bench) {
    for (uint32_t i = 0; i < 1000; i++) {
        struct number_case sample =
            number_case_make(number_operation_named("int"), bench->family, i);
        double value = number_to_double(sample.left);
        number_bench_run(bench, &sample);
        if (value >= -65535 && value < 65536) CHECK_INT(test, bench->z80.cpu->a, 0);
    }
}

static void int_gives_the_short_form_where_it_fits(struct test *test) {
    for_each_variant(test, check_short_int);
}

static void check_bytes(struct test *test, const struct number_bench *bench) {
    static const struct number_operation to_byte = {"to_byte", "num_to_byte", NUMBER_KIND_TO_WORD,
                                                    0, false};
    static const char *const rows[][2] = {
        {"0", "0"}, {"255.4", "255"}, {"255.6", "report B"}, {"1E9", "report B"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct number_case sample = {.operation = &to_byte, .family = bench->family};
        number_parse(bench->family, bytes_of_text(rows[i][0]), &sample.left);
        CHECK_TEXT(test, number_bench_run(bench, &sample).text, rows[i][1]);
    }
}

static void a_byte_ends_at_255(struct test *test) {
    for_each_variant(test, check_bytes);
}

/* What each ROM makes of untidy text: the value or where it stopped, ZX81 first. */
static void check_untidy_literals(struct test *test, const struct number_bench *bench) {
    static const char *const rows[][3] = {
        {"1 2", "8440000000", "stopped at 1"},     {"1. 5", "8140000000", "8140000000"},
        {"1.5 E 1", "8470000000", "8470000000"},   {"1E1 0", "A21502F900", "stopped at 3"},
        {"1.2.3", "stopped at 3", "stopped at 3"}, {".", "0000000000", "malformed"},
        {"1E", "8100000000", "malformed"},         {"1E+", "8100000000", "malformed"},
        {"E1", "malformed", "malformed"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct number_case sample = {.operation = number_operation_named("parse"),
                                     .family = bench->family};
        snprintf(sample.text, sizeof sample.text, "%s", rows[i][0]);
        CHECK_TEXT(test, number_bench_run(bench, &sample).text, rows[i][1 + bench->family]);
    }
}

static void untidy_literals_are_read_as_the_rom_reads_them(struct test *test) {
    for_each_variant(test, check_untidy_literals);
}

static void whole_numbers_link_no_floating_point(struct test *test) {
    struct number_bench bench;
    int64_t address = 0;
    if (number_bench_start(test, &bench, FAMILY_SPECTRUM, NUMBER_DEFAULT,
                           Z80_BENCH_NAMES("int_format", "rnd_next")))
        CHECK(test, !assembly_lookup(&bench.z80.assembly, "num_widen", &address));
}

TEST_MAIN(TEST(headers_tell_the_truth), TEST(words_convert_and_print), TEST(a_byte_ends_at_255),
          TEST(int_gives_the_short_form_where_it_fits),
          TEST(untidy_literals_are_read_as_the_rom_reads_them),
          TEST(whole_numbers_link_no_floating_point))
