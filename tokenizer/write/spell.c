#include "tokenizer/write/spell.h"

#include <ctype.h>
#include <string.h>

#include "base/utf8.h"
#include "tokenizer/charset.h"
#include "tokenizer/keyword.h"
#include "tokenizer/read/escape.h"

enum { GREYS = 3, BLOCKS = 16, LAST_COLOUR = 9 };

bool spell_has_bytes(enum dialect dialect) {
    return dialect != DIALECT_ZXTEXT2P && dialect != DIALECT_LISTBASIC;
}

void spell_byte(enum dialect dialect, uint8_t code, struct buffer *out) {
    if (dialect == DIALECT_BAS2TAP)
        buffer_format(out, "{%02X}", code);
    else if (dialect == DIALECT_EIGHTYONE)
        buffer_format(out, "\\%02X", code);
    else if (dialect == DIALECT_BASIN)
        buffer_format(out, "\\#%03u", code);
    else if (spell_has_bytes(dialect))
        buffer_format(out, "\\{%u}", code);
}

void spell_keyword(enum family family, uint8_t code, struct buffer *out) {
    const enum keyword keyword = keyword_of_code(family, code);
    const enum keyword_role role = keyword_role(keyword);
    const char *name = keyword_name(family, keyword);
    const bool after_space = out->size && out->data[out->size - 1] == ' ';
    if ((role >= ROLE_JOINER || keyword == KEYWORD_LINE) && !after_space) buffer_add_byte(out, ' ');
    buffer_add_text(out, name);
    if (role != ROLE_CONSTANT && role != ROLE_SIGN && !strchr(name, '#')) buffer_add_byte(out, ' ');
}

/* Each of the functions below returns false, having written nothing, if it has no spelling. */

static bool write(struct buffer *out, const char *prefix, uint32_t character) {
    buffer_add_text(out, prefix);
    utf8_add(out, character);
    return true;
}

static bool spell_picture(uint32_t unicode, struct buffer *out) {
    for (unsigned quarters = 0; quarters < BLOCKS; quarters++)
        if (charset_block(quarters) == unicode)
            return write(out, "\\",
                         (uint8_t)ESCAPE_COLUMNS[(quarters & 1) | (quarters >> 1 & 2)]) &&
                   write(out, "",
                         (uint8_t)ESCAPE_COLUMNS[(quarters >> 1 & 1) | (quarters >> 2 & 2)]);
    return false;
}

static bool spell_grey(enum dialect dialect, uint8_t code, struct buffer *out) {
    const bool inverse = code & ZX81_INVERSE;
    const int grey = (code & ~ZX81_INVERSE) - ZX81_FIRST_GREY;
    if (grey < 0 || grey >= GREYS) return false;
    if (dialect == DIALECT_ZMAKEBAS)
        return write(out, inverse ? "\\|" : "\\!", (uint8_t)ESCAPE_GREY_COLUMNS[grey]);
    const uint8_t shape = (uint8_t)(inverse ? ESCAPE_INVERSE_GREYS : ESCAPE_GREYS)[grey];
    return write(out, "\\", shape) && write(out, "", shape);
}

/* `next` is the character that follows, or 0. */
static bool spell_zx81_inverse(enum dialect dialect, uint32_t plain, uint32_t next,
                               struct buffer *out) {
    if (dialect != DIALECT_ZMAKEBAS)
        return write(out, "%", plain == U'£' && dialect != DIALECT_FERRIC ? '#' : plain);
    if (plain == U'£') return write(out, "\\", '@');
    if (isupper((int)plain)) return write(out, "", (uint32_t)tolower((int)plain));
    const bool makes_picture =
        (plain == ':' || plain == '.') && (next == ' ' || next == ':' || next == '.');
    return !makes_picture && write(out, "\\", plain);
}

static bool spell_zx81(enum dialect dialect, struct bytes codes, bool quoted, struct buffer *out) {
    const uint8_t code = *codes.data;
    const uint32_t unicode = charset_unicode(FAMILY_ZX81, code);
    if (code == ZX81_QUOTE_IMAGE) {
        if (dialect == DIALECT_ZMAKEBAS) return write(out, "", '`');
        return write(out, quoted && dialect == DIALECT_FERRIC ? "\"" : "\\", '"');
    }
    if (!unicode) {
        const uint32_t plain = charset_unicode(FAMILY_ZX81, code ^ ZX81_INVERSE);
        const uint32_t next = codes.size > 1 ? charset_unicode(FAMILY_ZX81, codes.data[1]) : 0;
        return plain && spell_zx81_inverse(dialect, plain, next, out);
    }
    if (unicode <= '~' || dialect == DIALECT_FERRIC) return write(out, "", unicode);
    if (code == ZX81_POUND)
        return dialect == DIALECT_ZMAKEBAS ? write(out, "\\", '\\') : write(out, "", '#');
    return spell_grey(dialect, code, out) || spell_picture(unicode, out);
}

static bool spell_spectrum_graphic(enum dialect dialect, uint8_t code, struct buffer *out) {
    const uint32_t unicode = charset_unicode(FAMILY_SPECTRUM, code);
    if (code >= SPECTRUM_FIRST_UDG + SPECTRUM_UDG_COUNT) return false;
    if (code >= SPECTRUM_FIRST_UDG) {
        const uint32_t index = code - (uint32_t)SPECTRUM_FIRST_UDG;
        if (dialect == DIALECT_BAS2TAP) return write(out, "{", 'A' + index) && write(out, "", '}');
        return dialect == DIALECT_EIGHTYONE ? write(out, "\\_", 'A' + index)
                                            : write(out, "\\", 'a' + index);
    }
    if (dialect == DIALECT_BAS2TAP) {
        const bool inverse = code >= SPECTRUM_FIRST_BLOCK + BLOCKS / 2;
        const int key = (inverse ? ~code : code) & 7;
        buffer_format(out, "{%c%d}", inverse ? '+' : '-', key ? key : 8);
        return true;
    }
    return dialect == DIALECT_FERRIC && unicode != ' ' ? write(out, "", unicode)
                                                       : spell_picture(unicode, out);
}

static bool spell_spectrum(enum dialect dialect, uint8_t code, struct buffer *out) {
    if (code >= SPECTRUM_FIRST_BLOCK) return spell_spectrum_graphic(dialect, code, out);
    if (code < ' ' || (code == '{' && dialect == DIALECT_BAS2TAP)) return false;
    if (code == '\\' && dialect != DIALECT_BAS2TAP) return write(out, "\\", code);
    if (code == '@' && dialect == DIALECT_ZMAKEBAS) return write(out, "\\", code);
    if (dialect == DIALECT_FERRIC) return write(out, "", charset_unicode(FAMILY_SPECTRUM, code));
    if (code != SPECTRUM_COPYRIGHT) return write(out, "", code);
    if (dialect == DIALECT_BAS2TAP) return write(out, "{(C)", '}');
    return dialect != DIALECT_EIGHTYONE && write(out, "\\", '*');
}

/* `codes` is a control code and all its operands. */
static void spell_control(enum dialect dialect, struct bytes codes, struct buffer *out) {
    const uint8_t code = codes.data[0];
    const uint8_t first = codes.data[1];
    const enum keyword keyword = keyword_of_control(code);
    const bool usual = codes.size == 2 && first <= (keyword <= KEYWORD_PAPER ? LAST_COLOUR : 1);
    if (dialect == DIALECT_FERRIC || (dialect == DIALECT_BAS2TAP && (usual || codes.size > 2))) {
        buffer_format(out, "%s{%s %u", dialect == DIALECT_FERRIC ? "\\" : "",
                      keyword_name(FAMILY_SPECTRUM, keyword), first);
        if (codes.size > 2) buffer_format(out, ",%u", codes.data[2]);
        buffer_add_byte(out, '}');
    } else if (dialect == DIALECT_BASIN && usual) {
        buffer_format(out, "\\{%c%c}", ESCAPE_BASIN_CONTROLS[code - SPECTRUM_INK],
                      keyword == KEYWORD_INVERSE ? "ni"[first] : '0' + first);
    } else {
        for (size_t i = 0; i < codes.size; i++)
            spell_byte(dialect, codes.data[i], out);
    }
}

/* Spells the first code, with its operands, and returns how many codes that took. */
static size_t spell_next(enum family family, enum dialect dialect, struct bytes codes, bool quoted,
                         struct buffer *out) {
    const uint8_t code = *codes.data;
    const size_t size = 1 + charset_operands(family, code);
    if (size > 1 && size <= codes.size) {
        spell_control(dialect, (struct bytes){codes.data, size}, out);
        return size;
    }
    if (family == FAMILY_ZX81 ? spell_zx81(dialect, codes, quoted, out)
                              : spell_spectrum(dialect, code, out))
        return 1;
    const enum keyword keyword = keyword_of_code(family, code);
    if (keyword && dialect == DIALECT_FERRIC)
        buffer_format(out, "\\{%s}", keyword_name(family, keyword));
    else if (keyword && !spell_has_bytes(dialect))
        spell_keyword(family, code, out);
    else
        spell_byte(dialect, code, out);
    return 1;
}

void spell_text(enum family family, enum dialect dialect, struct bytes codes, bool quoted,
                struct buffer *out) {
    for (size_t at = 0; at < codes.size;)
        at += spell_next(family, dialect, bytes_from(codes, at), quoted, out);
}

void spell_string(enum family family, enum dialect dialect, struct bytes codes,
                  struct buffer *out) {
    buffer_add_byte(out, '"');
    for (size_t at = 0; at < codes.size;) {
        if (codes.data[at] == charset_of(family)->quote) buffer_add_byte(out, '"');
        at += spell_next(family, dialect, bytes_from(codes, at), false, out);
    }
    buffer_add_byte(out, '"');
}
