#include "tokenizer/charset.h"

#include <uchar.h>

#include "base/utf8.h"
#include "base/zx81_block.h"
#include "tokenizer/keyword.h"

enum {
    ZX81_GRAPHICS = 11, /* codes below this are pictures, with inverses that Unicode also has */
    ZX81_CHARACTERS = 64,
    ZX81_ZERO = 28,
    ZX81_A = 38
};

static const char32_t zx81_characters[] =
    U" ▘▝▀▖▌▞▛▒\U0001FB8F\U0001FB8E\"£$:?()><=+-*/;,.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
static const char32_t zx81_inverse_graphics[] = U"█▟▙▄▜▐▚▗\U0001FB90\U0001FB91\U0001FB92";

const struct charset *charset_of(enum family family) {
    static const struct charset zx81 = {
        .space = 0, .quote = 11, .newline = ZX81_NEWLINE, .number = 126};
    static const struct charset spectrum = {
        .space = ' ', .quote = '"', .newline = 13, .number = 14};
    return family == FAMILY_ZX81 ? &zx81 : &spectrum;
}

/* The Spectrum counts the right quarter before the left. */
static unsigned mirrored(unsigned quarters) {
    return (quarters & 5) << 1 | (quarters & 10) >> 1;
}

uint8_t charset_block_code(enum family family, unsigned quarters) {
    if (family != FAMILY_ZX81) return (uint8_t)(SPECTRUM_FIRST_BLOCK + mirrored(quarters));
    return (uint8_t)(quarters < 8 ? quarters : ZX81_INVERSE + (~quarters & 7));
}

static uint32_t zx81_unicode(uint8_t code) {
    if (code < ZX81_CHARACTERS) return zx81_characters[code];
    const bool graphic = code >= ZX81_INVERSE && code < ZX81_INVERSE + ZX81_GRAPHICS;
    return graphic ? zx81_inverse_graphics[code - ZX81_INVERSE] : 0;
}

uint32_t charset_block(unsigned quarters) {
    return zx81_unicode(charset_block_code(FAMILY_ZX81, quarters));
}

static uint32_t spectrum_unicode(uint8_t code) {
    if (code == SPECTRUM_POUND) return U'£';
    if (code == SPECTRUM_COPYRIGHT) return U'©';
    if (code < SPECTRUM_FIRST_BLOCK) return code < ' ' ? 0 : code;
    return code < SPECTRUM_FIRST_UDG ? charset_block(mirrored(code)) : 0;
}

uint32_t charset_unicode(enum family family, uint8_t code) {
    return family == FAMILY_ZX81 ? zx81_unicode(code) : spectrum_unicode(code);
}

int charset_code(enum family family, uint32_t unicode) {
    if (unicode < ' ') return -1;
    if (family == FAMILY_ZX81) {
        if (unicode >= 'a' && unicode <= 'z') return (int)(ZX81_A + unicode - 'a');
        if (unicode >= 'A' && unicode <= 'Z') return (int)(ZX81_A + unicode - 'A');
        if (unicode >= '0' && unicode <= '9') return (int)(ZX81_ZERO + unicode - '0');
    } else {
        if (unicode == U'↑') return '^';
        if (unicode >= ' ' && unicode <= '~' && unicode != '`') return (int)unicode;
    }
    const int end = unicode <= '~' ? ZX81_ZERO : SPECTRUM_FIRST_UDG;
    for (int code = 0; code < end; code++)
        if (charset_unicode(family, (uint8_t)code) == unicode) return code;
    return -1;
}

size_t charset_operands(enum family family, uint8_t code) {
    if (family == FAMILY_ZX81 || code < SPECTRUM_INK || code > SPECTRUM_TAB) return 0;
    return code < SPECTRUM_AT ? 1 : 2;
}

bool charset_is_skipped(enum family family, uint8_t code) {
    if (family == FAMILY_ZX81) return code == charset_of(family)->space;
    return code <= ' ' && code != charset_of(family)->newline && code != charset_of(family)->number;
}

bool charset_encode(enum family family, struct bytes text, struct buffer *out) {
    for (size_t at = 0; at < text.size;) {
        const int code = charset_code(family, utf8_next(text, &at));
        if (code < 0) return false;
        buffer_add_byte(out, (uint8_t)code);
    }
    return true;
}

void charset_decode(enum family family, struct bytes codes, struct buffer *out) {
    for (size_t i = 0; i < codes.size; i++) {
        const uint8_t code = codes.data[i];
        const enum keyword keyword = keyword_of_code(family, code);
        uint32_t unicode = charset_unicode(family, code);
        if (!unicode && family == FAMILY_ZX81)
            unicode = code == ZX81_QUOTE_IMAGE ? '"' : zx81_unicode(code ^ ZX81_INVERSE);
        if (keyword && keyword < KEYWORD_SPECTRUM)
            buffer_add_text(out, keyword_name(family, keyword));
        else
            utf8_add(out, unicode ? unicode : '?');
    }
}
