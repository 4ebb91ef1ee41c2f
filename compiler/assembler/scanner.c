#include "compiler/assembler/scanner.h"

#include <string.h>

enum { NOT_A_DIGIT = 36 };

/* Longer signs come before those that they start with. */
static const struct {
    uint8_t text[3];
    enum operation operation;
} operators[] = {
    {"+", OPERATION_ADD},          {"-", OPERATION_SUBTRACT},
    {"*", OPERATION_MULTIPLY},     {"/", OPERATION_DIVIDE},
    {"%", OPERATION_MODULO},       {"<<", OPERATION_SHIFT_LEFT},
    {">>", OPERATION_SHIFT_RIGHT}, {"<=", OPERATION_LESS_OR_EQUAL},
    {"<>", OPERATION_UNEQUAL},     {">=", OPERATION_GREATER_OR_EQUAL},
    {"<", OPERATION_LESS},         {">", OPERATION_GREATER},
    {"==", OPERATION_EQUAL},       {"=", OPERATION_EQUAL},
    {"!=", OPERATION_UNEQUAL},     {"!", OPERATION_NOT},
    {"&&", OPERATION_BOTH},        {"&", OPERATION_AND},
    {"||", OPERATION_EITHER},      {"|", OPERATION_OR},
    {"^", OPERATION_XOR},          {"~", OPERATION_COMPLEMENT},
};

void scanner_fail(struct assembly_scanner *scanner, size_t at, const char *format, ...) {
    if (!scanner->failed && scanner->diag) {
        va_list arguments;
        va_start(arguments, format);
        const char *text = arena_vformat(scanner->diag->arena, format, arguments);
        va_end(arguments);
        diag_error(scanner->diag, assembly_locate(scanner->line, (uint32_t)at + 1), "%s", text);
    }
    scanner->failed = true;
    scanner->at = scanner->line->text.size;
    scanner->token = (struct lexeme){.kind = LEXEME_END, .start = at};
}

static uint8_t peek(const struct assembly_scanner *scanner, size_t ahead) {
    const struct bytes text = scanner->line->text;
    return scanner->at + ahead < text.size ? text.data[scanner->at + ahead] : 0;
}

static unsigned digit_value(uint8_t character) {
    const uint8_t lower = character | 0x20;
    if (character >= '0' && character <= '9') return character - (unsigned)'0';
    return lower >= 'a' && lower <= 'z' ? lower - (unsigned)'a' + 10 : NOT_A_DIGIT;
}

bool scanner_is_name_character(uint8_t character) {
    return digit_value(character) != NOT_A_DIGIT || character == '_' || character == '.';
}

static struct bytes take_word(struct assembly_scanner *scanner) {
    const size_t start = scanner->at;
    while (scanner_is_name_character(peek(scanner, 0)))
        scanner->at++;
    return (struct bytes){scanner->line->text.data + start, scanner->at - start};
}

static void convert_digits(struct assembly_scanner *scanner, struct bytes digits, unsigned radix) {
    scanner->token.kind = LEXEME_NUMBER;
    for (size_t i = 0; i < digits.size && !scanner->failed; i++) {
        const unsigned digit = digit_value(digits.data[i]);
        if (digit >= radix)
            scanner_fail(scanner, scanner->token.start, "malformed number");
        else if (scanner->token.number > (INT64_MAX - digit) / radix)
            scanner_fail(scanner, scanner->token.start, "number too big");
        else
            scanner->token.number = scanner->token.number * radix + digit;
    }
}

static void scan_number(struct assembly_scanner *scanner) {
    const struct bytes word = take_word(scanner);
    const uint8_t suffix = word.data[word.size - 1] | 0x20;
    const uint8_t prefix = word.size > 2 && word.data[0] == '0' ? word.data[1] | 0x20 : 0;
    if (prefix == 'x' || (prefix == 'b' && suffix != 'h'))
        convert_digits(scanner, bytes_from(word, 2), prefix == 'x' ? 16 : 2);
    else if (suffix == 'h' || suffix == 'b')
        convert_digits(scanner, (struct bytes){word.data, word.size - 1}, suffix == 'h' ? 16 : 2);
    else
        convert_digits(scanner, word, 10);
}

static void scan_name(struct assembly_scanner *scanner) {
    struct bytes name = take_word(scanner);
    char scoped[2 * ASSEMBLY_MAX_NAME + 1];
    if (name.size > ASSEMBLY_MAX_NAME) {
        scanner_fail(scanner, scanner->token.start, "a name has at most %d characters",
                     ASSEMBLY_MAX_NAME);
        return;
    }
    if (name.data[0] == '.') {
        const size_t scope_size = strnlen(scanner->scope, ASSEMBLY_MAX_NAME);
        memcpy(scoped, scanner->scope, scope_size);
        memcpy(scoped + scope_size, name.data, name.size);
        name = (struct bytes){(const uint8_t *)scoped, scope_size + name.size};
    } else if (peek(scanner, 0) == '\'' && bytes_equal(name, bytes_of_text("af"))) {
        name.size++;
        scanner->at++;
    }
    struct assembler *assembler = scanner->assembler;
    scanner->token.kind = LEXEME_NAME;
    scanner->token.symbol = symbols_intern(&assembler->symbols, name, assembler->arena);
    scanner->token.operation = (enum operation)scanner->token.symbol->operation;
}

/* The character that a backslash, just read, stands for. */
static uint8_t scan_escape(struct assembly_scanner *scanner) {
    const uint8_t letter = peek(scanner, 0);
    const unsigned radix = letter == 'x' ? 16 : 8;
    if (letter == 'x' || digit_value(letter) >= radix) scanner->at++;
    if (letter != 'x' && digit_value(letter) >= radix)
        return letter == 'n' ? '\n' : letter == 'r' ? '\r' : letter == 't' ? '\t' : letter;
    unsigned code = 0;
    for (int left = radix == 16 ? 2 : 3; left && digit_value(peek(scanner, 0)) < radix; left--) {
        code = code * radix + digit_value(peek(scanner, 0));
        scanner->at++;
    }
    return (uint8_t)code;
}

/* Double quotes take C's escapes; between single quotes, two stand for one. */
static void scan_string(struct assembly_scanner *scanner, uint8_t quote) {
    struct buffer text = {.arena = scanner->assembler->arena};
    for (scanner->at++; scanner->at < scanner->line->text.size;) {
        uint8_t character = scanner->line->text.data[scanner->at++];
        if (character == '\'' && quote == '\'' && peek(scanner, 0) == quote) {
            scanner->at++;
        } else if (character == quote) {
            scanner->token.kind = LEXEME_STRING;
            scanner->token.string = buffer_bytes(&text);
            return;
        } else if (character == '\\' && quote == '"') {
            character = scan_escape(scanner);
        }
        buffer_add_byte(&text, character);
    }
    scanner_fail(scanner, scanner->token.start, "the string has no closing quote");
}

static void scan_sign(struct assembly_scanner *scanner, uint8_t sign) {
    scanner->token.kind = LEXEME_SIGN;
    scanner->token.sign = sign;
    scanner->at++;
    if (sign == ',' || sign == '(' || sign == ')' || sign == ':' || sign == '$') return;
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        const uint8_t *text = operators[i].text;
        if (text[0] != sign || (text[1] && text[1] != peek(scanner, 0))) continue;
        scanner->token.operation = operators[i].operation;
        scanner->at += text[1] != 0;
        return;
    }
    scanner_fail(scanner, scanner->token.start, "unexpected character");
}

/* After a value, % is the remainder and cannot start a binary number. */
static bool ends_value(const struct lexeme *token) {
    if (token->kind != LEXEME_NAME)
        return token->kind == LEXEME_NUMBER || token->sign == ')' || token->sign == '$';
    const struct assembler_symbol *word = token->symbol;
    return !word->form && !word->directive && !word->operation && !word->macro;
}

void scanner_advance(struct assembly_scanner *scanner) {
    while (peek(scanner, 0) == ' ' || peek(scanner, 0) == '\t')
        scanner->at++;
    const uint8_t first = peek(scanner, 0);
    const bool binary =
        first == '%' && digit_value(peek(scanner, 1)) < 2 && !ends_value(&scanner->token);
    scanner->token = (struct lexeme){.kind = LEXEME_END, .start = scanner->at};
    if (scanner->at >= scanner->line->text.size || first == ';') return;
    if (digit_value(first) < 10) {
        scan_number(scanner);
    } else if (scanner_is_name_character(first)) {
        scan_name(scanner);
    } else if (binary || ((first == '$' || first == '#') && digit_value(peek(scanner, 1)) < 16)) {
        scanner->at++;
        convert_digits(scanner, take_word(scanner), binary ? 2 : 16);
    } else if (first == '"' || first == '\'') {
        scan_string(scanner, first);
    } else {
        scan_sign(scanner, first);
    }
}

void scanner_start(struct assembly_scanner *scanner, const struct assembly_line *line) {
    scanner->line = line;
    scanner->at = 0;
    scanner->failed = false;
    scanner->token = (struct lexeme){.kind = LEXEME_END};
    scanner_advance(scanner);
}

bool scanner_sees(const struct assembly_scanner *scanner, uint8_t sign) {
    return scanner->token.sign == sign;
}

bool scanner_accept(struct assembly_scanner *scanner, uint8_t sign) {
    if (!scanner_sees(scanner, sign)) return false;
    scanner_advance(scanner);
    return true;
}

void scanner_expect(struct assembly_scanner *scanner, uint8_t sign) {
    if (!scanner_accept(scanner, sign))
        scanner_fail(scanner, scanner->token.start, "expected '%c'", sign);
}

struct assembler_symbol *scanner_expect_name(struct assembly_scanner *scanner) {
    struct assembler_symbol *symbol = scanner->token.symbol;
    if (!symbol) {
        scanner_fail(scanner, scanner->token.start, "expected a name");
        return NULL;
    }
    if (symbol->operand || symbol->operation) {
        scanner_fail(scanner, scanner->token.start, "'%s' is a reserved word", symbol->name);
        return NULL;
    }
    scanner_advance(scanner);
    return symbol;
}
