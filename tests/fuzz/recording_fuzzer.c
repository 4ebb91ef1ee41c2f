/* What is read from a file as a stream: audio, and anything gzipped. */
#include <stdlib.h>
#include <unistd.h>

#include "base/file.h"
#include "tapewriter/format.h"
#include "tests/fuzz/fuzzer.h"

static void fuzz(struct bytes input, struct arena *arena, struct diag *diag) {
    const struct file_output scratch = {"scratch", file_open_scratch("scratch", diag)};
    if (scratch.descriptor < 0 || !file_output_add(&scratch, input, diag)) abort();
    struct tape_input read;
    const char *path = arena_format(arena, "/dev/fd/%d", scratch.descriptor);
    tape_read(path, (struct tape_progress){0}, arena, diag, &read);
    close(scratch.descriptor);
}
