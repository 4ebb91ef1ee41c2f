/* The devices are driven through their ports, with audio that the test makes and measures. */
#include "tests/support/machine_code.h"

#include <math.h>

enum { RATE = 22050, MARK_HZ = 2125, SPACE_HZ = 2295 };
enum { SIO_DATA = 67, SIO_CONTROL = 75, USART_DATA = 115, USART_CONTROL = 119 };

struct rig {
    struct test *test;
    struct emulator *emulator;
    struct z80 *cpu;
    VECTOR(float) heard, played;
    size_t position;
    double phase;
};

static void record(void *context, const float *samples, size_t count) {
    struct rig *rig = context;
    for (size_t i = 0; i < count; i++)
        VECTOR_PUSH(rig->test->arena, rig->heard, samples[i]);
}

static size_t play(void *context, float *samples, size_t count) {
    struct rig *rig = context;
    size_t given = 0;
    while (given < count && rig->position < rig->played.count)
        samples[given++] = rig->played.items[rig->position++];
    return given;
}

static struct rig *connect(struct test *test, const char *device) {
    struct rig *rig = ARENA_NEW(test->arena, struct rig);
    rig->test = test;
    rig->emulator = machine_code_start(test, MACHINE_MZ80K, " halt\n");
    rig->cpu = emulator_cpu(rig->emulator);
    machine_code_run(rig->emulator, 0);
    CHECK(test, emulator_attach(rig->emulator, device, (struct location){0}, test->diag));
    emulator_record(rig->emulator, (struct sound_sink){rig, RATE, record});
    return rig;
}

static void out(const struct rig *rig, uint8_t port, struct bytes values) {
    for (size_t i = 0; i < values.size; i++)
        rig->cpu->bus.out(rig->cpu->bus.context, port, values.data[i]);
}

static uint8_t in(const struct rig *rig, uint8_t port) {
    return rig->cpu->bus.in(rig->cpu->bus.context, port);
}

static void add_tone(struct rig *rig, double hz, double seconds) {
    for (long i = lround(seconds * RATE); i > 0; i--) {
        rig->phase += 2 * M_PI * hz / RATE;
        VECTOR_PUSH(rig->test->arena, rig->played, hz > 0 ? 0.3F * (float)sin(rig->phase) : 0);
    }
}

/* Plays the line's bits at 50 baud, and waits for their end. Spaces are only for the reader. */
static void receive(struct rig *rig, const char *bits) {
    size_t start = rig->played.count;
    for (; *bits; bits++)
        if (*bits != ' ') add_tone(rig, *bits == '1' ? MARK_HZ : SPACE_HZ, 0.02);
    emulator_play(rig->emulator, (struct sound_source){rig, RATE, play});
    machine_code_run(rig->emulator, (double)(rig->played.count - start) / RATE + 0.04);
}

static double strength(const float *samples, size_t count, double hz) {
    double real = 0, imaginary = 0;
    for (size_t i = 0; i < count; i++) {
        real += samples[i] * cos(2 * M_PI * hz * (double)i / RATE);
        imaginary += samples[i] * sin(2 * M_PI * hz * (double)i / RATE);
    }
    return 2 * hypot(real, imaginary) / (double)count;
}

/* What has been sent, a character for each half of a bit at 50 baud. */
static const char *sent_halves(const struct rig *rig, size_t count) {
    char *halves = arena_alloc(rig->test->arena, count + 1, 1);
    for (size_t i = 0; i < count && (i + 1) * RATE / 100 <= rig->heard.count; i++) {
        const float *half = rig->heard.items + i * RATE / 100;
        halves[i] =
            strength(half, RATE / 100, MARK_HZ) > strength(half, RATE / 100, SPACE_HZ) ? '1' : '0';
    }
    return halves;
}

static void the_sio_sends_five_bits_and_one_and_a_half_stops(struct test *test) {
    struct rig *rig = connect(test, "sio clock=3200");
    out(rig, SIO_CONTROL, BYTES(0x18, 4, 0xC8, 5, 0x8A));
    out(rig, SIO_DATA, BYTES(0x0A, 0x15));
    CHECK_INT(test, in(rig, SIO_CONTROL) & 4, 0);
    machine_code_run(rig->emulator, 0.2);
    CHECK_INT(test, in(rig, SIO_CONTROL) & 4, 4);
    out(rig, SIO_CONTROL, BYTES(1));
    CHECK_INT(test, in(rig, SIO_CONTROL) & 1, 0);
    machine_code_run(rig->emulator, 0.2);
    out(rig, SIO_CONTROL, BYTES(1));
    CHECK_INT(test, in(rig, SIO_CONTROL) & 1, 1);
    CHECK_TEXT(test, sent_halves(rig, 32), "00001100110011100110011001111111");
}

static void the_sio_sends_fewer_bits_for_leading_ones(struct test *test) {
    struct rig *rig = connect(test, "sio baud=50");
    out(rig, SIO_CONTROL, BYTES(4, 0x44, 5, 0x08));
    out(rig, SIO_DATA, BYTES(0xC0));
    machine_code_run(rig->emulator, 0.2);
    CHECK_TEXT(test, sent_halves(rig, 12), "000000001111");
}

static void the_sio_queues_three_characters_with_their_errors(struct test *test) {
    struct rig *rig = connect(test, "sio baud=50");
    out(rig, SIO_CONTROL, BYTES(4, 0x47, 3, 0x01)); /* five bits, even parity */
    receive(rig, "111 0 10000 1 1  0 01000 0 1  0 11000 0 1  0 00100 1 0 11");
    static const uint8_t data[] = {0xE1, 0xC2, 0xE4}, errors[] = {0x01, 0x11, 0x71};
    for (size_t i = 0; i < COUNT_OF(data); i++) {
        CHECK_INT(test, in(rig, SIO_CONTROL) & 1, 1);
        out(rig, SIO_CONTROL, BYTES(1));
        CHECK_INT(test, in(rig, SIO_CONTROL), errors[i]);
        CHECK_INT(test, in(rig, SIO_DATA), data[i]);
    }
    CHECK_INT(test, in(rig, SIO_CONTROL) & 1, 0);
    out(rig, SIO_CONTROL, BYTES(0x31));
    CHECK_INT(test, in(rig, SIO_CONTROL), 0x01);
}

static void the_8251_sends_only_once_it_is_switched_on(struct test *test) {
    struct rig *rig = connect(test, "8251 clock=800");
    out(rig, USART_CONTROL, BYTES(0, 0, 0, 0x40, 0xDA)); /* seven bits, odd parity, two stops */
    out(rig, USART_DATA, BYTES('A'));
    machine_code_run(rig->emulator, 0.02);
    CHECK_INT(test, in(rig, USART_CONTROL) & 5, 0);
    out(rig, USART_CONTROL, BYTES(0x37));
    CHECK_INT(test, in(rig, USART_CONTROL) & 5, 1);
    machine_code_run(rig->emulator, 0.24);
    CHECK_INT(test, in(rig, USART_CONTROL) & 5, 5);
    CHECK_TEXT(test, sent_halves(rig, 24), "110011000000000011111111");
}

static void the_8251_holds_one_character(struct test *test) {
    struct rig *rig = connect(test, "8251 baud=50");
    out(rig, USART_CONTROL, BYTES(0x83, 0x37));
    receive(rig, "111 0 10100 11");
    CHECK_INT(test, in(rig, USART_CONTROL) & 0x3A, 0x02);
    receive(rig, "111 0 01011 0 11");
    CHECK_INT(test, in(rig, USART_CONTROL) & 0x3A, 0x32);
    CHECK_INT(test, in(rig, USART_DATA), 0x1A);
    out(rig, USART_CONTROL, BYTES(0x37));
    CHECK_INT(test, in(rig, USART_CONTROL) & 0x3A, 0);
}

static void a_port_bit_follows_and_keys_the_tones(struct test *test) {
    struct rig *rig = connect(test, "fsk port=9 bit=2");
    out(rig, 9, BYTES(0xFB));
    machine_code_run(rig->emulator, 0.02);
    out(rig, 9, BYTES(0x04));
    add_tone(rig, MARK_HZ, 0.1);
    add_tone(rig, SPACE_HZ, 0.1);
    emulator_play(rig->emulator, (struct sound_source){rig, RATE, play});
    static const uint8_t reads[] = {0xFF, 0xFB, 0xFF};
    for (size_t i = 0; i < COUNT_OF(reads); i++) {
        machine_code_run(rig->emulator, 0.1);
        CHECK_INT(test, in(rig, 9), reads[i]);
    }
    CHECK_TEXT(test, sent_halves(rig, 4), "0011");
}

static void morse_of_any_pitch_keys_the_port_bit(struct test *test) {
    static const double pitches[] = {450, 800, 1234, 2400};
    for (size_t i = 0; i < COUNT_OF(pitches); i++) {
        struct rig *rig = connect(test, "cw");
        char reads[11] = "";
        for (unsigned element = 0; element < 4; element++)
            add_tone(rig, element % 2 ? 0 : pitches[i], element == 2 ? 0.08 : 0.04);
        emulator_play(rig->emulator, (struct sound_source){rig, RATE, play});
        for (size_t tick = 0; tick + 1 < sizeof reads; tick++) {
            machine_code_run(rig->emulator, 0.02);
            reads[tick] = (char)('0' + (in(rig, 0) & 1));
        }
        CHECK_TEXT(test, reads, "0011000011");
    }
}

static void bad_descriptions_are_explained(struct test *test) {
    static const char *const cases[][2] = {{"", "there is no device \"\""},
                                           {"modem", "there is no device \"modem\""},
                                           {"sio tone=1", "the device sio has no setting \"tone\""},
                                           {"sio baud", "baud must be a number from 10 to 9600"},
                                           {"sio baud=nan", "baud must be a number"},
                                           {"cw,bit=1.5", "bit must be a whole number from 0 to 7"},
                                           {"printer", "the ZX Printer does not fit the MZ-80K"}};
    struct emulator *emulator = machine_code_create(test, MACHINE_MZ80K, 0);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct diag diag = {.arena = test->arena};
        if (CHECK(test, !emulator_attach(emulator, cases[i][0], (struct location){0}, &diag)))
            CHECK_CONTAINS(test, diag.messages.items[0].text, cases[i][1]);
    }
}

TEST_MAIN(TEST(the_sio_sends_five_bits_and_one_and_a_half_stops),
          TEST(the_sio_sends_fewer_bits_for_leading_ones),
          TEST(the_sio_queues_three_characters_with_their_errors),
          TEST(the_8251_sends_only_once_it_is_switched_on), TEST(the_8251_holds_one_character),
          TEST(a_port_bit_follows_and_keys_the_tones), TEST(morse_of_any_pitch_keys_the_port_bit),
          TEST(bad_descriptions_are_explained))
