#include "cli/tape/binary.h"

#include <ctype.h>
#include <strings.h>

#include "base/file.h"
#include "cli/options.h"
#include "cli/tape/basic_tape.h"
#include "tapewriter/format.h"
#include "tapewriter/mz80k.h"
#include "tapewriter/spectrum.h"
#include "tokenizer/charset.h"
#include "tokenizer/program.h"

enum { MEMORY_SIZE = 0x10000, SPECTRUM_USUAL_ADDRESS = 32768 };
/* From the system variables to where the loader, its workspace and its stack are sure to end. */
enum { SPECTRUM_BASIC_START = 23552, SPECTRUM_LOADER_END = 24100 };

const struct option binary_options[] = {
    {.name = "code",
     .value = "ADDRESS",
     .help = "take IN as raw bytes to load here; a .bin otherwise goes to 32768 on the Spectrum, "
             "a REM at 16514 on the ZX81 and 0x1200 on the MZ-80K"},
    {.name = "entry", .value = "ADDRESS", .help = "where raw code starts (default its first byte)"},
    {.name = "screen", .value = "FILE", .help = "a Spectrum screen to show while raw code loads"},
    {.name = "no-loader", .help = "write a Spectrum CODE block with no BASIC before it"},
    {0},
};

struct binary {
    const char *file;
    const struct machine *machine;
    struct bytes contents, name;
    uint32_t address, entry;
    bool is_screen;
};

static bool is_named(const char *path, const char *extension) {
    return !strcasecmp(file_extension(path), extension);
}

static bool is_misnamed_tape(const char *path, struct arena *arena) {
    struct diag quiet = {.arena = arena};
    struct tape_input input;
    return tape_read(path, (struct tape_progress){0}, arena, &quiet, &input) &&
           input.format != FORMAT_NONE;
}

bool binary_wanted(const struct invocation *call, const char *path) {
    if (option_given(call, "code")) return true;
    return (is_named(path, "bin") || is_named(path, "scr")) && !is_misnamed_tape(path, call->arena);
}

/* A file's name may have characters that the machine lacks; one asked for must not. */
static bool choose_name(const struct invocation *call, const char *path, struct binary *binary) {
    const char *asked = option_text(call, "name");
    const char *text = asked                    ? asked
                       : file_is_standard(path) ? "code"
                                                : file_stem(path, call->arena);
    const enum family family = binary->machine->family;
    struct buffer name = {.arena = call->arena};
    bool is_whole = true;
    if (family != FAMILY_MZ80K) is_whole = charset_encode(family, bytes_of_text(text), &name);
    for (size_t i = 0; family == FAMILY_MZ80K && text[i] && is_whole; i++) {
        const int capital = toupper((unsigned char)text[i]);
        is_whole = capital >= ' ' && capital <= ']';
        buffer_add_byte(&name, is_whole ? (uint8_t)capital : '-');
    }
    binary->name = buffer_bytes(&name);
    return is_whole || !asked ||
           usage_error(call, "--name has a character that the %s lacks", binary->machine->title);
}

static bool check_range(const struct invocation *call, const struct binary *binary, uint32_t least,
                        uint32_t end) {
    if (binary->address >= least && binary->address + binary->contents.size <= end) return true;
    return diag_error(call->diag, location_of_file(binary->file),
                      "%zu bytes at %u do not lie within %u to %u, where the %s can load them",
                      binary->contents.size, binary->address, least, end - 1,
                      binary->machine->title);
}

static bool check_screen(const struct invocation *call, const char *file, struct bytes contents) {
    return contents.size == SPECTRUM_SCREEN_BYTES ||
           diag_error(call->diag, location_of_file(file), "a Spectrum screen is %d bytes, not %zu",
                      SPECTRUM_SCREEN_BYTES, contents.size);
}

static void add_code_block(struct tape *tape, struct bytes name, uint32_t address,
                           struct bytes code) {
    const struct spectrum_header header = {.type = SPECTRUM_TYPE_CODE,
                                           .name = name,
                                           .start = (uint16_t)address,
                                           .program_size = SPECTRUM_NO_PARAMETER};
    spectrum_add_file(tape, &header, code);
}

static bool add_spectrum_loader(const struct invocation *call, const struct binary *binary,
                                bool has_screen, struct tape *tape) {
    if (binary->address < SPECTRUM_LOADER_END &&
        binary->address + binary->contents.size > SPECTRUM_BASIC_START)
        return diag_error(call->diag, location_of_file(binary->file),
                          "bytes between %d and %d would overwrite their own loader: move them, or "
                          "use --no-loader",
                          SPECTRUM_BASIC_START, SPECTRUM_LOADER_END - 1);
    struct buffer lines = {.arena = call->arena};
    if (binary->address >= SPECTRUM_LOADER_END)
        buffer_format(&lines, "10 CLEAR %u\n", binary->address - 1);
    if (has_screen) buffer_add_text(&lines, "20 LOAD \"\" SCREEN$\n");
    buffer_add_text(&lines, "30 LOAD \"\" CODE\n");
    if (binary->is_screen)
        buffer_add_text(&lines, "40 PAUSE 0\n");
    else
        buffer_format(&lines, "40 RANDOMIZE USR %u\n", binary->entry);
    const struct basic_text text = {binary->machine, binary->name, buffer_text(&lines), {0}};
    return basic_tape_add(call, binary->file, &text, tape);
}

static bool add_spectrum(const struct invocation *call, const struct binary *binary,
                         struct tape *tape) {
    const char *screen_path = option_text(call, "screen");
    struct bytes screen = {0};
    if (screen_path && (!file_read(screen_path, MEMORY_SIZE, call->arena, call->diag, &screen) ||
                        !check_screen(call, screen_path, screen)))
        return false;
    if (!check_range(call, binary, binary->machine->ram_start, MEMORY_SIZE) ||
        (!option_given(call, "no-loader") && !add_spectrum_loader(call, binary, screen_path, tape)))
        return false;
    if (screen_path) add_code_block(tape, binary->name, SPECTRUM_SCREEN_ADDRESS, screen);
    add_code_block(tape, binary->name, binary->address, binary->contents);
    return true;
}

static uint32_t rem_address(const struct machine *machine) {
    return machine->program_start + (uint32_t)PROGRAM_REM_OFFSET;
}

/* The ZX81 has no CODE files, so the bytes go in a REM, padded to bring them to their address. */
static bool add_zx81(const struct invocation *call, const struct binary *binary,
                     struct tape *tape) {
    if (!check_range(call, binary, rem_address(binary->machine), MEMORY_SIZE / 2)) return false;
    struct buffer rem = {.arena = call->arena};
    buffer_extend(&rem, binary->address - rem_address(binary->machine));
    buffer_add(&rem, binary->contents.data, binary->contents.size);
    const char *lines = arena_format(call->arena, "10 RAND USR %u\n", binary->entry);
    const struct basic_text text = {binary->machine, binary->name, lines, buffer_bytes(&rem)};
    return basic_tape_add(call, binary->file, &text, tape);
}

static bool add_mz80k(const struct invocation *call, const struct binary *binary,
                      struct tape *tape) {
    const struct machine *machine = binary->machine;
    if (!check_range(call, binary, machine->program_start,
                     machine->ram_start + machine->default_ram_kb * 1024U))
        return false;
    mz80k_add_file(tape, &(struct mz80k_file){.type = MZ80K_TYPE_CODE,
                                              .name = binary->name,
                                              .load_address = (uint16_t)binary->address,
                                              .start_address = (uint16_t)binary->entry,
                                              .body = binary->contents});
    return true;
}

static uint32_t usual_address(const struct binary *binary) {
    switch (binary->machine->family) {
    case FAMILY_ZX81: return rem_address(binary->machine);
    case FAMILY_MZ80K: return binary->machine->program_start;
    default: return binary->is_screen ? SPECTRUM_SCREEN_ADDRESS : SPECTRUM_USUAL_ADDRESS;
    }
}

static bool read_binary(const struct invocation *call, const char *path, struct binary *binary) {
    binary->address = usual_address(binary);
    if (!option_whole(call, "code", 0, UINT16_MAX, &binary->address)) return false;
    binary->entry = binary->address;
    if (!option_whole(call, "entry", 0, UINT16_MAX, &binary->entry) ||
        !choose_name(call, path, binary) ||
        !file_read(path, MEMORY_SIZE, call->arena, call->diag, &binary->contents))
        return false;
    if (binary->is_screen) return check_screen(call, binary->file, binary->contents);
    return binary->contents.size ||
           diag_error(call->diag, location_of_file(binary->file), "the file is empty");
}

bool binary_to_tape(const struct invocation *call, const char *path, const struct machine *machine,
                    struct tape *tape) {
    struct binary binary = {.file = file_input_name(path),
                            .machine = machine ? machine : machine_of_family(FAMILY_SPECTRUM),
                            .is_screen = is_named(path, "scr")};
    const enum family family = binary.machine->family;
    if (family != FAMILY_SPECTRUM &&
        (binary.is_screen || option_given(call, "screen") || option_given(call, "no-loader")))
        return usage_error(call, "screens and --no-loader are only for the Spectrum");
    if (!read_binary(call, path, &binary)) return false;
    if (family == FAMILY_ZX81) return add_zx81(call, &binary, tape);
    return family == FAMILY_MZ80K ? add_mz80k(call, &binary, tape)
                                  : add_spectrum(call, &binary, tape);
}
