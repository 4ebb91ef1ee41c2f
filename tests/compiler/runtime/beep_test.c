/* BEEP's pitch and length, on a Spectrum whose display delays the lower RAM. */
#include <math.h>

#include "compiler/compile.h"
#include "emulator/emulator.h"
#include "tests/support/start.h"
#include "tests/support/test.h"
#include "tokenizer/listing.h"

enum { CLOCK_HZ = 3500000 };

struct note {
    uint64_t last, shortest, longest; /* a rising edge, and the times between them */
    unsigned cycles;
};

static void on_edge(void *context, uint64_t tstates, bool high) {
    struct note *note = context;
    if (!high) return;
    /* The first edge may be the port going to its level for sound. */
    if (note->cycles++ > 1) {
        const uint64_t period = tstates - note->last;
        if (period < note->shortest) note->shortest = period;
        if (period > note->longest) note->longest = period;
    }
    note->last = tstates;
}

static void check_note(struct test *test, int ram_kb, bool compact, double pitch) {
    const char *text = arena_format(test->arena, "#! machine spectrum\n#! ram %d\n10 BEEP .25,%g\n",
                                    ram_kb, pitch);
    struct program source;
    struct compilation compiled;
    if (!CHECK(test,
               listing_to_program(bytes_of_text(text), "beep.bas", &(struct listing_options){0},
                                  test->arena, test->diag, &source) &&
                   compile_program(&source, &(struct compile_options){.compact = compact},
                                   test->arena, test->diag, &compiled)))
        return;
    struct emulator *emulator = test_start(test, &compiled.program);
    if (!CHECK(test, emulator != NULL)) return;
    struct note note = {.shortest = UINT64_MAX};
    emulator_watch_mic(emulator, &note, on_edge);
    emulator_run(emulator, (struct emulator_goal){.seconds = 2});

    const double hertz = 440 * pow(2, (pitch - 9) / 12), period = CLOCK_HZ / hertz;
    CHECK_THAT(test,
               (double)note.shortest > period * 0.995 && (double)note.longest < period * 1.005 &&
                   fabs(note.cycles - hertz / 4) < 2,
               "pitch %g in %dK: %u cycles of %.0f to %.0f T-states, for %.0f", pitch, ram_kb,
               note.cycles, (double)note.shortest, (double)note.longest, period);
}

static void every_cycle_is_in_tune(struct test *test) {
    for (int pitch = -24; pitch <= 24; pitch += 5)
        check_note(test, 48, false, pitch);
    check_note(test, 48, false, 9.5);
}

static void contended_memory_does_not_flatten_it(struct test *test) {
    check_note(test, 48, true, 9);
    check_note(test, 16, false, 9);
}

TEST_MAIN(TEST(every_cycle_is_in_tune), TEST(contended_memory_does_not_flatten_it))
