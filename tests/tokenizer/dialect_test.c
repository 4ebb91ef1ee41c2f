/* Each tool's spelling, written and then recognised with nothing to name it. */
#include <string.h>

#include "tests/support/listing.h"

static const char zx81_sample[] = "10 PRINT \"%A%1▘▟▒🮑£%£\"\"\"\n";
static const char spectrum_sample[] = "10 PRINT \"\\a▝▙£©\\\\@\\{INK 2}\\{AT 1,2}\\{STOP}\"\n";

static void check_dialect(struct test *test, enum machine_id machine, enum dialect dialect,
                          const char *sample, const char *spelt) {
    const struct program program = test_tokenize(test, machine, sample);
    CHECK_TEXT(test, test_list(test, &program, dialect), spelt);
    CHECK_TEXT(test, test_relist(test, machine, spelt), sample);
    CHECK_TEXT(test, test_messages(test), "");
}

static void spells_the_zx81(struct test *test) {
    check_dialect(test, MACHINE_ZX81, DIALECT_ZMAKEBAS, zx81_sample,
                  "  10 PRINT \"a\\1\\' \\.:\\!:\\|.\\\\\\@`\"\n");
    check_dialect(test, MACHINE_ZX81, DIALECT_ZXTEXT2P, zx81_sample,
                  "  10 PRINT \"%A%1\\' \\.:\\##\\;;#%#\\\"\"\n");
    check_dialect(test, MACHINE_ZX81, DIALECT_EIGHTYONE, "1 REM %A\\{TAN}\n", "   1 REM %A\\C9\n");
    check_dialect(test, MACHINE_ZX81, DIALECT_ZMAKEBAS, "1 REM %: %:A%£\n",
                  "   1 REM \\{142} \\:A\\@\n");
    CHECK_TEXT(test, test_relist(test, MACHINE_ZX81, "1 REM [HEX:26,27][DEC:40][BIN:101001]"),
               "1 REM ABCD\n");
}

static void spells_the_spectrum(struct test *test) {
    check_dialect(test, MACHINE_SPECTRUM, DIALECT_ZMAKEBAS, spectrum_sample,
                  "  10 PRINT \"\\a\\ '\\:.`\\*\\\\\\@\\{16}\\{2}\\{22}\\{1}\\{2}\\{226}\"\n");
    check_dialect(test, MACHINE_SPECTRUM, DIALECT_BAS2TAP, spectrum_sample,
                  "  10 PRINT \"{A}{-1}{+1}`{(C)}\\@{INK 2}{AT 1,2}{E2}\"\n");
    check_dialect(test, MACHINE_SPECTRUM, DIALECT_EIGHTYONE, spectrum_sample,
                  "  10 PRINT \"\\_A\\ '\\:.`\\7F\\\\@\\10\\02\\16\\01\\02\\E2\"\n");
    check_dialect(test, MACHINE_SPECTRUM, DIALECT_BASIN, spectrum_sample,
                  "  10 PRINT \"\\a\\ '\\:.`\\*\\\\@\\{i2}\\#022\\#001\\#002\\#226\"\n");
    check_dialect(test, MACHINE_SPECTRUM, DIALECT_LISTBASIC, "10 PRINT \"\\u©\": CLS\n",
                  "   10 PRINT \"\\u\\*\": CLS \n");
    CHECK_TEXT(test, test_relist(test, MACHINE_SPECTRUM, "1 REM \\{65}\\{0x42}\\{0103}"),
               "1 REM ABC\n");
    CHECK_TEXT(test, test_relist(test, MACHINE_SPECTRUM, "1 REM \\{p6via1,2}"),
               "1 REM \\{PAPER 6}\\{INVERSE 1}\\{AT 1,2}\n");
}

static void bas2tap_has_no_continuation(struct test *test) {
    CHECK_TEXT(test, test_relist(test, MACHINE_SPECTRUM, "1 REM {-1}{+8}\t\\\n2 CLS"),
               "1 REM ▝█\\{6}\\\\\n2 CLS\n");
}

static void reads_and_writes_basins_header(struct test *test) {
    static const char basin[] = "Auto 20\nVar ab: Num = -1.5\nVar f: NumFOR = 9, 8, 1, 20, 4\n"
                                "Var n: NumArray(1, 2) = 3, 0\nVar a$: Str = \"\\b\"\n"
                                "Var b$: StrArray(2, 2) = \"abcd\"\n  20 CLS\n";
    const char *sample =
        "#! autostart 20\n20 CLS\n#! var ab = -1.5\n#! var f = 9 TO 8 STEP 1 LINE 20:4\n"
        "#! var n(1, 2) = 3\n#! var a$ = \"\\b\"\n#! var b$(2, 2) = \"ab\",\n#! + \"cd\"\n";
    check_dialect(test, MACHINE_SPECTRUM, DIALECT_BASIN, sample, basin);
    CHECK_TEXT(test, test_relist(test, MACHINE_SPECTRUM, "Check F2C72467\nAuto 1\n\n# End\n 1 CLS"),
               "#! autostart 1\n1 CLS\n");
}

static void never_chooses_between_readings_in_silence(struct test *test) {
    static const struct {
        enum machine_id machine;
        const char *text, *taken;
    } cases[] = {{MACHINE_ZX81, "1 PRINT \"Hi\"", "1 PRINT \"HI\"\n"},
                 {MACHINE_ZX81, "1 SAVE \"NAMe\"", "1 SAVE \"NAM%E\"\n"},
                 {MACHINE_ZX81, "1 PRINT \"A\\\"B\"", "1 PRINT \"A\"\"B\"\n"},
                 {MACHINE_ZX81, "1 REM \\;;", "1 REM 🮑\n"},
                 {MACHINE_ZX81, "1 REM \\3E", "1 REM Y\n"},
                 {MACHINE_SPECTRUM, "1 REM \\a1", "1 REM \\a1\n"},
                 {MACHINE_SPECTRUM, "1 REM {41}", "1 REM A\n"},
                 {MACHINE_SPECTRUM, "1 REM a\tb", "1 REM a b\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        *test->diag = (struct diag){.arena = test->arena};
        CHECK_TEXT(test, test_relist(test, cases[i].machine, cases[i].text), cases[i].taken);
        CHECK_CONTAINS(test, test_messages(test), "--dialect");
    }
}

static void one_sure_spelling_settles_the_rest(struct test *test) {
    CHECK_TEXT(test, test_relist(test, MACHINE_ZX81, "1 PRINT \"Hi\"\n2 REM `"),
               "1 PRINT \"H%I\"\n2 REM \\\"\n");
    CHECK_TEXT(test, test_relist(test, MACHINE_ZX81, "1 print \"Hi\";x"), "1 PRINT \"HI\";X\n");
    CHECK_TEXT(test, test_relist(test, MACHINE_SPECTRUM, "1 REM {41}\\a1\\g"),
               "1 REM {41}\\a1\\g\n");
    CHECK_TEXT(test, test_relist(test, MACHINE_ZX81, "#! dialect zmakebas\n1 REM a"), "1 REM %A\n");
    CHECK_TEXT(test, test_messages(test), "");
}

static void works_out_the_machine(struct test *test) {
    static const struct {
        const char *file, *text;
        enum family family;
        bool guessed;
    } cases[] = {{"t", "1 SCROLL", FAMILY_ZX81, false},
                 {"t", "1 BORDER 1", FAMILY_SPECTRUM, false},
                 {"t", "1 CLS: CLS", FAMILY_SPECTRUM, false},
                 {"t", "1 PRINT \"!\"", FAMILY_SPECTRUM, false},
                 {"t", "1 PRINT ATTR (1,1)", FAMILY_SPECTRUM, false},
                 {"t", "1 PRINT \"%A%B%C\"", FAMILY_ZX81, false},
                 {"t.b81", "1 GO TO 1", FAMILY_ZX81, false},
                 {"t", "Auto 1\n1 CLS", FAMILY_SPECTRUM, false},
                 {"t", "1 GOTO 1", FAMILY_ZX81, true},
                 {"t", "1 GO TO 1", FAMILY_SPECTRUM, true},
                 {"t", "1 PRINT \"Hi\"", FAMILY_SPECTRUM, true}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct listing listing;
        listing_read(bytes_of_text(cases[i].text), cases[i].file, &(struct listing_options){0},
                     test->arena, test->diag, &listing);
        CHECK_THAT(test,
                   listing.machine->family == cases[i].family &&
                       listing.machine_guessed == cases[i].guessed,
                   "%s", cases[i].text);
    }
}

static void warns_of_what_a_dialect_cannot_say(struct test *test) {
    const struct program program =
        test_tokenize(test, MACHINE_SPECTRUM, "#! autostart 1\n1 CLS\n2 REM \\{INK 1}a");
    CHECK_TEXT(test, test_list(test, &program, DIALECT_LISTBASIC), "    1 CLS \n    2 REM a\n");
    CHECK_CONTAINS(test, test_messages(test), "has no place for the start line");
    CHECK_CONTAINS(test, test_messages(test), "line 2 cannot be written exactly");
    CHECK(test, !strstr(test_messages(test), "line 1 "));
}

TEST_MAIN(TEST(spells_the_zx81), TEST(spells_the_spectrum), TEST(bas2tap_has_no_continuation),
          TEST(reads_and_writes_basins_header), TEST(never_chooses_between_readings_in_silence),
          TEST(one_sure_spelling_settles_the_rest), TEST(works_out_the_machine),
          TEST(warns_of_what_a_dialect_cannot_say))
