/* machine_code.h: runs a piece of assembly on a whole machine, as a REM that RAND USR calls.

   If $ZX_TEST_ROMS names a folder of original ROMs the machine boots from there, which checks a
   test's expectations against the real thing. */
#ifndef TESTS_SUPPORT_MACHINE_CODE_H
#define TESTS_SUPPORT_MACHINE_CODE_H
#include "emulator/emulator.h"
#include "emulator/z80/z80.h"
#include "tapewriter/tape.h"
#include "tests/support/test.h"

enum { MACHINE_CODE_MZ80K_ORIGIN = 0x2000 };

/* Assembly that ends with report 9. */
#define STOP " rst 8\n db 8\n"

/* A machine that is not yet switched on. `ram_kb` may be 0. */
struct emulator *machine_code_create(struct test *test, enum machine_id machine, uint32_t ram_kb);
/* A tape that starts itself at line 2. Bad assembly ends the test program. */
struct tape *machine_code_tape(struct test *test, enum machine_id machine, const char *source);
/* Both of those, and the load. */
struct emulator *machine_code_start(struct test *test, enum machine_id machine, const char *source);
/* Runs for at most that long, and gives the report's text, or "running". */
const char *machine_code_run(struct emulator *emulator, double seconds);
#endif
