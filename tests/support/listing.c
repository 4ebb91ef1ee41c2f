#include "tests/support/listing.h"

#include <string.h>

#include "base/text.h"

struct program test_tokenize(struct test *test, enum machine_id machine, const char *text) {
    const struct listing_options options = {.machine = machine_get(machine)};
    struct program program = {.machine = options.machine};
    listing_to_program(bytes_of_text(text), "t.bas", &options, test->arena, test->diag, &program);
    return program;
}

struct bytes test_first_line(struct test *test, enum machine_id machine, const char *text) {
    const struct program program = test_tokenize(test, machine, text);
    struct program_line line = {0};
    program_next_line(&program, &(size_t){0}, &line);
    return line.text;
}

const char *test_list(struct test *test, const struct program *program, enum dialect dialect) {
    struct buffer out = {.arena = test->arena};
    list_tape(&(struct list_request){program->machine, program, .dialect = dialect}, test->diag,
              &out);
    const char *text = buffer_text(&out);
    while (text_starts_with(text, "#! machine") || text_starts_with(text, "#! dialect"))
        text += strcspn(text, "\n") + 1;
    return text;
}

const char *test_relist(struct test *test, enum machine_id machine, const char *text) {
    const struct program program = test_tokenize(test, machine, text);
    return test_list(test, &program, DIALECT_FERRIC);
}
