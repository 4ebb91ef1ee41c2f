/* charset.h: the ZX81's and the Spectrum's character codes, to Unicode and back. */
#ifndef TOKENIZER_CHARSET_H
#define TOKENIZER_CHARSET_H
#include "base/buffer.h"
#include "base/machine.h"

enum {
    ZX81_FIRST_GREY = 8, /* whole, then the lower and the upper half */
    ZX81_POUND = 12,
    ZX81_INVERSE = 0x80, /* added to codes 0 to 63 */
    ZX81_QUOTE_IMAGE = 0xC0,

    SPECTRUM_COMMA = 6,
    SPECTRUM_INK = 16, /* then PAPER, FLASH, BRIGHT and INVERSE; each has one operand */
    SPECTRUM_INVERSE = 20,
    SPECTRUM_AT = 22, /* AT and TAB have two operands */
    SPECTRUM_TAB = 23,
    SPECTRUM_POUND = 96,
    SPECTRUM_COPYRIGHT = 127,
    SPECTRUM_FIRST_BLOCK = 128,
    SPECTRUM_FIRST_UDG = 144,
    SPECTRUM_UDG_COUNT = 21
};

/* The codes that give a line its structure. */
struct charset {
    uint8_t space, quote, newline;
    uint8_t number; /* comes before the five hidden bytes of a literal */
};

const struct charset *charset_of(enum family family) __attribute__((returns_nonnull));
/* 0 if Unicode has no character for the code: a keyword, a control code, a user-defined graphic,
   or on the ZX81 an inverse letter, digit or sign. The Spectrum's up arrow is `^`. */
uint32_t charset_unicode(enum family family, uint8_t code);
/* -1 if the machine lacks the character. The ZX81 takes a small letter as the capital. */
int charset_code(enum family family, uint32_t unicode);
/* The block graphic with these quarters inked: 1 top left, 2 top right, 4 bottom left, 8 bottom
   right. */
uint32_t charset_block(unsigned quarters);
uint8_t charset_block_code(enum family family, unsigned quarters);
/* How many bytes after this code are its operands. Only Spectrum control codes have any. */
size_t charset_operands(enum family family, uint8_t code);
/* Whether the interpreter passes over the code, and its operands, outside a string. */
bool charset_is_skipped(enum family family, uint8_t code);

/* Appends the codes for UTF-8 text. False at the first character that the machine lacks. */
bool charset_encode(enum family family, struct bytes text, struct buffer *out);
/* Appends the codes as UTF-8 for a message, which is safe on a terminal but not reversible:
   keywords are spelt out, inverse characters are shown plain, and the rest become `?`. */
void charset_decode(enum family family, struct bytes codes, struct buffer *out);
#endif
