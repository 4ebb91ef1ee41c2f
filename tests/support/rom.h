/* rom.h: the original ROMs, for the comparisons that need them. */
#ifndef TESTS_SUPPORT_ROM_H
#define TESTS_SUPPORT_ROM_H
#include "base/machine.h"
#include "tests/support/test.h"

/* The family's ROM from the folder $ZX_ROMS, or nothing if that is not set. A folder that lacks it
   fails the test. */
struct bytes test_rom(struct test *test, enum family family);
#endif
