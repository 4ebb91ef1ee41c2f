/* console.h: standard output and standard error. */
#ifndef CLI_CONSOLE_H
#define CLI_CONSOLE_H
#include "cli/command.h"

/* Writes to standard output. False, with a failure, if that cannot be done. */
bool console_print(const struct invocation *call, struct bytes text);
/* Whether standard output is a terminal whose user has not asked for plain text (NO_COLOR). */
bool console_wants_colour(void);
/* Writes to standard error at one go, so that the jobs of a parallel make do not mix their lines.
 */
void console_show_text(const char *text);
/* Shows the messages in `diag` on standard error and forgets them, but not their counts. */
void console_show_messages(struct diag *diag);
/* Calls `work` for each operand, with an arena and a diag of its own, and shows its messages before
   the next. So a bad file does not stop the rest, and memory does not grow with their number.
   False if any call was. */
bool console_each_operand(const struct invocation *call, void *context,
                          bool (*work)(struct invocation *call, const char *path, void *context));
#endif
