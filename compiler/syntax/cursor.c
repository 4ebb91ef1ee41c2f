#include "compiler/syntax/cursor.h"
#include "tokenizer/charset.h"

enum { ZX81_CURSOR = 0x7F, ASCII_END = 0x80 };

bool syntax_at_line_end(const struct syntax_parser *parser) {
    return parser->at >= parser->end ||
           parser->text[parser->at] == charset_of(parser->family)->newline;
}

bool syntax_at_hidden_number(const struct syntax_parser *parser) {
    return parser->at + NUMBER_SIZE < parser->end &&
           parser->text[parser->at] == charset_of(parser->family)->number;
}

int syntax_character(const struct syntax_parser *parser) {
    if (syntax_at_line_end(parser)) return 0;
    uint32_t unicode = charset_unicode(parser->family, parser->text[parser->at]);
    return unicode < ASCII_END ? (int)unicode : 0;
}

static bool is_blank(enum family family, uint8_t code) {
    uint8_t space = charset_of(family)->space;
    return family == FAMILY_ZX81 ? code == space || code == ZX81_CURSOR : code <= space;
}

static int skip(struct syntax_parser *parser, bool stop_at_number) {
    while (!syntax_at_line_end(parser) && is_blank(parser->family, parser->text[parser->at]) &&
           !(stop_at_number && syntax_at_hidden_number(parser)))
        parser->at += 1 + charset_operands(parser->family, parser->text[parser->at]);
    if (parser->at > parser->end) parser->at = parser->end;
    return syntax_character(parser);
}

int syntax_skip_blanks(struct syntax_parser *parser) {
    return skip(parser, false);
}

int syntax_skip_to_hidden_number(struct syntax_parser *parser) {
    return skip(parser, parser->literals != LITERALS_IN_TEXT);
}

void syntax_skip_statement(struct syntax_parser *parser) {
    bool in_string = false;
    while (!syntax_at_line_end(parser)) {
        int character = syntax_character(parser);
        bool separates = character == ':' ||
                         keyword_of_code(parser->family, parser->text[parser->at]) == KEYWORD_THEN;
        if (separates && !in_string && parser->family == FAMILY_SPECTRUM) return;
        if (character == '"') in_string = !in_string;
        parser->at += !in_string && syntax_at_hidden_number(parser) ? 1 + NUMBER_SIZE : 1;
    }
}
