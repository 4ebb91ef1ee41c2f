#include "compiler/syntax/scanner.h"
#include "compiler/syntax/cursor.h"
#include "compiler/syntax/grammar.tab.h"
#include "compiler/syntax/literal.h"
#include <ctype.h>

#define BOTH(token)                                                                                \
    { token, token }

/* Each keyword's token on the ZX81 and on the Spectrum. Functions and colours go by their role. */
static const int16_t keyword_tokens[KEYWORD_COUNT][FAMILY_SPECTRUM + 1] = {
    [KEYWORD_RND] = BOTH(TOKEN_CONSTANT),
    [KEYWORD_PI] = BOTH(TOKEN_CONSTANT),
    [KEYWORD_INKEY] = {TOKEN_CONSTANT, TOKEN_INKEY},
    [KEYWORD_FN] = BOTH(TOKEN_FN),
    [KEYWORD_POINT] = BOTH(TOKEN_COORDINATE_FUNCTION),
    [KEYWORD_ATTR] = BOTH(TOKEN_COORDINATE_FUNCTION),
    [KEYWORD_SCREEN] = BOTH(TOKEN_SCREEN),
    [KEYWORD_CODE] = BOTH(TOKEN_CODE),
    [KEYWORD_NOT] = BOTH(TOKEN_NOT),
    [KEYWORD_OR] = BOTH(TOKEN_OR),
    [KEYWORD_AND] = BOTH(TOKEN_AND),
    [KEYWORD_AT] = BOTH(TOKEN_AT),
    [KEYWORD_TAB] = BOTH(TOKEN_TAB),
    [KEYWORD_LINE] = BOTH(TOKEN_LINE),
    [KEYWORD_THEN] = BOTH(TOKEN_THEN),
    [KEYWORD_TO] = BOTH(TOKEN_TO),
    [KEYWORD_STEP] = BOTH(TOKEN_STEP),
    [KEYWORD_BEEP] = BOTH(TOKEN_TAKES_TWO_NUMBERS),
    [KEYWORD_BORDER] = BOTH(TOKEN_TAKES_NUMBER),
    [KEYWORD_CAT] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_CIRCLE] = BOTH(TOKEN_CIRCLE),
    [KEYWORD_CLEAR] = {TOKEN_TAKES_NOTHING, TOKEN_MAY_TAKE_NUMBER},
    [KEYWORD_CLOSE] = BOTH(TOKEN_TAKES_NUMBER),
    [KEYWORD_CLS] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_CONTINUE] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_COPY] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_DATA] = BOTH(TOKEN_DATA),
    [KEYWORD_DEF_FN] = BOTH(TOKEN_DEF_FN),
    [KEYWORD_DIM] = BOTH(TOKEN_DIM),
    [KEYWORD_DRAW] = BOTH(TOKEN_DRAW),
    [KEYWORD_ERASE] = BOTH(TOKEN_TAKES_STRING),
    [KEYWORD_FAST] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_FOR] = BOTH(TOKEN_FOR),
    [KEYWORD_FORMAT] = BOTH(TOKEN_TAKES_STRING),
    [KEYWORD_GOSUB] = BOTH(TOKEN_TAKES_NUMBER),
    [KEYWORD_GOTO] = BOTH(TOKEN_TAKES_NUMBER),
    [KEYWORD_IF] = BOTH(TOKEN_IF),
    [KEYWORD_INPUT] = {TOKEN_TAKES_TARGET, TOKEN_INPUT},
    [KEYWORD_LET] = BOTH(TOKEN_LET),
    [KEYWORD_LIST] = {TOKEN_MAY_TAKE_NUMBER, TOKEN_LIST},
    [KEYWORD_LLIST] = {TOKEN_MAY_TAKE_NUMBER, TOKEN_LIST},
    [KEYWORD_LOAD] = {TOKEN_TAKES_STRING, TOKEN_LOAD},
    [KEYWORD_LPRINT] = BOTH(TOKEN_PRINT),
    [KEYWORD_MERGE] = BOTH(TOKEN_TAKES_STRING),
    [KEYWORD_MOVE] = BOTH(TOKEN_MOVE),
    [KEYWORD_NEW] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_NEXT] = BOTH(TOKEN_NEXT),
    [KEYWORD_OPEN] = BOTH(TOKEN_OPEN),
    [KEYWORD_OUT] = BOTH(TOKEN_TAKES_TWO_NUMBERS),
    [KEYWORD_PAUSE] = BOTH(TOKEN_TAKES_NUMBER),
    [KEYWORD_PLOT] = {TOKEN_TAKES_TWO_NUMBERS, TOKEN_PLOT},
    [KEYWORD_POKE] = BOTH(TOKEN_TAKES_TWO_NUMBERS),
    [KEYWORD_PRINT] = BOTH(TOKEN_PRINT),
    [KEYWORD_RANDOMIZE] = BOTH(TOKEN_MAY_TAKE_NUMBER),
    [KEYWORD_READ] = BOTH(TOKEN_READ),
    [KEYWORD_REM] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_RESTORE] = BOTH(TOKEN_MAY_TAKE_NUMBER),
    [KEYWORD_RETURN] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_RUN] = BOTH(TOKEN_MAY_TAKE_NUMBER),
    [KEYWORD_SAVE] = {TOKEN_TAKES_STRING, TOKEN_SAVE},
    [KEYWORD_SCROLL] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_SLOW] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_STOP] = BOTH(TOKEN_TAKES_NOTHING),
    [KEYWORD_UNPLOT] = BOTH(TOKEN_TAKES_TWO_NUMBERS),
    [KEYWORD_VERIFY] = BOTH(TOKEN_LOAD),
};

/* Signs, whether the machine stores them as characters or as keywords. */
static const struct sign {
    int character;
    enum keyword keyword;
    int token;
    enum number_operator operation;
} signs[] = {
    {'(', .token = TOKEN_OPEN_BRACKET},
    {')', .token = TOKEN_CLOSE_BRACKET},
    {',', .token = TOKEN_COMMA},
    {';', .token = TOKEN_SEMICOLON},
    {'\'', .token = TOKEN_APOSTROPHE},
    {'#', .token = TOKEN_HASH},
    {'+', KEYWORD_NONE, TOKEN_PLUS, NUMBER_ADD},
    {'-', KEYWORD_NONE, TOKEN_MINUS, NUMBER_SUBTRACT},
    {'*', KEYWORD_NONE, TOKEN_PRODUCT, NUMBER_MULTIPLY},
    {'/', KEYWORD_NONE, TOKEN_PRODUCT, NUMBER_DIVIDE},
    {'^', KEYWORD_POWER, TOKEN_POWER, NUMBER_POWER},
    {'=', KEYWORD_NONE, TOKEN_EQUALS, NUMBER_EQUAL},
    {'<', KEYWORD_NONE, TOKEN_COMPARISON, NUMBER_LESS},
    {'>', KEYWORD_NONE, TOKEN_COMPARISON, NUMBER_GREATER},
    {0, KEYWORD_LESS_EQUAL, TOKEN_COMPARISON, NUMBER_LESS_EQUAL},
    {0, KEYWORD_GREATER_EQUAL, TOKEN_COMPARISON, NUMBER_GREATER_EQUAL},
    {0, KEYWORD_NOT_EQUAL, TOKEN_COMPARISON, NUMBER_NOT_EQUAL},
};

static const struct sign *find_sign(int character, enum keyword keyword) {
    if (keyword != KEYWORD_NONE && keyword_role(keyword) != ROLE_SIGN) return NULL;
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if ((character && signs[i].character == character) ||
            (keyword != KEYWORD_NONE && signs[i].keyword == keyword))
            return &signs[i];
    return NULL;
}

static bool is_letter(int character) {
    return (character >= 'A' && character <= 'Z') || (character >= 'a' && character <= 'z');
}

static void read_name(struct syntax_parser *parser, struct syntax_node *node) {
    struct buffer name = {.arena = parser->arena};
    int next = syntax_character(parser);
    while (is_letter(next) || syntax_is_digit(next)) {
        buffer_add_byte(&name, (uint8_t)tolower(next));
        parser->at++;
        next = parser->in_parameters ? syntax_skip_to_hidden_number(parser)
                                     : syntax_skip_blanks(parser);
    }
    node->kind = SYNTAX_VARIABLE;
    node->name = buffer_text(&name);
    node->is_string = next == '$';
    if (!node->is_string) return;
    parser->at++;
    if (name.size > 1) syntax_fail(parser, node->offset, "a string's name is one letter");
}

/* In DEF FN, the editor puts room for its value after each parameter. */
static void read_parameter_slot(struct syntax_parser *parser, const struct syntax_node *node) {
    if (node->name[1]) syntax_fail(parser, node->offset, "a parameter's name is one letter");
    if (syntax_at_hidden_number(parser))
        parser->at += 1 + NUMBER_SIZE;
    else
        syntax_fail(parser, node->offset, "this parameter lacks the hidden room for its value");
}

static int read_keyword(struct syntax_parser *parser, struct syntax_node *node) {
    enum keyword keyword = node->keyword;
    enum keyword_role role = keyword_role(keyword);
    if (parser->token == SYNTAX_NO_TOKEN && (role == ROLE_STATEMENT || role == ROLE_COLOUR))
        parser->statement.keyword = keyword;
    node->kind = SYNTAX_FUNCTION;
    node->is_string = keyword == KEYWORD_INKEY || keyword == KEYWORD_SCREEN ||
                      keyword == KEYWORD_STR || keyword == KEYWORD_CHR ||
                      keyword == KEYWORD_VAL_STRING;
    if (keyword == KEYWORD_REM && parser->token == SYNTAX_NO_TOKEN) parser->at = parser->end;
    if (keyword_tokens[keyword][parser->family]) return keyword_tokens[keyword][parser->family];
    if (role == ROLE_FUNCTION) return TOKEN_FUNCTION;
    if (role == ROLE_COLOUR) return TOKEN_COLOUR;
    syntax_fail(parser, node->offset, "%s needs a 128K Spectrum",
                keyword_name(parser->family, keyword));
    return TOKEN_SYNTAX_YYUNDEF;
}

static int read_token(struct syntax_parser *parser, struct syntax_node *node) {
    int character = syntax_character(parser);
    if (syntax_at_line_end(parser) || (character == ':' && parser->family == FAMILY_SPECTRUM))
        return TOKEN_END;
    enum keyword keyword = keyword_of_code(parser->family, parser->text[parser->at]);
    if (syntax_is_digit(character) || character == '.' || keyword == KEYWORD_BIN) {
        syntax_read_number(parser, node);
        return TOKEN_NUMBER;
    }
    if (character == '"') {
        syntax_read_string(parser, node);
        return TOKEN_STRING;
    }
    if (is_letter(character)) {
        read_name(parser, node);
        if (parser->in_parameters) read_parameter_slot(parser, node);
        return TOKEN_NAME;
    }
    parser->at++;
    const struct sign *sign = find_sign(character, keyword);
    if (sign) {
        node->kind = SYNTAX_BINARY;
        node->operation = sign->operation;
        return sign->token;
    }
    node->keyword = keyword;
    return keyword == KEYWORD_NONE ? TOKEN_SYNTAX_YYUNDEF : read_keyword(parser, node);
}

/* Follows the two places where the same text is read differently. */
static int apply_context(struct syntax_parser *parser, int token) {
    bool starts_input_item = parser->starts_input_item;
    parser->starts_input_item = false;
    if (starts_input_item && token == TOKEN_NAME) return TOKEN_ANSWER_NAME;
    if (starts_input_item && token == TOKEN_OPEN_BRACKET) return TOKEN_PROMPT_OPEN;
    if (parser->statement.keyword == KEYWORD_DEF_FN && parser->statement.operands.count == 0 &&
        token == TOKEN_OPEN_BRACKET)
        parser->in_parameters = true;
    if (token == TOKEN_CLOSE_BRACKET) parser->in_parameters = false;
    return token;
}

int syntax_next_token(struct syntax_parser *parser, struct syntax_node **node) {
    if (parser->statement.error) return TOKEN_SYNTAX_YYerror;
    if (parser->token == TOKEN_THEN) return TOKEN_END;
    if (parser->token == SYNTAX_NO_TOKEN && parser->literals == LITERALS_IN_TEXT)
        return parser->token = TOKEN_START_EXPRESSION;
    syntax_skip_blanks(parser);
    parser->token_offset = parser->at;
    *node = ARENA_NEW(parser->arena, struct syntax_node);
    (*node)->offset = parser->at;
    (*node)->height = 1;
    parser->token = apply_context(parser, read_token(parser, *node));
    return parser->statement.error ? TOKEN_SYNTAX_YYerror : parser->token;
}

bool syntax_operator_follows(const struct syntax_parser *parser) {
    struct syntax_parser ahead = *parser;
    int character = syntax_skip_blanks(&ahead);
    if (syntax_at_line_end(&ahead)) return false;
    enum keyword keyword = keyword_of_code(ahead.family, ahead.text[ahead.at]);
    return keyword == KEYWORD_AND || keyword == KEYWORD_OR ||
           (find_sign(character, keyword) && character != ')' && character != ',' &&
            character != ';');
}
