/* parse.c: reads lines of assembly into statements. */
#include <string.h>

#include "compiler/assembler/formula.h"
#include "compiler/assembler/instruction.h"
#include "compiler/assembler/parser.h"

enum { MAX_EXPANSION_BYTES = 4 << 20 };

static const struct {
    const char *word;
    enum assembly_directive directive;
} directive_words[] = {
    {"unit", DIRECTIVE_UNIT},   {"equ", DIRECTIVE_EQU},         {"jmp", DIRECTIVE_JMP},
    {"db", DIRECTIVE_BYTES},    {"defb", DIRECTIVE_BYTES},      {"defm", DIRECTIVE_BYTES},
    {"dw", DIRECTIVE_WORDS},    {"defw", DIRECTIVE_WORDS},      {"ds", DIRECTIVE_SPACE},
    {"defs", DIRECTIVE_SPACE},  {"align", DIRECTIVE_ALIGN},     {"org", DIRECTIVE_ORG},
    {"if", DIRECTIVE_IF},       {"else", DIRECTIVE_ELSE},       {"endif", DIRECTIVE_ENDIF},
    {"macro", DIRECTIVE_MACRO}, {"rept", DIRECTIVE_REPT},       {"endm", DIRECTIVE_ENDM},
    {"local", DIRECTIVE_LOCAL}, {"include", DIRECTIVE_INCLUDE}, {"assert", DIRECTIVE_ASSERT},
    {"dm", DIRECTIVE_TEXT},     {"dc", DIRECTIVE_MARKED_TEXT},
};

struct assembler *assembler_new(struct arena *arena, struct assembler_includes includes) {
    struct assembler *assembler = ARENA_NEW(arena, struct assembler);
    assembler->arena = arena;
    assembler->includes = includes;
    for (size_t i = 0; i < COUNT_OF(directive_words); i++)
        symbols_intern(&assembler->symbols, bytes_of_text(directive_words[i].word), arena)
            ->directive = (uint8_t)directive_words[i].directive;
    formula_reserve_words(assembler);
    instruction_reserve_words(assembler);
    return assembler;
}

static void add(struct assembly_parser *parser, struct assembly_statement statement) {
    statement.line = parser->scanner.line;
    VECTOR_PUSH(parser->scanner.assembler->arena, parser->source->statements, statement);
}

static void parse_unit(struct assembly_parser *parser) {
    struct assembly_scanner *scanner = &parser->scanner;
    struct assembly_statement unit = {.kind = DIRECTIVE_UNIT,
                                      .symbol = scanner_expect_name(scanner)};
    if (!unit.symbol) return;
    if (scanner_accept(scanner, ',')) {
        if (!scanner->token.symbol || strcmp(scanner->token.symbol->name, "bss") != 0)
            scanner_fail(scanner, scanner->token.start, "expected 'bss'");
        scanner_advance(scanner);
        unit.kind = DIRECTIVE_BSS_UNIT;
    }
    scanner->scope = unit.symbol->name;
    add(parser, unit);
}

static void parse_equ(struct assembly_parser *parser, struct assembler_symbol *name) {
    const struct formula *value = formula_parse(&parser->scanner);
    int64_t number = 0;
    if (!name) {
        scanner_fail(&parser->scanner, 0, "'equ' needs a name before it");
        return;
    }
    if (!parser->open_branches.count && formula_constant(value, &number)) {
        struct formula *constant = ARENA_NEW(parser->scanner.assembler->arena, struct formula);
        *constant = (struct formula){.operation = OPERATION_NUMBER, .number = number};
        name->constant = constant;
    }
    add(parser, (struct assembly_statement){.kind = DIRECTIVE_EQU, .symbol = name, .value = value});
}

static void parse_space(struct assembly_parser *parser) {
    struct assembly_scanner *scanner = &parser->scanner;
    struct assembly_statement space = {.kind = DIRECTIVE_SPACE, .value = formula_parse(scanner)};
    if (scanner_accept(scanner, ',')) {
        struct field *fill = ARENA_NEW(scanner->assembler->arena, struct field);
        *fill = (struct field){.kind = FIELD_BYTE, .value = formula_parse(scanner)};
        space.fields = fill;
    }
    add(parser, space);
}

static void open_branch(struct assembly_parser *parser, struct assembly_statement branch) {
    VECTOR_PUSH(parser->scanner.assembler->arena, parser->open_branches,
                parser->source->statements.count);
    add(parser, branch);
}

/* A false `if` skips its `else` statement too; an `else` that is reached skips its own part. */
static void close_branch(struct assembly_parser *parser, bool opens_else) {
    if (!parser->open_branches.count) {
        scanner_fail(&parser->scanner, 0, "no 'if' comes before this");
        return;
    }
    const size_t start = parser->open_branches.items[--parser->open_branches.count];
    if (opens_else && parser->source->statements.items[start].kind == DIRECTIVE_ELSE)
        scanner_fail(&parser->scanner, 0, "this 'if' already has an 'else'");
    if (opens_else) open_branch(parser, (struct assembly_statement){.kind = DIRECTIVE_ELSE});
    parser->source->statements.items[start].size =
        (uint32_t)(parser->source->statements.count - start - 1);
}

/* The scanner is past the directive. */
static void parse_directive(struct assembly_parser *parser, enum assembly_directive directive,
                            struct assembler_symbol *name) {
    struct assembly_scanner *scanner = &parser->scanner;
    switch (directive) {
    case DIRECTIVE_UNIT: parse_unit(parser); break;
    case DIRECTIVE_EQU: parse_equ(parser, name); break;
    case DIRECTIVE_SPACE: parse_space(parser); break;
    case DIRECTIVE_BYTES:
    case DIRECTIVE_WORDS:
    case DIRECTIVE_TEXT:
    case DIRECTIVE_MARKED_TEXT: add(parser, instruction_parse_data(scanner, directive)); break;
    case DIRECTIVE_IF:
        open_branch(parser,
                    (struct assembly_statement){.kind = DIRECTIVE_IF,
                                                .value = formula_parse(scanner),
                                                .condition = scanner->assembler->conditions++});
        break;
    case DIRECTIVE_ELSE:
    case DIRECTIVE_ENDIF: close_branch(parser, directive == DIRECTIVE_ELSE); break;
    case DIRECTIVE_INCLUDE: expand_include(parser); break;
    case DIRECTIVE_MACRO: expand_define_macro(parser, name); break;
    case DIRECTIVE_REPT: expand_rept(parser); break;
    case DIRECTIVE_LOCAL:
        if (!parser->input.expansion) scanner_fail(scanner, 0, "'local' is outside any macro");
        while (scanner->token.kind != LEXEME_END)
            scanner_advance(scanner);
        break;
    case DIRECTIVE_ENDM: scanner_fail(scanner, 0, "no 'macro' or 'rept' comes before this"); break;
    default:
        add(parser,
            (struct assembly_statement){.kind = directive, .value = formula_parse(scanner)});
    }
}

static bool takes_name(const struct lexeme *token) {
    return token->symbol && (token->symbol->directive == DIRECTIVE_EQU ||
                             token->symbol->directive == DIRECTIVE_MACRO);
}

/* Steps past a name that the line defines. Without a colon, it must begin the line or be followed
   by `equ` or `macro`. */
static struct assembler_symbol *parse_label(struct assembly_scanner *scanner) {
    const struct lexeme first = scanner->token;
    if (!first.symbol) return NULL;
    const struct bytes text = scanner->line->text;
    const bool colon = scanner->at < text.size && text.data[scanner->at] == ':';
    if (!colon && (first.symbol->form || first.symbol->directive)) return NULL;
    if (!colon && (first.symbol->macro || first.start)) {
        struct assembly_scanner ahead = *scanner;
        ahead.diag = NULL;
        scanner_advance(&ahead);
        if (!takes_name(&ahead.token)) return NULL;
    }
    struct assembler_symbol *name = scanner_expect_name(scanner);
    scanner_accept(scanner, ':');
    return name;
}

static void parse_line(struct assembly_parser *parser) {
    struct assembly_scanner *scanner = &parser->scanner;
    if (scanner->token.kind == LEXEME_END && scanner->at < scanner->line->text.size)
        add(parser, (struct assembly_statement){.kind = DIRECTIVE_COMMENT});
    struct assembler_symbol *name = parse_label(scanner);
    if (name && !takes_name(&scanner->token))
        add(parser, (struct assembly_statement){.kind = DIRECTIVE_LABEL, .symbol = name});
    if (scanner->token.kind == LEXEME_END) return;
    const struct assembler_symbol *word = scanner->token.symbol;
    if (!word) {
        scanner_fail(scanner, scanner->token.start, "expected an instruction");
    } else if (word->form) {
        add(parser, instruction_parse(scanner));
    } else if (word->directive) {
        scanner_advance(scanner);
        parse_directive(parser, (enum assembly_directive)word->directive, name);
    } else if (word->macro) {
        scanner_advance(scanner);
        expand_call(parser, word->macro);
    } else {
        scanner_fail(scanner, scanner->token.start, "unknown instruction '%s'", word->name);
    }
    if (scanner->token.kind != LEXEME_END)
        scanner_fail(scanner, scanner->token.start, "expected the end of the line");
}

const struct assembly_line *parser_next_line(struct assembly_parser *parser) {
    struct assembly_input *input = &parser->input;
    if (!input->rest.size) return NULL;
    const uint8_t *newline = memchr(input->rest.data, '\n', input->rest.size);
    const size_t taken = newline ? (size_t)(newline - input->rest.data) + 1 : input->rest.size;
    struct bytes text = {input->rest.data, taken - (newline != NULL)};
    if (text.size && text.data[text.size - 1] == '\r') text.size--;
    input->rest = bytes_from(input->rest, taken);
    input->line_number += !input->expansion;
    struct assembly_line *line = ARENA_NEW(parser->scanner.assembler->arena, struct assembly_line);
    *line = (struct assembly_line){input->file, text, input->line_number};
    return line;
}

void parser_read(struct assembly_parser *parser, struct assembly_input input) {
    const struct assembly_input outer_input = parser->input;
    struct assembly_scanner outer_scanner = parser->scanner;
    parser->input = input;
    for (const struct assembly_line *line; (line = parser_next_line(parser));) {
        scanner_start(&parser->scanner, line);
        parse_line(parser);
    }
    outer_scanner.scope = parser->scanner.scope;
    parser->scanner = outer_scanner;
    parser->input = outer_input;
}

/* Most lines make one statement, and growing a long array by steps would touch twice the memory. */
static void reserve_statements(struct assembly_source *source, struct bytes text,
                               struct arena *arena) {
    size_t lines = 1;
    for (size_t i = 0; i < text.size; i++)
        lines += text.data[i] == '\n';
    source->statements.capacity = lines + lines / 4;
    source->statements.items =
        ARENA_ARRAY(arena, struct assembly_statement, source->statements.capacity);
}

const struct assembly_source *assembler_parse(struct assembler *assembler, const char *path,
                                              struct bytes text, struct diag *diag) {
    const size_t errors = diag->errors;
    struct assembly_parser parser = {
        .scanner = {.assembler = assembler,
                    .diag = diag,
                    .scope = arena_format(assembler->arena, "%zu", ++assembler->scopes)},
        .source = ARENA_NEW(assembler->arena, struct assembly_source),
        .expansion_left = MAX_EXPANSION_BYTES};
    parser.source->path = path;
    reserve_statements(parser.source, text, assembler->arena);
    parser_read(&parser, (struct assembly_input){.file = path, .rest = text});
    for (size_t i = 0; i < parser.open_branches.count; i++) {
        const size_t start = parser.open_branches.items[i];
        diag_error(diag, assembly_locate(parser.source->statements.items[start].line, 1),
                   "this has no 'endif'");
    }
    return diag->errors == errors ? parser.source : NULL;
}

size_t assembler_instruction_size(struct assembler *assembler, const char *text) {
    const struct assembly_line line = {.text = bytes_of_text(text)};
    struct assembly_scanner scanner = {.assembler = assembler, .scope = ""};
    scanner_start(&scanner, &line);
    if (!scanner.token.symbol || !scanner.token.symbol->form) return 0;
    const size_t size = instruction_parse(&scanner).size;
    return scanner.failed || scanner.token.kind != LEXEME_END ? 0 : size;
}
