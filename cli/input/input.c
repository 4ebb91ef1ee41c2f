#include "cli/input/input.h"

#include "base/file.h"
#include "base/utf8.h"
#include "cli/input/settings.h"
#include "cli/options.h"
#include "cli/tape/blocks.h"
#include "cli/tape/tape_options.h"
#include "compiler/routines/link.h"
#include "compiler/syntax/parse.h"
#include "emulator/scenario/scenario.h"
#include "tapewriter/mz80k.h"
#include "tokenizer/charset.h"
#include "tokenizer/image.h"
#include "tokenizer/port.h"

enum {
    COMPILED_RAM_KB = 16,
    LARGEST_IMAGE = 48 * 1024 /* no machine holds more, and a tape's lengths soon overflow */
};

static void add_program(const struct program *program, struct input *input) {
    const size_t first = input->tape.blocks.count;
    blocks_add_program(&input->tape, program);
    VECTOR_PUSH(input->tape.arena, input->programs,
                (struct input_program){*program, first, input->tape.blocks.count - first});
}

/* Makes a new tape and list of programs, so that copies of the input keep the old ones. */
static void replace_first_program(const struct program *program, struct arena *arena,
                                  struct input *input) {
    const struct input old = *input;
    const struct input_program *replaced = &old.programs.items[0];
    const size_t end = replaced->first_block + replaced->block_count;
    input->tape = (struct tape){.arena = arena};
    input->programs.count = input->programs.capacity = 0;
    for (size_t i = 0; i < replaced->first_block; i++)
        tape_add(&input->tape, &old.tape.blocks.items[i]);
    add_program(program, input);
    const size_t new_end = input->tape.blocks.count;
    for (size_t i = end; i < old.tape.blocks.count; i++)
        tape_add(&input->tape, &old.tape.blocks.items[i]);
    for (size_t i = 1; i < old.programs.count; i++) {
        struct input_program later = old.programs.items[i];
        later.first_block = later.first_block - end + new_end;
        VECTOR_PUSH(arena, input->programs, later);
    }
}

/* The listing's routines, and then those of --link. */
static bool link_all(const struct invocation *call, struct input *input,
                     struct linked_routines *linked) {
    VECTOR(struct directive) requests = {0};
    for (size_t i = 0; i < input->listing.links.count; i++)
        VECTOR_PUSH(call->arena, requests, input->listing.links.items[i]);
    size_t cursor = 0;
    for (const char *value; (value = option_next(call, "link", &cursor));)
        VECTOR_PUSH(call->arena, requests,
                    (struct directive){"link", value, location_of_file("--link")});
    if (!link_routines(input->machine, input->ram_kb, requests.items, requests.count, call->arena,
                       call->diag, linked))
        return false;
    input->link_map = linked->map;
    input->link_listing = linked->listing;
    for (size_t i = 0; i < linked->devices.count; i++)
        VECTOR_PUSH(call->arena, input->devices, linked->devices.items[i]);
    return true;
}

/* On a machine with no BASIC the routines are the whole program, and `header` only names it. */
static bool add_code(const struct invocation *call, const struct input_request *request,
                     const struct linked_routines *linked, struct program header,
                     struct input *input) {
    header.machine = input->machine;
    if (!settings_apply_header(call, request, &header)) return false;
    mz80k_add_file(&input->tape, &(struct mz80k_file){.type = MZ80K_TYPE_CODE,
                                                      .name = header.name,
                                                      .load_address = linked->origin,
                                                      .start_address = linked->origin,
                                                      .body = linked->links.rem});
    return true;
}

/* Ports the program to the input's machine, and gives it its routines, name and start line. */
static bool finish_program(const struct invocation *call, const struct input_request *request,
                           const struct input *input, struct bytes code, struct program *program) {
    if (input->machine->family == FAMILY_MZ80K)
        return diag_error(call->diag, location_of_file(input->file),
                          "the MZ-80K takes machine code only, and this is BASIC");
    if (program->machine != input->machine)
        port_program(program, input->machine, call->arena, call->diag);
    program->ram_kb = input->ram_kb;
    return (!code.size || program_insert_rem(program, code, call->arena, call->diag)) &&
           settings_apply_header(call, request, program);
}

/* The source of a program that is to be compiled need not fit: only its code must. */
static bool check_size(const struct invocation *call, const struct input *input,
                       const struct program *program) {
    const bool excused = input->listing.unchecked || option_given(call, "compile");
    if (excused && program->lines.size + program->variables.size <= LARGEST_IMAGE) return true;
    return image_check_fit(program, call->diag);
}

static bool read_listing(const struct invocation *call, const struct input_request *request,
                         struct input *input) {
    const char *dialect = request->dialect_is_output ? NULL : option_text(call, "dialect");
    const struct machine *wanted = settings_machine(call, request);
    const struct listing_options options = {.machine = request->dialect_is_output ? NULL : wanted,
                                            .likely = wanted ? wanted : request->likely,
                                            .dialect = dialect ? dialect_named(dialect)
                                                               : DIALECT_UNSTATED};
    struct listing *listing = &input->listing;
    if (!listing_read(input->text, input->file, &options, call->arena, call->diag, listing))
        return false;
    scenario_check_keys(listing, request->strict_directives ? SEVERITY_ERROR : SEVERITY_WARNING,
                        call->diag);
    if (listing->machine_guessed && !request->unchecked && !request->dialect_is_output)
        diag_warning(call->diag, location_of_file(input->file),
                     "nothing names the machine, so it is taken for the %s; use --machine or "
                     "\"#! machine\"",
                     listing->machine->title);
    input->machine = listing->machine;
    input->ram_kb = listing->ram_kb;
    return settings_choose_machine(call, request, input);
}

static bool load_listing(const struct invocation *call, const struct input_request *request,
                         struct input *input) {
    struct linked_routines linked;
    if (!read_listing(call, request, input) || !link_all(call, input, &linked)) return false;
    const struct listing *listing = &input->listing;
    struct program program = {0};
    struct other_blocks blocks = {0};
    /* The code goes in last, where porting cannot take it for text. */
    const struct listing_links symbols = {linked.links.symbols, linked.links.symbol_count, {0}};
    const bool tokenized =
        listing_tokenize(listing, &symbols, call->arena, call->diag, &program, &blocks);
    if (listing->has_program && program.machine && !request->unchecked && !listing->unchecked)
        syntax_check(&program, call->arena, call->diag);
    if (!tokenized) {
        if (program.machine)
            VECTOR_PUSH(call->arena, input->programs, (struct input_program){.program = program});
        return false;
    }
    for (size_t i = 0; i < blocks.before.count; i++)
        blocks_add_whole(&input->tape, listing->machine->family, blocks.before.items[i]);
    if (listing->has_program) {
        if (!finish_program(call, request, input, linked.links.rem, &program) ||
            (!request->unchecked && !check_size(call, input, &program)))
            return false;
        add_program(&program, input);
    } else if (input->machine->family == FAMILY_MZ80K && linked.links.rem.size) {
        if (!add_code(call, request, &linked, program, input)) return false;
    }
    for (size_t i = 0; i < blocks.after.count; i++)
        blocks_add_whole(&input->tape, listing->machine->family, blocks.after.items[i]);
    return input->tape.blocks.count ||
           diag_error(call->diag, location_of_file(input->file), "there is no program in it");
}

bool input_set_tape(const struct invocation *call, const struct tape *tape, struct input *input) {
    input->tape = *tape;
    input->programs.count = input->programs.capacity = 0;
    struct tape_entry entry;
    for (size_t at = 0; tape_next_entry(tape, &at, &entry);) {
        if (entry.kind != ENTRY_PROGRAM) continue;
        /* Damage has been reported already, and the user has chosen to go on. */
        struct diag *diag = entry.damaged ? &(struct diag){.arena = call->arena} : call->diag;
        struct program program;
        if (!blocks_read_program(&entry, input->file, diag, &program)) {
            if (entry.damaged) continue;
            return false;
        }
        if (input->machine && input->machine->family == entry.family) {
            program.machine = input->machine;
            program.ram_kb = input->ram_kb;
        }
        VECTOR_PUSH(call->arena, input->programs,
                    (struct input_program){program, entry.first, entry.count});
    }
    return true;
}

static bool load_tape(const struct invocation *call, const struct input_request *request,
                      const struct tape *tape, struct input *input) {
    const enum family family = tape_family(tape);
    if (family != FAMILY_COUNT) input->machine = machine_of_family(family);
    if (!settings_choose_machine(call, request, input) || !input_set_tape(call, tape, input))
        return false;
    const bool edited = settings_change_header(call, request) || option_given(call, "link");
    if (!input->programs.count)
        return !edited || diag_error(call->diag, location_of_file(input->file),
                                     "there is no BASIC program on it to change");
    struct program program = input->programs.items[0].program;
    const bool changed = edited || program.machine != input->machine;
    struct linked_routines linked;
    if (changed && !(link_all(call, input, &linked) &&
                     finish_program(call, request, input, linked.links.rem, &program)))
        return false;
    if ((changed || option_given(call, "ram")) && !request->unchecked &&
        !check_size(call, input, &program))
        return false;
    if (changed) replace_first_program(&program, call->arena, input);
    return true;
}

bool input_load(const struct invocation *call, const char *path,
                const struct input_request *request, struct input *input) {
    const size_t errors = call->diag->errors;
    struct tape_input read;
    *input = (struct input){0};
    if (!tape_options_read(call, path, &read)) return false;
    *input = (struct input){.file = file_input_name(path),
                            .format = read.format,
                            .text = read.other,
                            .tape.arena = call->arena};
    const bool loaded = read.format == FORMAT_NONE ? load_listing(call, request, input)
                                                   : load_tape(call, request, &read.tape, input);
    return loaded && call->diag->errors == errors;
}

uint32_t input_compiled_ram_kb(const struct input *input) {
    return input->ram_kb > COMPILED_RAM_KB ? input->ram_kb : COMPILED_RAM_KB;
}

bool input_compile_for(const struct invocation *call, uint32_t ram_kb, struct input *input) {
    const struct location file = location_of_file(input->file);
    if (input->machine && input->machine->family == FAMILY_MZ80K) return true;
    if (!input->programs.count)
        return diag_error(call->diag, file, "there is no BASIC program on it to compile");
    struct program source = input->programs.items[0].program;
    source.ram_kb = ram_kb;
    const struct compile_options options = settings_for_compiler(call);
    struct compilation compilation = {0};
    if (!compile_program(&source, &options, call->arena, call->diag, &compilation)) return false;
    replace_first_program(&compilation.program, call->arena, input);
    input->compilation = compilation;
    input->compiled = true;
    input->ram_kb = ram_kb;
    return true;
}

bool input_compile(const struct invocation *call, struct input *input) {
    if (input->programs.count > 1)
        diag_note(call->diag, location_of_file(input->file),
                  "only the first of its %zu programs is compiled; --program picks another",
                  input->programs.count);
    return input_compile_for(
        call, option_given(call, "ram") ? input->ram_kb : input_compiled_ram_kb(input), input);
}

bool input_prepare(const struct invocation *call, const char *path,
                   const struct input_request *request, struct input *input) {
    return settings_check_compile(call) && input_load(call, path, request, input) &&
           (!option_given(call, "compile") || input_compile(call, input));
}

void input_name_after_file(const struct invocation *call, struct input *input) {
    if (!input->programs.count || input->programs.items[0].program.name.data) return;
    struct program program = input->programs.items[0].program;
    struct buffer name = {.arena = call->arena};
    const struct bytes stem = bytes_of_text(file_stem(input->file, call->arena));
    for (size_t at = 0; at < stem.size && name.size < SPECTRUM_NAME_SIZE;) {
        const int code = charset_code(program.machine->family, utf8_next(stem, &at));
        if (code >= 0) buffer_add_byte(&name, (uint8_t)code);
    }
    program.name = buffer_bytes(&name);
    replace_first_program(&program, call->arena, input);
}

struct other_blocks input_other_blocks(const struct input *input, size_t program) {
    struct arena *arena = input->tape.arena;
    const struct input_program none = {0};
    const struct input_program *own =
        program < input->programs.count ? &input->programs.items[program] : &none;
    struct other_blocks blocks = {0};
    for (size_t i = 0; i < input->tape.blocks.count; i++) {
        const struct bytes whole = blocks_whole(&input->tape.blocks.items[i], arena);
        if (!whole.size) continue;
        if (i < own->first_block) VECTOR_PUSH(arena, blocks.before, whole);
        if (i >= own->first_block + own->block_count) VECTOR_PUSH(arena, blocks.after, whole);
    }
    return blocks;
}
