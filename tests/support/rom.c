#include "tests/support/rom.h"
#include "base/file.h"
#include <stdlib.h>

enum { MAX_ROM_SIZE = 0x4000 };

struct bytes test_rom_from(struct test *test, const char *variable, enum family family) {
    struct bytes rom = {0};
    const char *folder = getenv(variable);
    if (!folder) return rom;
    const char *path =
        arena_format(test->arena, "%s/%s", folder, machine_of_family(family)->rom_file);
    CHECK_THAT(test, file_read(path, MAX_ROM_SIZE, test->arena, test->diag, &rom), "cannot read %s",
               path);
    return rom;
}

struct bytes test_rom(struct test *test, enum family family) {
    return test_rom_from(test, "ZX_ROMS", family);
}
