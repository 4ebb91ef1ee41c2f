#include "compiler/syntax/literal.h"
#include "compiler/syntax/cursor.h"
#include <ctype.h>
#include <string.h>

enum digit_run { RUN_UNBROKEN, RUN_WITH_BLANKS };

static int take(struct syntax_parser *parser, enum digit_run run, struct buffer *digits) {
    buffer_add_byte(digits, (uint8_t)syntax_character(parser));
    parser->at++;
    return run == RUN_WITH_BLANKS ? syntax_skip_to_hidden_number(parser) : syntax_character(parser);
}

/* Appends the digits at the position, or a zero if there are none. False in that case. */
static bool take_digits(struct syntax_parser *parser, enum digit_run run, struct buffer *digits) {
    if (!syntax_is_digit(syntax_character(parser))) {
        buffer_add_byte(digits, '0');
        return false;
    }
    while (syntax_is_digit(take(parser, run, digits)))
        continue;
    return true;
}

/* The ZX81 allows spaces anywhere and any part to be empty. The Spectrum wants a digit beside the
   point and in the exponent, and ends a whole number at a space. */
static bool read_decimal(struct syntax_parser *parser, struct buffer *digits) {
    bool lax = parser->family == FAMILY_ZX81;
    enum digit_run whole = lax ? RUN_WITH_BLANKS : RUN_UNBROKEN;
    bool complete = take_digits(parser, whole, digits);
    if (syntax_character(parser) == '.') {
        take(parser, RUN_WITH_BLANKS, digits);
        complete |= take_digits(parser, RUN_WITH_BLANKS, digits);
    }
    int next = syntax_character(parser);
    if (next == 'E' || next == 'e') {
        next = take(parser, RUN_WITH_BLANKS, digits);
        if (next == '+' || next == '-') take(parser, RUN_WITH_BLANKS, digits);
        complete &= take_digits(parser, whole, digits);
    }
    return complete || lax;
}

/* zmakebas stores BIN 0x1F as those characters and their value, which runs but cannot be typed. */
static bool skip_hexadecimal(struct syntax_parser *parser) {
    struct syntax_parser ahead = *parser;
    ahead.at++;
    if (parser->literals != LITERALS_AS_TYPED || syntax_skip_to_hidden_number(&ahead) != '0')
        return false;
    ahead.at++;
    if (tolower(syntax_character(&ahead)) != 'x') return false;
    parser->hexadecimal = parser->at;
    for (parser->at = ahead.at + 1; isxdigit(syntax_character(parser));)
        parser->at++;
    return true;
}

static bool read_binary(struct syntax_parser *parser, struct number *value) {
    int32_t bits = 0;
    parser->at++;
    for (int digit; (digit = syntax_skip_to_hidden_number(parser)) == '0' || digit == '1';
         parser->at++) {
        bits = bits * 2 + (digit - '0');
        if (bits > UINT16_MAX) return false;
    }
    *value = number_from_integer(parser->family, bits);
    return true;
}

/* Leaves the position after the digits. `value` is null if it is not wanted. */
static void read_digits(struct syntax_parser *parser, struct number *value) {
    size_t start = parser->at;
    struct number binary;
    struct buffer digits = {.arena = parser->arena};
    if (keyword_of_code(parser->family, parser->text[start]) == KEYWORD_BIN) {
        if (!skip_hexadecimal(parser) && !read_binary(parser, value ? value : &binary))
            syntax_fail(parser, start, "BIN takes at most 16 bits");
    } else if (!read_decimal(parser, &digits)) {
        syntax_fail(parser, parser->at, "expected a digit");
    } else if (value && number_parse(parser->family, buffer_bytes(&digits), value) != NUMBER_OK) {
        syntax_fail(parser, start, "this number is too big");
    }
}

void syntax_read_number(struct syntax_parser *parser, struct syntax_node *node) {
    node->kind = SYNTAX_NUMBER;
    if (parser->literals == LITERALS_AS_RUN) {
        while (!syntax_at_line_end(parser) && !syntax_at_hidden_number(parser))
            parser->at++;
    } else {
        read_digits(parser, parser->literals == LITERALS_IN_TEXT ? &node->number : NULL);
        syntax_skip_to_hidden_number(parser);
    }
    node->text = (struct bytes){parser->text + node->offset, parser->at - node->offset};
    if (parser->literals == LITERALS_IN_TEXT) return;
    if (!syntax_at_hidden_number(parser)) {
        syntax_fail(parser, node->offset, "this number is malformed, or lacks its hidden value");
        return;
    }
    memcpy(node->number.bytes, parser->text + parser->at + 1, NUMBER_SIZE);
    parser->at += 1 + NUMBER_SIZE;
}

void syntax_read_string(struct syntax_parser *parser, struct syntax_node *node) {
    struct buffer text = {.arena = parser->arena};
    node->kind = SYNTAX_STRING;
    node->is_string = true;
    for (parser->at++; !syntax_at_line_end(parser); parser->at++) {
        if (syntax_character(parser) == '"') {
            parser->at++;
            if (parser->family == FAMILY_ZX81 || syntax_character(parser) != '"') {
                node->text = buffer_bytes(&text);
                return;
            }
        }
        buffer_add_byte(&text, parser->text[parser->at]);
    }
    syntax_fail(parser, node->offset, "this string has no closing quote");
}
