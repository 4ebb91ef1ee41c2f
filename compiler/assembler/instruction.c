#include "compiler/assembler/instruction.h"

#include "compiler/assembler/encoding.h"
#include "compiler/assembler/formula.h"

enum { END_MARK = 0x80 };

/* A symbol's `operand` is one more than its place here. */
static const struct operand_word {
    const char *word;
    enum operand_code plain, in_brackets;
    uint8_t prefix;
} operand_words[] = {
    {"a", OPERAND_A, OPERAND_NONE, 0},
    {"b", OPERAND_B, OPERAND_NONE, 0},
    {"c", OPERAND_C, OPERAND_AT_C, 0},
    {"d", OPERAND_D, OPERAND_NONE, 0},
    {"e", OPERAND_E, OPERAND_NONE, 0},
    {"f", OPERAND_F, OPERAND_NONE, 0},
    {"h", OPERAND_H, OPERAND_NONE, 0},
    {"l", OPERAND_L, OPERAND_NONE, 0},
    {"i", OPERAND_I, OPERAND_NONE, 0},
    {"r", OPERAND_R, OPERAND_NONE, 0},
    {"af", OPERAND_AF, OPERAND_NONE, 0},
    {"af'", OPERAND_OTHER_AF, OPERAND_NONE, 0},
    {"bc", OPERAND_BC, OPERAND_AT_BC, 0},
    {"de", OPERAND_DE, OPERAND_AT_DE, 0},
    {"hl", OPERAND_HL, OPERAND_AT_HL, 0},
    {"sp", OPERAND_SP, OPERAND_AT_SP, 0},
    {"ix", OPERAND_HL, OPERAND_AT_HL, PREFIX_IX},
    {"iy", OPERAND_HL, OPERAND_AT_HL, PREFIX_IY},
    {"ixh", OPERAND_H, OPERAND_NONE, PREFIX_IX},
    {"iyh", OPERAND_H, OPERAND_NONE, PREFIX_IY},
    {"ixl", OPERAND_L, OPERAND_NONE, PREFIX_IX},
    {"iyl", OPERAND_L, OPERAND_NONE, PREFIX_IY},
    {"nz", OPERAND_NZ, OPERAND_NONE, 0},
    {"z", OPERAND_Z, OPERAND_NONE, 0},
    {"nc", OPERAND_NC, OPERAND_NONE, 0},
    {"po", OPERAND_PO, OPERAND_NONE, 0},
    {"pe", OPERAND_PE, OPERAND_NONE, 0},
    {"p", OPERAND_P, OPERAND_NONE, 0},
    {"m", OPERAND_M, OPERAND_NONE, 0},
};

void instruction_reserve_words(struct assembler *assembler) {
    struct assembler_symbols *symbols = &assembler->symbols;
    for (size_t i = 0; i < COUNT_OF(operand_words); i++)
        symbols_intern(symbols, bytes_of_text(operand_words[i].word), assembler->arena)->operand =
            (uint8_t)(i + 1);
    encoding_reserve_words(assembler);
    symbols_intern(symbols, bytes_of_text("jmp"), assembler->arena)->form =
        symbols_find(symbols, "jp")->form;
}

static const struct operand_word *operand_word_at(const struct assembly_scanner *scanner) {
    const struct assembler_symbol *symbol = scanner->token.symbol;
    return symbol && symbol->operand ? &operand_words[symbol->operand - 1] : NULL;
}

static bool at_item_end(const struct assembly_scanner *scanner) {
    return scanner->token.kind == LEXEME_END || scanner_sees(scanner, ',');
}

/* The scanner is past the opening bracket. */
static struct instruction_operand parse_bracketed(struct assembly_scanner *scanner) {
    const struct operand_word *word = operand_word_at(scanner);
    struct instruction_operand operand = {.kind = OPERAND_AT_VALUE};
    if (word && word->in_brackets) {
        operand = (struct instruction_operand){word->in_brackets, word->prefix, NULL};
        scanner_advance(scanner);
        if (word->prefix && (scanner_sees(scanner, '+') || scanner_sees(scanner, '-')))
            operand.value = formula_parse(scanner);
    } else {
        operand.value = formula_parse(scanner);
    }
    scanner_expect(scanner, ')');
    return operand;
}

static struct instruction_operand parse_operand(struct assembly_scanner *scanner) {
    const struct operand_word *word = operand_word_at(scanner);
    if (word) {
        scanner_advance(scanner);
        return (struct instruction_operand){word->plain, word->prefix, NULL};
    }
    if (scanner_sees(scanner, '(')) {
        const struct assembly_scanner start = *scanner;
        scanner_advance(scanner);
        const struct instruction_operand operand = parse_bracketed(scanner);
        if (operand.kind != OPERAND_AT_VALUE || at_item_end(scanner)) return operand;
        *scanner = start; /* as in (1+2)*3, the brackets only began a value */
    }
    return (struct instruction_operand){OPERAND_VALUE, 0, formula_parse(scanner)};
}

/* Fills the field now if its value is a valid number, and otherwise leaves it to the linker, which
   complains only about what it links. */
static void keep_field(struct assembly_statement *statement, struct field field, uint8_t *bytes,
                       struct arena *arena) {
    if (field.value->operation == OPERATION_NUMBER && field.kind != FIELD_RELATIVE &&
        statement->kind != DIRECTIVE_JMP && !encoding_fill(&field, field.value->number, 0, bytes))
        return;
    struct field *kept = ARENA_NEW(arena, struct field);
    *kept = field;
    kept->next = statement->fields;
    statement->fields = kept;
}

struct assembly_statement instruction_parse(struct assembly_scanner *scanner) {
    const struct lexeme mnemonic = scanner->token;
    struct instruction_operand operands[MAX_OPERANDS] = {0};
    size_t count = 0;
    scanner_advance(scanner);
    if (scanner->token.kind != LEXEME_END) operands[count++] = parse_operand(scanner);
    while (count < MAX_OPERANDS && scanner_accept(scanner, ','))
        operands[count++] = parse_operand(scanner);

    struct assembly_statement statement = {.kind = DIRECTIVE_BYTES};
    struct encoded_instruction encoded;
    if (scanner->failed || !encoding_match(mnemonic.symbol->form, operands, &encoded)) {
        scanner_fail(scanner, mnemonic.start, "'%s' does not take these operands",
                     mnemonic.symbol->name);
        return statement;
    }
    if (mnemonic.symbol->directive == DIRECTIVE_JMP && encoded.size == JP_SIZE &&
        encoding_relative_jump(encoded.bytes[0]))
        statement.kind = DIRECTIVE_JMP;
    if (encoded.bytes[0] == OPCODE_JP) statement.value = operands[0].value;
    struct arena *arena = scanner->assembler->arena;
    for (size_t i = 0; i < encoded.field_count; i++)
        keep_field(&statement, encoded.fields[i], encoded.bytes, arena);
    statement.bytes = arena_copy(arena, encoded.bytes, encoded.size);
    statement.size = encoded.size;
    return statement;
}

static void add_datum(struct assembly_statement *statement, struct buffer *bytes, bool word,
                      const struct formula *value) {
    const struct field field = {word ? FIELD_WORD : FIELD_BYTE, (uint32_t)bytes->size, value, NULL};
    buffer_extend(bytes, word ? 2 : 1);
    keep_field(statement, field, bytes->data, bytes->arena);
}

struct assembly_statement instruction_parse_data(struct assembly_scanner *scanner,
                                                 enum assembly_directive kind) {
    struct assembly_statement statement = {.kind = DIRECTIVE_BYTES};
    struct buffer bytes = {.arena = scanner->assembler->arena};
    const bool native = kind == DIRECTIVE_TEXT || kind == DIRECTIVE_MARKED_TEXT;
    do {
        const bool is_string = scanner->token.kind == LEXEME_STRING;
        const struct bytes text = scanner->token.string;
        if (is_string && native) {
            for (size_t i = 0; i < text.size; i++) {
                const bool marked = kind == DIRECTIVE_MARKED_TEXT && i + 1 == text.size;
                add_datum(&statement, &bytes, false,
                          formula_native(scanner, text.data[i], marked ? END_MARK : 0));
            }
            scanner_advance(scanner);
        } else if (is_string && kind == DIRECTIVE_BYTES && text.size != 1) {
            buffer_add(&bytes, text.data, text.size);
            scanner_advance(scanner);
        } else { /* a single character may begin a formula, as in 'Z'+128 */
            add_datum(&statement, &bytes, kind == DIRECTIVE_WORDS, formula_parse(scanner));
        }
    } while (scanner_accept(scanner, ','));
    statement.bytes = bytes.data;
    statement.size = (uint32_t)bytes.size;
    return statement;
}
