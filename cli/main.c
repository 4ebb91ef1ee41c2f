/* main.c: picks the command, runs it, and turns its messages into an exit status. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/spelling.h"
#include "cli/console.h"
#include "cli/help.h"
#include "cli/options.h"

enum status { STATUS_DONE, STATUS_BAD_INPUT, STATUS_FAILED };

static _Noreturn void out_of_memory(void) {
    fputs("ferric: error: out of memory\n", stderr);
    exit(STATUS_FAILED);
}

static bool run_lone_option(const struct invocation *call, const char *word) {
    struct buffer text = {.arena = call->arena};
    if (!strcmp(word, "--version")) {
        buffer_add_text(&text, "ferric " FERRIC_VERSION "\n");
    } else if (!strcmp(word, "--help") || !strcmp(word, "-h")) {
        help_overview(&text);
    } else {
        struct spelling spelling = {.typed = word};
        spelling_offer(&spelling, "--help");
        spelling_offer(&spelling, "--version");
        return usage_error(call, "a command must come before %s%s", word,
                           spelling_hint(&spelling, "", call->arena));
    }
    return console_print(call, buffer_bytes(&text));
}

static bool dispatch(struct invocation *call, size_t count, char *const *words) {
    struct buffer help = {.arena = call->arena};
    if (!count) {
        help_overview(&help);
        fputs(buffer_text(&help), stderr);
        return usage_error(call, "no command was given");
    }
    if (words[0][0] == '-') return run_lone_option(call, words[0]);
    call->command = command_named(words[0], call->diag);
    if (!call->command) return false;
    const enum options_result result = options_parse(call, count - 1, words + 1);
    if (result != OPTIONS_WANT_HELP) return result == OPTIONS_READY && call->command->run(call);
    help_for_command(call->command, &help);
    return console_print(call, buffer_bytes(&help));
}

int main(int argc, char **argv) {
    /* Past a limit on file size, a write should fail as it does on a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    struct arena arena = {.on_exhausted = out_of_memory};
    struct diag diag = {.arena = &arena};
    struct invocation call = {.arena = &arena, .diag = &diag};
    const bool done = dispatch(&call, argc > 0 ? (size_t)argc - 1 : 0, argv + 1);
    if (fflush(stdout) || ferror(stdout))
        diag_failure(&diag, location_of_file("<stdout>"), "cannot write: %s", strerror(errno));
    console_show_messages(&diag);
    arena_release(&arena);
    return diag.failed ? STATUS_FAILED : diag.errors || !done ? STATUS_BAD_INPUT : STATUS_DONE;
}
