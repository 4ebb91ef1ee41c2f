#include "cli/input/settings.h"

#include <inttypes.h>
#include <string.h>

#include "cli/options.h"
#include "tokenizer/charset.h"
#include "tokenizer/image.h"

enum { MOST_RAM_KB = 64 };

const struct option machine_options[] = {
    {.name = "machine",
     .value = "NAME",
     .help = "the machine; a program for another is ported",
     .choices = "zx81 ts1000 spectrum mz80k"},
    {.name = "ram",
     .value = "KB",
     .help = "its RAM: 1, 2, 4, 8 or 16, or on the Spectrum 16 or 48"},
    {.name = "link",
     .value = "ROUTINE",
     .help = "link a machine-code routine, as in 'NAME setting=value'; may be repeated"},
    {0}};

const struct option dialect_options[] = {
    {.name = "dialect",
     .value = "NAME",
     .help = "the tool whose spelling the listing has",
     .choices = "ferric zmakebas zxtext2p bas2tap eightyone listbasic basin"},
    {0}};

const struct option header_options[] = {
    {.name = "name", .value = "NAME", .help = "the program's name on tape"},
    {.name = "autostart", .value = "LINE", .help = "the line to run from once loaded, or none"},
    {0}};

const struct option compile_options[] = {
    {.name = "compile", .help = "compile the BASIC to Z80 code"},
    {.name = "fast-math",
     .help = "use quicker maths functions, which differ from the ROM's in the last bits"},
    {.name = "compact", .help = "compile for size, even where there is memory to spare"},
    {.name = "unoptimised", .help = "compile with no analysis, to rule out the optimiser"},
    {0}};

struct compile_options settings_for_compiler(const struct invocation *call) {
    return (struct compile_options){.fast_math = option_given(call, "fast-math"),
                                    .compact = option_given(call, "compact"),
                                    .unoptimised = option_given(call, "unoptimised"),
                                    .want_text = option_given(call, "map") ||
                                                 option_given(call, "asm") ||
                                                 option_given(call, "passes")};
}

bool settings_check_compile(const struct invocation *call) {
    if (option_given(call, "compile")) return true;
    for (const struct option *option = TUNING_OPTIONS; option->name; option++)
        if (option_given(call, option->name))
            return usage_error(call, "--%s needs --compile", option->name);
    return true;
}

const struct machine *settings_machine(const struct invocation *call,
                                       const struct input_request *request) {
    const char *name = option_text(call, "machine");
    return name ? machine_named(name) : request->machine;
}

static bool refuse_ram(const struct invocation *call, const struct input *input) {
    struct buffer sizes = {.arena = call->arena};
    for (const uint8_t *size = input->machine->ram_sizes_kb; *size; size++)
        buffer_format(&sizes, "%s%u", !sizes.size ? "" : size[1] ? ", " : " or ", *size);
    return usage_error(call, "--ram cannot be %" PRIu32 " on the %s, which takes %s", input->ram_kb,
                       input->machine->title, buffer_text(&sizes));
}

bool settings_choose_machine(const struct invocation *call, const struct input_request *request,
                             struct input *input) {
    const struct machine *wanted = settings_machine(call, request);
    if (request->machine && wanted->family != request->machine->family)
        return usage_error(call, "the output's format is for the %s, and not the %s",
                           request->machine->title, wanted->title);
    const bool same_family = wanted && input->machine && wanted->family == input->machine->family;
    /* An extension names only a family: a .p file suits a listing for the TS1000 too. */
    if (wanted && (!same_family || option_given(call, "machine"))) input->machine = wanted;
    if (!input->machine) return true;
    if ((wanted && !same_family) || !input->ram_kb)
        input->ram_kb = input->machine->default_ram_kb;
    else if (!machine_takes_ram(input->machine, input->ram_kb))
        input->ram_kb = input->machine->ram_sizes_kb[0];
    return option_whole(call, "ram", 1, MOST_RAM_KB, &input->ram_kb) &&
           (machine_takes_ram(input->machine, input->ram_kb) || refuse_ram(call, input));
}

static const char *wanted_name(const struct invocation *call, const struct input_request *request) {
    return request->name ? request->name : option_text(call, "name");
}

bool settings_change_header(const struct invocation *call, const struct input_request *request) {
    return wanted_name(call, request) || option_given(call, "autostart");
}

static bool apply_name(const struct invocation *call, const char *name, struct program *program) {
    const enum family family = program->machine->family;
    const size_t longest = family == FAMILY_ZX81 ? ZX81_LONGEST_NAME : SPECTRUM_NAME_SIZE;
    struct buffer codes = {.arena = call->arena};
    if (!charset_encode(family, bytes_of_text(name), &codes))
        return usage_error(call, "the name \"%s\" has a character that the %s lacks", name,
                           program->machine->title);
    if (codes.size > longest)
        return usage_error(call, "the name \"%s\" is over the %s's limit of %zu characters", name,
                           program->machine->title, longest);
    program->name = buffer_bytes(&codes);
    return true;
}

bool settings_apply_header(const struct invocation *call, const struct input_request *request,
                           struct program *program) {
    const char *name = wanted_name(call, request);
    if (name && !apply_name(call, name, program)) return false;
    const char *start = option_text(call, "autostart");
    if (!start) return true;
    uint32_t line = 0;
    const bool none = !strcmp(start, "none");
    if (!none && !option_whole(call, "autostart", 0, PROGRAM_LAST_LINE, &line)) return false;
    program->start_line = none ? PROGRAM_NO_START : (int32_t)line;
    return true;
}
