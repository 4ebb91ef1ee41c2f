/* expand.c: `include`, `macro` and `rept`, which are all dealt with as the text is read. */
#include <inttypes.h>
#include <stdio.h>

#include "compiler/assembler/formula.h"
#include "compiler/assembler/macro.h"
#include "compiler/assembler/parser.h"

enum { MAX_DEPTH = 32, MAX_REPEATS = 65536 };

static bool refuse_expansion(struct assembly_parser *parser) {
    /* One message is enough, however many callers are waiting. */
    if (parser->expansion_left)
        scanner_fail(&parser->scanner, 0, "macros and includes are too large or too deeply nested");
    parser->expansion_left = 0;
    return false;
}

static bool read_nested(struct assembly_parser *parser, struct assembly_input input) {
    if (input.rest.size >= parser->expansion_left || parser->depth == MAX_DEPTH)
        return refuse_expansion(parser);
    parser->expansion_left -= input.rest.size;
    parser->depth++;
    parser_read(parser, input);
    parser->depth--;
    return true;
}

void expand_include(struct assembly_parser *parser) {
    struct assembly_scanner *scanner = &parser->scanner;
    const struct lexeme token = scanner->token;
    const struct assembler_includes *includes = &scanner->assembler->includes;
    const char *path = arena_copy(scanner->assembler->arena, token.string.data, token.string.size);
    struct assembly_input input = {.file = path};
    if (token.kind != LEXEME_STRING) {
        scanner_fail(scanner, token.start, "expected a path in quotes");
    } else if (!includes->find || !includes->find(includes->context, path, &input.rest)) {
        scanner_fail(scanner, token.start, "cannot include \"%s\"", path);
    } else {
        scanner_advance(scanner);
        read_nested(parser, input);
    }
}

/* The directive on the scanner's line, after any label. The scanner stops just past it. */
static enum assembly_directive find_directive(struct assembly_scanner *scanner) {
    for (int words = 0; words < 2 && scanner->token.symbol; words++) {
        const enum assembly_directive directive =
            (enum assembly_directive)scanner->token.symbol->directive;
        scanner_advance(scanner);
        if (!scanner_accept(scanner, ':') && directive) return directive;
    }
    return DIRECTIVE_NONE;
}

/* Takes the lines up to the matching `endm` from the input, and notes their `local` names. */
static void read_body(struct assembly_parser *parser, struct assembler_macro *macro) {
    macro->parameter_count = macro->names.count;
    macro->body.data = parser->input.rest.data;
    struct assembly_scanner quiet = parser->scanner;
    quiet.diag = NULL;
    size_t depth = 0;
    for (const struct assembly_line *line; (line = parser_next_line(parser));) {
        scanner_start(&quiet, line);
        const enum assembly_directive directive = find_directive(&quiet);
        if (directive == DIRECTIVE_MACRO || directive == DIRECTIVE_REPT) depth++;
        if (directive == DIRECTIVE_LOCAL && !depth) macro_read_words(&quiet, &macro->names);
        if (directive == DIRECTIVE_ENDM && !depth--) {
            macro->body.size = (size_t)(line->text.data - macro->body.data);
            return;
        }
    }
    scanner_fail(&parser->scanner, 0, "this block has no 'endm'");
}

void expand_define_macro(struct assembly_parser *parser, struct assembler_symbol *name) {
    struct assembly_scanner *scanner = &parser->scanner;
    if (!name) {
        name = scanner_expect_name(scanner);
        scanner_accept(scanner, ',');
    }
    struct assembler_macro *macro = ARENA_NEW(scanner->assembler->arena, struct assembler_macro);
    macro_read_words(scanner, &macro->names);
    read_body(parser, macro);
    if (name && (name->form || name->directive))
        scanner_fail(scanner, 0, "'%s' is a reserved word", name->name);
    else if (name)
        name->macro = macro;
}

static bool expand(struct assembly_parser *parser, const struct assembler_macro *macro,
                   const struct macro_words *arguments) {
    struct assembler *assembler = parser->scanner.assembler;
    struct buffer text = {.arena = assembler->arena};
    if (!macro_expand(macro, arguments, ++assembler->scopes, parser->expansion_left, &text))
        return refuse_expansion(parser);
    /* The body is charged too, since empty arguments can make it expand to less than it cost. */
    if (macro->body.size >= parser->expansion_left) return refuse_expansion(parser);
    parser->expansion_left -= macro->body.size;
    const struct assembly_line *line = parser->scanner.line;
    return read_nested(
        parser, (struct assembly_input){line->file, buffer_bytes(&text), line->number, true});
}

void expand_call(struct assembly_parser *parser, const struct assembler_macro *macro) {
    struct macro_words arguments = {0};
    const size_t start = parser->scanner.token.start;
    macro_read_words(&parser->scanner, &arguments);
    if (arguments.count > macro->parameter_count)
        scanner_fail(&parser->scanner, start, "the macro takes %zu arguments, not %zu",
                     macro->parameter_count, arguments.count);
    if (!parser->scanner.failed) expand(parser, macro, &arguments);
}

void expand_rept(struct assembly_parser *parser) {
    struct assembly_scanner *scanner = &parser->scanner;
    const size_t start = scanner->token.start;
    int64_t count = 0;
    if (!formula_constant(formula_parse(scanner), &count) || count < 0 || count > MAX_REPEATS)
        scanner_fail(scanner, start,
                     "the count must be from 0 to %d, and use only earlier constants outside 'if'",
                     MAX_REPEATS);
    struct assembler_macro block = {0};
    if (scanner_accept(scanner, ',')) macro_read_words(scanner, &block.names);
    if (block.names.count > 1) scanner_fail(scanner, start, "'rept' has at most one counter");
    read_body(parser, &block);
    for (int64_t i = 0; i < count && block.body.size && !scanner->failed; i++) {
        char digits[sizeof "-9223372036854775808"];
        snprintf(digits, sizeof digits, "%" PRId64, i);
        if (!expand(parser, &block, &(struct macro_words){{bytes_of_text(digits)}, 1})) return;
    }
}
