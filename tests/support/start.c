#include "tests/support/start.h"

#include "tests/support/tapes.h"

bool test_load(struct emulator *emulator, const struct program *program, struct diag *diag) {
    struct tape *tape = ARENA_NEW(diag->arena, struct tape);
    tape->arena = diag->arena;
    tapes_add_basic(tape, program);
    emulator_insert_tape(emulator, tape, 0);
    return emulator_load(emulator, NULL, program->file, diag);
}

struct emulator *test_start(struct test *test, const struct program *program) {
    const struct emulator_options options = {.machine = program->machine,
                                             .ram_kb = program->ram_kb};
    struct emulator *emulator = emulator_create(&options, test->arena, test->diag);
    return emulator && test_load(emulator, program, test->diag) ? emulator : NULL;
}
