#include "tokenizer/write/piece.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "tokenizer/charset.h"
#include "tokenizer/number/literal.h"

enum { NO_CHARACTER = 0x7F };

struct cutter {
    enum family family;
    struct bytes rest;
    const char *ascii;     /* of `rest` */
    enum keyword previous; /* the last piece that was not skipped, if a keyword */
    bool defining;         /* between DEF FN and its closing bracket */
    bool in_parameters;
};

static size_t string_size(const struct cutter *cutter) {
    size_t size = 1;
    do {
        size += strcspn(cutter->ascii + size, "\"");
        size += size < cutter->rest.size;
    } while (cutter->family == FAMILY_SPECTRUM && cutter->ascii[size] == '"' && size++);
    return size;
}

static size_t binary_size(const char *ascii) {
    return strncasecmp(ascii, "0x", 2) ? strspn(ascii, "01")
                                       : 2 + strspn(ascii + 2, TEXT_HEX_DIGITS);
}

static struct piece piece_of(const struct cutter *cutter, enum piece_kind kind, size_t size) {
    const size_t kept = size < cutter->rest.size ? size : cutter->rest.size;
    return (struct piece){.kind = kind, .codes = {cutter->rest.data, kept}};
}

static struct piece cut_operand(const struct cutter *cutter) {
    const char *ascii = cutter->ascii;
    const bool binary = cutter->previous == KEYWORD_BIN;
    size_t size = binary ? binary_size(ascii) : literal_length(ascii);
    struct piece piece = piece_of(cutter, PIECE_LITERAL, size);
    piece.hides_number = true;
    piece.binary = binary;
    if (size || binary) return piece;
    while (isalnum((unsigned char)ascii[size]) && !isdigit((unsigned char)*ascii))
        size++;
    const size_t marks = size && cutter->in_parameters && ascii[size] == '$';
    piece = piece_of(cutter, size ? PIECE_NAME : PIECE_SIGN, size ? size + marks : 1);
    piece.hides_number = size && cutter->in_parameters;
    piece.sign = size ? 0 : charset_unicode(cutter->family, *cutter->rest.data);
    return piece;
}

static struct piece cut(const struct cutter *cutter) {
    const enum family family = cutter->family;
    const uint8_t code = *cutter->rest.data;
    if (cutter->previous == KEYWORD_REM) return piece_of(cutter, PIECE_REMARK, SIZE_MAX);
    if (charset_is_skipped(family, code))
        return piece_of(cutter, PIECE_SKIPPED, 1 + charset_operands(family, code));
    if (cutter->previous == KEYWORD_BIN) return cut_operand(cutter);
    if (code == charset_of(family)->number && cutter->rest.size > NUMBER_SIZE)
        return piece_of(cutter, PIECE_HIDDEN, 1 + NUMBER_SIZE);
    if (*cutter->ascii == '"') return piece_of(cutter, PIECE_STRING, string_size(cutter));
    struct piece piece = piece_of(cutter, PIECE_KEYWORD, 1);
    piece.keyword = keyword_of_code(family, code);
    return piece.keyword ? piece : cut_operand(cutter);
}

static void add_ascii(enum family family, struct bytes codes, struct buffer *ascii) {
    uint8_t *characters = buffer_extend(ascii, codes.size);
    for (size_t i = 0; i < codes.size; i++) {
        const uint32_t unicode = charset_unicode(family, codes.data[i]);
        characters[i] = unicode && unicode < NO_CHARACTER ? (uint8_t)unicode : NO_CHARACTER;
    }
}

const struct piece *pieces_cut(struct pieces *pieces, enum family family, struct bytes text) {
    pieces->list.count = pieces->ascii.size = 0;
    add_ascii(family, text, &pieces->ascii);
    struct cutter cutter = {.family = family, .rest = text, .ascii = buffer_text(&pieces->ascii)};
    while (cutter.rest.size) {
        const struct piece piece = cut(&cutter);
        VECTOR_PUSH(pieces->ascii.arena, pieces->list, piece);
        cutter.rest = bytes_from(cutter.rest, piece.codes.size);
        cutter.ascii += piece.codes.size;
        if (piece.kind != PIECE_SKIPPED) cutter.previous = piece.keyword;
        cutter.defining = piece.keyword == KEYWORD_DEF_FN || (cutter.defining && piece.sign != ')');
        cutter.in_parameters = cutter.defining && (cutter.in_parameters || piece.sign == '(');
    }
    VECTOR_PUSH(pieces->ascii.arena, pieces->list, piece_of(&cutter, PIECE_END, 0));
    return pieces->list.items;
}

const struct piece *piece_next(const struct piece *piece) {
    do
        piece++;
    while (piece->kind == PIECE_SKIPPED);
    return piece;
}

bool piece_usual_number(const struct piece *piece, enum family family, struct arena *arena,
                        struct number *number) {
    *number = (struct number){0};
    if (piece->kind != PIECE_LITERAL) return true;
    struct buffer digits = {.arena = arena};
    add_ascii(family, piece->codes, &digits);
    return literal_hidden_number(family, buffer_text(&digits), piece->binary, number);
}

struct number piece_hidden_number(const struct piece *piece) {
    struct number number;
    memcpy(number.bytes, piece->codes.data + 1, NUMBER_SIZE);
    return number;
}

bool piece_hides_usual_number(const struct piece *piece, enum family family, struct arena *arena) {
    const struct piece *hidden = piece_next(piece);
    struct number usual;
    return hidden->kind == PIECE_HIDDEN && piece_usual_number(piece, family, arena, &usual) &&
           !memcmp(usual.bytes, hidden->codes.data + 1, NUMBER_SIZE);
}

bool piece_ends_statement(const struct piece *piece) {
    return piece->kind == PIECE_END || piece->sign == ':';
}
