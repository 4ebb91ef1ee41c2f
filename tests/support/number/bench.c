#include "tests/support/number/bench.h"

#include "tokenizer/charset.h"
#include <string.h>

enum {
    TEXT = 0x7200,
    STACK_SHARE = 60,
    STACK_GUARD = Z80_BENCH_STACK - 2 - STACK_SHARE - 1, /* below the return address and share */
    GUARD_BYTE = 0xA7,
    KEPT_WORD = 0x5A3C,
    REPORT_COUNT = 3
};

static const char stand_ins[] = "report_6: nop\n"
                                "report_a: nop\n"
                                "report_b: nop\n"
                                "SEED equ 7300h\n"
                                "start:\n"
                                " if used(number_needs_start)\n"
                                " call number_start\n"
                                " endif\n"
                                " ret\n"
                                "routines:\n";
static const int report_codes[REPORT_COUNT] = {6, 10, 11};

const char *number_variant_name(enum number_variant variant) {
    static const char *const names[] = {"default", "compact", "fast-math", "both"};
    return names[variant];
}

bool number_bench_start(struct test *test, struct number_bench *bench, enum family family,
                        enum number_variant variant, const char *const *roots) {
    *bench = (struct number_bench){.family = family};
    const struct z80_bench_setup setup = {.family = family,
                                          .compact = variant & NUMBER_COMPACT,
                                          .fast_math = variant & NUMBER_FAST_MATH,
                                          .folders = Z80_BENCH_NAMES("compiler/runtime/number/"),
                                          .snippet = stand_ins,
                                          .roots = roots};
    if (!z80_bench_start(test, &bench->z80, &setup)) return false;
    bench->reports = z80_bench_address(&bench->z80, "report_6");
    bench->seed = z80_bench_address(&bench->z80, "SEED");
    z80_watch(bench->z80.cpu, bench->reports, bench->reports + (uint32_t)REPORT_COUNT,
              Z80_WATCH_STOP);
    z80_bench_call(&bench->z80, "start");
    return true;
}

size_t number_bench_size(const struct number_bench *bench) {
    return bench->z80.assembly.code_end - z80_bench_address(&bench->z80, "routines");
}

void number_bench_load(const struct number_bench *bench, struct number number) {
    struct z80 *cpu = bench->z80.cpu;
    cpu->a = number.bytes[0];
    cpu->bc = word_at(&number.bytes[1]);
    cpu->de = word_at(&number.bytes[3]);
}

struct number number_bench_accumulator(const struct number_bench *bench) {
    const struct z80 *cpu = bench->z80.cpu;
    return (struct number){{cpu->a, cpu->c, cpu->b, cpu->e, cpu->d}};
}

struct number_outcome number_bench_string(const struct number_bench *bench) {
    const struct z80 *cpu = bench->z80.cpu;
    struct number_outcome outcome = {0};
    for (size_t i = 0; i < cpu->bc && i < NUMBER_TEXT_SIZE - 1; i++)
        outcome.text[i] = (char)charset_unicode(bench->family, cpu->memory[cpu->hl + i]);
    return outcome;
}

static void give_operands(const struct number_bench *bench, const struct number_case *sample) {
    struct z80 *cpu = bench->z80.cpu;
    bool reversed = sample->operation->reversed;
    number_bench_load(bench, reversed ? sample->right : sample->left);
    memcpy(&cpu->memory[NUMBER_BENCH_OPERAND], reversed ? &sample->left : &sample->right,
           NUMBER_SIZE);
    cpu->hl = NUMBER_BENCH_OPERAND;
    cpu->f = (uint8_t)cpu->clock; /* no routine may depend on the flags */
    z80_poke_word(cpu, bench->seed, word_at(&sample->left.bytes[2]));
    if (sample->operation->kind != NUMBER_KIND_PARSE) return;
    cpu->hl = TEXT;
    number_case_encode(sample, &cpu->memory[TEXT]);
}

static bool comparison_holds(int operation, uint8_t flags) {
    bool zero = flags & Z80_ZERO, above = flags & Z80_CARRY;
    switch (operation) {
    case NUMBER_EQUAL: return zero && !above;
    case NUMBER_NOT_EQUAL: return !zero;
    case NUMBER_LESS:
    case NUMBER_GREATER: return above && !zero;
    default: return !above;
    }
}

static struct number_outcome take_result(const struct number_bench *bench,
                                         const struct number_case *sample) {
    const struct z80 *cpu = bench->z80.cpu;
    enum family family = bench->family;
    switch (sample->operation->kind) {
    case NUMBER_KIND_COMPARISON:
        return number_outcome_value(
            family, number_from_integer(family, comparison_holds(sample->operation->code, cpu->f)));
    case NUMBER_KIND_ROUND:
        return number_outcome_rounded(cpu->f & Z80_CARRY, !(cpu->f & Z80_ZERO), cpu->hl);
    case NUMBER_KIND_TO_WORD: return number_outcome_rounded(false, false, cpu->hl);
    case NUMBER_KIND_FORMAT: return number_bench_string(bench);
    case NUMBER_KIND_PARSE:
        if (cpu->f & Z80_CARRY) return number_outcome_text("malformed");
        if (cpu->hl != TEXT + strlen(sample->text))
            return number_outcome_text("stopped at %d", cpu->hl - TEXT);
        break;
    default: break;
    }
    return number_outcome_value(family, number_bench_accumulator(bench));
}

static bool keeps_promises(const struct z80 *cpu, const struct number_case *sample) {
    const struct number *operand = sample->operation->reversed ? &sample->left : &sample->right;
    return cpu->ix == KEPT_WORD && cpu->iy == KEPT_WORD && cpu->af_alt == KEPT_WORD &&
           cpu->i == GUARD_BYTE && cpu->memory[STACK_GUARD] == GUARD_BYTE &&
           !memcmp(&cpu->memory[NUMBER_BENCH_OPERAND], operand, NUMBER_SIZE);
}

struct number_outcome number_bench_run(const struct number_bench *bench,
                                       const struct number_case *sample) {
    struct z80 *cpu = bench->z80.cpu;
    give_operands(bench, sample);
    cpu->ix = cpu->iy = cpu->af_alt = KEPT_WORD;
    cpu->i = cpu->memory[STACK_GUARD] = GUARD_BYTE;
    cpu->sp = Z80_BENCH_STACK;
    uint64_t tstates =
        z80_call(cpu, z80_bench_address(&bench->z80, sample->operation->routine), Z80_BENCH_LIMIT);
    CHECK_THAT(bench->z80.test, keeps_promises(cpu, sample), "%s overstepped",
               sample->operation->routine);
    if (tstates == 0) {
        uint16_t report = (uint16_t)(cpu->pc - bench->reports);
        return report < REPORT_COUNT ? number_outcome_report(report_codes[report])
                                     : number_outcome_text("lost at %04X", cpu->pc);
    }
    struct number_outcome outcome = take_result(bench, sample);
    outcome.tstates = tstates;
    return outcome;
}
