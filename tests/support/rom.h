/* rom.h: the original ROMs, for the comparisons that need them. */
#ifndef TESTS_SUPPORT_ROM_H
#define TESTS_SUPPORT_ROM_H
#include "base/machine.h"
#include "tests/support/test.h"

/* The family's ROM from the folder that an environment variable names, or nothing if that is not
   set. A folder that lacks it fails the test. */
struct bytes test_rom_from(struct test *test, const char *variable, enum family family);
/* The same from $ZX_ROMS. */
struct bytes test_rom(struct test *test, enum family family);
#endif
