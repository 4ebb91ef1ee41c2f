#include "tokenizer/read/escape.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/utf8.h"
#include "tokenizer/charset.h"
#include "tokenizer/keyword.h"
#include "tokenizer/number/stored_number.h"

enum { MAX_LINE_MESSAGES = 8 };

void reader_report(struct reader *reader, enum severity severity, uint32_t offset,
                   const char *format, ...) {
    reader->evidence.faults++;
    const bool first_error = severity >= SEVERITY_ERROR && !reader->line_errors++;
    if (!reader->diag || (reader->line_faults++ >= MAX_LINE_MESSAGES && !first_error)) return;
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(reader->arena, format, arguments);
    va_end(arguments);
    diag_report(reader->diag, severity, source_locate(reader->source, offset), "%s", text);
}

static void add_glyph(const struct match *match, uint32_t value) {
    match->reader->glyphs[match->reader->glyph_count++] = (struct glyph){value, match->offset};
}

void escape_code(const struct match *match, unsigned code) {
    add_glyph(match, GLYPH_CODE + code);
}

void escape_plain_text(const struct match *match) {
    struct reader *reader = match->reader;
    const struct match text = *match;
    struct glyph *glyphs = reader->glyphs + reader->glyph_count;
    for (uint32_t i = 0; i < text.size; i++)
        glyphs[i] = (struct glyph){(uint8_t)text.text[i], text.offset + i};
    reader->glyph_count += text.size;
}

static uint32_t plain_at(const struct match *match, size_t *index) {
    if (*index >= match->size) return ' ';
    return source_plain(
        utf8_next((struct bytes){(const uint8_t *)match->text, match->size}, index));
}

static void refuse(const struct match *match, const char *why) {
    reader_report(match->reader, SEVERITY_ERROR, match->offset, "%.*s %s", (int)match->size,
                  match->text, why);
}

static int code_of_symbol(enum family family, uint32_t unicode) {
    switch (unicode) {
    case U'≤': return keyword_code(family, KEYWORD_LESS_EQUAL);
    case U'≥': return keyword_code(family, KEYWORD_GREATER_EQUAL);
    case U'≠': return keyword_code(family, KEYWORD_NOT_EQUAL);
    case U'π': return keyword_code(family, KEYWORD_PI);
    case U'␣': return charset_of(family)->space;
    default: return charset_code(family, unicode);
    }
}

void escape_unicode(const struct match *match) {
    struct reader *reader = match->reader;
    size_t index = 0;
    uint32_t unicode = plain_at(match, &index);
    if (unicode == U'↑') unicode = '^';
    if (!unicode) return;
    const int code = code_of_symbol(reader->family, unicode);
    if (unicode >= ' ' && unicode <= '~') {
        add_glyph(match, unicode);
    } else if (code >= 0) {
        escape_code(match, (unsigned)code);
        reader->evidence.spellings += reader->dialect == DIALECT_FERRIC && unicode > UINT8_MAX;
    } else {
        reader_report(reader, SEVERITY_ERROR, match->offset, "the %s has no character %s (U+%04X)",
                      machine_of_family(reader->family)->title, match->text, (unsigned)unicode);
    }
}

void escape_character(const struct match *match, size_t index) {
    escape_code(match, (uint8_t)match->text[index]);
}

void escape_inverse(const struct match *match, size_t index) {
    const uint32_t unicode = plain_at(match, &index);
    const int code = charset_code(FAMILY_ZX81, unicode == '#' ? U'£' : unicode);
    if (code < 0)
        refuse(match, "is not an inverse character of the ZX81");
    else
        escape_code(match, (unsigned)code ^ ZX81_INVERSE);
}

void escape_udg(const struct match *match, char letter) {
    escape_code(match, (unsigned)(SPECTRUM_FIRST_UDG + tolower(letter) - 'a'));
}

void escape_picture(const struct match *match) {
    unsigned quarters = 0;
    size_t index = 1;
    for (unsigned column = 0; column < 2; column++) {
        const char *found = strchr(ESCAPE_COLUMNS, (int)plain_at(match, &index));
        const unsigned halves = (unsigned)(strlen(ESCAPE_COLUMNS) - strlen(found));
        quarters |= ((halves & 1) | (halves & 2) << 1) << column;
    }
    escape_code(match, charset_block_code(match->reader->family, quarters));
}

void escape_grey(const struct match *match, const char *shapes, bool inverse) {
    size_t index = 2;
    const char shape[] = {(char)plain_at(match, &index), 0};
    escape_code(match, ZX81_FIRST_GREY + (unsigned)strcspn(shapes, shape) + inverse * ZX81_INVERSE);
}

/* Returns where the digits end. */
static const char *add_byte(const struct match *match, const char *digits, int base) {
    char *end = NULL;
    const unsigned long value = strtoul(digits, &end, base);
    if (value > UINT8_MAX || end == digits || (!base && isalnum((unsigned char)*end)))
        refuse(match, "is not a byte: it must be from 0 to 255");
    else
        escape_code(match, (unsigned)value);
    return end == digits ? digits + 1 : end;
}

static void add_bytes(const struct match *match, const char *text, int base) {
    while (*text)
        text = isxdigit((unsigned char)*text) ? add_byte(match, text, base) : text + 1;
}

void escape_bytes(const struct match *match, size_t index, int base) {
    add_bytes(match, match->text + index, base);
}

/* What follows `word` and any spaces, or null if the text does not start with it. */
static const char *after_word(const char *text, const char *word) {
    const size_t size = strlen(word);
    if (strncasecmp(text, word, size) != 0 || isalpha((unsigned char)text[size])) return NULL;
    return text + size + strspn(text + size, " ");
}

static bool is_word(const char *text, const char *word) {
    const char *rest = after_word(text, word);
    return rest && *rest == '}';
}

static bool add_hidden_number(const struct match *match, const char *text) {
    const char *value = after_word(text, "NUMBER");
    struct number number;
    const size_t size = value ? stored_number_read(match->reader->family, value, &number) : 0;
    if (!size || value[size] != '}') return false;
    add_glyph(match, GLYPH_NUMBER);
    for (size_t i = 0; i < NUMBER_SIZE; i++)
        escape_code(match, number.bytes[i]);
    return true;
}

static bool add_control(const struct match *match, const char *text) {
    const enum family family = match->reader->family;
    for (uint8_t code = SPECTRUM_INK; charset_operands(family, code); code++) {
        const char *operands = after_word(text, keyword_name(family, keyword_of_control(code)));
        if (!operands || !isdigit((unsigned char)*operands)) continue;
        const size_t first = match->reader->glyph_count;
        escape_code(match, code);
        add_bytes(match, operands, 10);
        if (code == SPECTRUM_TAB && !strchr(operands, ',')) escape_code(match, 0);
        return match->reader->glyph_count - first == 1 + charset_operands(family, code);
    }
    return false;
}

static bool add_keyword(const struct match *match, const char *text) {
    for (enum keyword keyword = KEYWORD_RND; keyword < KEYWORD_COUNT; keyword++) {
        const uint8_t code = keyword_code(match->reader->family, keyword);
        if (code && (is_word(text, keyword_name(FAMILY_ZX81, keyword)) ||
                     is_word(text, keyword_name(FAMILY_SPECTRUM, keyword)))) {
            escape_code(match, code);
            return true;
        }
    }
    return false;
}

void escape_named(const struct match *match, size_t index) {
    const char *text = match->text + index;
    if (is_word(text, "NO NUMBER"))
        add_glyph(match, GLYPH_NO_NUMBER);
    else if (is_word(text, "NO NEWLINE"))
        add_glyph(match, GLYPH_NO_NEWLINE);
    else if (is_word(text, "NEWLINE") || is_word(text, "ENTER"))
        escape_code(match, charset_of(match->reader->family)->newline);
    else if (!add_hidden_number(match, text) && !add_keyword(match, text) &&
             !add_control(match, text))
        refuse(match, "is not a keyword, a control code or a hidden number of this machine");
}

void escape_basin_controls(const struct match *match) {
    for (const char *at = match->text + 2; *at != '}';) {
        const char letter[] = {*at++, 0};
        escape_code(match, SPECTRUM_INK + (unsigned)strcspn(ESCAPE_BASIN_CONTROLS, letter));
        if (*letter == 'v') {
            escape_code(match, *at++ == 'i');
            continue;
        }
        at = add_byte(match, at, 10);
        if (*at == ',') at = add_byte(match, at + 1, 10);
    }
}

void escape_unknown(const struct match *match) {
    struct reader *reader = match->reader;
    const char *dialect = dialect_name(reader->dialect);
    if (reader->family == FAMILY_ZX81) {
        reader_report(reader, SEVERITY_ERROR, match->offset,
                      "this is not an escape of the %s dialect; see --dialect", dialect);
        return;
    }
    const bool kept = reader->dialect != DIALECT_ZMAKEBAS;
    reader_report(reader, SEVERITY_WARNING, match->offset,
                  "this is not an escape of the %s dialect, so the backslash is %s", dialect,
                  kept ? "kept" : "dropped");
    if (kept) escape_character(match, 0);
}
