/* source.h: a listing's text, however it was saved, and places in it. */
#ifndef TOKENIZER_READ_SOURCE_H
#define TOKENIZER_READ_SOURCE_H
#include "base/diag.h"

enum { SOURCE_MAX_SIZE = 16 << 20 };

struct source {
    const char *file;
    struct bytes text; /* valid UTF-8 in which every line ends with one \n; a zero byte follows */
    const char *line_end; /* as the file had it */
    VECTOR(uint32_t) line_starts;
};

/* Part of a source's text. */
struct span {
    uint32_t start, end;
};

/* Takes UTF-8, UTF-16 or UTF-32 in either byte order, or else Windows-1252, which covers Latin-1.
   Lines may end with LF, CR LF or CR. */
bool source_decode(struct bytes contents, const char *file, struct arena *arena, struct diag *diag,
                   struct source *source);
struct location source_locate(const struct source *source, size_t offset);
struct bytes source_text(const struct source *source, struct span span);
/* The offset of the newline that ends the row. */
uint32_t source_row_end(const struct source *source, uint32_t offset);
/* The character that a word processor or a typesetter meant: a no-break space is a space, a curly
   quote a straight one, a slashed zero a zero. 0 for marks that take no room. */
uint32_t source_plain(uint32_t unicode);
/* The offset of the first character from `offset` on that is not a space or a tab. */
uint32_t source_skip_blanks(const struct source *source, uint32_t offset);
#endif
