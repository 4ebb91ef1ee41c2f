/* tree.h: the syntax tree of a tokenized program, with priorities and types resolved.

   Brackets that only group, and unary plus, leave no node. Every offset counts from the start of
   the program's `lines`, as program_locate wants. */
#ifndef COMPILER_SYNTAX_TREE_H
#define COMPILER_SYNTAX_TREE_H
#include "base/arena.h"
#include "tokenizer/keyword.h"
#include "tokenizer/number.h"

/* No tree is taller than this, a chain such as 1+1+1 included, so walking one may recurse. */
enum { SYNTAX_MAX_DEPTH = 1000 };

enum syntax_kind {
    /* Expressions. */
    SYNTAX_NUMBER, /* `number` is the hidden one, whatever the digits say */
    SYNTAX_STRING, /* `text`, with the Spectrum's doubled quotes made single */
    /* `name`, and the contents of its first brackets, if any. For a string only the running
       program knows which of those are subscripts and which is a slice; the last may be a range. */
    SYNTAX_VARIABLE,
    SYNTAX_SLICE,    /* a string, then a position or a range: "ab"(1), (a$)(1), a$(1)(2 TO) */
    SYNTAX_RANGE,    /* from and to, either of which may be null; both are in a$() and a$(1,) */
    SYNTAX_NEGATE,   /* one number */
    SYNTAX_BINARY,   /* `operation` on two numbers, or on two strings if it adds or compares */
    SYNTAX_AND,      /* a number or a string, then a number */
    SYNTAX_OR,       /* two numbers */
    SYNTAX_FUNCTION, /* `keyword` and its arguments: NOT, RND, PI and INKEY$ [#stream] too */
    SYNTAX_FN,       /* `name` and its arguments */

    /* The other parts of statements. */
    SYNTAX_CLAUSE, /* `keyword` and its operands: AT, TAB, INK to OVER, LINE, CODE, SCREEN$, DATA */
    SYNTAX_STREAM, /* # and a number */
    SYNTAX_SEMICOLON,
    SYNTAX_COMMA,
    SYNTAX_APOSTROPHE,
    SYNTAX_PROMPT, /* print items that INPUT has in brackets */
    SYNTAX_ANSWER  /* a target that INPUT asks for; `keyword` is LINE or none */
};

struct syntax_list {
    const struct syntax_node **items;
    size_t count, capacity;
};

struct syntax_node {
    enum syntax_kind kind;
    bool is_string; /* the type of an expression */
    enum keyword keyword;
    enum number_operator operation;
    struct syntax_list operands;
    /* In lower-case ASCII on both machines, with no spaces and no `$`. */
    const char *name;
    struct number number;
    struct bytes text; /* a string's characters, or a number's digits, in the machine's codes */
    size_t offset;     /* of its first byte */
    uint16_t height;   /* 1 for a node with no operands */
};

/* The operands of each statement. A target is a variable, or slices of one.

       LET                  target, value
       IF                   condition; what follows THEN is the line's next statement
       FOR                  variable, first, limit [, step]
       NEXT                 variable
       DIM                  variable, with the sizes as its operands
       DEF FN               SYNTAX_FN, with variables for parameters; body
       READ, DATA           targets; expressions
       PRINT, LPRINT        in order: expressions, clauses, streams and separators
       INPUT                as PRINT, with prompts and answers too; on the ZX81, one answer
       PLOT, DRAW, CIRCLE   colour clauses, then the numbers
       SAVE, LOAD, VERIFY   name [, clause]; that of DATA holds a variable with no operands
       LIST, LLIST          [stream] [line]
       REM                  none; its bytes run from `offset` + 1 to `end`
       any other            its expressions in order, without those that were left out */
struct syntax_statement {
    enum keyword keyword; /* KEYWORD_NONE if it is empty or does not start with a command */
    uint8_t number;       /* as in a report: from 1, and THEN starts a new one */
    size_t offset, end;   /* `end` is that of the colon, THEN or newline after it */
    struct syntax_list operands;
    /* Null unless the editor would have refused it. An invalid PRINT, LPRINT, INPUT, READ or DATA
       keeps the items before the fault, an invalid DEF FN its SYNTAX_FN if the fault is after
       that, and any other nothing. */
    const char *error;
    size_t error_offset;
};

struct syntax_line {
    uint16_t number;
    size_t offset;
    VECTOR(struct syntax_statement) statements; /* at least one */
};

/* The lines in the order in which they are stored, which on a tape need not be ascending. */
struct syntax_tree {
    VECTOR(struct syntax_line) lines;
};
#endif
