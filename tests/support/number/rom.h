/* rom.h: puts the cases of cases.h to the calculator of an original ROM. */
#ifndef TESTS_SUPPORT_NUMBER_ROM_H
#define TESTS_SUPPORT_NUMBER_ROM_H
#include "emulator/z80/z80.h"
#include "tests/support/number/cases.h"
#include "tests/support/test.h"

/* A processor with the family's ROM from $ZX_ROMS, or null if that is not there. */
struct z80 *number_rom_load(struct test *test, enum family family);
/* Its T-states include entering and leaving the calculator, but not the printing of characters. */
struct number_outcome number_rom_run(struct z80 *cpu, const struct number_case *sample);
#endif
