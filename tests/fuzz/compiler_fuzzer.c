/* The parser, the checker and the compiler, on a .p file's program or else a listing's. */
#include "compiler/check/check.h"
#include "compiler/compile.h"
#include "tests/fuzz/fuzzer.h"
#include "tokenizer/image.h"
#include "tokenizer/listing.h"

static void fuzz(struct bytes input, struct arena *arena, struct diag *diag) {
    struct program program;
    struct diag *quiet = &(struct diag){.arena = arena};
    if (!image_read_zx81(input, "fuzz.p", quiet, &program) &&
        !listing_to_program(input, "fuzz.bas", &(struct listing_options){0}, arena, diag, &program))
        return;
    if (program.machine->family == FAMILY_MZ80K) return;
    check_program(&program, arena, quiet);
    const struct compile_options options = {
        .fast_math = input.size & 1, .compact = input.size & 2, .want_text = input.size & 4};
    struct compilation compilation = {0};
    compile_program(&program, &options, arena, diag, &compilation);
}
