#include "compiler/assembler/formula.h"

/* Bounds the depth of every walk over a formula. */
enum { MAX_TERMS = 200 };

static const uint8_t precedences[OPERATION_COUNT] = {
    [OPERATION_EITHER] = 1,
    [OPERATION_BOTH] = 2,
    [OPERATION_OR] = 3,
    [OPERATION_XOR] = 3,
    [OPERATION_AND] = 4,
    [OPERATION_EQUAL] = 5,
    [OPERATION_UNEQUAL] = 5,
    [OPERATION_LESS] = 5,
    [OPERATION_GREATER] = 5,
    [OPERATION_LESS_OR_EQUAL] = 5,
    [OPERATION_GREATER_OR_EQUAL] = 5,
    [OPERATION_ADD] = 6,
    [OPERATION_SUBTRACT] = 6,
    [OPERATION_MULTIPLY] = 7,
    [OPERATION_DIVIDE] = 7,
    [OPERATION_MODULO] = 7,
    [OPERATION_SHIFT_LEFT] = 7,
    [OPERATION_SHIFT_RIGHT] = 7,
};

struct formula_reader {
    struct assembly_scanner *scanner;
    unsigned terms;
};

void formula_reserve_words(struct assembler *assembler) {
    static const struct {
        const char *word;
        enum operation operation;
    } words[] = {
        {"low", OPERATION_LOW},        {"high", OPERATION_HIGH},       {"mod", OPERATION_MODULO},
        {"shl", OPERATION_SHIFT_LEFT}, {"shr", OPERATION_SHIFT_RIGHT}, {"and", OPERATION_AND},
        {"or", OPERATION_OR},          {"xor", OPERATION_XOR},         {"used", OPERATION_USED},
        {"native", OPERATION_NATIVE},
    };
    for (size_t i = 0; i < COUNT_OF(words); i++)
        symbols_intern(&assembler->symbols, bytes_of_text(words[i].word), assembler->arena)
            ->operation = (uint8_t)words[i].operation;
}

static int64_t wrapping_result(enum operation operation, uint64_t left, uint64_t right) {
    switch (operation) {
    case OPERATION_NEGATE: return (int64_t)(0 - left);
    case OPERATION_COMPLEMENT: return (int64_t)~left;
    case OPERATION_NOT: return !left;
    case OPERATION_LOW: return (int64_t)(left & 0xFF);
    case OPERATION_HIGH: return (int64_t)(left >> 8 & 0xFF);
    case OPERATION_MULTIPLY: return (int64_t)(left * right);
    case OPERATION_SHIFT_LEFT: return right < 64 ? (int64_t)(left << right) : 0;
    case OPERATION_SHIFT_RIGHT: return right < 64 ? (int64_t)(left >> right) : 0;
    case OPERATION_ADD: return (int64_t)(left + right);
    case OPERATION_SUBTRACT: return (int64_t)(left - right);
    case OPERATION_EQUAL: return left == right;
    case OPERATION_UNEQUAL: return left != right;
    case OPERATION_AND: return (int64_t)(left & right);
    case OPERATION_OR: return (int64_t)(left | right);
    case OPERATION_XOR: return (int64_t)(left ^ right);
    case OPERATION_BOTH: return left && right;
    default: return left || right;
    }
}

bool formula_apply(enum operation operation, int64_t left, int64_t right, int64_t *result) {
    switch (operation) {
    case OPERATION_NATIVE: return false;
    case OPERATION_DIVIDE:
    case OPERATION_MODULO:
        if (right == 0 || (right == -1 && left == INT64_MIN)) return false;
        *result = operation == OPERATION_DIVIDE ? left / right : left % right;
        break;
    case OPERATION_LESS: *result = left < right; break;
    case OPERATION_LESS_OR_EQUAL: *result = left <= right; break;
    case OPERATION_GREATER: *result = left > right; break;
    case OPERATION_GREATER_OR_EQUAL: *result = left >= right; break;
    default: *result = wrapping_result(operation, (uint64_t)left, (uint64_t)right);
    }
    return true;
}

bool formula_constant(const struct formula *formula, int64_t *value) {
    if (formula->operation == OPERATION_SYMBOL && formula->symbol->constant)
        formula = formula->symbol->constant;
    if (formula->operation == OPERATION_NUMBER) {
        *value = formula->number;
        return true;
    }
    int64_t left = 0, right = 0;
    return formula->left && formula_constant(formula->left, &left) &&
           (!formula->right || formula_constant(formula->right, &right)) &&
           formula_apply(formula->operation, left, right, value);
}

static struct formula *new_formula(const struct assembly_scanner *scanner, enum operation operation,
                                   size_t at) {
    struct formula *formula = ARENA_NEW(scanner->assembler->arena, struct formula);
    formula->operation = operation;
    formula->column = (uint32_t)at + 1;
    return formula;
}

static struct formula *combine(const struct assembly_scanner *scanner, enum operation operation,
                               struct formula *left, const struct formula *right) {
    const bool constant =
        left->operation == OPERATION_NUMBER && (!right || right->operation == OPERATION_NUMBER);
    if (constant &&
        formula_apply(operation, left->number, right ? right->number : 0, &left->number))
        return left;
    struct formula *formula = new_formula(scanner, operation, left->column - 1);
    formula->left = left;
    formula->right = right;
    return formula;
}

static struct formula *parse_binary(struct formula_reader *reader, unsigned weakest);

static struct formula *parse_leaf(struct assembly_scanner *scanner) {
    const struct lexeme token = scanner->token;
    struct formula *leaf = new_formula(scanner, OPERATION_NUMBER, token.start);
    if (token.operation == OPERATION_USED) {
        scanner_advance(scanner);
        scanner_expect(scanner, '(');
        leaf->symbol = scanner_expect_name(scanner);
        if (leaf->symbol) leaf->operation = OPERATION_USED;
        scanner_expect(scanner, ')');
    } else if (token.kind == LEXEME_NAME) {
        leaf->symbol = scanner_expect_name(scanner);
        if (leaf->symbol) leaf->operation = OPERATION_SYMBOL;
    } else if (scanner_accept(scanner, '$')) {
        leaf->operation = OPERATION_HERE;
    } else if (token.kind == LEXEME_NUMBER || token.string.size == 1) {
        leaf->number = token.string.size ? token.string.data[0] : token.number;
        scanner_advance(scanner);
    } else {
        scanner_fail(scanner, token.start, "expected a value");
    }
    return leaf;
}

static struct formula *parse_unary(struct formula_reader *reader) {
    struct assembly_scanner *scanner = reader->scanner;
    if (++reader->terms > MAX_TERMS)
        scanner_fail(scanner, scanner->token.start, "an expression has at most %d terms",
                     MAX_TERMS);
    enum operation operation = scanner->token.operation;
    if (operation == OPERATION_SUBTRACT) operation = OPERATION_NEGATE;
    if (operation >= OPERATION_NEGATE && operation <= OPERATION_HIGH) {
        scanner_advance(scanner);
        return combine(scanner, operation, parse_unary(reader), NULL);
    }
    if (scanner_accept(scanner, '+')) return parse_unary(reader);
    if (!scanner_accept(scanner, '(')) return parse_leaf(scanner);
    struct formula *inner = parse_binary(reader, 1);
    scanner_expect(scanner, ')');
    return inner;
}

static struct formula *parse_binary(struct formula_reader *reader, unsigned weakest) {
    struct formula *left = parse_unary(reader);
    for (;;) {
        const enum operation operation = reader->scanner->token.operation;
        if (precedences[operation] < weakest) return left;
        scanner_advance(reader->scanner);
        left = combine(reader->scanner, operation, left,
                       parse_binary(reader, precedences[operation] + 1U));
    }
}

const struct formula *formula_parse(struct assembly_scanner *scanner) {
    struct formula_reader reader = {scanner, 0};
    return parse_binary(&reader, 1);
}

const struct formula *formula_native(const struct assembly_scanner *scanner, uint8_t character,
                                     uint8_t mark) {
    struct formula *code = new_formula(scanner, OPERATION_NUMBER, scanner->token.start);
    code->number = character;
    code = combine(scanner, OPERATION_NATIVE, code, NULL);
    if (!mark) return code;
    struct formula *bits = new_formula(scanner, OPERATION_NUMBER, scanner->token.start);
    bits->number = mark;
    return combine(scanner, OPERATION_OR, code, bits);
}
