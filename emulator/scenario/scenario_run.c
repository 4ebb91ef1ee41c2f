/* scenario_run.c: takes a machine through a scenario's steps. */
#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "emulator/scenario/scenario.h"

/* Checks are made this often at first, and less often as a step goes on. */
static const double first_interval = 0.1, interval_share = 0.02;

struct trial {
    struct arena *arena;
    struct diag *diag;
    const struct scenario *scenario;
    struct scenario_host host;
    struct emulator *emulator;
    struct signal_recording *recording;
    double limit; /* emulated seconds for each step */
};

static bool has_step(const struct scenario *scenario, enum step_kind kind) {
    for (size_t i = 0; i < scenario->steps.count; i++)
        if (scenario->steps.items[i].kind == kind) return true;
    return false;
}

static bool start(struct trial *trial, const struct tape *saved) {
    trial->emulator = trial->host.start(trial->host.context, saved);
    if (!trial->emulator) return false;
    trial->recording = ARENA_NEW(trial->arena, struct signal_recording);
    trial->recording->arena = trial->arena;
    if (has_step(trial->scenario, STEP_SENT))
        emulator_record(trial->emulator, signal_record(trial->recording));
    if (has_step(trial->scenario, STEP_RELOAD)) emulator_capture_saves(trial->emulator);
    return !has_step(trial->scenario, STEP_PRINTER) ||
           emulator_attach(trial->emulator, "printer", trial->scenario->where, trial->diag);
}

static const char *screen_text(const struct trial *trial, enum screen_part part) {
    return emulator_screen_text(trial->emulator, part);
}

static const char *without_spaces(const char *text, struct arena *arena) {
    struct buffer kept = {.arena = arena};
    for (; *text; text++)
        if (!isspace((unsigned char)*text)) buffer_add_byte(&kept, (uint8_t)*text);
    return buffer_text(&kept);
}

/* `rows` has a newline before its first row, which the screen's top row lacks. */
static bool shows_rows(const char *screen, const char *rows) {
    const char *top = rows + 1;
    return text_starts_with(screen, top) || strstr(screen, rows);
}

/* A Spectrum's statement number may be left out. */
static bool has_reported(const struct trial *trial, const char *wanted) {
    const struct emulator_report *report = emulator_report(trial->emulator);
    const size_t size = strlen(wanted);
    return report && !strncmp(report->text, wanted, size) && strchr(":", report->text[size]);
}

static const char *sent_text(const struct trial *trial, const struct step *step) {
    return signal_copy(&step->signal, trial->recording, trial->arena);
}

static bool holds(const struct trial *trial, const struct step *step) {
    struct emulator *emulator = trial->emulator;
    switch (step->kind) {
    case STEP_EXPECT: return strstr(screen_text(trial, SCREEN_WHOLE), step->text);
    case STEP_ROWS: return shows_rows(screen_text(trial, SCREEN_WHOLE), step->text);
    case STEP_SCREEN: return emulator_screen_checksum(emulator) == step->number;
    case STEP_BORDER: return emulator_border(emulator) == step->number;
    case STEP_REPORT: return has_reported(trial, step->text);
    case STEP_PRINTER: return strstr(emulator_printer_text(emulator), step->text);
    case STEP_SENT:
        return strstr(sent_text(trial, step), without_spaces(step->signal.text, trial->arena));
    case STEP_RELOAD: return emulator_is_saving(emulator);
    default: return true;
    }
}

static const char *complaint(const struct trial *trial, const struct step *step) {
    struct arena *arena = trial->arena;
    switch (step->kind) {
    case STEP_EXPECT: return arena_format(arena, "\"%s\" is not on the screen", step->text);
    case STEP_ROWS: return "these rows are not on the screen";
    case STEP_SCREEN:
        return arena_format(arena, "the screen's checksum is %08" PRIx32,
                            emulator_screen_checksum(trial->emulator));
    case STEP_BORDER:
        return arena_format(arena, "the border is %u", emulator_border(trial->emulator));
    case STEP_REPORT: return arena_format(arena, "there is no report %s", step->text);
    case STEP_PRINTER: return arena_format(arena, "\"%s\" has not been printed", step->text);
    case STEP_SENT: return arena_format(arena, "what was sent is \"%s\"", sent_text(trial, step));
    default: return "nothing has been saved";
    }
}

static bool fail(const struct trial *trial, const struct step *step, const char *reason) {
    const struct emulator_report *report = emulator_report(trial->emulator);
    if (report && report->needs_rom)
        return diag_error(trial->diag, step->where, "%s; the program's %s needs an original ROM",
                          reason, report->text);
    if (report)
        return diag_error(trial->diag, step->where, "%s; the program stopped with report %s",
                          reason, report->text);
    return diag_error(trial->diag, step->where, "%s after %g seconds", reason, trial->limit);
}

/* Runs until every key is typed and the step holds. What was on the screen before the last key
   cannot satisfy it. */
static bool await(const struct trial *trial, const struct step *step) {
    for (double elapsed = 0;;) {
        const bool typing = emulator_is_typing(trial->emulator);
        const bool stopped = emulator_report(trial->emulator);
        if ((!typing || stopped) && holds(trial, step)) return true;
        if (stopped || elapsed >= trial->limit)
            return fail(trial, step,
                        typing && !stopped ? "keys are still to be typed" : complaint(trial, step));
        const double seconds =
            typing ? first_interval : fmax(first_interval, elapsed * interval_share);
        emulator_run(trial->emulator, (struct emulator_goal){.seconds = seconds});
        elapsed += seconds;
    }
}

/* Each line is queued by itself, and so waits until the program has dealt with the one before. */
static bool type_lines(const struct trial *trial, const struct step *step) {
    for (const char *line = step->text; *line;) {
        const char *end = line;
        while (*end && !text_starts_with(end, "\\n"))
            end += end[0] == '\\' && end[1] ? 2 : 1;
        if (*end) end += 2;
        const char *keys = arena_copy(trial->arena, line, (size_t)(end - line));
        if (!emulator_type(trial->emulator, keys, step->where, trial->diag)) return false;
        line = end;
    }
    return true;
}

static bool reload(struct trial *trial, const struct step *step) {
    if (!await(trial, step)) return false;
    for (int seconds = 0; emulator_is_saving(trial->emulator); seconds++) {
        if (seconds == SCENARIO_MOST_SECONDS)
            return diag_error(trial->diag, step->where, "SAVE ran past the limit of %d seconds",
                              SCENARIO_MOST_SECONDS);
        if (emulator_run(trial->emulator, (struct emulator_goal){.seconds = 1}) ==
            EMULATOR_REPORTED)
            break;
    }
    struct tape *saved = ARENA_NEW(trial->arena, struct tape);
    saved->arena = trial->arena;
    emulator_take_saves(trial->emulator, saved);
    if (!saved->blocks.count)
        return diag_error(trial->diag, step->where, "what was saved is no tape");
    return tape_report_faults(saved, 0, saved->blocks.count, SEVERITY_ERROR, step->where.file,
                              trial->diag) &&
           start(trial, saved);
}

static bool check_absent(const struct trial *trial, const struct step *step) {
    const struct emulator_goal goal = {.seconds = trial->limit, .waiting = true};
    emulator_run(trial->emulator, goal);
    if (!await(trial, step)) return false;
    return !strstr(screen_text(trial, SCREEN_WHOLE), step->text) ||
           diag_error(trial->diag, step->where, "\"%s\" is on the screen", step->text);
}

/* For a program that sends at random and then shows what it sent. */
static bool check_sent_is_shown(const struct trial *trial, const struct step *step) {
    const char *sent = sent_text(trial, step);
    if (!*sent) return diag_error(trial->diag, step->where, "nothing has been sent");
    return strstr(without_spaces(screen_text(trial, SCREEN_MAIN), trial->arena), sent) ||
           diag_error(trial->diag, step->where, "\"%s\" was sent, and is not on the screen", sent);
}

static bool take_step(struct trial *trial, const struct step *step) {
    struct emulator *emulator = trial->emulator;
    switch (step->kind) {
    case STEP_TYPE: return type_lines(trial, step);
    case STEP_PRESS: return emulator_type_now(emulator, step->text, step->where, trial->diag);
    case STEP_DEVICE: return emulator_attach(emulator, step->text, step->where, trial->diag);
    case STEP_SECONDS: trial->limit = step->number; return true;
    case STEP_RELOAD: return reload(trial, step);
    case STEP_ABSENT: return check_absent(trial, step);
    case STEP_SENT:
        return *step->signal.text ? await(trial, step) : check_sent_is_shown(trial, step);
    default: break;
    }
    if (!await(trial, step)) return false;
    if (step->kind == STEP_PLAY) emulator_play(emulator, signal_play(&step->signal, trial->arena));
    if (step->kind == STEP_WAIT)
        emulator_run(emulator, (struct emulator_goal){.seconds = step->number});
    return true;
}

bool scenario_run(const struct scenario *scenario, struct scenario_host host, struct arena *arena,
                  struct diag *diag, struct emulator **last) {
    struct trial trial = {.arena = arena,
                          .diag = diag,
                          .scenario = scenario,
                          .host = host,
                          .limit = SCENARIO_USUAL_SECONDS};
    bool passed = start(&trial, NULL);
    for (size_t i = 0; passed && i < scenario->steps.count; i++)
        passed = take_step(&trial, &scenario->steps.items[i]);
    *last = trial.emulator;
    return passed;
}
