#include <math.h>

#include "emulator/scenario/signal.h"
#include "tests/support/test.h"

static struct signal signal_of(struct test *test, const char *description) {
    struct signal signal = {.text = ""};
    CHECK(test, signal_read(description, (struct location){0}, test->arena, test->diag, &signal));
    return signal;
}

static struct signal_recording recording_of(struct test *test, const char *description) {
    const struct signal signal = signal_of(test, description);
    const struct sound_source source = signal_play(&signal, test->arena);
    struct signal_recording recording = {.arena = test->arena};
    const struct sound_sink sink = signal_record(&recording);
    float samples[1000];
    for (size_t count; (count = source.read(source.context, samples, COUNT_OF(samples)));)
        sink.write(sink.context, samples, count);
    return recording;
}

static const char *copy(struct test *test, const char *played, const char *heard_as) {
    const struct signal_recording recording = recording_of(test, played);
    const struct signal signal = signal_of(test, heard_as);
    return signal_copy(&signal, &recording, test->arena);
}

static void paris_is_46_dots_without_its_word_gap(struct test *test) {
    const double seconds = (double)recording_of(test, "morse wpm=12 PARIS").length / SIGNAL_RATE;
    CHECK(test, fabs(seconds - (1 + 46 * 0.1)) < 0.001);
}

static void copies_morse_only_at_its_speed(struct test *test) {
    CHECK_TEXT(test, copy(test, "morse wpm=30 jitter=10 cq 73?", "morse wpm=30"), "CQ73?");
    CHECK_TEXT(test, copy(test, "morse wpm=30 E", "morse wpm=20"), "*");
}

static void copies_baudot_through_its_shifts(struct test *test) {
    CHECK_TEXT(test, copy(test, "baudot RY 599 K1WV\\n3.5", "baudot"), "RY599K1WV3.5");
    CHECK_TEXT(test, copy(test, "baudot mark=1585 space=1415 RY", "baudot"), "");
}

static void copies_ascii(struct test *test) {
    CHECK_TEXT(test, copy(test, "ascii baud=300 Hello, {73}", "ascii baud=300"), "Hello,{73}");
}

static void refuses_what_it_cannot_send(struct test *test) {
    static const char *const bad[] = {"morse A%",      "baudot *",      "ascii £",
                                      "morse wpm=0 A", "morse wpm=nan", "fax"};
    struct signal signal;
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        CHECK(test, !signal_read(bad[i], (struct location){0}, test->arena, test->diag, &signal));
    CHECK_INT(test, test->diag->errors, COUNT_OF(bad));
}

TEST_MAIN(TEST(paris_is_46_dots_without_its_word_gap), TEST(copies_morse_only_at_its_speed),
          TEST(copies_baudot_through_its_shifts), TEST(copies_ascii),
          TEST(refuses_what_it_cannot_send))
