/* VAL and VAL$ of strings that are known only as the program runs. The results are the ROMs';
   with ZX_ROMS set, their interpreters are asked again. */
#include "tests/support/random/judge.h"
#include "tests/support/rom.h"
#include <string.h>

struct example {
    const char *expression, *result; /* what is printed, or "report" and a code */
};

/* B is narrow enough for an array of bytes and W for one of words. Z$ is empty, which keeps the
   compiler from working out any VAL itself. */
static const char variables[] = "10 LET A=7\n"
                                "11 LET AE=-300\n"
                                "12 LET X1=2.5\n"
                                "13 LET A$=\"HELLO\"\n"
                                "14 DIM B(3)\n"
                                "15 LET B(2)=200\n"
                                "16 DIM W(2,3)\n"
                                "17 LET W(2,1)=-1000\n"
                                "18 DIM A(2,2,2)\n"
                                "19 LET A(2,1,2)=.25\n"
                                "20 DIM S$(2,4)\n"
                                "21 LET S$(2)=\"WXYZ\"\n"
                                "22 LET V$=\"A*2\"\n"
                                "23 LET Z$=\"\" AND RND\n"
                                "24 IF Z$<>\"\" THEN LET U=1\n";
static const char functions[] =
    "30 DEF FN F(A,B)=A*10+B\n"
    "31 DEF FN G$(A$,X)=A$(X TO )+STR$ X\n"
    "32 DEF FN V(A,Q$)=VAL Q$+1\n"
    "33 DEF FN Z()=A\n"
    "34 DEF FN R(N)=VAL ((\"\\{FN}R(N-1)+2\" AND N)+(\"0\" AND NOT N))\n";

static const char *ending_of(struct test *test, enum family family, const char *lines) {
    struct random_program program = {
        .family = family,
        .marked = arena_format(test->arena, "%s%s%s", variables,
                               family == FAMILY_SPECTRUM ? functions : "", lines)};
    struct random_trial trial = {.rom = test_rom(test, family)};
    struct random_judgement judgement = random_judge(&program, &trial, test->arena);
    CHECK_TEXT(test, judgement.tried, judgement.reference);
    return judgement.reference;
}

/* Those that give a value share one run, and each that gives a report has its own. */
static void check_examples(struct test *test, enum family family, const char *function,
                           const struct example *examples) {
    struct buffer lines = {.arena = test->arena}, screen = {.arena = test->arena};
    for (int number = 100; examples->expression; examples++, number++) {
        const char *line = arena_format(test->arena, "%d PRINT %s (%c%s%c+Z$)\n", number, function,
                                        MARK_QUOTED, examples->expression, MARK_END);
        if (strncmp(examples->result, "report", strlen("report")) != 0) {
            buffer_add_text(&lines, line);
            buffer_format(&screen, "%s\n", examples->result);
        } else {
            CHECK_CONTAINS(test, ending_of(test, family, line),
                           arena_format(test->arena, "%s/%d", examples->result, number));
        }
    }
    if (lines.size > 0)
        CHECK_CONTAINS(test, ending_of(test, family, buffer_text(&lines)), buffer_text(&screen));
}
#define EXAMPLES(...) ((const struct example[]){__VA_ARGS__, {NULL, NULL}})

static void check_on_both(struct test *test, const struct example *examples) {
    check_examples(test, FAMILY_ZX81, "VAL", examples);
    check_examples(test, FAMILY_SPECTRUM, "VAL", examples);
}

static void applies_operators_by_priority(struct test *test) {
    check_on_both(test,
                  EXAMPLES({"1+2*3-4/8", "6.5"}, {"10-3-2", "5"}, {"-2^2", "-4"}, {"2^3^2", "64"},
                           {"2*NOT 1=2", "2"}, {"(1+2)*-3", "-9"}, {"5 AND 2", "5"},
                           {"5 AND 0", "0"}, {"5 OR 0", "5"}, {"5 OR 2", "1"}, {"1.5E2", "150"},
                           {"(1<2)+2*(2<2)+4*(2<=2)+8*(3<=2)+16*(1=1)", "21"},
                           {"(2>1)+2*(2>2)+4*(2>=2)+8*(1>=2)+16*(1<>1)+32*(1<>2)", "37"},
                           {"(\"A\"<\"AB\")+2*(\"B\"<=\"A\")+4*(A$>=A$)+8*(\"B\">A$)", "5"},
                           {"LEN (A$ AND 0)+LEN (A$+\"X\" AND 1)", "6"}));
}

static void knows_every_function(struct test *test) {
    check_on_both(test,
                  EXAMPLES({"INT (SIN 1*100)", "84"}, {"INT (COS 1*100)", "54"},
                           {"INT (TAN 1*100)", "155"}, {"INT (ASN .5*100)", "52"},
                           {"INT (ACS .5*100)", "104"}, {"INT (ATN 1*100)", "78"},
                           {"INT (LN 2*100)", "69"}, {"EXP 1", "2.7182818"}, {"SQR 2", "1.4142136"},
                           {"SGN -3+ABS -5", "4"}, {"PI", "3.1415927"}, {"RND<1", "1"},
                           {"CODE (CHR$ 40+CHR$ 50)", "40"}, {"VAL (STR$ 12+STR$ 34)", "1234"},
                           {"LEN INKEY$", "0"}, {"PEEK 16384<256", "1"}, {"1+VAL V$+A", "22"}));
    check_examples(test, FAMILY_SPECTRUM, "VAL",
                   EXAMPLES({"BIN 1 01++1", "6"}, {"USR \"B\"-USR \"A\"", "8"},
                            {"ATTR (-20,1)", "56"}, {"POINT (0,0)", "0"},
                            {"CODE SCREEN$ (0,0)", "54"}, {"LEN INKEY$#0", "0"},
                            {"IN 65278>30", "1"}, {"a e+x 1", "-297.5"}));
}

static void reads_variables_of_every_kind(struct test *test) {
    check_on_both(test, EXAMPLES({"A OR 0", "7"}, {"AE+X1", "-297.5"}, {"B(2)", "200"},
                                 {"W(B(1)+2,1)", "-1000"}, {"A(2,1,2)", "0.25"},
                                 {"LEN A$(2 TO )", "4"}, {"S$(2,2 TO 3)(2)=\"Y\"", "1"}));
}

static void slices_and_joins_strings(struct test *test) {
    check_examples(test, FAMILY_SPECTRUM, "VAL$",
                   EXAMPLES({"A$(2)+A$( TO 2)+A$()+A$(9 TO 1)", "EHEHELLO"}, {"S$(2)", "WXYZ"},
                            {"S$(2,3)+S$(2)(2 TO )+S$(2,)", "YXYZWXYZ"},
                            {"(\"A\"\"B\"+A$)(2 TO 4)", "\"BH"}, {"VAL$ \"A$\"+\"!\"", "HELLO!"},
                            {"FN G$(A$,4)(2 TO )+CHR$ 33", "O4!"}, {"1", "report C"}));
}

static void calls_functions_that_may_use_val_again(struct test *test) {
    check_examples(test, FAMILY_SPECTRUM, "VAL",
                   EXAMPLES({"FN F(1,2)+FN Z()", "19"}, {"FN V(3,\"A+LEN Q$\"( TO 1))+A", "11"},
                            {"FN R(5)", "10"}, {"FN Q(1)", "report P"}, {"FN F(1)", "report Q"},
                            {"FN F(1,A$)", "report Q"}, {"FN Z(1)", "report Q"}));
}

static void checks_the_syntax_before_anything_else(struct test *test) {
    check_on_both(test, EXAMPLES({"Q+", "report C"}, {"", "report C"}, {"A$", "report C"},
                                 {"1E99", "report 6"}));
}

static void reports_faults_as_it_meets_them(struct test *test) {
    check_on_both(test,
                  EXAMPLES({"Q", "report 2"}, {"U", "report 2"}, {"B(4)", "report 3"},
                           {"W(1)", "report 3"}, {"B(-1)", "report B"}, {"LEN S$", "report 3"},
                           {"LEN A$(1,1)", "report C"}, {"LEN A$(2 TO 6)", "report 3"}));
}

TEST_MAIN(TEST(applies_operators_by_priority), TEST(knows_every_function),
          TEST(reads_variables_of_every_kind), TEST(slices_and_joins_strings),
          TEST(calls_functions_that_may_use_val_again),
          TEST(checks_the_syntax_before_anything_else), TEST(reports_faults_as_it_meets_them))
