#include "cli/console.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"

bool console_print(const struct invocation *call, struct bytes text) {
    return file_write("-", text, call->diag);
}

bool console_wants_colour(void) {
    const char *plain = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return isatty(STDOUT_FILENO) && !(plain && *plain) && !(terminal && !strcmp(terminal, "dumb"));
}

void console_show_text(const char *text) {
    fflush(stdout);
    fputs(text, stderr);
}

void console_show_messages(struct diag *diag) {
    struct buffer text = {.arena = diag->arena};
    diag_render(diag, &text);
    console_show_text(buffer_text(&text));
    diag->messages.count = 0;
    diag->dropped = 0;
}

bool console_each_operand(const struct invocation *call, void *context,
                          bool (*work)(struct invocation *call, const char *path, void *context)) {
    bool all_done = true;
    for (size_t i = 0; i < call->operands.count; i++) {
        struct arena arena = {.on_exhausted = call->arena->on_exhausted};
        struct diag diag = {.arena = &arena};
        struct invocation one = *call;
        one.arena = &arena;
        one.diag = &diag;
        all_done &= work(&one, call->operands.items[i], context) && !diag.errors;
        console_show_messages(&diag);
        call->diag->warnings += diag.warnings;
        call->diag->errors += diag.errors;
        call->diag->failed |= diag.failed;
        arena_release(&arena);
    }
    return all_done;
}
