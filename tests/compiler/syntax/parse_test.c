/* The tree for each kind of statement, and the message for each kind of fault. */
#include "compiler/syntax/parse.h"
#include "tests/support/test.h"
#include "tokenizer/listing.h"

struct example {
    const char *text, *want;
};

static const char *head_of(enum family family, const struct syntax_node *node) {
    static const char *const operators[] = {"+",  "-", "*",  "/", "^", "=",
                                            "<>", "<", "<=", ">", ">="};
    static const char *const kinds[] = {
        [SYNTAX_SLICE] = "slice", [SYNTAX_RANGE] = "to",  [SYNTAX_NEGATE] = "neg",
        [SYNTAX_AND] = "and",     [SYNTAX_OR] = "or",     [SYNTAX_STREAM] = "#",
        [SYNTAX_SEMICOLON] = ";", [SYNTAX_COMMA] = ",",   [SYNTAX_APOSTROPHE] = "'",
        [SYNTAX_PROMPT] = "say",  [SYNTAX_ANSWER] = "ask"};
    if (node->kind == SYNTAX_BINARY) return operators[node->operation];
    if (node->kind == SYNTAX_VARIABLE || node->kind == SYNTAX_FN) return node->name;
    if (kinds[node->kind] && node->keyword != KEYWORD_LINE) return kinds[node->kind];
    return keyword_name(family, node->keyword);
}

static void show_node(enum family family, const struct syntax_node *node, struct buffer *out) {
    if (!node) {
        buffer_add_text(out, "_");
    } else if (node->kind == SYNTAX_NUMBER) {
        number_format(family, node->number, out);
    } else if (node->kind == SYNTAX_STRING) {
        buffer_format(out, "<%zu>", node->text.size);
    } else {
        bool named = node->kind == SYNTAX_VARIABLE || node->kind == SYNTAX_FN;
        buffer_format(out, "%s%s%s", node->kind == SYNTAX_FN ? "fn." : "", head_of(family, node),
                      named && node->is_string ? "$" : "");
        for (size_t i = 0; i < node->operands.count; i++) {
            buffer_add_text(out, i ? " " : "[");
            show_node(family, node->operands.items[i], out);
        }
        if (node->operands.count) buffer_add_text(out, "]");
    }
}

static const char *show_line(struct test *test, const struct program *program) {
    enum family family = program->machine->family;
    struct buffer out = {.arena = test->arena};
    struct syntax_tree tree;
    syntax_parse(program, test->arena, test->diag, &tree);
    for (size_t i = 0; i < tree.lines.items[0].statements.count; i++) {
        const struct syntax_statement *statement = &tree.lines.items[0].statements.items[i];
        CHECK_INT(test, statement->number, i + 1);
        buffer_format(&out, "%s%s", i ? " | " : "",
                      statement->keyword ? keyword_name(family, statement->keyword) : "-");
        for (size_t j = 0; j < statement->operands.count; j++) {
            buffer_add_text(&out, " ");
            show_node(family, statement->operands.items[j], &out);
        }
        if (statement->error) buffer_format(&out, " !%s", statement->error);
    }
    return buffer_text(&out);
}

static bool tokenize(struct test *test, enum family family, const char *text,
                     struct program *program) {
    struct listing_options options = {.machine = machine_of_family(family)};
    return CHECK_THAT(test,
                      listing_to_program(bytes_of_text(text), "t.bas", &options, test->arena,
                                         test->diag, program),
                      "%s: %s", text, test_messages(test));
}

static void check_examples(struct test *test, enum family family, const struct example *examples,
                           size_t count) {
    for (size_t i = 0; i < count; i++) {
        struct program program;
        if (tokenize(test, family, arena_format(test->arena, "10 %s\n", examples[i].text),
                     &program))
            CHECK_TEXT(test, show_line(test, &program), examples[i].want);
    }
}
#define EXAMPLES(test, family, ...)                                                                \
    do {                                                                                           \
        static const struct example examples[] = {__VA_ARGS__};                                    \
        check_examples(test, family, examples, COUNT_OF(examples));                                \
    } while (0)

/* Line 10, holding exactly `text`. */
static struct program program_of(struct test *test, enum family family, struct bytes text) {
    struct buffer lines = {.arena = test->arena};
    buffer_add(&lines, (const uint8_t[]){0, 10}, 2);
    buffer_add_word(&lines, (uint16_t)(text.size + 1));
    buffer_add(&lines, text.data, text.size);
    buffer_add_byte(&lines, family == FAMILY_ZX81 ? 0x76 : 0x0D);
    return (struct program){
        .machine = machine_of_family(family), .file = "t.tap", .lines = buffer_bytes(&lines)};
}

static const char *show_bytes(struct test *test, enum family family, struct bytes text) {
    struct program program = program_of(test, family, text);
    return show_line(test, &program);
}

static void follows_the_roms_priorities(struct test *test) {
    EXAMPLES(test, FAMILY_SPECTRUM, {"PRINT 1+2*3-4", "PRINT -[+[1 *[2 3]] 4]"},
             {"PRINT 2^3^4", "PRINT ^[^[2 3] 4]"}, {"PRINT -2^2*3", "PRINT *[neg[^[2 2]] 3]"},
             {"PRINT SIN 2^2", "PRINT ^[SIN[2] 2]"}, {"PRINT SIN -2^2", "PRINT SIN[neg[^[2 2]]]"},
             {"PRINT 2^-3^4", "PRINT ^[2 neg[^[3 4]]]"}, {"PRINT 2^+3^4", "PRINT ^[^[2 3] 4]"},
             {"PRINT 2*NOT a=b AND c", "PRINT and[*[2 NOT[=[a b]]] c]"},
             {"PRINT a OR b AND c<d<=e", "PRINT or[a and[b <=[<[c d] e]]]"},
             {"PRINT LEN w$-2", "PRINT -[LEN[w$] 2]"},
             {"PRINT INKEY$#0+\"a\"", "PRINT +[INKEY$[0] <1>]"});
    EXAMPLES(test, FAMILY_ZX81, {"PRINT -A**2<>B", "PRINT <>[neg[^[a 2]] b]"});
}

static void slices_any_string(struct test *test) {
    EXAMPLES(test, FAMILY_SPECTRUM, {"PRINT a$(1,2 TO 3)(2)", "PRINT slice[a$[1 to[2 3]] 2]"},
             {"PRINT (a$)( TO 2)", "PRINT slice[a$ to[_ 2]]"},
             {"PRINT a$();a$(1,)", "PRINT a$[to[_ _]] ; a$[1 to[_ _]]"},
             {"PRINT CODE \"a\"\"b\"(2 TO )", "PRINT CODE[slice[<3> to[2 _]]]"},
             {"PRINT FN a$(1)(2)", "PRINT slice[fn.a$[1] 2]"},
             {"PRINT SCREEN$ (1,2)(1)", "PRINT slice[SCREEN$[1 2] 1]"},
             {"LET a$(1)(2)=\"x\" AND b", "LET slice[a$[1] 2] and[<1> b]"});
}

static void reads_every_shape_of_statement(struct test *test) {
    EXAMPLES(test, FAMILY_SPECTRUM, {"CLS ::IF a THEN STOP", "CLS | - | IF a | STOP"},
             {"IF a THEN", "IF a | -"}, {"REM a: PRINT", "REM"},
             {"FOR I=1 TO 9 STEP 2: NEXT i", "FOR i 1 9 2 | NEXT i"},
             {"DIM a$(3,n)", "DIM a$[3 n]"},
             {"DEF FN f$(x,y$)=y$: DEF FN g()=1", "DEF FN fn.f$[x y$] y$ | DEF FN fn.g 1"},
             {"READ a,b$(1): DATA 1,\"a\"", "READ a b$[1] | DATA 1 <1>"},
             {"PRINT #1;AT 1,2,INK 3'TAB 4;;", "PRINT #[1] ; AT[1 2] , INK[3] ' TAB[4] ; ;"},
             {"INPUT AT 0,y;\"n\"+n$;(a;b),a(1);LINE c$;+d",
              "INPUT AT[0 y] ; +[<1> n$] ; say[a ; b] , ask[a[1]] ; LINE[c$] ; d"},
             {"DRAW INK 1;OVER 1,2,3,4", "DRAW INK[1] OVER[1] 2 3 4"},
             {"SAVE a$ LINE 1: SAVE a$ DATA z$()", "SAVE a$ LINE[1] | SAVE a$ DATA[z$]"},
             {"LOAD a$ CODE : VERIFY a$ SCREEN$", "LOAD a$ CODE | VERIFY a$ SCREEN$"},
             {"LIST #3,10: OPEN #4,\"p\": CLOSE #4", "LIST #[3] 10 | OPEN # 4 <1> | CLOSE # 4"},
             {"PRINT BIN 101;USR \"a\"", "PRINT 5 ; USR[<1>]"});
    EXAMPLES(test, FAMILY_ZX81, {"IF A THEN INPUT A$(2)", "IF a | INPUT ask[a$[2]]"},
             {"SAVE A$,1", "SAVE a$"}, {"UNPLOT 1,2", "UNPLOT 1 2"},
             {"PRINT \"A\"\"B\"", "PRINT <3>"});
}

static void refuses_the_wrong_type(struct test *test) {
    EXAMPLES(test, FAMILY_SPECTRUM, {"LET a=\"x\"", "LET !expected a number, not a string"},
             {"LET a$=b$+1", "LET !expected a string, not a number"},
             {"LET a=a$*2", "LET !expected a number, not a string"},
             {"LET a=a$ OR 1", "LET !expected a number, not a string"},
             {"LET a=1 AND a$", "LET !expected a number, not a string"},
             {"LET a=LEN 1", "LET !expected a string, not a number"},
             {"INPUT LINE a", "INPUT !expected a string, not a number"},
             {"DEF FN a()=\"x\"", "DEF FN fn.a !expected a number, not a string"},
             {"LET a=2(3)", "LET !expected an operator: only a string can be sliced"},
             {"LET a=a(1 TO 2)", "LET !expected a subscript: only a string can be sliced"},
             {"LET a$=a$(1 TO 2,3)", "LET !only the last subscript can be a slice"});
    EXAMPLES(test, FAMILY_ZX81, {"RAND USR \"A\"", "RAND !expected a number, not a string"});
}

static void says_what_was_expected(struct test *test) {
    EXAMPLES(test, FAMILY_SPECTRUM, {"a=1", "- !expected a command, not 'a'"},
             {"IF a GO TO 1", "IF !expected THEN, not GO TO"},
             {"LET a=(1", "LET !expected ')', not the end of the line"},
             {"LET a", "LET !expected '=', not the end of the line"},
             {"LET 1=2", "LET !expected a variable, not '1'"},
             {"POKE 1;2", "POKE !expected ',', not ';'"},
             {"FOR i=1 TO 2,3", "FOR !expected STEP or the end of the statement, not ','"},
             {"DIM a", "DIM !expected '(', not the end of the line"},
             {"INPUT a+1", "INPUT !expected ';', ',' or the end of the statement, not '+'"},
             {"SAVE a$ CODE 1", "SAVE !expected ',', not the end of the line"},
             {"LET ab$=\"\"", "LET !a string's name is one letter"},
             {"DIM ab(1)", "DIM !the name of an array is one letter"},
             {"NEXT ab", "NEXT !the name of a loop's variable is one letter"});
    EXAMPLES(test, FAMILY_ZX81, {"CLEAR 1", "CLEAR !expected the end of the statement, not '1'"},
             {"LET A=+1", "LET !the ZX81 takes '+' only between two values"},
             {"SAVE A$+", "SAVE !expected an expression, not the end of the line"},
             {"CLS :CLS", "CLS !expected the end of the statement, not ':'"});
}

static void goes_on_after_an_invalid_statement(struct test *test) {
    EXAMPLES(test, FAMILY_SPECTRUM,
             {"CLS : PRINT 1;*\":\";58: STOP",
              "CLS | PRINT 1 ; !expected an expression, not '*' | STOP"},
             {"IF THEN CLS", "IF !expected an expression, not THEN | CLS"});
}

static void skips_what_the_rom_skips(struct test *test) {
    /* LET, INK 2, `A b`, AT with a colon and a quote for operands, `1`, `=`, PI */
    CHECK_TEXT(test,
               show_bytes(test, FAMILY_SPECTRUM,
                          BYTES(0xF1, 16, 2, 'A', ' ', 'b', 22, ':', '"', '1', '=', 8, 0xA7, ' ')),
               "LET ab1 PI");
    /* PRINT (PI) +PI */
    CHECK_CONTAINS(test, show_bytes(test, FAMILY_ZX81, BYTES(0xF5, 16, 0x42, 17, 0, 21, 0x42)),
                   "no space between ')' and an operator");
}

static void runs_the_hidden_number_whatever_the_digits(struct test *test) {
    struct program program =
        program_of(test, FAMILY_SPECTRUM, BYTES(0xF5, '1', '+', 'x', 14, 0, 0, ':', 0, 0));
    CHECK_TEXT(test, show_line(test, &program), "PRINT 58");
    CHECK(test, !syntax_check(&program, test->arena, test->diag));
    CHECK_CONTAINS(test, show_bytes(test, FAMILY_SPECTRUM, BYTES(0xF5, '1', 14, 0, 0)),
                   "lacks its hidden value");
}

static void only_warns_of_hexadecimal(struct test *test) {
    struct program program = program_of(test, FAMILY_SPECTRUM,
                                        BYTES(0xF5, 0xC4, '0', 'x', '1', 'f', 14, 0, 0, 31, 0, 0));
    CHECK(test, syntax_check(&program, test->arena, test->diag));
    CHECK_CONTAINS(test, test_messages(test), "warning: hexadecimal after BIN");
}

static const char *show_expression(struct test *test, const char *text) {
    struct buffer out = {.arena = test->arena};
    show_node(FAMILY_SPECTRUM,
              syntax_parse_expression(FAMILY_SPECTRUM, bytes_of_text(text), test->arena), &out);
    return buffer_text(&out);
}

static void reads_an_expression_as_val_does(struct test *test) {
    static const struct example examples[] = {{" 1.5e1 +a", "+[15 a]"},
                                              {"\xC4 1 01", "5"},
                                              {"1. 2 5", "1.25"},
                                              {"1 2", "_"},
                                              {".", "_"},
                                              {"1e", "_"},
                                              {"1e99", "_"},
                                              {"", "_"},
                                              {"1:2", "_"},
                                              {"\xEA", "_"}};
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        CHECK_TEXT(test, show_expression(test, examples[i].text), examples[i].want);
    /* The ZX81 reads `1 2E` as 12. */
    const struct syntax_node *node =
        syntax_parse_expression(FAMILY_ZX81, BYTES(29, 0, 30, 42), test->arena);
    CHECK(test, node && number_to_double(node->number) == 12);
}

static struct program repeated(struct test *test, const char *start, const char *part, size_t count,
                               const char *end) {
    struct buffer text = {.arena = test->arena};
    buffer_add_text(&text, start);
    for (size_t i = 0; i < count; i++)
        buffer_add_text(&text, part);
    buffer_add_text(&text, end);
    return program_of(test, FAMILY_SPECTRUM, buffer_bytes(&text));
}

static void limits_nesting_and_statements(struct test *test) {
    static const char *const parts[] = {"a+", "-", "(", "a(", "\xB2"};
    struct syntax_tree tree;
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        struct program program = repeated(test, "\xF5", parts[i], 20000, "a");
        CHECK(test, !syntax_parse(&program, test->arena, test->diag, &tree));
    }
    CHECK_CONTAINS(test, test_messages(test), "limit of 1000 levels");
    struct program longest = repeated(test, "\xF5", "a+", SYNTAX_MAX_DEPTH - 1, "a");
    CHECK(test, syntax_check(&longest, test->arena, test->diag));
    struct program most = repeated(test, "", ":", 126, ""), more = repeated(test, "", ":", 127, "");
    CHECK(test, syntax_check(&most, test->arena, test->diag));
    CHECK_CONTAINS(test, show_line(test, &more), "at most 127 statements");
}

static void locates_every_error_in_one_run(struct test *test) {
    struct program program;
    if (!tokenize(test, FAMILY_SPECTRUM, "10 CLS 1: LET a=b$\n20 STOP\n30 GO TO\n", &program))
        return;
    CHECK(test, !syntax_check(&program, test->arena, test->diag));
    CHECK_INT(test, test->diag->errors, 3);
    CHECK_CONTAINS(test, test_messages(test), "t.bas:1:8: error: expected the end");
    CHECK_CONTAINS(test, test_messages(test), "t.bas:1:17: error: expected a number");
    CHECK_CONTAINS(test, test_messages(test), "t.bas:3:9: error: expected an expression");
}

TEST_MAIN(TEST(follows_the_roms_priorities), TEST(slices_any_string),
          TEST(reads_every_shape_of_statement), TEST(refuses_the_wrong_type),
          TEST(says_what_was_expected), TEST(goes_on_after_an_invalid_statement),
          TEST(skips_what_the_rom_skips), TEST(runs_the_hidden_number_whatever_the_digits),
          TEST(only_warns_of_hexadecimal), TEST(reads_an_expression_as_val_does),
          TEST(limits_nesting_and_statements), TEST(locates_every_error_in_one_run))
