/* numbers.c: prints the T-states and bytes of the arithmetic routines, beside the T-states of the
   original ROM if $ZX_ROMS has it. The argument is the machine, or `errors` for the errors of the
   fast-math functions beside the ROM's. */
#include "base/arena.h"
#include "tests/support/number/accuracy.h"
#include "tests/support/number/rom.h"
#include <stdio.h>
#include <string.h>

enum { SAMPLES = 500 };

/* Of either sign unless it says otherwise. */
enum operand {
    NONE,
    REAL,     /* 32 random bits, from 1/4 to 8 */
    POSITIVE, /* the same, but above zero */
    FRACTION, /* the same, below 1 */
    HUNDREDS, /* the same, from 16 to 512 and above zero */
    SMALL,    /* a whole number from 1 to 100 */
    WORD      /* a whole number up to 30,000 */
};

static const char *const operand_names[] = {"",     "real",  "real", "fraction",
                                            "real", "small", "word"};

static const struct workload {
    const char *operation;
    enum operand left, right;
} workloads[] = {{"add", WORD, WORD},       {"add", REAL, REAL},     {"add", REAL, SMALL},
                 {"sub", WORD, WORD},       {"sub", REAL, REAL},     {"mul", SMALL, SMALL},
                 {"mul", REAL, SMALL},      {"mul", SMALL, REAL},    {"mul", REAL, REAL},
                 {"square", REAL, NONE},    {"div", REAL, SMALL},    {"div", WORD, SMALL},
                 {"div", REAL, REAL},       {">", WORD, WORD},       {">", REAL, REAL},
                 {">", REAL, SMALL},        {"int", REAL, NONE},     {"to_word", HUNDREDS, NONE},
                 {"rnd", WORD, NONE},       {"format", WORD, NONE},  {"format", REAL, NONE},
                 {"parse", HUNDREDS, NONE}, {"sqr", POSITIVE, NONE}, {"sin", REAL, NONE},
                 {"cos", REAL, NONE},       {"tan", REAL, NONE},     {"asn", FRACTION, NONE},
                 {"acs", FRACTION, NONE},   {"atn", REAL, NONE},     {"ln", POSITIVE, NONE},
                 {"exp", REAL, NONE},       {"pow", POSITIVE, REAL}};

static struct number draw(uint64_t *state, enum operand operand) {
    uint32_t bits = test_random(state);
    bool negative = bits >> 31 && operand != POSITIVE && operand != HUNDREDS;
    int power = (int)(bits % 5) + (operand == FRACTION ? -4 : operand == HUNDREDS ? 5 : -1);
    struct number number =
        operand == SMALL  ? number_from_integer(FAMILY_SPECTRUM, (int32_t)(1 + bits % 100))
        : operand == WORD ? number_from_integer(FAMILY_SPECTRUM, (int32_t)(bits % 30001))
                          : number_random_long(state, power);
    if (negative) number_apply(FAMILY_SPECTRUM, NUMBER_NEGATE, number, &number);
    return number;
}

static struct number_case make_case(const struct workload *workload, enum family family,
                                    uint64_t *state) {
    struct number_case sample = {.operation = number_operation_named(workload->operation),
                                 .family = family,
                                 .left = draw(state, workload->left)};
    sample.right = workload->right == NONE ? sample.left : draw(state, workload->right);
    snprintf(sample.text, sizeof sample.text, "%.2f", number_to_double(sample.left));
    return sample;
}

static bool print_variant(struct test *test, const struct workload *workload, enum family family,
                          enum number_variant variant) {
    struct number_bench bench;
    const char *routine = number_operation_named(workload->operation)->routine;
    if (!number_bench_start(test, &bench, family, variant, Z80_BENCH_NAMES(routine))) return false;
    uint64_t state = 1, least = UINT64_MAX, most = 0, total = 0;
    for (int i = 0; i < SAMPLES; i++) {
        struct number_case sample = make_case(workload, family, &state);
        uint64_t tstates = number_bench_run(&bench, &sample).tstates;
        least = tstates < least ? tstates : least;
        most = tstates > most ? tstates : most;
        total += tstates;
    }
    if (variant == NUMBER_DEFAULT)
        printf(" |%6u %6u %6u", (unsigned)least, (unsigned)(total / SAMPLES), (unsigned)most);
    else
        printf(" |%6u", (unsigned)(total / SAMPLES));
    printf(" %5zu", number_bench_size(&bench));
    return true;
}

static void print_rom(struct z80 *rom, const struct workload *workload, enum family family) {
    uint64_t state = 1, total = 0;
    for (int i = 0; i < SAMPLES; i++) {
        struct number_case sample = make_case(workload, family, &state);
        total += number_rom_run(rom, &sample).tstates;
    }
    printf(" |%7u", (unsigned)(total / SAMPLES));
}

static bool print_totals(struct test *test, enum family family) {
    VECTOR(const char *) roots = {0};
    for (const struct number_operation *operation = number_operations; operation->name; operation++)
        VECTOR_PUSH(test->arena, roots, operation->routine);
    VECTOR_PUSH(test->arena, roots, NULL);
    printf("bytes with every operation:");
    for (enum number_variant variant = 0; variant <= NUMBER_FAST_MATH; variant++) {
        struct number_bench bench;
        if (!number_bench_start(test, &bench, family, variant, roots.items)) return false;
        printf(" %s %zu", number_variant_name(variant), number_bench_size(&bench));
    }
    printf("\n");
    return true;
}

static bool print_table(struct test *test, const struct machine *machine) {
    struct z80 *rom = number_rom_load(test, machine->family);
    printf("%-22s |%-26s |%-12s |%-12s%s\n", machine->name, " default", " compact", " fast-math",
           rom ? " | ROM" : "");
    printf("%-22s |   min   mean    max bytes |  mean bytes |  mean bytes%s\n", "T-states",
           rom ? " |   mean" : "");
    for (const struct workload *row = workloads; row < workloads + COUNT_OF(workloads); row++) {
        printf("%-7s %-8s %-5s", row->operation, operand_names[row->left],
               operand_names[row->right]);
        for (enum number_variant variant = 0; variant <= NUMBER_FAST_MATH; variant++)
            if (!print_variant(test, row, machine->family, variant)) return false;
        if (rom) print_rom(rom, row, machine->family);
        printf("\n");
    }
    return print_totals(test, machine->family);
}

static bool print_errors(struct test *test) {
    struct number_bench bench;
    if (!number_bench_start(test, &bench, FAMILY_SPECTRUM, NUMBER_FAST_MATH, NULL)) return false;
    printf("%-22s | fast-math mean     most |  ROM mean       most\n", "error in last places");
    for (const struct number_range *range = number_ranges; range->operation; range++) {
        struct number_error ours, rom;
        number_accuracy_measure(&bench, range, NUMBER_FULL_COUNT, &ours, &rom);
        printf("%-4s 2^%-4d to 2^%-5d | %14.2f %8.2f | %9.2f %10.2f\n", range->operation,
               range->least, range->most, ours.mean, ours.most, rom.mean, rom.most);
    }
    return true;
}

int main(int argc, char **argv) {
    bool errors = argc == 2 && !strcmp(argv[1], "errors");
    const struct machine *machine = argc == 2 ? machine_named(argv[1]) : NULL;
    if (!errors && (!machine || machine->family == FAMILY_MZ80K)) {
        fprintf(stderr, "usage: numbers zx81|spectrum|errors\n");
        return 2;
    }
    struct arena arena = {0};
    struct diag diag = {.arena = &arena};
    struct test test = {.arena = &arena, .diag = &diag};
    bool printed = errors ? print_errors(&test) : print_table(&test, machine);
    arena_release(&arena);
    return !printed;
}
