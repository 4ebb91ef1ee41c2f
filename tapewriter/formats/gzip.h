/* gzip.h: inputs that have been through gzip. */
#ifndef TAPEWRITER_FORMATS_GZIP_H
#define TAPEWRITER_FORMATS_GZIP_H
#include "tapewriter/formats/codec.h"

bool gzip_matches(struct bytes head);
/* A scratch file with the contents of a seekable descriptor, or -1 with a message. `limit_for` is
   given the first bytes of the contents, and says how many there may be in all. */
int gzip_expand(const struct tape_file *file, int descriptor,
                size_t (*limit_for)(struct bytes head));
#endif
