/* diff.c: `ferric diff`, which compares programs in any two forms. */
#include "tokenizer/diff.h"

#include "base/file.h"
#include "cli/console.h"
#include "cli/list.h"
#include "cli/options.h"
#include "cli/tape/tape_options.h"

/* Sets `*machine` to the input's, for a listing on the other side that does not name its own. */
static bool load_side(const struct invocation *call, const char *path,
                      const struct machine **machine, struct diff_side *side) {
    struct input input;
    struct list_request request;
    if (!input_load(call, path, &(struct input_request){.unchecked = true, .likely = *machine},
                    &input) ||
        !list_request_for(call, &input, &request))
        return false;
    struct buffer text = {.arena = call->arena};
    request.for_comparison = true;
    list_tape(&request, call->diag, &text);
    *side = (struct diff_side){input.file, buffer_bytes(&text)};
    *machine = input.machine;
    return true;
}

static bool run_diff(struct invocation *call) {
    const char *const *paths = call->operands.items;
    if (file_is_standard(paths[0]) && file_is_standard(paths[1]))
        return usage_error(call, "only one side can be standard input");
    /* A tape always knows its machine, so it goes first. */
    const size_t first = tape_format_of_path(paths[0]) == FORMAT_NONE;
    const struct machine *machine = NULL;
    struct diff_side sides[2] = {0};
    const bool loaded = load_side(call, paths[first], &machine, &sides[first]);
    if (!load_side(call, paths[!first], &machine, &sides[!first]) || !loaded) return false;
    struct buffer out = {.arena = call->arena};
    const bool different = diff_write(sides[0], sides[1], console_wants_colour(), &out);
    return console_print(call, buffer_bytes(&out)) && !different;
}

const struct command diff_command = {
    .name = "diff",
    .usage = "A B",
    .summary = "compare two programs, as listings, tapes or recordings",
    .description =
        "Prints a unified diff by BASIC line, and exits with 1 if there is any difference. Hidden "
        "numbers, saved variables, the start line and other blocks count. Spelling, comments, a "
        "program's name and the ZX81's screen and system variables do not.",
    .example = "ferric build listings/practical-wireless/qth-locator.bas -o qth.p\n"
               "ferric diff listings/practical-wireless/qth-locator.bas qth.p",
    .options = {machine_options, dialect_options, tape_input_options},
    .fewest_operands = 2,
    .most_operands = 2,
    .run = run_diff};
