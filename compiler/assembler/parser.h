/* parser.h: the state shared by the reading of statements (parse.c) and of the directives that
   bring in more text (expand.c). */
#ifndef COMPILER_ASSEMBLER_PARSER_H
#define COMPILER_ASSEMBLER_PARSER_H
#include "compiler/assembler/scanner.h"

/* Text being read: a file, or an expansion, whose lines all take the number of the calling line. */
struct assembly_input {
    const char *file;
    struct bytes rest;
    uint32_t line_number;
    bool expansion;
};

struct assembly_parser {
    struct assembly_scanner scanner;
    struct assembly_source *source;
    struct assembly_input input;
    VECTOR(size_t) open_branches; /* the statements of each unfinished `if` or `else` */
    unsigned depth;
    size_t expansion_left; /* bytes */
};

/* Null at the end of the input. */
const struct assembly_line *parser_next_line(struct assembly_parser *parser);
/* Parses every line of `input`, and then goes back to the current input and line. */
void parser_read(struct assembly_parser *parser, struct assembly_input input);

/* For each of these the scanner is past the directive, or the name of the macro called. */
void expand_include(struct assembly_parser *parser);
void expand_define_macro(struct assembly_parser *parser, struct assembler_symbol *name);
void expand_call(struct assembly_parser *parser, const struct assembler_macro *macro);
void expand_rept(struct assembly_parser *parser);
#endif
