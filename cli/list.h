/* list.h: a loaded input as text. */
#ifndef CLI_LIST_H
#define CLI_LIST_H
#include "cli/input/input.h"
#include "tokenizer/list.h"

/* What list_tape needs to write the whole input in our own dialect. False, with an error, if the
   input has nothing that text can hold. */
bool list_request_for(const struct invocation *call, const struct input *input,
                      struct list_request *request);
/* Appends the whole input in our own dialect. */
bool list_input(const struct invocation *call, const struct input *input, struct buffer *text);
#endif
