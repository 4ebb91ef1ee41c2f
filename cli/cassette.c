/* cassette.c: `ferric cassette`, many programs on one tape. */
#include <strings.h>

#include "base/file.h"
#include "cli/input/input.h"
#include "cli/input/order.h"
#include "cli/options.h"
#include "cli/tape/inlay.h"
#include "cli/tape/level_tape.h"
#include "cli/tape/tape_options.h"
#include "tapewriter/turbo.h"

/* LOAD with a name stops at the first program that has it. */
static void check_name(const struct invocation *call, const struct order_item *item,
                       const struct tape *cassette, const struct tape *added) {
    struct tape_entry program, earlier;
    size_t first = 0;
    if (!tape_next_entry(added, &first, &program) || !tape_entry_is_program(&program)) return;
    for (size_t at = 0; tape_next_entry(cassette, &at, &earlier);) {
        if (earlier.kind != program.kind || earlier.family != program.family ||
            !bytes_equal(earlier.name, program.name))
            continue;
        diag_warning(call->diag, item->where,
                     "an earlier program is also called \"%s\"; add name=NAME to tell them apart",
                     tape_entry_name(&program, call->arena));
        return;
    }
}

static bool add_item(const struct invocation *call, const struct order_item *item,
                     enum tape_format format, uint32_t gap_ms, struct tape *cassette) {
    const enum family family = tape_format_family(format);
    const struct input_request request = {
        .machine = family == FAMILY_COUNT ? NULL : machine_of_family(family), .name = item->name};
    struct input input;
    if (!input_prepare(call, item->path, &request, &input))
        return diag_note(call->diag, item->where, "the order names it here");
    input_name_after_file(call, &input);
    check_name(call, item, cassette, &input.tape);
    tape_set_pause(cassette, gap_ms);
    tape_add_blocks(cassette, &input.tape, 0, input.tape.blocks.count);
    return true;
}

static bool add_order(const struct invocation *call, enum tape_format format, struct tape *cassette,
                      const char **title) {
    struct order order;
    if (!order_read(call, call->operands.items[0], &order)) return false;
    *title = order.title;
    bool all_added = true;
    for (size_t i = 0; i < order.items.count; i++)
        all_added &= add_item(call, &order.items.items[i], format, order.gap_ms, cassette);
    return all_added;
}

static bool add_level_test(const struct invocation *call, enum tape_format format,
                           struct tape *cassette) {
    const char *name = option_text(call, "machine");
    const struct machine *machine = name ? machine_named(name) : NULL;
    if (!machine || machine->family == FAMILY_MZ80K)
        return usage_error(call, "--level-test needs --machine zx81, ts1000 or spectrum");
    if (format != FORMAT_WAV && format != FORMAT_FLAC)
        return usage_error(call, "--level-test needs .wav or .flac: no other format has levels");
    if (option_given(call, "turbo")) return usage_error(call, "--level-test takes no --turbo");
    return level_tape_add(call, machine, cassette);
}

static bool write_inlays(const struct invocation *call, const struct inlay *inlay) {
    size_t cursor = 0;
    for (const char *path; (path = option_next(call, "inlay", &cursor));) {
        struct buffer card = {.arena = call->arena};
        (strcasecmp(file_extension(path), "svg") ? inlay_write_text : inlay_write_svg)(inlay,
                                                                                       &card);
        if (!file_write(path, buffer_bytes(&card), call->diag)) return false;
    }
    return true;
}

static bool run_cassette(struct invocation *call) {
    const char *path = option_text(call, "output"), *title = "Level test";
    const bool is_test = option_given(call, "level-test");
    if (!path) return usage_error(call, "cassette needs -o OUT, as in -o side-a.wav");
    if (call->operands.count != !is_test)
        return usage_error(call, "cassette needs either an order file or --level-test");
    const enum tape_format format = file_is_standard(path) ? FORMAT_WAV : tape_format_of_path(path);
    if (format == FORMAT_NONE)
        return diag_failure(call->diag, location_of_file(path),
                            "the extension names no tape format; try .wav or .tzx");
    struct tape cassette = {.arena = call->arena};
    struct tape_output output;
    if (!tape_options_output(call, path, format, &output) ||
        !(is_test ? add_level_test(call, format, &cassette)
                  : add_order(call, format, &cassette, &title)) ||
        !tape_options_arrange(call, path, format, &cassette))
        return false;
    /* The inlays go first, so that if one cannot be written the old tape is left as it was. */
    const struct tape programs = turbo_unwrap(&cassette);
    const double lead_in = tape_format_is_sampled(format) ? output.audio.lead_in : 0;
    return tape_check_fits(&cassette, path, format, call->diag) &&
           write_inlays(call, &(struct inlay){title, &programs, lead_in}) &&
           tape_write(&cassette, path, &output, call->diag);
}

static const struct option cassette_options[] = {
    {.name = "output", .letter = 'o', .value = "OUT", .help = "the tape to write; - is a WAV"},
    {.name = "inlay",
     .value = "FILE",
     .help = "also write the list of programs, as text or as an .svg card; may be repeated"},
    {.name = "level-test", .help = "in place of an order, write the volume test for --machine"},
    {0},
};

const struct command cassette_command = {
    .name = "cassette",
    .usage = "ORDER -o OUT",
    .summary = "put many programs on one tape",
    .description =
        "ORDER is a text file that names a listing or tape on each line, relative to itself. "
        "name=NAME after one renames it; `#! title TEXT` and `#! gap SECONDS` (default 5) set the "
        "inlay's title and the silence between programs.\nEach program can be loaded by its name.",
    .example = "ferric cassette listings/practical-wireless/cassette.txt -o pw.wav --inlay pw.svg\n"
               "ferric cassette --level-test --machine zx81 -o level.wav",
    .options = {cassette_options, compile_options, machine_options, dialect_options,
                tape_output_options},
    .most_operands = 1,
    .run = run_cassette};
