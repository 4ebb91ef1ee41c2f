/* The fast loaders, run against sampled sound. The Spectrum's needs a ROM, and gets Debian's free
   one; the ZX81's runs on a bare processor until it hands over to the ROM. */
#include "base/file.h"
#include "base/zx81_block.h"
#include "emulator/emulator.h"
#include "emulator/z80/z80.h"
#include "tapewriter/audio.h"
#include "tapewriter/player.h"
#include "tapewriter/turbo.h"
#include "tests/support/tapes.h"
#include "tokenizer/listing.h"

enum { RATE = 44100, ZX81_HZ = 3250000, ZX81_RESET = 0, ZX81_REPORT = 8, ZX81_LOADED = 0x0207 };

static const struct playing {
    double speed;
    float polarity;
} playings[] = {{1, 1}, {1.03, 1}, {1.03, -1}, {0.97, 1}, {0.97, -1}};

struct deck {
    struct tape_player player;
    struct playing playing;
    uint64_t ticks, sample;
    float level;
};

static float next_sample(struct deck *deck) {
    struct pulse pulse = {0};
    while (tape_nearest_sample(deck->ticks, RATE) <= deck->sample) {
        if (!tape_player_next(&deck->player, &pulse)) pulse = (struct pulse){TAPE_TICKS_PER_MS, 0};
        deck->ticks += pulse.ticks;
        deck->level = pulse.level * deck->playing.polarity;
    }
    deck->sample++;
    return deck->level;
}

static size_t read_samples(void *context, float *samples, size_t count) {
    for (size_t i = 0; i < count; i++)
        samples[i] = next_sample(context);
    return count;
}

static void spoil_last_block(struct test *test, const struct tape *tape) {
    struct tape_block *block = tape_last_block(tape);
    uint8_t *copy = arena_copy(test->arena, block->data.data, block->data.size);
    copy[block->data.size / 2] ^= 4;
    block->data.data = copy;
}

struct zx81 {
    struct z80 cpu;
    struct deck deck;
    uint64_t high_for; /* samples */
};

/* The real input is a high-pass filter: it reads high only just after a rise. */
static uint8_t read_zx81_port(void *context, uint16_t port) {
    struct zx81 *zx81 = context;
    (void)port;
    while ((double)zx81->deck.sample <
           (double)zx81->cpu.clock * RATE * zx81->deck.playing.speed / ZX81_HZ)
        zx81->high_for = next_sample(&zx81->deck) > 0 ? zx81->high_for + 1 : 0;
    return zx81->high_for && zx81->high_for < 4 ? 0xFF : 0x7F;
}

static const struct z80 *load_zx81(struct test *test, const struct tape *wrapped,
                                   struct playing playing, uint16_t stack) {
    struct zx81 *zx81 = ARENA_NEW(test->arena, struct zx81);
    const struct bytes loader = wrapped->blocks.items[0].data;
    for (size_t i = 0; i < loader.size; i++)
        zx81->cpu.memory[ZX81_IMAGE_START + i] = loader.data[i];
    zx81->deck = (struct deck){.player = {.tape = wrapped, .block = 1}, .playing = playing};
    zx81->cpu.bus = (struct z80_bus){.context = zx81, .in = read_zx81_port};
    zx81->cpu.watch[ZX81_RESET] = zx81->cpu.watch[ZX81_REPORT] = zx81->cpu.watch[ZX81_LOADED] =
        Z80_WATCH_STOP;
    zx81->cpu.pc = 16514;
    zx81->cpu.sp = stack;
    CHECK(test, z80_run(&zx81->cpu, 20ULL * ZX81_HZ));
    return &zx81->cpu;
}

static void the_zx81_loader_takes_either_polarity_fast_or_slow(struct test *test) {
    const struct tape tape = tapes_program(test, FAMILY_ZX81, 500);
    const struct tape wrapped = turbo_wrap(&tape, "tape", test->diag);
    const struct bytes image = tape.blocks.items[0].data;
    for (size_t i = 0; i < COUNT_OF(playings); i++) {
        const struct z80 *cpu = load_zx81(test, &wrapped, playings[i], 0x43F0);
        CHECK_INT(test, cpu->pc, ZX81_LOADED);
        CHECK_BYTES(test, ((struct bytes){cpu->memory + ZX81_IMAGE_START, image.size}), image);
    }
}

static void the_zx81_loader_runs_nothing_that_is_wrong_or_too_big(struct test *test) {
    const struct tape tape = tapes_program(test, FAMILY_ZX81, 1000);
    const struct tape wrapped = turbo_wrap(&tape, "tape", test->diag);
    CHECK_INT(test, load_zx81(test, &wrapped, playings[0], 0x43F0)->pc, ZX81_REPORT);
    spoil_last_block(test, &wrapped);
    CHECK_INT(test, load_zx81(test, &wrapped, playings[0], 0x7FF0)->pc, ZX81_RESET);
}

static struct tape spectrum_tape(struct test *test, const char *settings) {
    const char *text = arena_format(
        test->arena, "#! machine spectrum\n%s10 REM %01200d\n20 PRINT \"a\";6*7\n", settings, 0);
    struct tape tape = {.arena = test->arena};
    struct program program;
    if (!CHECK(test, listing_to_program(bytes_of_text(text), "a.bas", &(struct listing_options){0},
                                        test->arena, test->diag, &program)))
        return tape;
    tapes_add_basic(&tape, &program);
    return turbo_wrap(&tape, "tape", test->diag);
}

/* Gives the screen and the report. The loader itself goes in at once. */
static const char *load_spectrum(struct test *test, const struct tape *wrapped,
                                 struct playing playing, uint32_t ram_kb) {
    struct emulator_options options = {.machine = machine_get(MACHINE_SPECTRUM), .ram_kb = ram_kb};
    if (wrapped->blocks.count != 3 || !file_read("/usr/share/spectrum-roms/opense.rom", UINT16_MAX,
                                                 test->arena, test->diag, &options.rom))
        return test_messages(test);
    struct emulator *emulator = emulator_create(&options, test->arena, test->diag);
    struct tape loader = {.arena = test->arena};
    tape_add_spectrum_whole(&loader, wrapped->blocks.items[0].data);
    tape_add_spectrum_whole(&loader, wrapped->blocks.items[1].data);
    emulator_insert_tape(emulator, &loader, 0);
    if (!emulator_load(emulator, NULL, "tape", test->diag)) return test_messages(test);
    struct deck deck = {.player = {.tape = wrapped, .block = 2}, .playing = playing};
    emulator_play(emulator,
                  (struct sound_source){&deck, (uint32_t)(RATE * playing.speed), read_samples});
    emulator_run(emulator, (struct emulator_goal){.seconds = 8});
    emulator_resume(emulator);
    emulator_run(emulator, (struct emulator_goal){.seconds = 0.5});
    return emulator_screen_text(emulator, SCREEN_WHOLE);
}

static void the_spectrum_loader_starts_the_program_fast_or_slow(struct test *test) {
    const struct tape wrapped = spectrum_tape(test, "#! autostart 10\n");
    for (size_t i = 0; i < COUNT_OF(playings); i++)
        CHECK_CONTAINS(test, load_spectrum(test, &wrapped, playings[i], i % 2 ? 16 : 48), "a42");
}

static void the_spectrum_loader_ends_as_load_would(struct test *test) {
    const struct tape waits = spectrum_tape(test, ""),
                      spoilt = spectrum_tape(test, "#! autostart 10\n");
    CHECK_CONTAINS(test, load_spectrum(test, &waits, playings[0], 48), "0:1");
    spoil_last_block(test, &spoilt);
    CHECK_CONTAINS(test, load_spectrum(test, &spoilt, playings[0], 48), "oading error");
}

static void ten_kilobytes_take_a_third_or_a_half_of_the_time(struct test *test) {
    const double lead_in = AUDIO_DEFAULTS.lead_in;
    for (enum family family = FAMILY_ZX81; family <= FAMILY_SPECTRUM; family++) {
        const struct tape tape = tapes_program(test, family, 10000);
        const struct tape wrapped = turbo_wrap(&tape, "tape", test->diag),
                          back = turbo_unwrap(&wrapped);
        CHECK(test,
              (lead_in + wrapped.length) * (family == FAMILY_ZX81 ? 3 : 2) < lead_in + tape.length);
        CHECK(test, tapes_equal(&back, &tape) && !tapes_have_faults(&back));
    }
}

static void what_cannot_gain_or_does_not_fit_stays_as_it_is(struct test *test) {
    const struct tape tiny = tapes_program(test, FAMILY_ZX81, 20),
                      full = tapes_program(test, FAMILY_ZX81, 16100);
    const struct tape tiny_after = turbo_wrap(&tiny, "tape", test->diag),
                      full_after = turbo_wrap(&full, "tape", test->diag);
    CHECK(test, tapes_equal(&tiny_after, &tiny) && tapes_equal(&full_after, &full));
    CHECK_CONTAINS(test, test_messages(test), "too short to gain");
    CHECK_CONTAINS(test, test_messages(test), "no room");
}

static void a_loader_without_its_block_is_damage(struct test *test) {
    const struct tape tape = tapes_program(test, FAMILY_SPECTRUM, 2000);
    struct tape wrapped = turbo_wrap(&tape, "tape", test->diag);
    wrapped.blocks.count--;
    const struct tape back = turbo_unwrap(&wrapped);
    CHECK(test, tapes_have_faults(&back));
}

TEST_MAIN(TEST(the_zx81_loader_takes_either_polarity_fast_or_slow),
          TEST(the_zx81_loader_runs_nothing_that_is_wrong_or_too_big),
          TEST(the_spectrum_loader_starts_the_program_fast_or_slow),
          TEST(the_spectrum_loader_ends_as_load_would),
          TEST(ten_kilobytes_take_a_third_or_a_half_of_the_time),
          TEST(what_cannot_gain_or_does_not_fit_stays_as_it_is),
          TEST(a_loader_without_its_block_is_damage))
