#include "compiler/syntax/parse.h"
#include "compiler/syntax/cursor.h"
#include "compiler/syntax/grammar.tab.h"
#include "compiler/syntax/scanner.h"

/* The Spectrum counts statements in seven bits. */
enum { MAX_STATEMENTS = 127 };
/* The trees for this much of a program fill about one chunk of an arena. */
enum { BYTES_BETWEEN_RELEASES = 900 };

static void run_grammar(struct syntax_parser *parser) {
    parser->token = SYNTAX_NO_TOKEN;
    parser->starts_input_item = parser->in_parameters = false;
    syntax_yyparse(parser);
}

/* The ZX81's LOAD and SAVE never look at what follows the name. */
static void forgive_text_after_name(struct syntax_parser *parser) {
    enum keyword keyword = parser->statement.keyword;
    if (parser->family != FAMILY_ZX81 || (keyword != KEYWORD_LOAD && keyword != KEYWORD_SAVE))
        return;
    struct syntax_parser shorter = *parser;
    shorter.at = parser->statement.offset;
    shorter.end = parser->token_offset;
    shorter.statement.error = NULL;
    shorter.statement.operands = (struct syntax_list){0};
    run_grammar(&shorter);
    if (shorter.statement.error) return;
    parser->statement = shorter.statement;
    parser->token_offset = parser->end;
}

/* How many of the operands before a fault still mean something. */
static size_t operands_kept(const struct syntax_statement *statement) {
    switch (statement->keyword) {
    case KEYWORD_PRINT:
    case KEYWORD_LPRINT:
    case KEYWORD_INPUT:
    case KEYWORD_READ:
    case KEYWORD_DATA: return statement->operands.count;
    case KEYWORD_DEF_FN: return statement->operands.count > 0;
    default: return 0;
    }
}

/* Leaves the position at the colon, THEN or end of line after the statement. */
static void parse_statement(struct syntax_parser *parser, size_t number) {
    struct syntax_statement *statement = &parser->statement;
    parser->too_deep = false;
    parser->hexadecimal = 0;
    syntax_skip_blanks(parser);
    *statement = (struct syntax_statement){.number = (uint8_t)number, .offset = parser->at};
    if (number > MAX_STATEMENTS && parser->family == FAMILY_SPECTRUM) {
        syntax_fail(parser, parser->at, "a line holds at most %d statements", MAX_STATEMENTS);
        parser->at = parser->end;
    } else {
        run_grammar(parser);
        if (statement->error) forgive_text_after_name(parser);
        parser->at = statement->error ? statement->offset : parser->token_offset;
    }
    if (statement->error) {
        statement->operands.count = operands_kept(statement);
        syntax_skip_statement(parser);
    }
    statement->end = parser->at;
}

void syntax_report(const struct program *program, size_t offset, enum severity severity,
                   const char *text, struct diag *diag) {
    bool shown =
        diag->messages.count < DIAG_MAX_MESSAGES || (severity == SEVERITY_ERROR && !diag->errors);
    diag_report(diag, severity,
                shown ? program_locate(program, offset, diag->arena) : (struct location){0}, "%s",
                text);
}

static struct syntax_line parse_line(struct syntax_parser *parser, const struct program *program,
                                     const struct program_line *stored, struct diag *diag) {
    struct syntax_line line = {.number = stored->number, .offset = stored->offset};
    parser->at = (size_t)(stored->text.data - parser->text);
    parser->end = parser->at + stored->text.size;
    for (size_t number = 1;; number++, parser->at++) {
        parse_statement(parser, number);
        const struct syntax_statement *statement = &parser->statement;
        VECTOR_PUSH(parser->arena, line.statements, *statement);
        bool reported = parser->literals == LITERALS_AS_TYPED || parser->too_deep;
        if (statement->error && reported)
            syntax_report(program, statement->error_offset, SEVERITY_ERROR, statement->error, diag);
        if (parser->hexadecimal)
            syntax_report(program, parser->hexadecimal, SEVERITY_WARNING,
                          "hexadecimal after BIN runs, but the machine's editor would refuse it",
                          diag);
        if (syntax_at_line_end(parser)) return line;
    }
}

/* With no `tree` to keep, the same little memory serves for line after line. */
static bool parse_program(const struct program *program, enum syntax_literals literals,
                          struct arena *arena, struct diag *diag, struct syntax_tree *tree) {
    struct arena scratch = {.on_exhausted = arena->on_exhausted};
    struct syntax_alphabet alphabet = syntax_alphabet_of(program->machine->family);
    struct syntax_parser parser = {.arena = tree ? arena : &scratch,
                                   .family = program->machine->family,
                                   .alphabet = &alphabet,
                                   .literals = literals,
                                   .text = program->lines.data};
    size_t errors = diag->errors, released_at = 0;
    if (tree) *tree = (struct syntax_tree){0};
    struct program_line stored;
    for (size_t offset = 0; program_next_line(program, &offset, &stored);) {
        struct syntax_line line = parse_line(&parser, program, &stored, diag);
        if (tree) VECTOR_PUSH(arena, tree->lines, line);
        if (offset - released_at < BYTES_BETWEEN_RELEASES) continue;
        arena_release(&scratch);
        released_at = offset;
    }
    arena_release(&scratch);
    return diag->errors == errors;
}

bool syntax_parse(const struct program *program, struct arena *arena, struct diag *diag,
                  struct syntax_tree *tree) {
    return parse_program(program, LITERALS_AS_RUN, arena, diag, tree);
}

bool syntax_parse_typed(const struct program *program, struct arena *arena, struct diag *diag,
                        struct syntax_tree *tree) {
    return parse_program(program, LITERALS_AS_TYPED, arena, diag, tree);
}

bool syntax_check(const struct program *program, struct arena *arena, struct diag *diag) {
    return parse_program(program, LITERALS_AS_TYPED, arena, diag, NULL);
}

const struct syntax_node *syntax_parse_expression(enum family family, struct bytes text,
                                                  struct arena *arena) {
    struct syntax_alphabet alphabet = syntax_alphabet_of(family);
    struct syntax_parser parser = {.arena = arena,
                                   .family = family,
                                   .alphabet = &alphabet,
                                   .literals = LITERALS_IN_TEXT,
                                   .text = text.data,
                                   .end = text.size};
    run_grammar(&parser);
    if (parser.statement.error || !syntax_at_line_end(&parser)) return NULL;
    return parser.statement.operands.items[0];
}
