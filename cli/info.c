/* info.c: `ferric info`, what is on a tape and where. */
#include "base/file.h"
#include "cli/console.h"
#include "cli/input/input.h"
#include "cli/options.h"
#include "cli/tape/tape_options.h"
#include "cli/text/columns.h"
#include "cli/text/progress.h"
#include "tapewriter/mz80k.h"
#include "tapewriter/spectrum.h"
#include "tapewriter/waveform.h"
#include "tokenizer/image.h"

static const char *kind_title(const struct tape_entry *entry) {
    static const char *const titles[] = {
        [ENTRY_PROGRAM] = "program",       [ENTRY_CODE] = "code",
        [ENTRY_NUMBERS] = "number array",  [ENTRY_CHARACTERS] = "character array",
        [ENTRY_HEADERLESS] = "headerless", [ENTRY_SIGNAL] = "pulses"};
    return titles[entry->kind];
}

static void add_note(struct buffer *notes, const char *note) {
    buffer_format(notes, "%s%s", notes->size ? ", " : "", note);
}

static int32_t start_line(const struct tape *tape, const struct tape_entry *entry) {
    struct spectrum_header header;
    if (spectrum_read_header(&tape->blocks.items[entry->first], &header))
        return header.start <= PROGRAM_LAST_LINE ? header.start : PROGRAM_NO_START;
    struct diag quiet = {.arena = tape->arena};
    struct program program;
    return image_read_zx81(entry->contents, "", &quiet, &program) ? program.start_line
                                                                  : PROGRAM_NO_START;
}

static const char *notes_on(const struct tape *tape, const struct tape_entry *entry) {
    const struct tape_block *block = &tape->blocks.items[entry->first];
    struct buffer notes = {.arena = tape->arena};
    struct spectrum_header header;
    struct mz80k_file file;
    const int32_t line = entry->kind == ENTRY_PROGRAM ? start_line(tape, entry) : PROGRAM_NO_START;
    if (line != PROGRAM_NO_START)
        buffer_format(&notes, "starts at line %d", line);
    else if (entry->kind == ENTRY_CODE && spectrum_read_header(block, &header))
        buffer_format(&notes, "loads at %u", header.start);
    else if (entry->kind == ENTRY_CODE && mz80k_read_file(block->data, &file))
        buffer_format(&notes, "loads at %04Xh, starts at %04Xh", file.load_address,
                      file.start_address);
    if (entry->family == FAMILY_SPECTRUM && entry->header.size && entry->count == 1)
        add_note(&notes, "header only");
    if (entry->turbo) add_note(&notes, "turbo");
    if (entry->damaged) add_note(&notes, "DAMAGED");
    return buffer_text(&notes);
}

/* Returns how many programs there are. They are numbered as --program takes them. */
static size_t add_table(const struct tape *tape, struct buffer *out) {
    struct arena *arena = tape->arena;
    struct columns table = {.arena = arena, .alignment = "rrrllrll"};
    columns_add_row(&table, (const char *[]){"No.", "Start", "Length", "Machine", "Kind", "Bytes",
                                             "Name", "Notes"});
    size_t programs = 0;
    struct tape_entry entry;
    for (size_t at = 0; tape_next_entry(tape, &at, &entry);) {
        const char *const cells[] = {
            tape_entry_is_program(&entry) ? arena_format(arena, "%zu", ++programs) : "",
            tape_time_text(entry.start, arena),
            tape_time_text(entry.end - entry.start, arena),
            entry.family == FAMILY_COUNT ? "" : machine_of_family(entry.family)->title,
            kind_title(&entry),
            entry.kind == ENTRY_SIGNAL ? "" : arena_format(arena, "%zu", entry.contents.size),
            tape_entry_name(&entry, arena),
            notes_on(tape, &entry)};
        columns_add_row(&table, cells);
    }
    columns_write(&table, out);
    return programs;
}

static void describe(const char *file, const struct tape_input *input, struct buffer *out) {
    const struct tape *tape = &input->tape;
    const struct audio_facts *audio = &input->audio;
    struct buffer table = {.arena = out->arena};
    const size_t programs = add_table(tape, &table);
    buffer_add_printable(out, bytes_of_text(file));
    buffer_format(out, ": %s",
                  input->format == FORMAT_NONE ? "listing" : tape_format_title(input->format));
    if (audio->rate)
        buffer_format(out, " (%u Hz, %u channel%s)", audio->rate, audio->channels,
                      audio->channels == 1 ? "" : "s");
    const double length = audio->rate ? envelope_seconds(input->envelope) : tape->length;
    buffer_format(out, ", %s, %zu program%s\n", tape_time_text(length, out->arena), programs,
                  programs == 1 ? "" : "s");
    for (size_t i = 0; i < tape->comments.count; i++) {
        buffer_add_text(out, "Comment: ");
        buffer_add_printable(out, tape->comments.items[i]);
        buffer_add_byte(out, '\n');
    }
    buffer_add(out, table.data, table.size);
}

/* A recording with nothing in it is still worth a picture, which may show why. */
static bool write_picture(const struct invocation *call, const struct tape_input *input) {
    const char *path = option_text(call, "png");
    if (!path || (!input->envelope && !input->tape.blocks.count)) return true;
    return file_write(path, waveform_png(&input->tape, input->envelope, call->arena), call->diag);
}

static bool take_listing(const struct invocation *call, const char *path,
                         struct tape_input *input) {
    struct input listing;
    if (file_is_standard(path))
        return diag_error(call->diag, location_of_file(file_input_name(path)),
                          "this is no tape or recording");
    if (!input_prepare(call, path, &(struct input_request){0}, &listing)) return false;
    input->tape = listing.tape;
    return true;
}

static bool info_one(struct invocation *call, const char *path, void *context) {
    (void)context;
    const char *file = file_input_name(path);
    struct tape_input input;
    const bool was_read = tape_read(path, progress_start("reading", file, call->arena), call->arena,
                                    call->diag, &input) &&
                          (input.format != FORMAT_NONE || take_listing(call, path, &input));
    if (!write_picture(call, &input) || !was_read) return false;
    struct buffer text = {.arena = call->arena};
    describe(file, &input, &text);
    return console_print(call, buffer_bytes(&text)) &&
           tape_report_faults(&input.tape, 0, input.tape.blocks.count, SEVERITY_ERROR, file,
                              call->diag);
}

static bool run_info(struct invocation *call) {
    if (option_given(call, "png") && call->operands.count > 1)
        return usage_error(call, "--png takes one input");
    return console_each_operand(call, NULL, info_one);
}

static const struct option info_options[] = {
    {.name = "png",
     .value = "FILE",
     .help = "draw the waveform, with the blocks and damage marked"},
    {0},
};

const struct command info_command = {
    .name = "info",
    .usage = "IN...",
    .summary = "say what is on a tape or recording",
    .description = "Lists each file with its start time, length, size and name. Programs are "
                   "numbered as --program takes them.\nA damaged block is reported with its time, "
                   "and gives exit status 1.",
    .example = "ferric build listings/practical-wireless/qth-locator.bas -o qth.wav\n"
               "ferric info qth.wav --png qth.png",
    .options = {info_options, machine_options, dialect_options},
    .fewest_operands = 1,
    .most_operands = COMMAND_ANY_NUMBER,
    .run = run_info};
