#include "cli/machine/launch.h"

#include <stdlib.h>
#include <unistd.h>

#include "base/file.h"
#include "cli/options.h"
#include "tokenizer/charset.h"
#include "tokenizer/keyword.h"
#include "tokenizer/number.h"

enum { LARGEST_ROM = 64 * 1024 };

const struct option rom_options[] = {
    {.name = "rom", .value = "FILE", .help = "boot this ROM, and not the one in $ZX_ROMS"}, {0}};

static bool find_rom(const struct invocation *call, struct emulator_options *options) {
    const char *path = option_text(call, "rom");
    const char *folder = getenv("ZX_ROMS");
    if (!path && folder && *folder) {
        path = arena_format(call->arena, "%s/%s", folder, options->machine->rom_file);
        if (access(path, F_OK)) path = NULL;
    }
    options->rom_file = path;
    return !path || file_read(path, LARGEST_ROM, call->arena, call->diag, &options->rom);
}

static bool has_keyword(enum family family, struct bytes text, size_t at, enum keyword keyword) {
    return at < text.size && keyword_of_code(family, text.data[at]) == keyword;
}

/* RAND USR with one literal, and nothing more. */
static bool is_plain_call(enum family family, struct bytes text) {
    if (!has_keyword(family, text, 0, KEYWORD_RANDOMIZE) ||
        !has_keyword(family, text, 1, KEYWORD_USR))
        return false;
    size_t at = 2;
    while (at < text.size && text.data[at] >= charset_code(family, '0') &&
           text.data[at] <= charset_code(family, '9'))
        at++;
    return at + 1 + NUMBER_SIZE == text.size && text.data[at] == charset_of(family)->number;
}

/* A program that starts at a call of machine code, with only REMs after, needs no BASIC. Every
   compiled program is one. */
static bool needs_interpreter(const struct program *program) {
    const enum family family = program->machine->family;
    bool called = false;
    struct program_line line;
    for (size_t offset = 0; program_next_line(program, &offset, &line);) {
        if (called && !has_keyword(family, line.text, 0, KEYWORD_REM)) return true;
        called |= line.number == program->start_line && is_plain_call(family, line.text);
    }
    return !called;
}

static uint32_t largest_ram_kb(const struct machine *machine) {
    const uint8_t *size = machine->ram_sizes_kb;
    while (size[1])
        size++;
    return *size;
}

static bool compile_stand_in(const struct invocation *call, struct input *input) {
    const uint32_t largest = largest_ram_kb(input->machine);
    const uint32_t usual = input_compiled_ram_kb(input);
    struct invocation quiet = *call;
    quiet.diag = &(struct diag){.arena = call->arena};
    struct input trial = *input;
    const bool fits = usual == largest || input_compile_for(&quiet, usual, &trial);
    return input_compile_for(call, fits ? usual : largest, input);
}

bool launch_prepare(const struct invocation *call, struct input *input, struct launch *launch) {
    if (!input->machine)
        return diag_error(call->diag, location_of_file(input->file), "there is no program to run");
    *launch = (struct launch){.options.machine = input->machine};
    if (!find_rom(call, &launch->options)) return false;
    launch->stand_in = !launch->options.rom_file && !input->compiled && input->programs.count &&
                       needs_interpreter(&input->programs.items[0].program);
    if (launch->stand_in && !compile_stand_in(call, input)) return false;
    launch->options.ram_kb = input->ram_kb;
    return true;
}

struct emulator *launch_create(const struct invocation *call, const struct input *input,
                               const struct launch *launch) {
    struct emulator *emulator = emulator_create(&launch->options, call->arena, call->diag);
    for (size_t i = 0; emulator && i < input->devices.count; i++)
        if (!emulator_attach(emulator, input->devices.items[i], location_of_file(input->file),
                             call->diag))
            return NULL;
    return emulator;
}

bool launch_load(const struct invocation *call, const struct input *input,
                 struct emulator *emulator) {
    const size_t first = input->programs.count ? input->programs.items[0].first_block : 0;
    emulator_insert_tape(emulator, &input->tape, first);
    return emulator_load(emulator, NULL, input->file, call->diag);
}
