/* escape.h: what the scanner does with each spelling that it matches. */
#ifndef TOKENIZER_READ_ESCAPE_H
#define TOKENIZER_READ_ESCAPE_H
#include "tokenizer/read/glyph.h"

struct match {
    struct reader *reader;
    const char *text;
    uint32_t offset, size;
};

void escape_plain_text(const struct match *match);
void escape_unicode(const struct match *match);
void escape_code(const struct match *match, unsigned code);
/* The character at `index` in the match stands for itself, or on the ZX81 for its inverse. */
void escape_character(const struct match *match, size_t index);
void escape_inverse(const struct match *match, size_t index);
void escape_udg(const struct match *match, char letter);
/* A backslash, then the left and right columns of a block graphic. */
void escape_picture(const struct match *match);
/* One of the ZX81's greys: `shapes` has the characters that mean whole, lower and upper half. */
void escape_grey(const struct match *match, const char *shapes, bool inverse);
/* Byte values in that base (0 for C's prefixes) from `index` on, with anything between. */
void escape_bytes(const struct match *match, size_t index, int base);
/* A keyword, a control code with its operands or a hidden number, from `index` to a brace. */
void escape_named(const struct match *match, size_t index);
/* BASin's run of controls in one pair of braces, as in \{i6p1vi}. */
void escape_basin_controls(const struct match *match);
/* A backslash that starts nothing that the dialect knows. */
void escape_unknown(const struct match *match);

/* The letters by which BASin names the control codes from SPECTRUM_INK on. */
#define ESCAPE_BASIN_CONTROLS "ipfbvoat"
/* The picture of a column with nothing, its top, its bottom or both inked. */
#define ESCAPE_COLUMNS " '.:"
/* The whole, lower and upper grey: doubled after a backslash, or in zmakebas after \! and \|. */
#define ESCAPE_GREYS "#,~"
#define ESCAPE_INVERSE_GREYS "@;!"
#define ESCAPE_GREY_COLUMNS ":.'"
#endif
