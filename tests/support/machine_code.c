#include "tests/support/machine_code.h"

#include "compiler/assembler/assembler.h"
#include "tapewriter/mz80k.h"
#include "tests/support/rom.h"
#include "tests/support/tapes.h"
#include "tokenizer/listing.h"

#include <stdio.h>
#include <stdlib.h>

static void require(const struct test *test, bool held) {
    if (held) return;
    fputs(test_messages(test), stderr);
    exit(EXIT_FAILURE);
}

struct emulator *machine_code_create(struct test *test, enum machine_id machine, uint32_t ram_kb) {
    struct emulator_options options = {.machine = machine_get(machine), .ram_kb = ram_kb};
    options.rom = test_rom_from(test, "ZX_TEST_ROMS", options.machine->family);
    struct emulator *emulator = emulator_create(&options, test->arena, test->diag);
    require(test, emulator);
    return emulator;
}

static struct bytes assemble(struct test *test, const char *source, uint16_t origin) {
    struct assembler *assembler = assembler_new(test->arena, (struct assembler_includes){0});
    const struct assembly_source *parsed =
        assembler_parse(assembler, "test.asm", bytes_of_text(source), test->diag);
    require(test, parsed);
    struct assembly_options options = {.origin = origin};
    struct assembly assembly;
    VECTOR_PUSH(test->arena, options.sources, parsed);
    require(test, assembler_link(assembler, &options, test->arena, test->diag, &assembly));
    return assembly.code;
}

static struct program wrap_in_basic(struct test *test, const struct machine *machine,
                                    const char *source) {
    uint16_t origin = (uint16_t)(machine->program_start + PROGRAM_REM_OFFSET);
    const char *text =
        arena_format(test->arena, "#! name CODE\n#! autostart 2\n1 REM\n2 %s USR %u\n",
                     machine->family == FAMILY_ZX81 ? "RAND" : "RANDOMIZE", origin);
    struct listing_links links = {.rem = assemble(test, source, origin)};
    struct listing listing;
    struct program program = {0};
    require(test, listing_read(bytes_of_text(text), "test.bas",
                               &(struct listing_options){.machine = machine}, test->arena,
                               test->diag, &listing) &&
                      listing_tokenize(&listing, &links, test->arena, test->diag, &program, NULL));
    return program;
}

struct tape *machine_code_tape(struct test *test, enum machine_id machine, const char *source) {
    struct tape *tape = ARENA_NEW(test->arena, struct tape);
    tape->arena = test->arena;
    if (machine == MACHINE_MZ80K) {
        mz80k_add_file(
            tape, &(struct mz80k_file){.type = MZ80K_TYPE_CODE,
                                       .name = bytes_of_text("CODE"),
                                       .load_address = MACHINE_CODE_MZ80K_ORIGIN,
                                       .start_address = MACHINE_CODE_MZ80K_ORIGIN,
                                       .body = assemble(test, source, MACHINE_CODE_MZ80K_ORIGIN)});
        return tape;
    }
    struct program program = wrap_in_basic(test, machine_get(machine), source);
    tapes_add_basic(tape, &program);
    return tape;
}

struct emulator *machine_code_start(struct test *test, enum machine_id machine,
                                    const char *source) {
    struct emulator *emulator = machine_code_create(test, machine, 0);
    emulator_insert_tape(emulator, machine_code_tape(test, machine, source), 0);
    require(test, emulator_load(emulator, NULL, "test", test->diag));
    return emulator;
}

const char *machine_code_run(struct emulator *emulator, double seconds) {
    emulator_run(emulator, (struct emulator_goal){.seconds = seconds});
    return emulator_report(emulator) ? emulator_report(emulator)->text : "running";
}
