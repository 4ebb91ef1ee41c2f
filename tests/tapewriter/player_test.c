/* Blocks as pulses, against the timings of the ROMs' own SAVE routines. */
#include <math.h>

#include "tapewriter/player.h"
#include "tests/support/tapes.h"

enum { ZX81_T = 56, SPECTRUM_T = 52, MICROSECOND = 182 };

/* Checks that `count` cycles follow at `*at`, and steps past them. */
static void check_cycles(struct test *test, const struct pulse_list *list, size_t *at, size_t count,
                         uint32_t first, uint32_t second) {
    bool held = *at + 2 * count <= list->all.count;
    for (size_t i = 0; held && i < count; i++, *at += 2) {
        const struct pulse *pulse = &list->all.items[*at];
        held = pulse[0].ticks == first && pulse[1].ticks == second &&
               pulse[0].level == -pulse[1].level;
    }
    CHECK_THAT(test, held, "no %zu cycles of %u and %u ticks before pulse %zu", count, first,
               second, *at);
}

static void a_zx81_bit_is_a_burst_and_a_silent_gap(struct test *test) {
    struct tape tape = {.arena = test->arena};
    tape_add_zx81(&tape, BYTES(0x26), BYTES(0));
    const struct pulse_list list = tapes_play(test, &tape);
    size_t at = 0;
    for (const char *bit = "1010011000000000"; *bit; bit++) {
        check_cycles(test, &list, &at, *bit == '1' ? 9 : 4, 492 * ZX81_T, 483 * ZX81_T);
        CHECK_INT(test, list.all.items[at].ticks, 4389 * ZX81_T);
        CHECK(test, list.all.items[at++].level == 0);
    }
}

static void a_spectrum_block_has_its_pilot_sync_bits_and_a_closing_edge(struct test *test) {
    static const struct {
        uint8_t flag;
        size_t pilot;
        const char *bits;
    } cases[] = {{0x00, 8063, "000000001000000110000001"},
                 {0xFF, 3223, "111111111000000101111110"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct tape tape = {.arena = test->arena};
        tape_add_spectrum(&tape, cases[i].flag, BYTES(0x81));
        tape_set_pause(&tape, 0);
        const struct pulse_list list = tapes_play(test, &tape);
        size_t at = 1;
        check_cycles(test, &list, &at, cases[i].pilot / 2, 2168 * SPECTRUM_T, 2168 * SPECTRUM_T);
        check_cycles(test, &list, &at, 1, 667 * SPECTRUM_T, 735 * SPECTRUM_T);
        for (const char *bit = cases[i].bits; *bit; bit++) {
            const uint32_t half = (*bit == '1' ? 1710 : 855) * SPECTRUM_T;
            check_cycles(test, &list, &at, 1, half, half);
        }
        CHECK(test,
              at < list.all.count && list.all.items[at].level == -list.all.items[at - 1].level);
    }
}

static void an_mz80k_file_starts_with_its_leader_and_mark(struct test *test) {
    static const size_t runs[] = {22000, 40, 40, 2, 7, 2}; /* the type, 1, ends these */
    const struct tape tape = tapes_program(test, FAMILY_MZ80K, 10);
    const struct pulse_list list = tapes_play(test, &tape);
    size_t at = 0;
    for (size_t i = 0; i < COUNT_OF(runs); i++)
        check_cycles(test, &list, &at, runs[i], (i % 2 ? 470 : 240) * MICROSECOND,
                     (i % 2 ? 500 : 278) * MICROSECOND);
    const size_t header = 22000 + 81 + 2 * (130 * 9 + 1) + 256,
                 body = 11000 + 41 + 2 * (12 * 9 + 1) + 256;
    CHECK_INT(test, list.all.count, 2 * (header + body) + 3);
}

static void a_tapes_length_is_that_of_its_pulses(struct test *test) {
    static const struct tape_timing odd = {
        .pilot = 900, .pilot_count = 5, .bit = {300, 700}, .unused_bits = 3};
    struct tape tape = {.arena = test->arena};
    uint64_t seed = 7, ticks = 0;
    for (enum family family = 0; family < FAMILY_COUNT; family++)
        tapes_add_program(test, &tape, family, 99, &seed);
    tape_add(&tape, &(struct tape_block){.kind = BLOCK_SPECTRUM,
                                         .data = BYTES(1, 0xFF),
                                         .timing = &odd,
                                         .pause_ms = 70000});
    const struct pulse_list list = tapes_play(test, &tape);
    for (size_t i = 0; i < list.all.count; i++)
        ticks += list.all.items[i].ticks;
    CHECK_INT(test, ticks, llround(tape.length * TAPE_TICKS_PER_SECOND));
}

static void edges_do_not_drift_over_hours(struct test *test) {
    const uint64_t five_hours = 5 * 3600ULL * TAPE_TICKS_PER_SECOND;
    CHECK_INT(test, tape_nearest_sample(five_hours + 2063, 44100), 793800000);
    CHECK_INT(test, tape_nearest_sample(five_hours + 2064, 44100), 793800001);
}

TEST_MAIN(TEST(a_zx81_bit_is_a_burst_and_a_silent_gap),
          TEST(a_spectrum_block_has_its_pilot_sync_bits_and_a_closing_edge),
          TEST(an_mz80k_file_starts_with_its_leader_and_mark),
          TEST(a_tapes_length_is_that_of_its_pulses), TEST(edges_do_not_drift_over_hours))
