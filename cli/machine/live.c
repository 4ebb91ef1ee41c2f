#include "cli/machine/live.h"

#include "cli/console.h"
#include "cli/machine/live_keys.h"
#include "cli/machine/live_view.h"
#include "cli/machine/terminal.h"
#include "cli/options.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

static const double FRAME_SECONDS = 0.02, FLASH_SECONDS = 0.32;
/* After a longer stall the machine does not race to catch up. */
static const double MOST_LAG_SECONDS = 0.25;
/* With more keys than this waiting, as after a paste, the machine hurries. */
enum { USUAL_BACKLOG = 2 };
/* So many repeats of one key mean that it is being held. */
enum { HELD_REPEATS = 3 };
/* The machines have no type-ahead, so a program gets a second to act on each pasted line. */
static const char RESTS_IN_PASTE[] = "~~~~~";
enum { TITLE_ROW = 0, HELP_ROW = 2, REPORT_ROW = 9, SAVE_ROW = 10 };

struct live {
    struct session *session;
    struct terminal terminal;
    struct live_view view;
    struct buffer shown[SCREEN_MAX_ROWS], scratch;
    struct buffer sent, last_sent; /* by the terminal */
    char report_note[48];
    unsigned repeats;
    struct diag ignored; /* keys that the machine lacks */
};

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void swap_buffers(struct buffer *one, struct buffer *other) {
    struct buffer kept = *one;
    *one = *other;
    *other = kept;
}

static bool paint(struct live *live) {
    const struct screen *screen = emulator_screen(live->session->emulator);
    double seconds =
        (double)emulator_tstates(live->session->emulator) / live->session->input.machine->clock_hz;
    unsigned rows = terminal_rows();
    bool repaint = live->terminal.needs_repaint;
    live->terminal.needs_repaint = false;
    live->view.flashed = (uint64_t)(seconds / FLASH_SECONDS) % 2;
    if (repaint && !terminal_write(bytes_of_text("\033[0m\033[2J"))) return false;
    for (unsigned row = 0; row < screen->rows && row < rows; row++) {
        live->scratch.size = 0;
        live_view_row(&live->view, screen, row, &live->scratch);
        struct bytes drawn = buffer_bytes(&live->scratch);
        if (!repaint && bytes_equal(drawn, buffer_bytes(&live->shown[row]))) continue;
        if (!terminal_write(drawn)) return false;
        swap_buffers(&live->scratch, &live->shown[row]);
    }
    return true;
}

/* A terminal repeats a held key faster than the machine takes it, so a repeat that would have to
   queue is dropped. False to quit. */
static bool take_keys(struct live *live) {
    struct emulator *emulator = live->session->emulator;
    live->sent.size = 0;
    if (!terminal_read(&live->sent)) return false;
    struct bytes sent = buffer_bytes(&live->sent);
    if (sent.size == 0) return true;
    bool is_repeat = bytes_equal(sent, buffer_bytes(&live->last_sent));
    live->repeats = is_repeat ? live->repeats + 1 : 0;
    if (live->repeats >= HELD_REPEATS && emulator_is_typing(emulator)) return true;
    for (size_t at = 0; at < sent.size;) {
        live->scratch.size = 0;
        if (!live_keys_read(sent, &at, live->session->input.machine->family, &live->scratch))
            return false;
        if (at < sent.size && strcmp(buffer_text(&live->scratch), "\n") == 0)
            buffer_add_text(&live->scratch, RESTS_IN_PASTE);
        emulator_type_now(emulator, buffer_text(&live->scratch), (struct location){0},
                          &live->ignored);
    }
    swap_buffers(&live->sent, &live->last_sent);
    return true;
}

static void run_frame(struct live *live) {
    struct session *session = live->session;
    emulator_run(session->emulator, (struct emulator_goal){.seconds = FRAME_SECONDS});
    const struct emulator_report *report = emulator_report(session->emulator);
    if (report) {
        snprintf(live->report_note, sizeof live->report_note, "stopped with report %s",
                 report->text);
        emulator_resume(session->emulator);
    }
    bool saving = emulator_is_saving(session->emulator);
    if (!saving) session_keep_saves(session);
    live->view.notes[SAVE_ROW] = saving ? "saving" : session->saved_note;
}

/* A real SAVE takes minutes, and nobody wants to sit through it. */
static bool is_hurried(const struct emulator *emulator) {
    return emulator_is_saving(emulator) || emulator_keys_pending(emulator) > USUAL_BACKLOG;
}

static void run_frames(struct live *live) {
    double due = seconds_now();
    do {
        due += FRAME_SECONDS;
        do {
            run_frame(live);
        } while (is_hurried(live->session->emulator) && seconds_now() < due);
        if (seconds_now() > due + MOST_LAG_SECONDS) due = seconds_now();
    } while (paint(live) && terminal_sleep(&live->terminal, due - seconds_now()) &&
             take_keys(live));
}

static void prepare(struct live *live, struct session *session) {
    struct arena *arena = session->call->arena;
    const struct machine *machine = session->input.machine;
    *live = (struct live){.session = session, .ignored = {.arena = arena}};
    live->scratch.arena = live->sent.arena = live->last_sent.arena = arena;
    for (size_t row = 0; row < SCREEN_MAX_ROWS; row++)
        live->shown[row].arena = arena;
    live->view.coloured = console_wants_colour();
    live->view.notes[TITLE_ROW] =
        arena_format(arena, "%s%s", machine->title, session->input.compiled ? ", compiled" : "");
    live->view.notes[REPORT_ROW] = live->report_note;
    const char *const *help = live_keys_help(machine->family);
    for (size_t i = 0; help[i]; i++)
        live->view.notes[HELP_ROW + i] = help[i];
}

bool live_run(struct session *session) {
    struct live live;
    prepare(&live, session);
    if (!terminal_open(&live.terminal)) {
        session_abandon(session);
        return usage_error(session->call, "cannot take over the terminal; give --seconds instead");
    }
    run_frames(&live);
    terminal_close(&live.terminal);
    bool finished = session_finish(session);
    console_show_messages(session->call->diag);
    terminal_release_signals(&live.terminal);
    return finished;
}
