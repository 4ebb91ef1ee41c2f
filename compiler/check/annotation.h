/* annotation.h: messages in the forms that other programs read. */
#ifndef COMPILER_CHECK_ANNOTATION_H
#define COMPILER_CHECK_ANNOTATION_H
#include "base/diag.h"

/* Appends one JSON object, on one line and with no newline. What is not known is null. */
void annotation_add_json(const struct diag_message *message, struct buffer *out);
/* Appends one line that GitHub Actions shows beside the source. */
void annotation_add_github(const struct diag_message *message, struct buffer *out);
#endif
