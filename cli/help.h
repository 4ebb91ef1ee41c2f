/* help.h: the table of commands as text for a terminal. */
#ifndef CLI_HELP_H
#define CLI_HELP_H
#include "cli/command.h"

void help_overview(struct buffer *out);
void help_for_command(const struct command *command, struct buffer *out);
/* As in "-o, --output FILE". */
const char *help_option_form(const struct option *option, struct arena *arena);
/* Its help, and the values that it takes. */
const char *help_option_meaning(const struct option *option, struct arena *arena);
#endif
