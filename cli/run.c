/* run.c: the run command. */
#include "base/file.h"
#include "cli/console.h"
#include "cli/machine/launch.h"
#include "cli/machine/live.h"
#include "cli/machine/profile.h"
#include "cli/machine/terminal.h"
#include "cli/options.h"
#include "cli/tape/tape_options.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { USUAL_SECONDS = 60, SECONDS_AFTER_SOUND = 2, MOST_SETTLE_SECONDS = 600 };
static const double STEP_SECONDS = 0.02;

static const struct option script_options[] = {
    {.name = "type",
     .value = "TEXT",
     .help = "type this once the screen is still; \\n is ENTER; may be repeated"},
    {.name = "settle", .value = "SECONDS", .help = "how long the screen must be still (1)"},
    {.name = "until",
     .value = "TEXT",
     .help = "stop when this is on the screen; fail if it never is"},
    {.name = "seconds", .value = "N", .help = "stop after this much of the machine's time (60)"},
    {.name = "profile", .help = "compile, and give the T-states of each line and routine"},
    {0}};

struct script {
    double seconds, settle;
    const char *until;
};

static bool has_script(const struct invocation *call) {
    for (const struct option *option = script_options; option->name; option++)
        if (option_given(call, option->name)) return true;
    return option_given(call, "png") || option_given(call, "mic");
}

static bool queue_typing(const struct session *session) {
    const struct invocation *call = session->call;
    struct diag problems = {.arena = call->arena};
    size_t cursor = 0;
    for (const char *text; (text = option_next(call, "type", &cursor));)
        if (!emulator_type(session->emulator, text, (struct location){0}, &problems))
            return usage_error(call, "--type: %s", problems.messages.items[0].text);
    return true;
}

/* While keys are being typed, the input rows hold their echo and not the program's answer. */
static enum emulator_outcome play_script(struct emulator *emulator, const struct script *script) {
    struct emulator_goal goal = {.seconds = STEP_SECONDS, .text = script->until};
    double steps = round(script->seconds / STEP_SECONDS);
    for (; goal.text && steps > 0 && emulator_is_typing(emulator); steps--) {
        enum emulator_outcome outcome = emulator_run(emulator, goal);
        if (outcome != EMULATOR_TIME_UP) return outcome;
    }
    goal.seconds = steps * STEP_SECONDS;
    goal.part = SCREEN_WHOLE;
    return emulator_run(emulator, goal);
}

/* The rows for input are shown only where they hold something. */
static void add_screen(struct emulator *emulator, struct buffer *out) {
    size_t main_size = strlen(emulator_screen_text(emulator, SCREEN_MAIN));
    const char *text = emulator_screen_text(emulator, SCREEN_WHOLE);
    buffer_add(out, text, main_size);
    for (const char *at = text + main_size; *at; at++)
        if (at[0] != '\n' || at[-1] != '\n') buffer_add_byte(out, (uint8_t)*at);
}

static void add_summary(const struct session *session, struct buffer *out) {
    struct emulator *emulator = session->emulator;
    const struct emulator_report *report = emulator_report(emulator);
    buffer_format(out, "screen %08" PRIx32, emulator_screen_checksum(emulator));
    if (session->input.machine->family == FAMILY_SPECTRUM)
        buffer_format(out, " border %u", emulator_border(emulator));
    buffer_format(out, "\n%s%s\ntstates %" PRIu64 "\n", report ? "report " : "running",
                  report ? report->text : "", emulator_tstates(emulator));
}

/* A file sent there must not be followed by the screen. */
static bool writes_to_standard_output(const struct invocation *call) {
    static const char *const outputs[] = {"png", "mic", "printer"};
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        const char *path = option_text(call, outputs[i]);
        if (path && file_is_standard(path)) return true;
    }
    return false;
}

static bool run_script(struct session *session, struct script *script) {
    const struct invocation *call = session->call;
    struct buffer out = {.arena = call->arena};
    struct profile *profile = NULL;
    if (!queue_typing(session)) {
        session_abandon(session);
        return false;
    }
    if (!option_given(call, "seconds"))
        script->seconds = fmax(USUAL_SECONDS, session->ear_seconds + SECONDS_AFTER_SOUND);
    if (option_given(call, "profile"))
        profile = profile_start(session->emulator, &session->input.compilation, call->arena);
    emulator_set_settle(session->emulator, script->settle);
    if (play_script(session->emulator, script) != EMULATOR_FOUND && script->until)
        diag_error(call->diag, location_of_file(session->input.file),
                   "\"%s\" never appeared on the screen", script->until);
    add_screen(session->emulator, &out);
    add_summary(session, &out);
    if (profile) profile_write(profile, &out);
    bool finished = session_finish(session);
    return (writes_to_standard_output(call) || console_print(call, buffer_bytes(&out))) && finished;
}

static bool run(struct invocation *call) {
    struct script script = {.settle = 1, .until = option_text(call, "until")};
    struct session session;
    bool is_live = terminal_is_present() && !has_script(call);
    if (!option_real(call, "seconds", 0, EMULATOR_MAX_SECONDS, &script.seconds) ||
        !option_real(call, "settle", 0, MOST_SETTLE_SECONDS, &script.settle) ||
        !session_start(&session, call, is_live))
        return false;
    console_show_messages(call->diag);
    return is_live ? live_run(&session) : run_script(&session, &script);
}

const struct command run_command = {
    .name = "run",
    .usage = "IN",
    .summary = "run a listing, tape or recording on the built-in Z80",
    .description =
        "On a terminal, with nothing to type, wait for or record, this is a live machine at its "
        "true speed. Esc is BREAK and Ctrl-Q quits. What the program SAVEs goes to the --save "
        "file, or else to a new file in the current folder.\n"
        "Otherwise it runs until a report, the --until text or the end of --seconds. It then "
        "prints the screen, its checksum, the report and the T-states since the program started.\n"
        "With no ROM, BASIC is compiled first and runs on Ferric's own firmware.",
    .example =
        "ferric run listings/practical-wireless/qth-locator.bas --type 'ZL34A\\n' --seconds 10",
    .options = {script_options, session_options, rom_options, machine_options, dialect_options,
                compile_options, tape_input_options},
    .fewest_operands = 1,
    .most_operands = 1,
    .run = run};
