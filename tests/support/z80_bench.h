/* z80_bench.h: runs Z80 routines on a processor with 64K of plain RAM.

       struct z80_bench bench;
       if (!z80_bench_start(test, &bench, &(struct z80_bench_setup){
               .family = FAMILY_SPECTRUM,
               .folders = Z80_BENCH_NAMES("compiler/runtime/number/"),
               .roots = Z80_BENCH_NAMES("num_add"),
               .snippet = "unit report_6\n halt\n"}))
           return;
       bench.cpu->hl = 0x7000;
       uint64_t tstates = z80_bench_call(&bench, "num_add"); */
#ifndef TESTS_SUPPORT_Z80_BENCH_H
#define TESTS_SUPPORT_Z80_BENCH_H
#include "compiler/embedded.h"
#include "emulator/z80/z80.h"
#include "tests/support/test.h"

enum { Z80_BENCH_ORIGIN = 0x8000, Z80_BENCH_STACK = 0xFFF0, Z80_BENCH_LIMIT = 100000000 };

/* Any part may be left out. */
struct z80_bench_setup {
    enum family family;
    bool fast_math, compact;
    const char *const *folders;            /* prefixes of embedded paths, ended by null */
    const char *snippet;                   /* linked before the folders */
    const char *const *roots;              /* ended by null; without any, every unit is linked */
    const struct assembly_symbol *defines; /* ended by a null name */
    uint16_t origin;                       /* Z80_BENCH_ORIGIN if 0 */
};
#define Z80_BENCH_NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

struct z80_bench {
    struct test *test;
    struct z80 *cpu;
    struct assembly assembly;
};

/* Links and loads. On an error it fails the test, showing the messages. */
bool z80_bench_start(struct test *test, struct z80_bench *bench,
                     const struct z80_bench_setup *setup);
/* Fails the test, and gives 0, if the symbol is not linked. */
uint16_t z80_bench_address(const struct z80_bench *bench, const char *symbol);
/* Calls a routine with the registers as they stand in `cpu`, on a fresh stack. Gives its T-states
   with the RET, or fails the test and gives 0 if it has not returned within Z80_BENCH_LIMIT. */
uint64_t z80_bench_call(const struct z80_bench *bench, const char *routine);
#endif
