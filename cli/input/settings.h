/* settings.h: what the command line says about an input, read and checked. */
#ifndef CLI_INPUT_SETTINGS_H
#define CLI_INPUT_SETTINGS_H
#include "cli/input/input.h"

/* The machine asked for by --machine or else by the output, or null. */
const struct machine *settings_machine(const struct invocation *call,
                                       const struct input_request *request);
/* Sets the input's machine and RAM, given those that it came with. */
bool settings_choose_machine(const struct invocation *call, const struct input_request *request,
                             struct input *input);
/* Whether there is a name or a start line to set. */
bool settings_change_header(const struct invocation *call, const struct input_request *request);
bool settings_apply_header(const struct invocation *call, const struct input_request *request,
                           struct program *program);
struct compile_options settings_for_compiler(const struct invocation *call);
/* The options that modify --compile are a mistake without it. */
bool settings_check_compile(const struct invocation *call);
#endif
