/* check.c: `ferric check`. */
#include "compiler/check/check.h"
#include "cli/console.h"
#include "cli/input/input.h"
#include "cli/options.h"
#include "compiler/check/annotation.h"
#include "compiler/check/suggest.h"
#include "compiler/syntax/parse.h"
#include <string.h>

enum check_format { CHECK_TEXT, CHECK_JSON, CHECK_GITHUB };

struct check_run {
    enum check_format format;
    size_t written; /* messages so far */
};

/* Moves the messages from `diag`, which would show them as text, to standard output. */
static bool write_annotations(struct invocation *call, const char *path, struct check_run *run) {
    struct diag *diag = call->diag;
    struct buffer out = {.arena = call->arena};
    if (diag->dropped)
        VECTOR_PUSH(
            diag->arena, diag->messages,
            (struct diag_message){SEVERITY_NOTE, location_of_file(path),
                                  arena_format(diag->arena, "%zu more not shown", diag->dropped)});
    for (size_t i = 0; i < diag->messages.count; i++, run->written++) {
        if (run->format == CHECK_JSON) {
            buffer_add_text(&out, run->written ? ",\n  " : "\n  ");
            annotation_add_json(&diag->messages.items[i], &out);
        } else {
            annotation_add_github(&diag->messages.items[i], &out);
        }
    }
    diag->messages.count = diag->dropped = 0;
    return console_print(call, buffer_bytes(&out));
}

static bool check_file(struct invocation *call, const char *path, void *context) {
    struct check_run *run = context;
    struct input input = {0};
    bool whole = input_load(call, path, &(struct input_request){.unchecked = true}, &input);
    /* Lines that could not be read are missing, which would make the warnings false. */
    for (size_t i = 0; i < input.programs.count; i++)
        (whole ? check_program : syntax_check)(&input.programs.items[i].program, call->arena,
                                               call->diag);
    if (input.listing.machine) suggest_readings(input.listing.machine, call->diag);
    if (run->format != CHECK_TEXT && !write_annotations(call, path, run)) return false;
    return !(option_given(call, "strict") && call->diag->warnings);
}

static enum check_format chosen_format(const struct invocation *call) {
    const char *name = option_text(call, "format");
    if (!name || !strcmp(name, "text")) return CHECK_TEXT;
    return strcmp(name, "json") ? CHECK_GITHUB : CHECK_JSON;
}

static bool run_check(struct invocation *call) {
    struct check_run run = {.format = chosen_format(call)};
    if (run.format != CHECK_JSON) return console_each_operand(call, &run, check_file);
    if (!console_print(call, bytes_of_text("["))) return false;
    bool passed = console_each_operand(call, &run, check_file);
    return console_print(call, bytes_of_text(run.written ? "\n]\n" : "]\n")) && passed;
}

static const struct option options[] = {
    {.name = "format",
     .value = "FORMAT",
     .help = "write the messages as text (the default), a JSON array or GitHub annotations",
     .choices = "text json github"},
    {.name = "strict", .help = "let a warning give exit status 1 too"},
    {0}};

const struct command check_command = {
    .name = "check",
    .usage = "IN...",
    .summary = "find mistakes without running the program",
    .description =
        "Reports as errors everything that the machine's editor would refuse. Then warns of a jump "
        "to a missing line, a variable that is never set, NEXT with no FOR, FN with no DEF FN, "
        "unreachable lines and a program too big for its RAM. Where a line looks badly scanned, as "
        "with G05UB for GOSUB, it suggests the likely reading.\n"
        "Text goes to standard error, and the other formats to standard output.",
    .example = "ferric check listings/practical-wireless/qth-locator.bas\n"
               "ferric check --format json listings/practical-wireless/sprog-finder.bas",
    .options = {options, machine_options, dialect_options},
    .fewest_operands = 1,
    .most_operands = COMMAND_ANY_NUMBER,
    .run = run_check};
