/* build.c: `ferric build`, from any input to any format. */
#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "base/text.h"
#include "cli/console.h"
#include "cli/input/input.h"
#include "cli/list.h"
#include "cli/options.h"
#include "cli/tape/binary.h"
#include "cli/tape/tape_options.h"
#include "cli/text/progress.h"

#define FORMATS "p p81 tap tzx csw mzf wav flac bas"

struct target {
    const char *path; /* of the file, or of the folder that takes a file for each input */
    bool folder, text;
    enum tape_format format; /* FORMAT_NONE for text, or for the machine's usual format */
};

static enum tape_format format_of_extension(const char *extension, struct arena *arena) {
    return tape_format_of_path(arena_format(arena, "tape.%s", extension));
}

static bool read_target(const struct invocation *call, struct target *target) {
    const char *path = option_text(call, "extract");
    if (path && option_given(call, "output"))
        return usage_error(call, "--extract names its own folder, so it takes no -o");
    if (!path) path = option_text(call, "output");
    if (!path || !*path) return usage_error(call, "build needs -o OUT, as in -o tape.wav");
    *target = (struct target){.path = path};
    target->folder = path[strlen(path) - 1] == '/' || option_given(call, "extract");
    if (call->operands.count > 1 && !option_given(call, "extract") && !target->folder)
        return usage_error(call, "several inputs need a folder, as in -o tapes/");
    const char *extension = option_text(call, "format");
    if (!extension && (target->folder || file_is_standard(path) || text_starts_with(path, "/dev/")))
        return true;
    if (!extension) extension = file_extension(path);
    target->text = !strcasecmp(extension, "bas") || !strcasecmp(extension, "txt");
    target->format = format_of_extension(extension, call->arena);
    if (target->text || target->format != FORMAT_NONE) return true;
    return diag_failure(call->diag, location_of_file(path),
                        "the extension names no format; use --format or one of: " FORMATS);
}

static const struct machine *implied_machine(const struct target *target) {
    const enum family family = tape_format_family(target->format);
    return family == FAMILY_COUNT ? NULL : machine_of_family(family);
}

static enum tape_format format_for(const struct target *target, const struct tape *tape) {
    if (target->format != FORMAT_NONE) return target->format;
    const enum family family = tape_family(tape);
    if (family == FAMILY_COUNT) return FORMAT_TZX;
    return format_of_extension(machine_of_family(family)->extension, tape->arena);
}

static const char *path_for(const struct invocation *call, const struct target *target,
                            const char *input, const char *extension) {
    if (!target->folder) return target->path;
    if (!file_make_folder(target->path, call->diag)) return NULL;
    return arena_format(call->arena, "%s%s.%s", target->path, file_stem(input, call->arena),
                        extension);
}

static bool write_tape(const struct invocation *call, const struct target *target,
                       const char *input, const struct tape *tape) {
    const enum tape_format format = format_for(target, tape);
    const char *path = path_for(call, target, input, tape_format_extension(format));
    return path && tape_options_write(call, tape, path, format);
}

static bool write_text(const struct invocation *call, const struct target *target,
                       const char *source, const struct input *input) {
    struct buffer text = {.arena = call->arena};
    if (!list_input(call, input, &text)) return false;
    const char *path = path_for(call, target, source, "bas");
    if (path && file_is_same(path, source))
        return diag_failure(call->diag, location_of_file(path),
                            "the output would replace its own listing, and lose the comments");
    return path && file_write(path, buffer_bytes(&text), call->diag);
}

static bool write_report(const struct invocation *call, const char *option, struct bytes text) {
    const char *path = option_text(call, option);
    return !path || file_write(path, text, call->diag);
}

static bool write_reports(const struct invocation *call, const struct input *input) {
    struct buffer map = {.arena = call->arena};
    buffer_add(&map, input->link_map.data, input->link_map.size);
    buffer_add(&map, input->compilation.map.data, input->compilation.map.size);
    struct buffer assembly = {.arena = call->arena};
    buffer_add(&assembly, input->link_listing.data, input->link_listing.size);
    buffer_add(&assembly, input->compilation.listing.data, input->compilation.listing.size);
    return write_report(call, "map", buffer_bytes(&map)) &&
           write_report(call, "asm", buffer_bytes(&assembly)) &&
           write_report(call, "passes", input->compilation.passes);
}

static bool extract(const struct invocation *call, const struct target *target, const char *path) {
    struct tape_input input;
    const char *file = file_input_name(path);
    if (!tape_read(path, progress_start("reading", file, call->arena), call->arena, call->diag,
                   &input))
        return false;
    if (input.format == FORMAT_NONE)
        return diag_error(call->diag, location_of_file(file), "this is no tape or recording");
    return tape_options_extract(call, &input.tape, file, target->path, target->format);
}

static bool build_binary(const struct invocation *call, const struct target *target,
                         const char *path) {
    const char *name = option_text(call, "machine");
    struct tape tape = {.arena = call->arena};
    return binary_to_tape(call, path, name ? machine_named(name) : implied_machine(target),
                          &tape) &&
           write_tape(call, target, path, &tape);
}

static bool build_one(struct invocation *call, const char *path, void *context) {
    const struct target *target = context;
    if (option_given(call, "extract")) return extract(call, target, path);
    if (binary_wanted(call, path)) return build_binary(call, target, path);
    struct input input;
    if (!input_prepare(call, path, &(struct input_request){.machine = implied_machine(target)},
                       &input) ||
        !write_reports(call, &input))
        return false;
    if (target->text) return write_text(call, target, path, &input);
    /* On tape a ZX81 program must have a name, though a .p file keeps none. */
    if (input.machine && input.machine->family == FAMILY_ZX81) input_name_after_file(call, &input);
    return write_tape(call, target, path, &input.tape);
}

static bool check_combination(const struct invocation *call, const struct target *target) {
    static const char *const changes[] = {"compile", "link", "name", "autostart", "program"};
    const bool extracting = option_given(call, "extract");
    for (size_t i = 0; extracting && i < COUNT_OF(changes); i++)
        if (option_given(call, changes[i]))
            return usage_error(call, "--extract copies programs as they are, so it takes no --%s",
                               changes[i]);
    if (extracting && (target->text || call->operands.count > 1))
        return usage_error(call, "--extract takes one input, and writes tapes");
    if (option_given(call, "passes") && !option_given(call, "compile"))
        return usage_error(call, "--passes needs --compile");
    if ((option_given(call, "map") || option_given(call, "asm") || option_given(call, "passes")) &&
        call->operands.count > 1)
        return usage_error(call, "--map, --asm and --passes take one input");
    return true;
}

static bool check_outputs_differ(const struct invocation *call) {
    const size_t count = call->operands.count;
    const char **stems = ARENA_ARRAY(call->arena, const char *, count);
    for (size_t i = 0; i < count; i++) {
        stems[i] = file_stem(call->operands.items[i], call->arena);
        for (size_t j = 0; j < i; j++)
            if (!strcmp(stems[i], stems[j]))
                return usage_error(call, "%s and %s would have the same output",
                                   call->operands.items[j], call->operands.items[i]);
    }
    return true;
}

static bool run_build(struct invocation *call) {
    struct target target = {0};
    return read_target(call, &target) && check_combination(call, &target) &&
           check_outputs_differ(call) && console_each_operand(call, &target, build_one);
}

static const struct option output_options[] = {
    {.name = "output",
     .letter = 'o',
     .value = "OUT",
     .help = "the file to write, or with a final / the folder for a file from each input"},
    {.name = "format",
     .value = "FORMAT",
     .help = "the format, whatever the extension; a folder or - otherwise gets the machine's own",
     .choices = FORMATS},
    {.name = "extract", .value = "FOLDER", .help = "write each program of a tape as its own file"},
    {.name = "map", .value = "FILE", .help = "write the addresses of the code's symbols"},
    {.name = "asm", .value = "FILE", .help = "write the assembly, annotated with the BASIC lines"},
    {.name = "passes", .value = "FILE", .help = "write the compiler's IR after each pass"},
    {0}};

const struct command build_command = {
    .name = "build",
    .usage = "IN... -o OUT",
    .summary = "turn a listing, tape or recording into any other",
    .description =
        "Converts IN to the format that OUT's extension names. A .p file implies the ZX81, a .tap "
        "the Spectrum and an .mzf the MZ-80K.\nOptions that change a program apply to the first on "
        "the tape, or the one that --program picks. Its variables and the tape's other blocks are "
        "kept.",
    .example = "ferric build listings/practical-wireless/qth-locator.bas -o qth.wav\n"
               "ferric build qth.wav --compile --map qth.map -o qth-compiled.p",
    .options = {output_options, compile_options, machine_options, header_options, dialect_options,
                tape_input_options, binary_options, tape_output_options},
    .fewest_operands = 1,
    .most_operands = COMMAND_ANY_NUMBER,
    .run = run_build};
