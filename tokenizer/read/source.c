#include "tokenizer/read/source.h"

#include <string.h>
#include <uchar.h>

#include "base/utf8.h"

enum {
    CONTROL_Z = 0x1A,
    BYTE_ORDER_MARK = 0xFEFF,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    AFTER_SURROGATES = 0xE000,
    SURROGATE_BITS = 10,
    FIRST_PAIRED = 0x10000
};

struct encoding {
    const char *name; /* of what a file in it holds */
    size_t width;     /* of one code unit */
    bool big_endian, single_byte;
};

static const struct encoding utf8 = {"UTF-8 text", 1, false, false};
static const struct encoding windows_1252 = {"text", 1, false, true};
static const struct encoding wide_encodings[] = {{"UTF-32 text", 4, false, false},
                                                 {"UTF-32 text", 4, true, false},
                                                 {"UTF-16 text", 2, false, false},
                                                 {"UTF-16 text", 2, true, false}};

static uint32_t next_unit(const struct encoding *encoding, struct bytes contents, size_t *at) {
    if (contents.size - *at < encoding->width) {
        *at = contents.size;
        return UTF8_INVALID;
    }
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding->width; i++)
        unit =
            unit << 8 | contents.data[*at + (encoding->big_endian ? i : encoding->width - 1 - i)];
    *at += encoding->width;
    return unit;
}

static uint32_t next_character(const struct encoding *encoding, struct bytes contents, size_t *at) {
    static const char32_t from_80h[] = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    if (encoding == &utf8) return utf8_next(contents, at);
    const uint32_t unit = next_unit(encoding, contents, at);
    if (encoding->single_byte) return unit >= 0x80 && unit < 0xA0 ? from_80h[unit - 0x80] : unit;
    if (unit < HIGH_SURROGATE || unit >= AFTER_SURROGATES) return unit;
    const uint32_t low = next_unit(encoding, contents, at);
    if (unit >= LOW_SURROGATE || low < LOW_SURROGATE || low >= AFTER_SURROGATES)
        return UTF8_INVALID;
    return FIRST_PAIRED + ((unit - HIGH_SURROGATE) << SURROGATE_BITS) + (low - LOW_SURROGATE);
}

static bool is_plain(uint8_t byte) {
    return (byte >= ' ' && byte <= '~') || byte == '\n';
}

/* How many bytes from `at` are ASCII that needs no change, if each byte is a character. */
static size_t plain_run(struct bytes contents, size_t at) {
    enum { STRIDE = 32 }; /* a loop of fixed length with no exit becomes vector instructions */
    size_t end = at;
    for (; contents.size - end >= STRIDE; end += STRIDE) {
        uint8_t others = 0;
        for (size_t i = 0; i < STRIDE; i++)
            others |= (uint8_t)!is_plain(contents.data[end + i]);
        if (others) break;
    }
    while (end < contents.size && is_plain(contents.data[end]))
        end++;
    return end - at;
}

/* With no mark, a wide encoding shows in the zero bytes of the first character. */
static const struct encoding *find_encoding(struct bytes contents) {
    for (size_t i = 0; i < COUNT_OF(wide_encodings); i++) {
        size_t at = 0;
        const uint32_t first = next_unit(&wide_encodings[i], contents, &at);
        if (first == BYTE_ORDER_MARK || (first && first <= UINT8_MAX)) return &wide_encodings[i];
    }
    return &utf8;
}

/* DOS ends a file with Ctrl-Z, and CP/M then pads it. */
static bool only_padding_follows(struct bytes contents, size_t at) {
    for (; at < contents.size; at++)
        if (contents.data[at] > ' ') return false;
    return true;
}

/* Steps past the LF of a CR LF, even where a second conversion has doubled the CR. */
static bool skip_line_feed(const struct encoding *encoding, struct bytes contents, size_t *at) {
    size_t after = *at;
    uint32_t next = next_unit(encoding, contents, &after);
    if (next == '\r') next = next_unit(encoding, contents, &after);
    if (next == '\n') *at = after;
    return next == '\n';
}

/* Stops at the first thing that is not text, and then returns false. */
static bool convert(const struct encoding *encoding, struct bytes contents, struct source *source,
                    struct buffer *text) {
    for (size_t at = 0; at < contents.size;) {
        const size_t run = encoding->width == 1 ? plain_run(contents, at) : 0;
        buffer_add(text, contents.data + at, run);
        at += run;
        if (at == contents.size) break;
        uint32_t character = next_character(encoding, contents, &at);
        if (character == CONTROL_Z || !character) return only_padding_follows(contents, at);
        if (character >= UTF8_INVALID) return false;
        if (character == '\r') {
            source->line_end = skip_line_feed(encoding, contents, &at) ? "\r\n" : "\r";
            character = '\n';
        }
        if (character != BYTE_ORDER_MARK) utf8_add(text, character);
    }
    return true;
}

bool source_decode(struct bytes contents, const char *file, struct arena *arena, struct diag *diag,
                   struct source *source) {
    *source = (struct source){.file = file, .line_end = "\n"};
    if (contents.size > SOURCE_MAX_SIZE)
        return diag_error(diag, location_of_file(file), "the listing is over the limit of %d MB",
                          SOURCE_MAX_SIZE >> 20);
    const struct encoding *encoding = find_encoding(contents);
    struct buffer text = {.arena = arena};
    bool whole = convert(encoding, contents, source, &text);
    if (!whole && encoding == &utf8 && utf8_next(contents, &(size_t){0}) != BYTE_ORDER_MARK) {
        encoding = &windows_1252;
        text.size = 0;
        whole = convert(encoding, contents, source, &text);
    }
    const size_t end = text.size;
    if (!whole || !end || text.data[end - 1] != '\n') buffer_add_byte(&text, '\n');
    source->text = (struct bytes){(const uint8_t *)buffer_text(&text), text.size};
    for (uint32_t at = 0; at < text.size; at = source_row_end(source, at) + 1)
        VECTOR_PUSH(arena, source->line_starts, at);
    return whole || diag_error(diag, source_locate(source, end),
                               "this is not a listing: the bytes here are not %s", encoding->name);
}

struct location source_locate(const struct source *source, size_t offset) {
    const uint32_t *starts = source->line_starts.items;
    size_t line = 0;
    size_t after = source->line_starts.count;
    while (after - line > 1) {
        const size_t middle = (line + after) / 2;
        *(starts[middle] <= offset ? &line : &after) = middle;
    }
    const size_t end = after < source->line_starts.count ? starts[after] : source->text.size;
    struct location where = {source->file, (uint32_t)line + 1, 1,
                             source_text(source, (struct span){starts[line], (uint32_t)end - 1})};
    for (size_t at = starts[line]; at < offset; where.column++)
        utf8_next(source->text, &at);
    return where;
}

struct bytes source_text(const struct source *source, struct span span) {
    return (struct bytes){source->text.data + span.start, span.end - span.start};
}

uint32_t source_row_end(const struct source *source, uint32_t offset) {
    const uint8_t *newline = memchr(source->text.data + offset, '\n', source->text.size - offset);
    return (uint32_t)(newline - source->text.data);
}

uint32_t source_plain(uint32_t unicode) {
    static const struct {
        char32_t first, last;
        uint8_t plain;
    } ranges[] = {
        {U'\f', U'\f', ' '},         {U'\u00A0', U'\u00A0', ' '}, {U'\u00AD', U'\u00AD', 0},
        {U'Ø', U'Ø', '0'},           {U'ø', U'ø', '0'},           {U'\u0337', U'\u0338', 0},
        {U'\u2000', U'\u200A', ' '}, {U'\u200B', U'\u200D', 0},   {U'\u2010', U'\u2011', '-'},
        {U'‘', U'‛', '\''},          {U'“', U'‟', '"'},           {U'\u202F', U'\u202F', ' '},
        {U'∅', U'∅', '0'},           {U'−', U'−', '-'},           {U'\u3000', U'\u3000', ' '},
        {U'\uFE00', U'\uFE00', 0},
    };
    if (unicode >= ' ' && unicode <= '~') return unicode;
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (unicode >= ranges[i].first && unicode <= ranges[i].last) return ranges[i].plain;
    return unicode;
}

uint32_t source_skip_blanks(const struct source *source, uint32_t offset) {
    while (offset < source->text.size) {
        size_t next = offset;
        const uint32_t plain = source_plain(utf8_next(source->text, &next));
        if (plain && plain != ' ' && plain != '\t') break;
        offset = (uint32_t)next;
    }
    return offset;
}
