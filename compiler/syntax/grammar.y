/* grammar.y: one statement of ZX81 or Spectrum BASIC, or one expression.

   Commands of the same shape share a token, which scanner.c picks for the machine, so that no
   rule depends on the machine. Types are checked as nodes are built (build.c). The first fault is
   kept in the parser, and the scanner then ends the parse. */
%require "3.6"
%define api.pure full
%define api.prefix {syntax_yy}
%define api.token.prefix {TOKEN_}
%define api.value.type union
%define parse.error custom
/* Exact lists of what was expected, and no token is read before a rule that needs none. */
%define lr.type canonical-lr
%define lr.default-reduction consistent
%param {struct syntax_parser *parser}
%expect 0

%code requires {
struct syntax_parser;
}

%code {
#include "compiler/syntax/build.h"
#include "compiler/syntax/scanner.h"

/* A level of nesting holds at most a name, a bracket, a position and TO. */
#define YYMAXDEPTH (4 * SYNTAX_MAX_DEPTH)

#define ADD(node) syntax_add_operand(parser, node)
#define APPEND(node, operand) syntax_append(parser, node, operand)
#define AS(kind, node) syntax_as(SYNTAX_##kind, node)

static int yylex(YYSTYPE *value, struct syntax_parser *parser);
static void yyerror(struct syntax_parser *parser, const char *message);
}

/* Each token's value is a node that stands where the token does. */
%token END 0 "the end of the statement"
%token <struct syntax_node *>
    NUMBER "a number" STRING "a string" NAME "a variable" ANSWER_NAME PROMPT_OPEN
    OPEN_BRACKET "(" CLOSE_BRACKET ")" COMMA "," SEMICOLON ";" APOSTROPHE "'" HASH "#"
    EQUALS "=" PLUS "+" MINUS "-"
    OR AND NOT COMPARISON PRODUCT POWER
    CONSTANT INKEY FUNCTION FN COORDINATE_FUNCTION SCREEN "SCREEN$" CODE "CODE"
    THEN "THEN" TO "TO" STEP "STEP" LINE "LINE" AT TAB COLOUR DATA "DATA"
    TAKES_NOTHING TAKES_NUMBER MAY_TAKE_NUMBER TAKES_TWO_NUMBERS TAKES_STRING TAKES_TARGET
    LET IF FOR NEXT DIM DEF_FN READ PRINT INPUT PLOT DRAW CIRCLE SAVE LOAD LIST OPEN MOVE
%token START_EXPRESSION

%type <struct syntax_node *>
    expression number string primary variable subscripts range position call arguments function
    target answer_target answer_variable answer_subscripts letter parameters signature
    print_item colour stream separator prompt prompt_start prompt_ended prompt_open saved loaded
    array_clause answer_slice target_slice primary_slice array answer_array

/* The ROM's priorities. A prefix operator takes all that binds tighter than itself, wherever it
   stands: 2*NOT a=b is 2*(NOT (a=b)), and SIN -2^2 is SIN (-(2^2)). */
%left OR
%left AND
%precedence NOT
%left "=" COMPARISON
%left "+" "-"
%left PRODUCT
%precedence NEGATION
%left POWER
%precedence FUNCTION
%precedence NAME ANSWER_NAME
%precedence "("

%%

start:
    statement
  | START_EXPRESSION expression                 { ADD($2); }

statement:
    %empty
  | TAKES_NOTHING
  | TAKES_NUMBER operand
  | MAY_TAKE_NUMBER
  | MAY_TAKE_NUMBER operand
  | TAKES_TWO_NUMBERS operand "," operand
  | TAKES_STRING text
  | TAKES_TARGET target                         { ADD(syntax_answer(parser, NULL, $2)); }
  | COLOUR operand
  | LET target "=" expression                   { ADD($2); ADD(syntax_like(parser, $4, $2)); }
  | IF operand THEN
  | FOR counter "=" operand TO operand step
  | NEXT counter
  | DIM subscripts ")"                          { ADD(syntax_dimensions(parser, $2)); }
  | definition
  | READ targets
  | DATA values
  | PRINT print_list
  | input input_list
  | PLOT colours operand "," operand
  | DRAW colours operand "," operand
  | DRAW colours operand "," operand "," operand
  | CIRCLE colours operand "," operand "," operand
  | SAVE text
  | SAVE text saved                             { ADD($3); }
  | LOAD text
  | LOAD text loaded                            { ADD($3); }
  | LIST
  | LIST operand
  | LIST list_stream
  | LIST list_stream semicolon_or_comma operand
  | OPEN operand "," text
  | MOVE text "," text

operand: number                                 { ADD($1); }
text: string                                    { ADD($1); }
counter: NAME                                   { ADD(syntax_counter(parser, $1)); }
step: %empty | STEP operand
list_stream: stream                             { ADD($1); }
semicolon_or_comma: ";" | ","

targets:
    target                                      { ADD($1); }
  | targets "," target                          { ADD($3); }

values:
    expression                                  { ADD($1); }
  | values "," expression                       { ADD($3); }

colours:
    %empty
  | colours colour semicolon_or_comma           { ADD($2); }

/* DEF FN */

definition: signature "=" expression            { ADD(syntax_like(parser, $3, $1)); }

signature:
    parameters ")"                              { ADD($1); $$ = $1; }
  | DEF_FN letter "(" ")"                       { ADD($$ = AS(FN, $2)); }

parameters:
    DEF_FN letter "(" NAME                      { $$ = APPEND(AS(FN, $2), $4); }
  | parameters "," NAME                         { $$ = APPEND($1, $3); }

letter: NAME                                    { $$ = syntax_letter(parser, $1, "a function"); }

/* SAVE, LOAD and VERIFY */

saved:
    LINE number                                 { $$ = APPEND(AS(CLAUSE, $1), $2); }
  | CODE number "," number                      { $$ = APPEND(APPEND(AS(CLAUSE, $1), $2), $4); }
  | SCREEN                                      { $$ = AS(CLAUSE, $1); }
  | array_clause

loaded:
    CODE                                        { $$ = AS(CLAUSE, $1); }
  | CODE number                                 { $$ = APPEND(AS(CLAUSE, $1), $2); }
  | CODE number "," number                      { $$ = APPEND(APPEND(AS(CLAUSE, $1), $2), $4); }
  | SCREEN                                      { $$ = AS(CLAUSE, $1); }
  | array_clause

array_clause:
    DATA NAME "(" ")"  { $$ = APPEND(AS(CLAUSE, $1), syntax_letter(parser, $2, "an array")); }

/* PRINT and INPUT: any number of separators, with at most one item between two of them. */

print_list: print_open | print_open printed
print_open:
    %empty
  | print_open separator                        { ADD($2); }
  | print_open printed separator                { ADD($3); }
printed: print_item                             { ADD($1); }

print_item:
    expression
  | colour
  | stream
  | AT number "," number                        { $$ = APPEND(APPEND(AS(CLAUSE, $1), $2), $4); }
  | TAB number                                  { $$ = APPEND(AS(CLAUSE, $1), $2); }

colour: COLOUR number                           { $$ = APPEND(AS(CLAUSE, $1), $2); }
stream: "#" number                              { $$ = APPEND(AS(STREAM, $1), $2); }

separator:
    ";"                                         { $$ = AS(SEMICOLON, $1); }
  | ","                                         { $$ = AS(COMMA, $1); }
  | "'"                                         { $$ = AS(APOSTROPHE, $1); }

/* The ROM tells an INPUT item by its first character: a letter starts an answer and a bracket a
   prompt, so there the scanner gives those two their own tokens. */
input: INPUT                                    { parser->starts_input_item = true; }
input_separator: separator                      { ADD($1); parser->starts_input_item = true; }

input_list: input_item | input_open | input_open input_item
input_open:
    input_separator
  | input_item input_separator
  | input_open input_separator
  | input_open input_item input_separator

input_item:
    printed
  | prompt                                      { ADD($1); }
  | answer_target                               { ADD(syntax_answer(parser, NULL, $1)); }
  | LINE target                                 { ADD(syntax_answer(parser, $1, $2)); }

prompt: prompt_open ")" | prompt_ended ")"
prompt_start: PROMPT_OPEN                       { $$ = AS(PROMPT, $1); }
prompt_ended: prompt_open print_item            { $$ = APPEND($1, $2); }
prompt_open:
    prompt_start
  | prompt_open separator                       { $$ = APPEND($1, $2); }
  | prompt_ended separator                      { $$ = APPEND($1, $2); }

answer_target:
    answer_variable
  | answer_slice position ")"                   { $$ = APPEND($1, $2); }

answer_slice: answer_target "("                 { $$ = syntax_slice(parser, $1, $2); }

answer_variable:
    ANSWER_NAME
  | answer_subscripts ")"

answer_array: ANSWER_NAME "("                   { $$ = syntax_letter(parser, $1, "an array"); }

answer_subscripts:
    answer_array position                       { $$ = syntax_subscript(parser, $1, $2); }
  | answer_subscripts "," position              { $$ = syntax_subscript(parser, $1, $3); }

/* Variables */

target:
    variable
  | target_slice position ")"                   { $$ = APPEND($1, $2); }

target_slice: target "("                        { $$ = syntax_slice(parser, $1, $2); }

variable:
    NAME
  | subscripts ")"

array: NAME "("                                 { $$ = syntax_letter(parser, $1, "an array"); }

subscripts:
    array position                              { $$ = syntax_subscript(parser, $1, $2); }
  | subscripts "," position                     { $$ = syntax_subscript(parser, $1, $3); }

position:
    number
  | range

range:
    %empty                                      { $$ = syntax_range(parser, NULL, NULL, NULL); }
  | TO                                          { $$ = syntax_range(parser, NULL, $1, NULL); }
  | number TO                                   { $$ = syntax_range(parser, $1, $2, NULL); }
  | TO number                                   { $$ = syntax_range(parser, NULL, $1, $2); }
  | number TO number                            { $$ = syntax_range(parser, $1, $2, $3); }

/* Expressions */

number: expression                              { $$ = syntax_typed(parser, $1, false); }
string: expression                              { $$ = syntax_typed(parser, $1, true); }

expression:
    primary
  | expression OR expression                    { $$ = syntax_binary(parser, $1, $2, $3); }
  | expression AND expression                   { $$ = syntax_binary(parser, $1, $2, $3); }
  | expression "=" expression                   { $$ = syntax_binary(parser, $1, $2, $3); }
  | expression COMPARISON expression            { $$ = syntax_binary(parser, $1, $2, $3); }
  | expression "+" expression                   { $$ = syntax_binary(parser, $1, $2, $3); }
  | expression "-" expression                   { $$ = syntax_binary(parser, $1, $2, $3); }
  | expression PRODUCT expression               { $$ = syntax_binary(parser, $1, $2, $3); }
  | expression POWER expression                 { $$ = syntax_binary(parser, $1, $2, $3); }
  | NOT expression                              { $$ = syntax_function(parser, $1, $2); }
  | function expression %prec FUNCTION          { $$ = syntax_function(parser, $1, $2); }
  | "-" expression %prec NEGATION               { $$ = syntax_negation(parser, $1, $2); }
  | "+" expression %prec FUNCTION               { $$ = syntax_plus(parser, $1, $2); }

function: FUNCTION | CODE | INKEY "#"

primary:
    NUMBER
  | STRING
  | CONSTANT
  | INKEY
  | variable
  | call
  | "(" expression ")"                          { $$ = syntax_group(parser, $2, $3); }
  | primary_slice position ")"                  { $$ = APPEND($1, $2); }
  | COORDINATE_FUNCTION "(" number "," number ")" { $$ = APPEND(APPEND($1, $3), $5); }
  | SCREEN "(" number "," number ")"            { $$ = APPEND(APPEND($1, $3), $5); }

primary_slice: primary "("                      { $$ = syntax_slice(parser, $1, $2); }

call:
    FN letter "(" ")"                           { $$ = syntax_call($1, $2); }
  | arguments ")"

arguments:
    FN letter "(" expression                    { $$ = APPEND(syntax_call($1, $2), $4); }
  | arguments "," expression                    { $$ = APPEND($1, $3); }

%%

static int yylex(YYSTYPE *value, struct syntax_parser *parser) {
    return syntax_next_token(parser, &value->TOKEN_NAME);
}

/* Bison calls this only when its stack is full. */
static void yyerror(struct syntax_parser *parser, const char *message) {
    (void)message;
    syntax_fail_too_deep(parser, parser->token_offset);
}

/* Lists the tokens that have a name in quotes above. Where an expression could start, that one
   word stands for all its first tokens; where one could go on, its operators are left out. */
static int yyreport_syntax_error(const yypcontext_t *context, struct syntax_parser *parser) {
    static const yysymbol_kind_t named[] = {
        YYSYMBOL_NAME, YYSYMBOL_OPEN_BRACKET, YYSYMBOL_EQUALS, YYSYMBOL_THEN, YYSYMBOL_TO,
        YYSYMBOL_STEP, YYSYMBOL_SEMICOLON, YYSYMBOL_COMMA, YYSYMBOL_CLOSE_BRACKET, YYSYMBOL_LINE,
        YYSYMBOL_CODE, YYSYMBOL_SCREEN, YYSYMBOL_DATA, YYSYMBOL_YYEOF};
    yysymbol_kind_t kinds[YYNTOKENS];
    bool expected[YYNTOKENS] = {false};
    int count = yypcontext_expected_tokens(context, kinds, YYNTOKENS);
    for (int i = 0; i < count; i++) expected[kinds[i]] = true;
    if (expected[YYSYMBOL_OR]) expected[YYSYMBOL_EQUALS] = false;
    if (expected[YYSYMBOL_OR] || count > 1) expected[YYSYMBOL_OPEN_BRACKET] = false;

    const char *names[COUNT_OF(named)];
    size_t listed = 0;
    if (expected[YYSYMBOL_LET]) {
        names[listed++] = "a command";
    } else if (expected[YYSYMBOL_NUMBER]) {
        names[listed++] = "an expression";
    } else {
        for (size_t i = 0; i < COUNT_OF(named); i++)
            if (expected[named[i]]) names[listed++] = yysymbol_name(named[i]);
    }
    syntax_fail_expecting(parser, names, listed);
    return 0;
}
