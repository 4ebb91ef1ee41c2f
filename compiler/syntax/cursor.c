#include "compiler/syntax/cursor.h"
#include "tokenizer/charset.h"

enum { ZX81_CURSOR = 0x7F, ASCII_END = 0x80 };

struct syntax_alphabet syntax_alphabet_of(enum family family) {
    const struct charset *charset = charset_of(family);
    struct syntax_alphabet alphabet;
    for (size_t code = 0; code < COUNT_OF(alphabet.characters); code++) {
        uint32_t unicode = charset_unicode(family, (uint8_t)code);
        bool is_control = family == FAMILY_ZX81 ? code == ZX81_CURSOR : code < charset->space;
        alphabet.characters[code] = is_control            ? SYNTAX_CONTROL
                                    : unicode < ASCII_END ? (uint8_t)unicode
                                                          : SYNTAX_OTHER;
    }
    alphabet.characters[charset->number] = SYNTAX_MARKER;
    alphabet.characters[charset->newline] = SYNTAX_LINE_END;
    return alphabet;
}

static int skip(struct syntax_parser *parser, bool stop_at_number) {
    for (;;) {
        int character = syntax_character(parser);
        bool stray_marker = character == SYNTAX_MARKER && parser->family == FAMILY_SPECTRUM &&
                            !(stop_at_number && syntax_at_hidden_number(parser));
        if (character != ' ' && character != SYNTAX_CONTROL && !stray_marker) return character;
        parser->at += 1 + charset_operands(parser->family, parser->text[parser->at]);
        if (parser->at > parser->end) parser->at = parser->end;
    }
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
