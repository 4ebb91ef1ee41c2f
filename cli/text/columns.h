/* columns.h: text tables whose columns are as wide as their contents. */
#ifndef CLI_TEXT_COLUMNS_H
#define CLI_TEXT_COLUMNS_H
#include "base/arena.h"
#include "base/buffer.h"

/* Start with the first two members. */
struct columns {
    struct arena *arena;
    const char *alignment;      /* an l or an r for each column */
    VECTOR(const char *) cells; /* row by row, in UTF-8 */
};

/* One cell for each column. The text is not copied. */
void columns_add_row(struct columns *table, const char *const *cells);
void columns_write(const struct columns *table, struct buffer *out);
#endif
