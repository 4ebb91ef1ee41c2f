#include "emulator/z80/z80.h"
#include "tests/support/test.h"

#include <string.h>
#include <zlib.h>

enum { ORIGIN = 0x8000, STACK = 0xF000 };

static struct z80 *load(struct test *test, struct bytes code) {
    struct z80 *cpu = ARENA_NEW(test->arena, struct z80);
    memcpy(cpu->memory + ORIGIN, code.data, code.size);
    cpu->pc = ORIGIN;
    cpu->sp = STACK;
    return cpu;
}

static struct z80 *run(struct test *test, struct bytes code) {
    struct z80 *cpu = load(test, code);
    while (cpu->pc < ORIGIN + code.size)
        z80_step(cpu);
    return cpu;
}

static void instructions_take_their_documented_time(struct test *test) {
    static const struct {
        uint8_t code[4], tstates;
    } timings[] = {{{0x00}, 4},
                   {{0x03}, 6},
                   {{0x09}, 11},
                   {{0x10}, 13},
                   {{0x20}, 12},
                   {{0x28}, 7},
                   {{0x22}, 16},
                   {{0x34}, 11},
                   {{0xC0}, 11},
                   {{0xC8}, 5},
                   {{0xCC}, 10},
                   {{0xCD}, 17},
                   {{0xD3}, 11},
                   {{0xE3}, 19},
                   {{0xFF}, 11},
                   {{0xCB, 0x00}, 8},
                   {{0xCB, 0x46}, 12},
                   {{0xCB, 0xC6}, 15},
                   {{0xED, 0x42}, 15},
                   {{0xED, 0x57}, 9},
                   {{0xED, 0x6F}, 18},
                   {{0xED, 0xA0}, 16},
                   {{0xED, 0xB0}, 21},
                   {{0xED, 0x00}, 8},
                   {{0xDD, 0x24}, 8},
                   {{0xDD, 0x36}, 19},
                   {{0xFD, 0x34}, 23},
                   {{0xDD, 0xE9}, 8},
                   {{0xDD, 0xCB, 0, 0x46}, 20},
                   {{0xDD, 0xCB, 0, 0x06}, 23}};
    for (size_t i = 0; i < COUNT_OF(timings); i++) {
        struct z80 *cpu = load(test, (struct bytes){timings[i].code, sizeof timings[i].code});
        z80_step(cpu);
        CHECK_THAT(test, cpu->clock == timings[i].tstates, "%02X %02X took %d", timings[i].code[0],
                   timings[i].code[1], (int)cpu->clock);
    }
}

static void arithmetic_sets_every_flag(struct test *test) {
    CHECK_INT(test, run(test, BYTES(0x3E, 0x7F, 0xC6, 0x01))->af, 0x8094);       /* 7Fh + 1 */
    CHECK_INT(test, run(test, BYTES(0xD6, 0x01))->af, 0xFFBB);                   /* 0 - 1 */
    CHECK_INT(test, run(test, BYTES(0xFE, 0x28))->af, 0x00BB);                   /* CP 28h */
    CHECK_INT(test, run(test, BYTES(0x3E, 0x99, 0xC6, 0x01, 0x27))->af, 0x0055); /* 99 + 1, DAA */
    CHECK_INT(test, run(test, BYTES(0x3E, 0x80, 0xED, 0x44))->af, 0x8087);       /* NEG */
}

static void scf_copies_old_flags_only_after_an_instruction_that_left_them(struct test *test) {
    CHECK_INT(test, run(test, BYTES(0xFE, 0x28, 0x37))->f, 0x81);
    CHECK_INT(test, run(test, BYTES(0xFE, 0x28, 0x00, 0x37))->f, 0xA9);
}

static void bit_of_memory_shows_memptr(struct test *test) {
    struct z80 *cpu = run(test, BYTES(0x3A, 0xFF, 0x27, 0xCB, 0x46)); /* LD A,(27FFh); BIT 0,(HL) */
    CHECK_INT(test, cpu->memptr, 0x2800);
    CHECK_INT(test, cpu->f & (Z80_BIT_3 | Z80_BIT_5), 0x28);
}

static void undocumented_index_instructions_work(struct test *test) {
    struct z80 *cpu = run(test, BYTES(0xDD, 0x26, 0x90,       /* LD IXH,90h */
                                      0xDD, 0xCB, 0xFF, 0x34, /* SLL (IX-1),H */
                                      0xDD, 0x6E, 0xFF));     /* LD L,(IX-1) */
    CHECK_INT(test, cpu->ix, 0x9000);
    CHECK_INT(test, cpu->memory[0x8FFF], 1);
    CHECK_INT(test, cpu->hl, 0x0101);
}

static void refresh_counts_fetches_and_keeps_its_top_bit(struct test *test) {
    struct z80 *cpu = run(test, BYTES(0x3E, 0xFE, 0xED, 0x4F, 0xDD, 0xCB, 0, 0x46, 0xED, 0x5F));
    CHECK_INT(test, cpu->a, 0x82);
}

static void interrupts_wait_for_the_instruction_after_ei(struct test *test) {
    struct z80 *cpu = load(test, BYTES(0xFB, 0x76));
    CHECK(test, !z80_interrupt(cpu));
    z80_step(cpu);
    CHECK(test, !z80_interrupt(cpu));
    z80_step(cpu);
    z80_run(cpu, 99);
    CHECK(test, z80_interrupt(cpu) && !cpu->halted && !cpu->iff1);
    CHECK_INT(test, cpu->clock, 100 + 13);
    CHECK_INT(test, cpu->pc, 0x38);
    CHECK_INT(test, z80_pop(cpu), ORIGIN + 2);
}

static void mode_2_takes_its_vector_from_the_table(struct test *test) {
    struct z80 *cpu = run(test, BYTES(0x3E, 0x90, 0xED, 0x47, 0xED, 0x5E, 0xFB, 0x00));
    z80_poke_word(cpu, 0x90FF, 0x1234);
    uint64_t before = cpu->clock;
    CHECK(test, z80_interrupt(cpu));
    CHECK_INT(test, cpu->pc, 0x1234);
    CHECK_INT(test, cpu->clock - before, 19);
}

static void retn_restores_what_nmi_disabled(struct test *test) {
    struct z80 *cpu = run(test, BYTES(0xFB));
    z80_poke_word(cpu, 0x66, 0x45ED);
    z80_nmi(cpu);
    CHECK(test, cpu->pc == 0x66 && !cpu->iff1 && cpu->clock == 4 + 11);
    z80_step(cpu);
    CHECK(test, cpu->pc == ORIGIN + 1 && cpu->iff1);
}

static void memory_full_of_prefixes_still_meets_the_deadline(struct test *test) {
    struct z80 *cpu = load(test, BYTES(0));
    memset(cpu->memory, 0xDD, sizeof cpu->memory);
    z80_run(cpu, 1000);
    CHECK_INT(test, cpu->clock, 1000);
}

static void call_times_a_routine_or_gives_up(struct test *test) {
    struct z80 *cpu = load(test, BYTES(0x23, 0xC9, 0x18, 0xFE));
    CHECK_INT(test, z80_call(cpu, ORIGIN, 100), 16);
    CHECK_INT(test, z80_call(cpu, ORIGIN + 2, 100), 0);
}

static void randomise(struct z80 *cpu, uint64_t *seed) {
    uint16_t *pairs[] = {&cpu->af, &cpu->bc, &cpu->de, &cpu->hl, &cpu->ix, &cpu->iy, &cpu->sp};
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        *pairs[i] = (uint16_t)test_random(seed);
    cpu->pc = ORIGIN;
    cpu->halted = false;
}

static uint32_t fingerprint(struct test *test, struct bytes prefix) {
    enum { TRIALS = 64 };
    struct z80 *cpu = load(test, prefix);
    uint64_t seed = 1;
    uLong sum = 0;
    for (size_t i = 0; i < Z80_MEMORY_SIZE; i++)
        cpu->memory[i] = (uint8_t)test_random(&seed);
    for (unsigned trial = 0; trial < 256 * TRIALS; trial++) {
        randomise(cpu, &seed);
        memcpy(cpu->memory + ORIGIN, prefix.data, prefix.size);
        cpu->memory[ORIGIN + prefix.size] = (uint8_t)trial;
        z80_poke_word(cpu, (uint16_t)(ORIGIN + prefix.size + 1), (uint16_t)test_random(&seed));
        z80_step(cpu);
        const uint16_t state[] = {cpu->af, cpu->bc, cpu->de,     cpu->hl, cpu->ix,
                                  cpu->iy, cpu->sp, cpu->memptr, cpu->pc, (uint16_t)cpu->clock};
        uint8_t bytes[sizeof state];
        for (size_t i = 0; i < COUNT_OF(state); i++)
            word_put(bytes + 2 * i, state[i]);
        sum = crc32(sum, bytes, sizeof bytes);
    }
    return (uint32_t)crc32(sum, cpu->memory, Z80_MEMORY_SIZE);
}

/* Recorded from this core as it passed zexall and the Fuse vectors, which are too slow or not ours
   to keep. If one changes, run those (docs/accuracy.md says how). */
static void every_opcode_behaves_as_recorded(struct test *test) {
    CHECK_INT(test, fingerprint(test, bytes_of_text("")), 0xA1321076);
    CHECK_INT(test, fingerprint(test, BYTES(0xCB)), 0x724F27AA);
    CHECK_INT(test, fingerprint(test, BYTES(0xED)), 0x9542B68A);
    CHECK_INT(test, fingerprint(test, BYTES(0xDD)), 0x072AEB5D);
    CHECK_INT(test, fingerprint(test, BYTES(0xFD, 0xCB, 0xF9)), 0x976DD13D);
}

TEST_MAIN(TEST(instructions_take_their_documented_time), TEST(arithmetic_sets_every_flag),
          TEST(scf_copies_old_flags_only_after_an_instruction_that_left_them),
          TEST(bit_of_memory_shows_memptr), TEST(undocumented_index_instructions_work),
          TEST(refresh_counts_fetches_and_keeps_its_top_bit),
          TEST(interrupts_wait_for_the_instruction_after_ei),
          TEST(mode_2_takes_its_vector_from_the_table), TEST(retn_restores_what_nmi_disabled),
          TEST(memory_full_of_prefixes_still_meets_the_deadline),
          TEST(call_times_a_routine_or_gives_up), TEST(every_opcode_behaves_as_recorded))
