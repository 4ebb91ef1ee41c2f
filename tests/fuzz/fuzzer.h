/* fuzzer.h: each tests/fuzz/NAME_fuzzer.c defines `fuzz`, and this makes it a libFuzzer target. */
#ifndef TESTS_FUZZ_FUZZER_H
#define TESTS_FUZZ_FUZZER_H
#include "base/diag.h"

static void fuzz(struct bytes input, struct arena *arena, struct diag *diag);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct arena arena = {0};
    struct diag diag = {.arena = &arena};
    fuzz((struct bytes){data, size}, &arena, &diag);
    struct buffer messages = {.arena = &arena};
    diag_render(&diag, &messages);
    arena_release(&arena);
    return 0;
}
#endif
