/* The warnings of `check`, and its readings of scanned lines. */
#include "compiler/check/check.h"
#include "compiler/check/suggest.h"
#include "tests/support/test.h"
#include "tokenizer/listing.h"

/* Each message as "line: text", with a newline after it. */
static const char *messages(struct test *test, enum family family, const char *text) {
    struct diag diag = {.arena = test->arena};
    struct listing_options options = {.machine = machine_of_family(family)};
    struct program program;
    if (listing_to_program(bytes_of_text(text), "t.bas", &options, test->arena, &diag, &program))
        check_program(&program, test->arena, &diag);
    suggest_readings(options.machine, &diag);
    struct buffer out = {.arena = test->arena};
    for (size_t i = 0; i < diag.messages.count; i++)
        buffer_format(&out, "%u: %s\n", diag.messages.items[i].where.line,
                      diag.messages.items[i].text);
    return buffer_text(&out);
}
#define SPECTRUM(text) messages(test, FAMILY_SPECTRUM, text)
#define ZX81(text) messages(test, FAMILY_ZX81, text)

static void warns_of_jumps_to_no_line(struct test *test) {
    CHECK_TEXT(test, SPECTRUM("10 GO SUB 15: GO SUB 0\n20 IF RND THEN GO TO VAL \"99\"\n"),
               "1: there is no line 15, so line 20 runs\n"
               "2: there is no line 99, so the program ends\n");
    CHECK_CONTAINS(test, SPECTRUM("#! autostart 5\n10 CLS\n"), "no line 5 to start at");
}

static void warns_once_of_each_name_never_made(struct test *test) {
    CHECK_TEXT(test,
               SPECTRUM("10 LET a=1: LET b$(1)=\"x\"\n20 PRINT a(1);a$;c;c;FN f(1)\n30 NEXT a\n"),
               "1: variable b$ is never set\n2: array a has no DIM\n2: variable a$ is never set\n"
               "2: variable c is never set\n2: FN f has no DEF FN\n3: NEXT a has no FOR\n");
    CHECK_TEXT(test, SPECTRUM("10 DEF FN f(x)=x+y\n20 PRINT FN f(x)\n"),
               "1: variable y is never set\n2: variable x is never set\n");
}

static void knows_every_way_to_make_a_name(struct test *test) {
    CHECK_TEXT(test,
               SPECTRUM("10 PRINT a;b;c$;d(1);e$(1);f;g(1);FN h$()\n"
                        "20 INPUT a; LINE c$: READ b: DIM d(1): DIM e$(1): FOR f=1 TO 2: NEXT f\n"
                        "30 LOAD \"\" DATA g(): DEF FN h$()=\"\"\n"),
               "");
}

static void warns_of_each_unreachable_run(struct test *test) {
    CHECK_TEXT(test, ZX81("10 GOTO 50\n20 CLS\n30 REM\n40 CLS\n50 STOP\n60 REM\n70 CLS\n"),
               "2: lines 20 to 40 are unreachable\n7: line 70 is unreachable\n");
}

static void never_guesses_that_a_line_is_unreachable(struct test *test) {
    CHECK_TEXT(test, ZX81("10 GOTO 20+10*RND\n20 STOP\n30 CLS\n"), "");
    CHECK_TEXT(test, ZX81("10 STOP\n20 CLEAR\n30 SAVE \"A\"\n40 RUN\n"), "");
    CHECK_TEXT(test, SPECTRUM("10 FOR i=2 TO 1: STOP : NEXT i\n20 IF i THEN STOP\n30 CLS\n"), "");
    CHECK_TEXT(test, SPECTRUM("10 STOP\n20 DATA 1: DEF FN a()=1\n"), "");
    CHECK_TEXT(test, SPECTRUM("#! autostart 20\n10 STOP\n20 CLS\n"), "");
}

static void warns_of_a_program_too_big(struct test *test) {
    struct buffer text = {.arena = test->arena};
    buffer_add_text(&text, "#! ram 1\n");
    for (int line = 1; line <= 100; line++)
        buffer_format(&text, "%d PRINT 1\n", line);
    CHECK_CONTAINS(test, ZX81(buffer_text(&text)), "too big for 1K of RAM by ");
}

static void suggests_the_likely_reading(struct test *test) {
    static const char *const pairs[][2] = {{"10 G05UB 1O", "10 GOSUB 10"},
                                           {"10 G0T010", "10 GOTO 10"},
                                           {"1O PRINT \"G05UB\"", "10 PRINT \"G05UB\""},
                                           {"10 PRlNT 2S", "10 PRINT 25"},
                                           {"10 LET AS=\"X\"", "10 LET A$=\"X\""},
                                           {"10 FOR I=1 T0 5", "10 FOR I=1 TO 5"},
                                           {"10 PAUSE 1.S", "10 PAUSE 1.5"},
                                           {"10 PRNT 1", "10 PRINT 1"},
                                           {"10 IF A5=1 THFN 5TOP", "10 IF A5=1 THEN STOP"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        CHECK_CONTAINS(test, ZX81(pairs[i][0]),
                       arena_format(test->arena, "; did you mean `%s`?", pairs[i][1]));
    CHECK_CONTAINS(test, SPECTRUM("10 G0 5UB 1O"), "`10 GO SUB 10`");
    CHECK_TEXT(test, ZX81("10 LET BOX=(1"), "1: expected ')', not the end of the line\n");
}

static void suggests_what_an_unset_variable_is(struct test *test) {
    CHECK_TEXT(test, ZX81("10 LET A0=O\n20 LET TOTAL=IO+AO+P1+TOTL+S\n"),
               "1: variable O is never set; did you mean 0?\n"
               "2: variable IO is never set; did you mean 10?\n"
               "2: variable AO is never set; did you mean A0?\n"
               "2: variable P1 is never set; did you mean PI?\n"
               "2: variable TOTL is never set; did you mean TOTAL?\n"
               "2: variable S is never set\n");
}

static void an_error_brings_no_false_warnings(struct test *test) {
    CHECK_TEXT(test, ZX81("10 LEI A=1\n20 PRINT A;B\n30 STOP\n40 CLS\n"),
               "1: expected a command, not 'LEI A'; did you mean `10 LET A=1`?\n"
               "2: variable B is never set\n");
}

TEST_MAIN(TEST(warns_of_jumps_to_no_line), TEST(warns_once_of_each_name_never_made),
          TEST(knows_every_way_to_make_a_name), TEST(warns_of_each_unreachable_run),
          TEST(never_guesses_that_a_line_is_unreachable), TEST(warns_of_a_program_too_big),
          TEST(suggests_the_likely_reading), TEST(suggests_what_an_unset_variable_is),
          TEST(an_error_brings_no_false_warnings))
