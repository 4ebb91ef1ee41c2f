/* Pulses back to blocks, whole and damaged. $TAPE_DAMAGE_RUNS makes the random damage a campaign.
 */
#include <math.h>
#include <string.h>

#include "tapewriter/bits.h"
#include "tapewriter/spectrum.h"
#include "tapewriter/turbo.h"
#include "tapewriter/zx81.h"
#include "tests/support/tapes.h"

enum { MICROSECOND = TAPE_TICKS_PER_MS / 1000 };

static void check_heard(struct test *test, const struct pulse_list *pulses,
                        const struct tape *want) {
    const struct tape heard = tapes_hear(test, pulses);
    tape_report_faults(&heard, 0, heard.blocks.count, SEVERITY_ERROR, "tape", test->diag);
    CHECK_TEXT(test, test_messages(test), "");
    CHECK(test, tapes_equal(&heard, want));
}

/* Scales the pulses that start in a stretch of time, or with a seed gives them random levels. */
static void spoil(struct pulse_list *pulses, double from, double seconds, float gain,
                  uint64_t *seed) {
    double time = 0;
    for (size_t i = 0; i < pulses->all.count && time < from + seconds; i++) {
        struct pulse *pulse = &pulses->all.items[i];
        if (time >= from)
            pulse->level = gain * (seed ? (float)(test_random(seed) % 3) - 1 : pulse->level);
        time += (double)pulse->ticks / TAPE_TICKS_PER_SECOND;
    }
}

static void finds_every_machine_on_one_tape_with_its_times(struct test *test) {
    struct tape tape = {.arena = test->arena};
    uint64_t seed = 3;
    for (int i = 0; i < 2 * FAMILY_COUNT; i++)
        tapes_add_program(test, &tape, (enum family)(i % FAMILY_COUNT), 50, &seed);
    const struct pulse_list pulses = tapes_play(test, &tape);
    const struct tape heard = tapes_hear(test, &pulses);
    if (!CHECK(test, tapes_equal(&heard, &tape) && !tapes_have_faults(&heard))) return;
    for (size_t i = 0; i < tape.blocks.count; i++) {
        CHECK(test, fabs(heard.blocks.items[i].start - tape.blocks.items[i].start) < 0.01);
        CHECK(test, fabs(heard.blocks.items[i].end - tape.blocks.items[i].end) < 0.01);
    }
}

static void parts_blocks_that_have_little_or_no_pause(struct test *test) {
    static const uint32_t pauses[] = {0, 1, 20, 200};
    for (size_t i = 0; i < COUNT_OF(pauses); i++) {
        struct tape tape = {.arena = test->arena};
        uint64_t seed = i;
        tapes_add_program(test, &tape, FAMILY_SPECTRUM, 40, &seed);
        tapes_add_program(test, &tape, FAMILY_SPECTRUM, 40, &seed);
        tapes_add_program(test, &tape, FAMILY_MZ80K, 40, &seed);
        for (size_t block = 0; block < 3; block++)
            tape.blocks.items[block].pause_ms = pauses[i];
        const struct pulse_list pulses = tapes_play(test, &tape);
        check_heard(test, &pulses, &tape);
    }
}

static void reads_long_runs_of_one_bit_either_way_up(struct test *test) {
    for (int i = 0; i < 4; i++) {
        uint8_t same[600];
        memset(same, i % 2 ? 0xFF : 0, sizeof same);
        same[sizeof same - 1] = 0x5A;
        struct tape tape = {.arena = test->arena};
        spectrum_add_file(&tape, &(struct spectrum_header){0}, (struct bytes){same, sizeof same});
        struct pulse_list pulses = tapes_play(test, &tape);
        spoil(&pulses, 0, tape.length, i < 2 ? 1 : -1, NULL);
        check_heard(test, &pulses, &tape);
    }
}

/* Lengths in microseconds. Each file ends with its last bit, and has padding after the program. */
static void reads_zx81_signals_as_other_tools_make_them(struct test *test) {
    static const struct {
        uint32_t high, low, gap;
        float rest;
    } tools[] = {{150, 150, 1300, -1}, {136, 136, 1300, 0}, {181, 181, 1270, -1},
                 {220, 220, 1300, 0},  {120, 180, 1300, 1}, {150, 150, 500, -1},
                 {150, 150, 900, 0},   {150, 150, 5000, 0}};
    const struct tape tape = tapes_program(test, FAMILY_ZX81, 30);
    struct buffer stream = {.arena = test->arena};
    zx81_stream_add(tape.blocks.items, &stream);
    buffer_add_text(&stream, "padding");
    for (size_t i = 0; i < COUNT_OF(tools); i++) {
        struct pulse_list pulses = {0};
        for (size_t bit = 0; bit < stream.size * 8; bit++) {
            VECTOR_PUSH(test->arena, pulses.all,
                        (struct pulse){tools[i].gap * MICROSECOND, tools[i].rest});
            for (int cycles = bits_at(stream.data, bit) ? 9 : 4; cycles; cycles--) {
                VECTOR_PUSH(test->arena, pulses.all,
                            (struct pulse){tools[i].high * MICROSECOND, 1});
                VECTOR_PUSH(test->arena, pulses.all,
                            (struct pulse){tools[i].low * MICROSECOND, -1});
            }
        }
        check_heard(test, &pulses, &tape);
    }
}

static void a_zx81_dropout_is_timed_and_the_rest_is_kept_in_step(struct test *test) {
    const struct tape tape = tapes_program(test, FAMILY_ZX81, 200);
    struct pulse_list pulses = tapes_play(test, &tape);
    spoil(&pulses, 5, 0.02, 0, NULL);
    const struct tape heard = tapes_hear(test, &pulses);
    if (!CHECK(test, heard.blocks.count == 1 && tapes_have_faults(&heard))) return;
    const struct tape_block *block = heard.blocks.items;
    CHECK(test, fabs(block->faults.items[0].time - 5) < 0.005);
    CHECK_CONTAINS(test, block->faults.items[0].text, "dropout");
    if (!CHECK_INT(test, block->data.size, tape.blocks.items[0].data.size)) return;
    size_t wrong = 0;
    for (size_t i = 0; i < block->data.size; i++)
        wrong += block->data.data[i] != tape.blocks.items[0].data.data[i];
    CHECK(test, wrong <= 2);
}

static void a_deep_fade_of_a_few_hundredths_is_read_through(struct test *test) {
    for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++) {
        const struct tape tape = tapes_program(test, family, 200);
        struct pulse_list pulses = tapes_play(test, &tape);
        for (int depth = 1; depth <= 16; depth++)
            spoil(&pulses, tape.length - 1.5 - depth * 0.002, depth * 0.004, 0.9F, NULL);
        check_heard(test, &pulses, &tape);
    }
}

static void the_second_copy_saves_an_mz80k_file(struct test *test) {
    const struct tape tape = tapes_program(test, FAMILY_MZ80K, 200);
    struct pulse_list pulses = tapes_play(test, &tape);
    spoil(&pulses, 11.8, 0.05, 0, NULL);
    spoil(&pulses, tape.blocks.items[0].end - 2, 0.05, 0, NULL);
    check_heard(test, &pulses, &tape);
    spoil(&pulses, tape.blocks.items[0].end - 0.5, 0.05, 0, NULL);
    const struct tape heard = tapes_hear(test, &pulses);
    CHECK(test, tapes_have_faults(&heard));
}

static void a_recording_that_stops_short_is_damaged(struct test *test) {
    for (enum family family = 0; family < FAMILY_COUNT; family++) {
        const struct tape tape = tapes_program(test, family, 300);
        for (int lost = family == FAMILY_MZ80K ? 4 : 2, last = lost + 1; lost <= last; lost++) {
            struct pulse_list pulses = tapes_play(test, &tape);
            spoil(&pulses, tape.length - lost, lost, 0, NULL);
            const struct tape heard = tapes_hear(test, &pulses);
            CHECK_THAT(test, tapes_have_faults(&heard), "family %d, %d seconds short", family,
                       lost);
        }
    }
}

static void tones_and_noise_are_not_blocks(struct test *test) {
    static const uint32_t halves[] = {619, 400, 259, 235, 171, 150, 0};
    struct pulse_list pulses = {0};
    uint64_t seed = 5;
    for (size_t i = 0; i < COUNT_OF(halves); i++) {
        for (int count = 0; count < 6000; count++) {
            const uint32_t length = halves[i] ? halves[i] : 20 + test_random(&seed) % 700;
            VECTOR_PUSH(test->arena, pulses.all,
                        (struct pulse){length * MICROSECOND, count % 2 ? -1 : 1});
        }
        VECTOR_PUSH(test->arena, pulses.all, (struct pulse){TAPE_TICKS_PER_SECOND / 2, 0});
    }
    CHECK_INT(test, tapes_hear(test, &pulses).blocks.count, 0);
}

static double random_share(uint64_t *seed) {
    return test_random(seed) / (UINT32_MAX + 1.0);
}

/* One burst of silence, fading or crackle, from 0.2 to 200 ms, in the part that holds the bits. */
static void damage_once(struct test *test, uint64_t seed) {
    const uint64_t first_seed = seed;
    const enum family family = (enum family)(seed % FAMILY_COUNT);
    const bool turbo = family != FAMILY_MZ80K && seed / FAMILY_COUNT % 4 == 3;
    struct tape tape = {.arena = test->arena};
    tapes_add_program(test, &tape, family, turbo ? 1200 : 60, &seed);
    const struct tape played = turbo ? turbo_wrap(&tape, "tape", test->diag) : tape;
    struct pulse_list pulses = tapes_play(test, &played);
    const struct tape_block *block = &played.blocks.items[test_random(&seed) % played.blocks.count];
    const double span = family == FAMILY_ZX81    ? block->end - block->start
                        : family == FAMILY_MZ80K ? 1
                                                 : 0.4;
    const double from = block->end - random_share(&seed) * span;
    const double seconds = 0.0002 * pow(1000, random_share(&seed));
    const uint32_t kind = test_random(&seed) % 3;
    spoil(&pulses, from, seconds, kind ? (float)random_share(&seed) * (float)kind : 0,
          kind == 2 ? &seed : NULL);
    const struct tape heard = tapes_hear(test, &pulses);
    CHECK_THAT(test, tapes_have_faults(&heard) || tapes_equal(&heard, &tape),
               "seed %llu: wrong bytes with no fault, from damage %u of %.4f s at %.4f",
               (unsigned long long)first_seed, kind, seconds, from);
}

static void random_damage_is_never_passed_off_as_sound(struct test *test) {
    const uint64_t runs = test_setting("TAPE_DAMAGE_RUNS", 36);
    static const uint64_t once_missed[] = {38, 113, 163, 1150, 1778, 1980, 5154, 5826};
    for (uint64_t i = 0; i < COUNT_OF(once_missed) + runs; i++) {
        const uint64_t seed = i < runs ? i : once_missed[i - runs];
        struct arena arena = {0};
        struct test run = {.arena = &arena, .diag = &(struct diag){.arena = &arena}};
        damage_once(&run, seed);
        test->failures += run.failures;
        arena_release(&arena);
    }
}

TEST_MAIN(TEST(finds_every_machine_on_one_tape_with_its_times),
          TEST(parts_blocks_that_have_little_or_no_pause),
          TEST(reads_long_runs_of_one_bit_either_way_up),
          TEST(reads_zx81_signals_as_other_tools_make_them),
          TEST(a_zx81_dropout_is_timed_and_the_rest_is_kept_in_step),
          TEST(a_deep_fade_of_a_few_hundredths_is_read_through),
          TEST(the_second_copy_saves_an_mz80k_file), TEST(a_recording_that_stops_short_is_damaged),
          TEST(tones_and_noise_are_not_blocks), TEST(random_damage_is_never_passed_off_as_sound))
