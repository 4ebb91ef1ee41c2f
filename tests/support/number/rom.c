#include "tests/support/number/rom.h"

#include "tests/support/rom.h"
#include "tokenizer/charset.h"
#include <string.h>

enum {
    ROM_END = 0x4000,
    ERROR_RESTART = 8,
    CALCULATOR_STACK = 0x7000,
    TEXT = 0x7800,
    CALLER = 0x7900,
    RETURNED = 0x7A00,
    MACHINE_STACK = 0x7F00,
    RST_CALCULATOR = 0xEF,
    RET = 0xC9,
    TIME_LIMIT = 100000000
};

/* Addresses in and of the ROM. Its calculator's codes for functions are in a row from `negate`. */
struct rom_map {
    uint16_t iy, stack_bottom, stack_end, memory, memory_area, text_pointer, seed;
    uint16_t round, to_word, format, print, parse, rnd, rnd_end;
    uint8_t negate, end_calculation;
};

static const struct rom_map maps[] = {
    [FAMILY_ZX81] = {0x4000, 0x401A, 0x401C, 0x401F, 0x405D, 0x4016, 0x4032, 0x158A, 0x0EA7, 0x15DB,
                     0x07F1, 0x14D9, 0x0F62, 0x0F8A, 0x18, 0x34},
    [FAMILY_SPECTRUM] = {0x5C3A, 0x5C63, 0x5C65, 0x5C68, 0x5C92, 0x5C5D, 0x5C76, 0x2DA2, 0x1E99,
                         0x2DE3, 0x15F2, 0x2C9B, 0x25FD, 0x2625, 0x1B, 0x38}};

static const uint8_t operator_codes[] = {
    [NUMBER_SUBTRACT] = 3,   [NUMBER_MULTIPLY] = 4,   [NUMBER_DIVIDE] = 5,
    [NUMBER_POWER] = 6,      [NUMBER_LESS_EQUAL] = 9, [NUMBER_GREATER_EQUAL] = 10,
    [NUMBER_NOT_EQUAL] = 11, [NUMBER_GREATER] = 12,   [NUMBER_LESS] = 13,
    [NUMBER_EQUAL] = 14,     [NUMBER_ADD] = 15};

static const uint8_t codes_after_negate[] = {
    [NUMBER_NEGATE] = 0, [NUMBER_SIN] = 4,  [NUMBER_COS] = 5, [NUMBER_TAN] = 6,  [NUMBER_ASN] = 7,
    [NUMBER_ACS] = 8,    [NUMBER_ATN] = 9,  [NUMBER_LN] = 10, [NUMBER_EXP] = 11, [NUMBER_INT] = 12,
    [NUMBER_SQR] = 13,   [NUMBER_SGN] = 14, [NUMBER_ABS] = 15};

struct z80 *number_rom_load(struct test *test, enum family family) {
    const struct bytes rom = test_rom(test, family);
    if (!rom.size) return NULL;
    struct z80 *cpu = ARENA_NEW(test->arena, struct z80);
    memcpy(cpu->memory, rom.data, rom.size);
    z80_watch(cpu, 0, ROM_END, Z80_WATCH_WRITE);
    const uint16_t stops[] = {ERROR_RESTART, RETURNED, maps[family].print, maps[family].rnd_end};
    for (size_t i = 0; i < COUNT_OF(stops); i++)
        z80_watch(cpu, stops[i], stops[i] + 1U, Z80_WATCH_STOP);
    return cpu;
}

static void stack_number(struct z80 *cpu, enum family family, struct number number) {
    uint16_t end = z80_peek_word(cpu, maps[family].stack_end);
    number = number_for_rom(family, number);
    memcpy(&cpu->memory[end], number.bytes, NUMBER_SIZE);
    z80_poke_word(cpu, maps[family].stack_end, end + NUMBER_SIZE);
}

static uint16_t prepare_calculation(struct z80 *cpu, const struct rom_map *map, int code) {
    const uint8_t caller[] = {RST_CALCULATOR, (uint8_t)code, map->end_calculation, RET};
    memcpy(&cpu->memory[CALLER], caller, sizeof caller);
    cpu->b = (uint8_t)code; /* where comparisons look for their kind */
    return CALLER;
}

static void prepare_text(struct z80 *cpu, const struct number_case *sample) {
    number_case_encode(sample, &cpu->memory[TEXT]);
    z80_poke_word(cpu, maps[sample->family].text_pointer, TEXT);
    cpu->a = cpu->memory[TEXT];
}

/* Returns where to start. */
static uint16_t prepare(struct z80 *cpu, const struct number_case *sample) {
    const struct rom_map *map = &maps[sample->family];
    int code = sample->operation->code;
    z80_poke_word(cpu, map->stack_bottom, CALCULATOR_STACK);
    z80_poke_word(cpu, map->stack_end, CALCULATOR_STACK);
    z80_poke_word(cpu, map->memory, map->memory_area);
    stack_number(cpu, sample->family, sample->left);
    switch (sample->operation->kind) {
    case NUMBER_KIND_FUNCTION:
        return prepare_calculation(cpu, map, map->negate + codes_after_negate[code]);
    case NUMBER_KIND_ROUND: return map->round;
    case NUMBER_KIND_TO_WORD: return map->to_word;
    case NUMBER_KIND_FORMAT: return map->format;
    case NUMBER_KIND_PARSE: prepare_text(cpu, sample); return map->parse;
    case NUMBER_KIND_RND:
        z80_poke_word(cpu, map->seed, word_at(&sample->left.bytes[2]));
        return map->rnd;
    default:
        stack_number(cpu, sample->family, sample->right);
        return prepare_calculation(cpu, map, operator_codes[code]);
    }
}

static struct number_outcome take_result(const struct z80 *cpu, const struct number_case *sample) {
    enum number_kind kind = sample->operation->kind;
    if (kind == NUMBER_KIND_ROUND)
        return number_outcome_rounded(cpu->f & Z80_CARRY, !(cpu->f & Z80_ZERO), cpu->bc);
    if (kind == NUMBER_KIND_TO_WORD) return number_outcome_rounded(false, false, cpu->bc);
    struct number top;
    uint16_t end = z80_peek_word(cpu, maps[sample->family].stack_end);
    memcpy(top.bytes, &cpu->memory[end - NUMBER_SIZE], NUMBER_SIZE);
    return number_outcome_value(FAMILY_SPECTRUM, top);
}

struct number_outcome number_rom_run(struct z80 *cpu, const struct number_case *sample) {
    const struct rom_map *map = &maps[sample->family];
    struct number_outcome outcome = {0};
    uint64_t start = cpu->clock;
    cpu->iy = map->iy;
    cpu->sp = MACHINE_STACK;
    z80_push(cpu, RETURNED);
    cpu->pc = prepare(cpu, sample);
    for (size_t length = 0;
         z80_run(cpu, start + TIME_LIMIT) && cpu->pc == map->print && length < NUMBER_TEXT_SIZE - 1;
         length++) {
        outcome.text[length] = (char)charset_unicode(sample->family, cpu->a);
        cpu->pc = z80_pop(cpu);
    }
    if (cpu->pc == ERROR_RESTART) return number_outcome_report(cpu->memory[z80_pop(cpu)] + 1);
    if (sample->operation->kind != NUMBER_KIND_FORMAT) outcome = take_result(cpu, sample);
    outcome.tstates = cpu->clock - start;
    return outcome;
}
