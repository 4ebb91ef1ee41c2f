/* Text gives the bytes that typing it would. Hidden numbers are recorded from the original ROMs. */
#include "tests/support/listing.h"

#define SMALL(value) 0x0E, 0, 0, value, 0, 0
#define SPECTRUM_GIVES(text, ...)                                                                  \
    CHECK_BYTES(test, test_first_line(test, MACHINE_SPECTRUM, text), BYTES(__VA_ARGS__))
#define ZX81_GIVES(text, ...)                                                                      \
    CHECK_BYTES(test, test_first_line(test, MACHINE_ZX81, text), BYTES(__VA_ARGS__))
/* A listing puts spaces around keywords and none in names, so it shows how the text was read. */
#define READS_AS(machine, text, listed)                                                            \
    CHECK_TEXT(test, test_relist(test, machine, text), listed "\n")
#define READS_AS_WRITTEN(text) READS_AS(MACHINE_SPECTRUM, text, text)

static void stores_the_number_length_and_newline(struct test *test) {
    CHECK_BYTES(test, test_tokenize(test, MACHINE_SPECTRUM, "300 CLS").lines,
                BYTES(1, 44, 2, 0, 0xFB, 0x0D));
    CHECK_BYTES(test, test_tokenize(test, MACHINE_ZX81, "1 REM \\{62}\\{65}\\{201}").lines,
                BYTES(0, 1, 5, 0, 0xEA, 0x3E, 0x41, 0xC9, 0x76));
}

static void digits_in_a_name_hide_no_number(struct test *test) {
    SPECTRUM_GIVES("10 LET row12=3", 0xF1, 'r', 'o', 'w', '1', '2', '=', '3', SMALL(3));
}

static void keywords_make_good_names(struct test *test) {
    SPECTRUM_GIVES("10 LET at=to2", 0xF1, 'a', 't', '=', 't', 'o', '2');
    SPECTRUM_GIVES("10 LET on=prem", 0xF1, 'o', 'n', '=', 'p', 'r', 'e', 'm');
    SPECTRUM_GIVES("10 PRINT AT at,at;at-at\n20 INPUT at", 0xF5, 0xAC, 'a', 't', ',', 'a', 't', ';',
                   'a', 't', '-', 'a', 't');
    SPECTRUM_GIVES("10 FOR i=to TO to STEP step\n20 READ to,step", 0xEB, 'i', '=', 't', 'o', 0xCC,
                   't', 'o', 0xCD, 's', 't', 'e', 'p');
    SPECTRUM_GIVES("10 PRINT pi;PI\n20 LET pi=PI", 0xF5, 'p', 'i', ';', 0xA7);
    SPECTRUM_GIVES("10 print len-len a$;int -len\n20 let len=int len", 0xF5, 'l', 'e', 'n', '-',
                   0xB1, 'a', '$', ';', 0xBA, '-', 'l', 'e', 'n');
    READS_AS_WRITTEN("10 LET a=line+stop*ink");
    READS_AS_WRITTEN("10 LET time to go=1: PRINT time to go");
    READS_AS_WRITTEN("10 LET t=1: LET s=2: LET cost=3: LET sort=4: PRINT cost;sort;total;table");
    CHECK_TEXT(test, test_messages(test), "");
}

static void keywords_need_no_spaces(struct test *test) {
    READS_AS(MACHINE_ZX81, "10 FORI=1TO9STEP2", "10 FOR I=1 TO 9 STEP 2");
    READS_AS(MACHINE_ZX81, "10IFA=BORNOTAANDBTHENGOTO10\n20INPUTA\n30LETB=INTRND",
             "10 IF A=B OR NOT A AND B THEN GOTO 10\n20 INPUT A\n30 LET B=INT RND");
    READS_AS(MACHINE_ZX81, "10 PRINT AT1,2;TAB5;LENA$;CHR$65;PEEK16396;A$(TO2);A$(1TO)",
             "10 PRINT AT 1,2;TAB 5;LEN A$;CHR$ 65;PEEK 16396;A$( TO 2);A$(1 TO )");
    READS_AS(MACHINE_SPECTRUM, "10 PRINTATn-1,0;ATN-1:INPUTAT0,1;INK2;ink1:IFq=BINTHENCLS",
             "10 PRINT AT n-1,0;ATN -1: INPUT AT 0,1; INK 2;ink1: IF q=BIN THEN CLS");
    READS_AS(MACHINE_SPECTRUM, "10 DEFFNa()=FNb(1):SAVE\"x\"LINE10:LOAD\"\"CODE3:INPUTLINEa$",
             "10 DEF FN a()=FN b(1): SAVE \"x\" LINE 10: LOAD \"\"CODE 3: INPUT LINE a$");
    CHECK_TEXT(test, test_messages(test), "");
}

static void warns_where_a_spaced_line_runs_words_together(struct test *test) {
    READS_AS(MACHINE_ZX81, "10 PRINT COST\n20 LET T=1", "10 PRINT COS T\n20 LET T=1");
    CHECK_CONTAINS(test, test_messages(test), "t.bas:1:13: warning: read as if there were a space");
}

static void takes_any_case_and_either_spelling(struct test *test) {
    READS_AS(MACHINE_SPECTRUM, "10 goto 1: Go  Sub 2: randomise: rand: cont: open#4,a$: print 2**3",
             "10 GO TO 1: GO SUB 2: RANDOMIZE : RANDOMIZE : CONTINUE : OPEN #4,a$: PRINT 2^3");
    READS_AS(MACHINE_ZX81, "10 if a≠2^b then go to 1\n20 randomize",
             "10 IF A<>2**B THEN GOTO 1\n20 RAND");
}

static void strings_and_remarks_hold_letters(struct test *test) {
    SPECTRUM_GIVES("10 PRINT \"STOP\": REM to 5", 0xF5, '"', 'S', 'T', 'O', 'P', '"', ':', 0xEA,
                   't', 'o', ' ', '5');
    SPECTRUM_GIVES("10 PRINT \"\\{STOP}\": REM  \\{TO}", 0xF5, '"', 0xE2, '"', ':', 0xEA, ' ',
                   0xCC);
    ZX81_GIVES("10 PRINT \"A\"\"B\";\"\"", 0xF5, 0x0B, 0x26, 0xC0, 0x27, 0x0B, 0x19, 0x0B, 0x0B);
}

static void parameters_get_room_and_nothing_else_does(struct test *test) {
    SPECTRUM_GIVES("10 DEF FN t(q)=ABS (q)", 0xCE, 't', '(', 'q', SMALL(0), ')', '=', 0xBD, '(',
                   'q', ')');
    SPECTRUM_GIVES("10 DEF FN t$(a$,b)=a$", 0xCE, 't', '$', '(', 'a', '$', SMALL(0), ',', 'b',
                   SMALL(0), ')', '=', 'a', '$');
}

static void a_sign_after_a_string_is_an_operator(struct test *test) {
    SPECTRUM_GIVES("10 PRINT LEN w$-2", 0xF5, 0xB1, 'w', '$', '-', '2', SMALL(2));
}

static void reads_bin_val_string_and_streams(struct test *test) {
    SPECTRUM_GIVES("10 PRINT BIN 101;VAL$ \"\"\"a\"\"\": CLOSE #5", 0xF5, 0xC4, '1', '0', '1',
                   SMALL(5), ';', 0xAE, '"', '"', '"', 'a', '"', '"', '"', ':', 0xD4, '5',
                   SMALL(5));
    SPECTRUM_GIVES("10 DATA BIN,bin 0x1f", 0xE4, 0xC4, SMALL(0), ',', 0xC4, '0', 'x', '1', 'f',
                   SMALL(31));
}

static void literals_are_converted_as_the_roms_do(struct test *test) {
    SPECTRUM_GIVES("1 RUN .5", 0xF7, '.', '5', 0x0E, 0x7F, 0x7F, 0xFF, 0xFF, 0xFF);
    SPECTRUM_GIVES("1 RUN 0.1", 0xF7, '0', '.', '1', 0x0E, 0x7D, 0x4C, 0xCC, 0xCC, 0xCC);
    SPECTRUM_GIVES("1 RUN 51.58", 0xF7, '5', '1', '.', '5', '8', 0x0E, 0x86, 0x4E, 0x51, 0xEB,
                   0x85);
    ZX81_GIVES("1 RUN .5", 0xF7, 27, 33, 0x7E, 0x7F, 0x7F, 0xFF, 0xFF, 0xFF);
    ZX81_GIVES("1 RUN 0.1", 0xF7, 28, 27, 29, 0x7E, 0x7D, 0x4C, 0xCC, 0xCC, 0xCC);
    ZX81_GIVES("1 RUN 51.58", 0xF7, 33, 29, 27, 33, 36, 0x7E, 0x86, 0x4E, 0x51, 0xEB, 0x85);
    READS_AS_WRITTEN("1 PRINT 1.5E-3-2e+2+1.");
}

static void text_can_give_its_own_hidden_number(struct test *test) {
    SPECTRUM_GIVES("1 RUN 1\\{NUMBER 7}", 0xF7, '1', SMALL(7));
    SPECTRUM_GIVES("1 RUN 1\\{NUMBER 0x0102030405}", 0xF7, '1', 0x0E, 1, 2, 3, 4, 5);
    SPECTRUM_GIVES("1 RUN 1\\{NUMBER 0.5}", 0xF7, '1', 0x0E, 0x80, 0, 0, 0, 0);
    SPECTRUM_GIVES("1 RUN 1\\{NO NUMBER}", 0xF7, '1');
    SPECTRUM_GIVES("1 RUN 1␣\\{INK 2}", 0xF7, '1', ' ', 16, 2, SMALL(1));
}

static void reports_every_fault_with_its_place(struct test *test) {
    const struct program program = test_tokenize(
        test, MACHINE_SPECTRUM,
        "10 PRINT \"a…b\"\n20 RUN 1E39\n30 RUN @no\n10000 CLS\n40 REM \\{256}\n50 CLS");
    const char *messages = test_messages(test);
    CHECK_CONTAINS(test, messages,
                   "t.bas:1:12: error: the ZX Spectrum has no character … (U+2026)");
    CHECK_CONTAINS(test, messages, "t.bas:2:8: error: this number is too big");
    CHECK_CONTAINS(test, messages, "t.bas:3:8: error: @no is neither a label");
    CHECK_CONTAINS(test, messages, "t.bas:4:1: error: line numbers stop at 9999");
    CHECK_CONTAINS(test, messages, "t.bas:5:8: error: \\{256} is not a byte");
    CHECK_TEXT(test, test_list(test, &program, DIALECT_FERRIC),
               "10 REM\n20 REM\n30 REM\n40 REM\n50 CLS\n");
}

TEST_MAIN(TEST(stores_the_number_length_and_newline), TEST(digits_in_a_name_hide_no_number),
          TEST(keywords_make_good_names), TEST(keywords_need_no_spaces),
          TEST(warns_where_a_spaced_line_runs_words_together),
          TEST(takes_any_case_and_either_spelling), TEST(strings_and_remarks_hold_letters),
          TEST(parameters_get_room_and_nothing_else_does),
          TEST(a_sign_after_a_string_is_an_operator), TEST(reads_bin_val_string_and_streams),
          TEST(literals_are_converted_as_the_roms_do), TEST(text_can_give_its_own_hidden_number),
          TEST(reports_every_fault_with_its_place))
