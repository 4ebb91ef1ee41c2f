/* Files as other tools write them, built here byte by byte from the formats' specifications. */
#include <math.h>

#include "tapewriter/formats/codec.h"
#include "tapewriter/player.h"
#include "tests/support/tapes.h"

#define ADD(buffer, ...) add(buffer, BYTES(__VA_ARGS__))
#define WORD(value) (value) & 0xFF, (value) >> 8 & 0xFF
/* A headerless block: a flag, two bytes and their checksum. */
#define BLOCK 0xFF, 0x12, 0x34, 0xD9
#define STANDARD_BLOCK 0x10, WORD(100), WORD(4), BLOCK

static void add(struct buffer *buffer, struct bytes bytes) {
    buffer_add(buffer, bytes.data, bytes.size);
}

static struct buffer start_tzx(struct test *test) {
    struct buffer file = {.arena = test->arena};
    buffer_add_text(&file, "ZXTape!\x1A\x01\x14");
    return file;
}

static struct tape parse(struct test *test, const struct buffer *file) {
    struct tape_input input;
    tape_parse(buffer_bytes(file), "tape", test->arena, test->diag, &input);
    return input.tape;
}

static void check_blocks(struct test *test, const struct buffer *file, size_t count) {
    const struct tape tape = parse(test, file);
    CHECK_TEXT(test, test_messages(test), "");
    CHECK(test, !tapes_have_faults(&tape));
    if (!CHECK_INT(test, tape.blocks.count, count)) return;
    for (size_t i = 0; i < count; i++)
        CHECK_BYTES(test, tape.blocks.items[i].data, BYTES(BLOCK));
}

static struct pulse_list pulses_of_block(struct test *test) {
    struct tape tape = {.arena = test->arena};
    tape_add_spectrum_whole(&tape, BYTES(BLOCK));
    return tapes_play(test, &tape);
}

/* Run lengths at 44100 Hz, as CSW has them. */
static void add_runs(struct test *test, struct buffer *file) {
    const struct pulse_list pulses = pulses_of_block(test);
    for (size_t i = 0; i < pulses.all.count; i++) {
        const size_t samples = (size_t)tape_nearest_sample(pulses.all.items[i].ticks, 44100);
        if (samples > UINT8_MAX) buffer_add_byte(file, 0);
        codec_add_number(file, samples, samples > UINT8_MAX ? 4 : 1);
    }
}

static void tzx_passes_over_text_and_unknown_blocks(struct test *test) {
    struct buffer file = start_tzx(test);
    ADD(&file, 0x30, 2, 'h', 'i', 0x31, 5, 1, '!', 0x32, WORD(5), 1, 0, 2, 'm', 'e', 0x33, 1, 0, 0,
        0);
    ADD(&file, 0x21, 1, 'g', STANDARD_BLOCK, 0x22, 0x2A, 0, 0, 0, 0, 0x2B, 1, 0, 0, 0, 1);
    buffer_add_text(&file, "\x35POKEs           ");
    ADD(&file, 1, 0, 0, 0, 9, 0x28, WORD(1), 0, 0x77, 2, 0, 0, 0, 1, 2);
    buffer_add_text(&file, "ZXTape!\x1A\x01\x14");
    ADD(&file, STANDARD_BLOCK);
    check_blocks(test, &file, 2);
    const struct tape tape = parse(test, &file);
    if (CHECK_INT(test, tape.comments.count, 3))
        CHECK_BYTES(test, tape.comments.items[2], BYTES('m', 'e'));
}

static void tzx_follows_loops_jumps_and_calls(struct test *test) {
    struct buffer file = start_tzx(test);
    ADD(&file, 0x24, WORD(3), STANDARD_BLOCK, 0x25);
    ADD(&file, 0x26, WORD(2), WORD(2), WORD(2), 0x23, WORD(3), STANDARD_BLOCK, 0x27);
    check_blocks(test, &file, 5);
}

static void tzx_keeps_pauses_and_other_speeds(struct test *test) {
    struct buffer file = start_tzx(test);
    ADD(&file, 0x11, WORD(1000), WORD(300), WORD(400), WORD(500), WORD(900), WORD(2000), 8, WORD(7),
        4, 0, 0, BLOCK, 0x20, WORD(2500));
    check_blocks(test, &file, 1);
    const struct tape tape = parse(test, &file);
    CHECK_INT(test, tape.blocks.items[0].pause_ms, 2507);
    CHECK_INT(test, tape_block_ticks(tape.blocks.items),
              (1000 * 2000 + 700 + 18 * 1800 + 14 * 1000) * TAPE_TIMING_TICKS);
}

static void tzx_tones_and_pure_data_play_as_one_block(struct test *test) {
    struct buffer file = start_tzx(test);
    ADD(&file, 0x12, WORD(2168), WORD(3223), 0x13, 2, WORD(667), WORD(735));
    ADD(&file, 0x14, WORD(855), WORD(1710), 8, WORD(1000), 4, 0, 0, BLOCK);
    const struct tape tape = parse(test, &file);
    const struct pulse_list got = tapes_play(test, &tape), want = pulses_of_block(test);
    CHECK_BYTES(
        test,
        ((struct bytes){(const uint8_t *)got.all.items, got.all.count * sizeof(struct pulse)}),
        ((struct bytes){(const uint8_t *)want.all.items, want.all.count * sizeof(struct pulse)}));
}

static void tzx_generalized_symbols_are_heard(struct test *test) {
    struct buffer file = start_tzx(test);
    ADD(&file, 0x19, 44, 0, 0, 0, WORD(1000), 2, 0, 0, 0, 2, 2, 32, 0, 0, 0, 2, 2);
    ADD(&file, 0, WORD(2168), WORD(0), 0, WORD(667), WORD(735), 0, WORD(3223), 1, WORD(1));
    ADD(&file, 0, WORD(855), WORD(855), 0, WORD(1710), WORD(1710), BLOCK);
    check_blocks(test, &file, 1);
}

static void tzx_recordings_are_heard(struct test *test) {
    enum { T_STATES = 79 };
    struct buffer file = start_tzx(test), samples = {.arena = test->arena},
                  runs = {.arena = test->arena};
    const struct pulse_list pulses = pulses_of_block(test);
    for (size_t i = 0, ticks = 0, sample = 0; i < pulses.all.count; i++)
        for (ticks += pulses.all.items[i].ticks; sample * T_STATES * TAPE_TIMING_TICKS < ticks;
             sample++) {
            if (sample % 8 == 0) buffer_add_byte(&samples, 0);
            samples.data[sample / 8] |=
                (uint8_t)((pulses.all.items[i].level > 0) << (7 - sample % 8));
        }
    ADD(&file, 0x15, WORD(T_STATES), WORD(500), 8);
    codec_add_number(&file, samples.size, 3);
    add(&file, buffer_bytes(&samples));
    add_runs(test, &runs);
    ADD(&file, 0x18);
    codec_add_number(&file, runs.size + 10, 4);
    ADD(&file, WORD(500), WORD(44100), 0, 1, 0, 0, 0, 0);
    add(&file, buffer_bytes(&runs));
    check_blocks(test, &file, 2);
}

static void csw_version_1_is_read(struct test *test) {
    struct buffer file = {.arena = test->arena};
    buffer_add_text(&file, "Compressed Square Wave\x1A");
    ADD(&file, 1, 1, WORD(44100), 1, 1, 0, 0, 0);
    add_runs(test, &file);
    check_blocks(test, &file, 1);
}

static void tzx_that_would_never_end_is_refused(struct test *test) {
    const struct {
        struct bytes blocks;
        const char *message;
    } cases[] = {
        {BYTES(0x23, WORD(0)), "loops and jumps go past the limit"},
        {BYTES(0x23, WORD(9)), "jumps out of the file"},
        {BYTES(0x24, WORD(65535), STANDARD_BLOCK, 0x25), "limit of 6 hours"},
        {BYTES(STANDARD_BLOCK, 0x24, WORD(65535), 0x20, WORD(65535), 0x25), "limit of 6 hours"},
        {BYTES(0x24, WORD(65535), 0x12, WORD(0), WORD(65535), 0x25), "limit of 8388608 pulses"},
        {BYTES(0x19, 17, 0, 0, 0, WORD(0), 0, 0, 0, 0, 0, 0, 255, 255, 255, 255, 1, 1, 0, WORD(0)),
         "limit of 8388608 pulses"},
        {BYTES(0x24, WORD(65535), 0x12, WORD(2168), WORD(1000), 0x20, WORD(1), 0x25),
         "limit of 8388608 pulses"},
        {BYTES(0x19, 2, 0, 0, 0, 0, 0), "malformed"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct buffer file = start_tzx(test);
        add(&file, cases[i].blocks);
        *test->diag = (struct diag){.arena = test->arena};
        parse(test, &file);
        CHECK_CONTAINS(test, test_messages(test), cases[i].message);
    }
}

static const struct {
    enum tape_format format;
    enum family family;
} holders[] = {{FORMAT_P, FAMILY_ZX81},       {FORMAT_P81, FAMILY_ZX81},
               {FORMAT_TZX, FAMILY_ZX81},     {FORMAT_TAP, FAMILY_SPECTRUM},
               {FORMAT_TZX, FAMILY_SPECTRUM}, {FORMAT_MZF, FAMILY_MZ80K}};

static struct bytes written(struct test *test, const struct tape *tape, enum tape_format format) {
    struct buffer out = {.arena = test->arena};
    CHECK(test, codec_of(format)->write(&(struct tape_file){.diag = test->diag}, tape, &out));
    return buffer_bytes(&out);
}

static void content_decides_the_format_whatever_the_name(struct test *test) {
    static const char *const names[] = {"a.p", "a.tap", "a.tzx", "a.mzf", "a.wav", "a.bas"};
    for (size_t i = 0; i < COUNT_OF(holders); i++)
        for (size_t j = 0; j < COUNT_OF(names); j++) {
            struct tape tape = tapes_program(test, holders[i].family, 20);
            struct tape_input input;
            if (holders[i].format == FORMAT_P) tape.blocks.items[0].name.size = 0;
            CHECK(test, tape_parse(written(test, &tape, holders[i].format), names[j], test->arena,
                                   test->diag, &input));
            CHECK_INT(test, input.format, holders[i].format);
            CHECK(test, tapes_equal(&input.tape, &tape));
        }
}

/* A Spectrum file cut between its blocks is a whole header, which is all that can be said. */
static void a_file_cut_at_any_byte_is_never_sound(struct test *test) {
    for (size_t i = 0; i < COUNT_OF(holders); i++) {
        const struct tape tape = tapes_program(test, holders[i].family, 20);
        const struct bytes whole = written(test, &tape, holders[i].format);
        const char *name =
            arena_format(test->arena, "a.%s", tape_format_extension(holders[i].format));
        for (size_t size = 0; size < whole.size; size++) {
            struct tape_input input;
            const struct bytes part = {arena_copy(test->arena, whole.data, size), size};
            if (!tape_parse(part, name, test->arena, test->diag, &input) ||
                input.format == FORMAT_NONE)
                continue;
            CHECK_THAT(
                test, tapes_have_faults(&input.tape) || input.tape.blocks.count < tape.blocks.count,
                "%s cut to %zu bytes", name, size);
        }
    }
}

static void a_wrong_checksum_in_a_file_is_a_fault(struct test *test) {
    struct buffer file = start_tzx(test);
    ADD(&file, 0x10, WORD(100), WORD(3), 0xFF, 1, 2);
    const struct tape tape = parse(test, &file);
    CHECK(test, tapes_have_faults(&tape));
}

static void tzx_keeps_pulses_and_long_pauses_when_written(struct test *test) {
    static const struct pulse pulses[] = {{52 * 100, 1}, {52 * 200000, -1}, {52 * 7, 1}};
    struct tape tape = {.arena = test->arena};
    tape_add(&tape,
             &(struct tape_block){
                 .kind = BLOCK_SIGNAL, .pulses = pulses, .pulse_count = 3, .pause_ms = 100000});
    struct buffer file = {.arena = test->arena};
    add(&file, written(test, &tape, FORMAT_TZX));
    CHECK(test, fabs(parse(test, &file).length - tape.length) < 1e-9);
}

TEST_MAIN(TEST(tzx_passes_over_text_and_unknown_blocks), TEST(tzx_follows_loops_jumps_and_calls),
          TEST(tzx_keeps_pauses_and_other_speeds), TEST(tzx_tones_and_pure_data_play_as_one_block),
          TEST(tzx_generalized_symbols_are_heard), TEST(tzx_recordings_are_heard),
          TEST(csw_version_1_is_read), TEST(tzx_that_would_never_end_is_refused),
          TEST(content_decides_the_format_whatever_the_name),
          TEST(a_file_cut_at_any_byte_is_never_sound), TEST(a_wrong_checksum_in_a_file_is_a_fault),
          TEST(tzx_keeps_pulses_and_long_pauses_when_written))
