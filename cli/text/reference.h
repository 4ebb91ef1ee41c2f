/* reference.h: the table of commands as a man page, as Markdown and as bash completion. */
#ifndef CLI_TEXT_REFERENCE_H
#define CLI_TEXT_REFERENCE_H
#include "base/buffer.h"

#define REFERENCE_FORMATS "man markdown bash"

/* `format` is one of REFERENCE_FORMATS. */
void reference_write(const char *format, struct buffer *out);
#endif
