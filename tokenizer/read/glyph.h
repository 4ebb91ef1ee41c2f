/* glyph.h: a line of a listing with its dialect's spellings resolved, one glyph to a character. */
#ifndef TOKENIZER_READ_GLYPH_H
#define TOKENIZER_READ_GLYPH_H
#include "tokenizer/dialect.h"
#include "tokenizer/read/source.h"

/* A glyph's value is an ASCII character, whose meaning depends on its place, or one of these. */
enum {
    GLYPH_END = 0,
    GLYPH_CODE = 0x100,   /* plus a code, which is stored as it is */
    GLYPH_NUMBER = 0x200, /* a hidden number; its five bytes follow as codes */
    GLYPH_NO_NUMBER,
    GLYPH_NO_NEWLINE
};

struct glyph {
    uint32_t value;
    uint32_t offset; /* in the source */
};

static inline bool glyph_is_digit(const struct glyph *glyph) {
    return glyph->value >= '0' && glyph->value <= '9';
}
static inline bool glyph_is_small(const struct glyph *glyph) {
    return glyph->value >= 'a' && glyph->value <= 'z';
}
static inline uint32_t glyph_capital(const struct glyph *glyph) {
    return glyph_is_small(glyph) ? glyph->value - 'a' + 'A' : glyph->value;
}
static inline bool glyph_is_letter(const struct glyph *glyph) {
    return glyph_capital(glyph) >= 'A' && glyph_capital(glyph) <= 'Z';
}
static inline bool glyph_is_wordlike(const struct glyph *glyph) {
    return glyph_is_letter(glyph) || glyph_is_digit(glyph);
}
static inline bool glyph_is_blank(const struct glyph *glyph) {
    return glyph->value == ' ' || glyph->value == '\t';
}
static inline bool glyph_is_code(const struct glyph *glyph) {
    return glyph->value >= GLYPH_CODE && glyph->value < GLYPH_NUMBER;
}
static inline const struct glyph *glyph_skip_blanks(const struct glyph *glyph) {
    while (glyph_is_blank(glyph))
        glyph++;
    return glyph;
}

/* How well some text suits one reading of it. */
struct evidence {
    long spellings; /* that it explains */
    long faults;
    long hints; /* up and down for things that could be chance, so they only break a tie */
};

/* One reading of a source. Start with the first five members set and the rest zero. */
struct reader {
    const struct source *source;
    enum family family;
    enum dialect dialect;
    struct arena *arena;
    struct diag *diag; /* null when only the evidence is wanted */
    struct evidence evidence;
    size_t line_faults, line_errors; /* since the last scan */
    /* No spelling gives more glyphs than it has bytes, so a scan makes room for them first. */
    struct glyph *glyphs;
    size_t glyph_count, capacity;
    char *text; /* flex's copy of the span */
    void *scanner, *freed;
};

/* The span's glyphs, ended by GLYPH_END, and valid until the next call. */
const struct glyph *glyph_scan(struct reader *reader, struct span span);
/* Counts against the reading, and reports the first few from each line. */
void reader_report(struct reader *reader, enum severity severity, uint32_t offset,
                   const char *format, ...) __attribute__((format(printf, 4, 5)));
#endif
