/* deflate.h: zlib's compression, with its working memory in an arena so that it cannot fail. */
#ifndef BASE_DEFLATE_H
#define BASE_DEFLATE_H
#include "base/buffer.h"

/* Appends `data` as one zlib stream. */
void deflate_bytes(struct bytes data, struct buffer *out);
/* Appends what one zlib stream holds. False if it is cut off or corrupt, or once `out` has grown
   past `limit`. */
bool inflate_bytes(struct bytes packed, size_t limit, struct buffer *out);
#endif
