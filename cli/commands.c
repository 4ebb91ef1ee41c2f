/* commands.c: the table of commands. */
#include <string.h>

#include "base/spelling.h"
#include "cli/command.h"

static const struct command *const commands[] = {
    &build_command, &list_command, &run_command,  &verify_command,   &cassette_command,
    &check_command, &diff_command, &info_command, &renumber_command, &help_command,
};

const struct command *command_at(size_t index) {
    return index < COUNT_OF(commands) ? commands[index] : NULL;
}

const struct option *command_option_at(const struct command *command, size_t index) {
    for (size_t group = 0; group < COMMAND_MAX_GROUPS && command->options[group]; group++)
        for (const struct option *option = command->options[group]; option->name; option++)
            if (!index--) return option;
    return NULL;
}

const struct command *command_named(const char *name, struct diag *diag) {
    struct spelling spelling = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (!strcmp(name, commands[i]->name)) return commands[i];
        spelling_offer(&spelling, commands[i]->name);
    }
    diag_failure(diag, (struct location){0}, "there is no command \"%s\"%s", name,
                 spelling.best ? spelling_hint(&spelling, "", diag->arena) : "; try ferric --help");
    return NULL;
}
