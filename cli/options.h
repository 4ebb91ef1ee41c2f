/* options.h: reads a command line by its command's tables, and answers questions about it.
   Options are asked for by their long names; one that the command lacks counts as not given. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H
#include "cli/command.h"

enum options_result { OPTIONS_READY, OPTIONS_WANT_HELP, OPTIONS_BAD };

/* Reads the words after the command's name. Takes `--name value`, `--name=value`, `-x value` and
   `-xvalue`, before or after the operands; `--` ends the options. */
enum options_result options_parse(struct invocation *call, size_t count, char *const *words);

bool option_given(const struct invocation *call, const char *name);
/* The last value given, or null. */
const char *option_text(const struct invocation *call, const char *name);
/* Every value in turn, for an option that may be repeated; start `*cursor` at 0. Null at the end.
 */
const char *option_next(const struct invocation *call, const char *name, size_t *cursor);
/* These leave `*value` as it is if the option was not given. False, with a failure, unless it is
   a number in the range. A whole number may be written in hexadecimal, after 0x. */
bool option_whole(const struct invocation *call, const char *name, uint32_t least, uint32_t most,
                  uint32_t *value);
bool option_real(const struct invocation *call, const char *name, double least, double most,
                 double *value);

/* A mistake in the command line, which gives exit status 2. Always false. */
#define usage_error(call, ...) diag_failure((call)->diag, (struct location){0}, __VA_ARGS__)
#endif
