#include "tokenizer/port.h"

#include "tests/support/listing.h"

static const char *ported(struct test *test, enum machine_id from, const char *text) {
    struct program program = test_tokenize(test, from, text);
    port_program(&program, machine_get(from == MACHINE_ZX81 ? MACHINE_SPECTRUM : MACHINE_ZX81),
                 test->arena, test->diag);
    return test_list(test, &program, DIALECT_FERRIC);
}

static void ports_a_zx81_program(struct test *test) {
    CHECK_TEXT(test,
               ported(test, MACHINE_ZX81,
                      "#! name QTH\n10 PRINT 2**.5;\"£▟%A%B\"\"\"\n20 GOTO 1\\{NUMBER 10}\n"
                      "#! var A$ = \"X\"\n#! var I = 1 TO 2 STEP 1 LINE 11"),
               "#! name \"QTH\"\n10 PRINT 2^.5;\"£▟\\{INVERSE 1}AB\\{INVERSE 0}\"\"\"\n"
               "20 GO TO 1\\{NUMBER 10}\n#! var a$ = \"X\"\n#! var i = 1 TO 2 STEP 1 LINE 11:1\n");
    CHECK_TEXT(test, test_messages(test), "");
}

static void gives_each_statement_a_zx81_line(struct test *test) {
    CHECK_TEXT(
        test,
        ported(test, MACHINE_SPECTRUM,
               "10 LET a=+BIN 11^2+1: INPUT b(1,2): IF a THEN PRINT \"\\{INVERSE 1}x\"\n13 REM a!"),
        "10 LET A=3**2+1\n11 INPUT B(1,2)\n12 IF A THEN PRINT \"%X\"\n13 REM A?\n");
    CHECK_TEXT(test, test_messages(test), "");
}

static void names_each_line_that_it_cannot_port(struct test *test) {
    CHECK_TEXT(
        test,
        ported(test, MACHINE_SPECTRUM,
               "10 BEEP 1,2\n20 IF a THEN CLS: CLS\n30 INPUT \"n\";a\n40 CLS: CLS\n41 POKE 1,2"),
        "10 REM BEEP 1,2\n20 REM IF A THEN CLS : CLS\n30 REM INPUT \"N\";A\n40 REM CLS : CLS\n"
        "41 POKE 1,2\n");
    CHECK_TEXT(test, ported(test, MACHINE_ZX81, "50 SCROLL\n60 UNPLOT 1,2\n70 PRINT \"▒\""),
               "50 REM SCROLL\n60 PLOT INVERSE 1;1,2\n70 PRINT \"?\"\n");
    CHECK_TEXT(test, ported(test, MACHINE_SPECTRUM, "80 RUN USR a$"), "80 REM RUN USR A$\n");
    static const char *const warnings[] = {
        "t.bas:1:4: warning: line 10 cannot be ported, and becomes a REM: the ZX81 has no BEEP",
        "line 20 cannot be ported, and becomes a REM: the ZX81 takes one statement after THEN",
        "line 30 cannot be ported, and becomes a REM: the ZX81 has no such form of INPUT",
        "line 40 cannot be ported, and becomes a REM: the ZX81 needs a line number",
        "line 41 may not do the same: the machines' addresses differ",
        "line 50 cannot be ported",
        "line 60 may not do the same",
        "line 70 may not do the same"};
    for (size_t i = 0; i < COUNT_OF(warnings); i++)
        CHECK_CONTAINS(test, test_messages(test), warnings[i]);
}

TEST_MAIN(TEST(ports_a_zx81_program), TEST(gives_each_statement_a_zx81_line),
          TEST(names_each_line_that_it_cannot_port))
