#include "tests/support/passes.h"

#include "tokenizer/listing.h"

struct compilation passes_compile(struct test *test, const char *listing) {
    const struct listing_options options = {.machine = machine_get(MACHINE_SPECTRUM)};
    struct program program;
    struct compilation compilation = {0};
    CHECK(test, listing_to_program(bytes_of_text(listing), "test.bas", &options, test->arena,
                                   test->diag, &program) &&
                    compile_program(&program, &(struct compile_options){.want_text = true},
                                    test->arena, test->diag, &compilation));
    return compilation;
}

const char *passes_after(struct test *test, const char *pass, const char *listing) {
    const struct bytes passes = passes_compile(test, listing).passes;
    const char *heading = arena_format(test->arena, "; after %s\n", pass);
    char *last = NULL;
    for (char *found = strstr(arena_copy(test->arena, passes.data, passes.size), heading); found;
         found = strstr(last, heading))
        last = found + strlen(heading);
    if (!last) return "";
    char *next = strstr(last, "; after ");
    if (next) *next = 0;
    return last;
}

const char *passes_assembly(struct test *test, const char *listing) {
    const struct bytes assembly = passes_compile(test, listing).listing;
    char *text = arena_copy(test->arena, assembly.data, assembly.size),
         *end = strstr(text, "unit positions");
    if (end) *end = 0;
    return text;
}
