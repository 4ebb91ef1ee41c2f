/* renumber.c: `ferric renumber`. A tape is renumbered by way of its listing. */
#include "tokenizer/renumber.h"

#include "base/file.h"
#include "cli/console.h"
#include "cli/list.h"
#include "cli/options.h"
#include "cli/tape/blocks.h"
#include "cli/tape/tape_options.h"
#include "tokenizer/image.h"

enum { USUAL_START = 10, USUAL_STEP = 10 };

static bool read_as_listing(const struct invocation *call, const char *path,
                            struct listing *listing) {
    struct input input;
    if (!input_load(call, path, &(struct input_request){.unchecked = true}, &input)) return false;
    if (!input.programs.count)
        return diag_error(call->diag, location_of_file(input.file), "it has no BASIC to renumber");
    *listing = input.listing;
    if (input.format == FORMAT_NONE) return true;
    struct buffer text = {.arena = call->arena};
    return list_input(call, &input, &text) &&
           listing_read(buffer_bytes(&text), input.file, &(struct listing_options){0}, call->arena,
                        call->diag, listing);
}

static bool write_tape(const struct invocation *call, const struct listing *old, struct bytes text,
                       const char *path) {
    if (old->links.count)
        return usage_error(call, "renumber a listing that links routines as text, then build it");
    struct listing listing;
    struct program program;
    struct other_blocks blocks;
    if (!listing_read(text, old->file, &(struct listing_options){old->machine, old->dialect, NULL},
                      call->arena, call->diag, &listing) ||
        !listing_tokenize(&listing, NULL, call->arena, call->diag, &program, &blocks) ||
        !(listing.unchecked || image_check_fit(&program, call->diag)))
        return false;
    struct tape tape = {.arena = call->arena};
    for (size_t i = 0; i < blocks.before.count; i++)
        blocks_add_whole(&tape, listing.machine->family, blocks.before.items[i]);
    blocks_add_program(&tape, &program);
    for (size_t i = 0; i < blocks.after.count; i++)
        blocks_add_whole(&tape, listing.machine->family, blocks.after.items[i]);
    return tape_options_write(call, &tape, path, tape_format_of_path(path));
}

static bool run_renumber(struct invocation *call) {
    struct numbering numbering = {USUAL_START, USUAL_STEP};
    struct listing listing = {0};
    struct buffer text = {.arena = call->arena};
    if (!option_whole(call, "start", 1, PROGRAM_LAST_TYPED_LINE, &numbering.start) ||
        !option_whole(call, "step", 1, PROGRAM_LAST_TYPED_LINE, &numbering.step) ||
        !read_as_listing(call, call->operands.items[0], &listing) ||
        !renumber_listing(&listing, numbering, call->diag, &text))
        return false;
    const char *output = option_text(call, "output");
    if (!output) return console_print(call, buffer_bytes(&text));
    return tape_format_of_path(output) == FORMAT_NONE
               ? file_write(output, buffer_bytes(&text), call->diag)
               : write_tape(call, &listing, buffer_bytes(&text), output);
}

static const struct option renumber_options[] = {
    {.name = "output",
     .letter = 'o',
     .value = "OUT",
     .help = "write a listing or a tape, which may be IN itself, instead of printing"},
    {.name = "start", .value = "LINE", .help = "the first line's new number (10)"},
    {.name = "step", .value = "N", .help = "the gap between numbers (10)"},
    {0}};

const struct command renumber_command = {
    .name = "renumber",
    .usage = "IN",
    .summary = "give a program's lines new numbers",
    .description =
        "Updates GO TO, GO SUB, RUN, RESTORE, LIST, LLIST, SAVE's LINE and the start line, and "
        "warns of each jump that is computed. A listing keeps its comments and spelling.",
    .example = "ferric renumber listings/practical-wireless/qth-locator.bas --start 100 --step 5",
    .options = {renumber_options, machine_options, dialect_options, tape_input_options},
    .fewest_operands = 1,
    .most_operands = 1,
    .run = run_renumber};
