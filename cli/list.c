/* list.c: `ferric list`, from any input to text. */
#include "cli/list.h"

#include "base/file.h"
#include "cli/console.h"
#include "cli/options.h"
#include "cli/tape/tape_options.h"
#include "compiler/syntax/parse.h"
#include "tokenizer/image.h"

/* Whether building the text would stop at a fault that the tape already has. */
static bool needs_checks_off(const struct program *program, struct arena *arena) {
    struct diag ignored = {.arena = arena};
    return image_spare_bytes(program) < 0 || !syntax_check(program, arena, &ignored);
}

bool list_request_for(const struct invocation *call, const struct input *input,
                      struct list_request *request) {
    const struct location file = location_of_file(input->file);
    if (!input->machine) return diag_error(call->diag, file, "it has no program or data to list");
    const struct input_program *first = input->programs.count ? input->programs.items : NULL;
    *request = (struct list_request){input->machine, first ? &first->program : NULL,
                                     .blocks = input_other_blocks(input, 0)};
    const size_t listed = request->blocks.before.count + request->blocks.after.count +
                          (first ? first->block_count : 0);
    if (listed < input->tape.blocks.count)
        diag_warning(call->diag, file,
                     "blocks that are only a signal, with no bytes, are left out");
    return true;
}

static bool list_in_dialect(const struct invocation *call, const struct input *input,
                            enum dialect dialect, struct buffer *text) {
    struct list_request request;
    if (!list_request_for(call, input, &request)) return false;
    if (!dialect_serves(dialect, input->machine->family))
        return usage_error(call, "the %s dialect is not for the %s; --machine ports a program",
                           dialect_name(dialect), input->machine->title);
    request.dialect = dialect;
    request.unchecked = request.program && needs_checks_off(request.program, call->arena);
    list_tape(&request, call->diag, text);
    return true;
}

bool list_input(const struct invocation *call, const struct input *input, struct buffer *text) {
    return list_in_dialect(call, input, DIALECT_FERRIC, text);
}

static bool list_one(struct invocation *call, const char *path, void *context) {
    (void)context;
    const char *dialect = option_text(call, "dialect");
    const char *output = option_text(call, "output");
    const struct input_request request = {.unchecked = true, .dialect_is_output = true};
    struct input input;
    struct buffer text = {.arena = call->arena};
    if (!input_load(call, path, &request, &input) ||
        !list_in_dialect(call, &input, dialect ? dialect_named(dialect) : DIALECT_FERRIC, &text))
        return false;
    return output ? file_write(output, buffer_bytes(&text), call->diag)
                  : console_print(call, buffer_bytes(&text));
}

static bool run_list(struct invocation *call) {
    if (call->operands.count > 1 && option_given(call, "output"))
        return usage_error(call, "-o takes one input");
    return console_each_operand(call, NULL, list_one);
}

static const struct option list_options[] = {
    {.name = "output", .letter = 'o', .value = "OUT", .help = "write the text to a file"},
    {.name = "dialect",
     .value = "NAME",
     .help = "write another tool's spelling",
     .choices = DIALECT_NAMES},
    {0}};

const struct command list_command = {
    .name = "list",
    .usage = "IN...",
    .summary = "show a tape, recording or listing as text",
    .description =
        "Prints IN as UTF-8 text that builds back to the same bytes: the program, its name, start "
        "line and variables, and the tape's other blocks.\nWith --machine for the other family it "
        "ports the program, and warns of each line that it cannot port.",
    .example = "ferric list listings/practical-wireless/qth-locator.bas\n"
               "ferric list listings/practical-wireless/qth-locator.bas --dialect zxtext2p",
    .options = {list_options, machine_options, tape_input_options},
    .fewest_operands = 1,
    .most_operands = COMMAND_ANY_NUMBER,
    .run = run_list};
