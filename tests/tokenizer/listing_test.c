/* The structure of a listing: numbers, labels, directives and links. */
#include <string.h>

#include "tests/support/listing.h"

static const char *relist(struct test *test, const char *text) {
    return test_relist(test, MACHINE_SPECTRUM, text);
}

static struct listing read(struct test *test, const char *text) {
    struct listing listing;
    listing_read(bytes_of_text(text), "t.bas", &(struct listing_options){0}, test->arena,
                 test->diag, &listing);
    return listing;
}

static void numbers_lines_and_resolves_labels(struct test *test) {
    CHECK_TEXT(
        test,
        relist(test, "#! autostart @here\n  CLS\n@here: DATA @here,1\n@far:\n\n500+5 GO TO "
                     "@far-1\nRUN VAL \"@here\": REM a@b\n@end:\n"),
        "#! autostart 12\n10 CLS\n12 DATA 12,1\n500 GO TO 500-1\n505 RUN VAL \"12\": REM a@b\n");
    CHECK_TEXT(test, test_messages(test), "");
}

static void joins_continued_rows(struct test *test) {
    CHECK_TEXT(test, relist(test, "10 PRINT \"a\\\nb\";\\\n   1: REM \\\\\n20 CLS"),
               "10 PRINT \"ab\";1: REM \\\\\n20 CLS\n");
    CHECK_TEXT(test, test_messages(test), "");
    relist(test, "10 REM /\\\n20 CLS");
    CHECK_CONTAINS(test, test_messages(test), "t.bas:1:9: warning: this backslash joins");
}

static void sorts_and_replaces_lines_with_warnings(struct test *test) {
    CHECK_TEXT(test, relist(test, "20 NEW\n10 CLS\n20 STOP\nRETURN"),
               "10 CLS\n20 STOP\n22 RETURN\n");
    CHECK_CONTAINS(test, test_messages(test), "t.bas:2:1: warning: line 10 is out of order");
    CHECK_CONTAINS(test, test_messages(test), "t.bas:3:1: warning: line 20 is repeated");
    CHECK_CONTAINS(test, test_messages(test), "t.bas:4:1: warning: this line has no number");
    CHECK_INT(test, test->diag->errors, 0);
}

static void an_automatic_number_never_replaces_a_line(struct test *test) {
    relist(test, "@a: CLS\n@a: NEW\n12 STOP");
    CHECK_CONTAINS(test, test_messages(test), "t.bas:2:2: error: an earlier line has this label");
    CHECK_CONTAINS(test, test_messages(test),
                   "t.bas:3:1: error: automatic numbering gives a second line 12");
}

static void collects_directives(struct test *test) {
    const struct listing listing =
        read(test, "#!/usr/bin/env ferric\n#! machine TS1000\n#! ram 2\n"
                   "#! link morse wpm=12\n10 CLS\n#! type A\\n \n#>  ROW\n");
    CHECK_TEXT(test, test_messages(test), "");
    CHECK_INT(test, listing.machine->id, MACHINE_TS1000);
    CHECK_INT(test, listing.ram_kb, 2);
    if (!CHECK(test, listing.links.count == 1 && listing.directives.count == 2)) return;
    CHECK_TEXT(test, listing.links.items[0].value, "morse wpm=12");
    CHECK_TEXT(test, listing.directives.items[0].value, "A\\n");
    CHECK_INT(test, listing.directives.items[0].where.line, 6);
    CHECK_TEXT(test, listing.directives.items[1].key, ">");
    CHECK_TEXT(test, listing.directives.items[1].value, " ROW");
}

static void refuses_bad_directives(struct test *test) {
    static const char *const cases[][2] = {
        {"#! machine oric\n1 CLS", "1:12: error: the machine must be"},
        {"#! ram 3\n1 CLS", "1:8: error: the ZX Spectrum does not come with 3 KB"},
        {"#! ram 16\n#! ram 48\n1 CLS", "2:8: error: ram is already set to 16"},
        {"#! dialect zxtext2p\n1 CLS", "the zxtext2p dialect is not for the ZX Spectrum"},
        {"#! name far too long a name\n1 CLS", "1:9: error: expected a name of at most 10"},
        {"#! autostart @no\n1 CLS", "1:15: error: expected the label of a line"},
        {"#! var a(2) = 1, 2, 3", "expected no more than the variable holds"},
        {"#! var a(999, 999) = 1", "expected an array that is not empty and fits"},
        {"#! var ab$ = \"\"", "expected a name of one letter"},
        {"#! var a$ = \"x", "1:13: error: expected a string in quotes"},
        {"#! block 255\n#! + 0000: 1G", "2:12: error: expected bytes of two hexadecimal digits"},
        {"# only a comment", "t.bas: error: there are no BASIC lines"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        *test->diag = (struct diag){.arena = test->arena};
        test_tokenize(test, MACHINE_SPECTRUM, cases[i][0]);
        CHECK_CONTAINS(test, test_messages(test), cases[i][1]);
    }
}

static struct program linked(struct test *test, const char *text) {
    static const struct listing_symbol symbols[] = {{"send", 16514}};
    const struct listing listing = read(test, text);
    const struct listing_links links = {symbols, COUNT_OF(symbols), BYTES(62, 201)};
    struct program program = {0};
    listing_tokenize(&listing, &links, test->arena, test->diag, &program, NULL);
    return program;
}

static void links_code_into_the_first_line(struct test *test) {
    static const char *const cases[][2] = {
        {"5 REM\n6 RAND USR @send", "5 REM Y\\{TAN}\n6 RAND USR 16514\n"},
        {"5 REM A", "1 REM Y\\{TAN}\n5 REM A\n"},
        {"1 FAST", "0 REM Y\\{TAN}\n1 FAST\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct program program = linked(test, cases[i][0]);
        CHECK_TEXT(test, test_list(test, &program, DIALECT_FERRIC), cases[i][1]);
    }
    linked(test, "0 FAST");
    CHECK_CONTAINS(test, test_messages(test),
                   "1:1: error: machine code needs a line before this one");
}

static void locates_a_byte_in_the_text_or_in_a_listed_line(struct test *test) {
    struct program program = linked(test, "# £\n  20 print \"£\";\\\n\t1;  X\n30 FAST");
    const uint8_t *x = memchr(program.lines.data, 61, program.lines.size);
    struct location where = program_locate(&program, (size_t)(x - program.lines.data), test->arena);
    CHECK(test, where.line == 3 && where.column == 6);
    program.source = NULL;
    where = program_locate(&program, (size_t)(x - program.lines.data), test->arena);
    CHECK(test, where.line == 20 && where.column == 16);
    CHECK_BYTES(test, where.text, bytes_of_text("20 PRINT \"£\";1;X"));
}

static void stores_variables_as_the_machines_do(struct test *test) {
    CHECK_BYTES(test,
                test_tokenize(test, MACHINE_SPECTRUM,
                              "#! var Ab1 = 2\n#! var s$ = \"\"\"\"\n#! var t$(2) = \"x\"\n"
                              "#! var i = 1 TO 2 STEP -1 LINE 300:2")
                    .variables,
                BYTES(0xA1, 'b', 0xB1, 0, 0, 2, 0, 0, 0x53, 1, 0, '"', 0xD4, 5, 0, 1, 2, 0, 'x',
                      ' ', 0xE9, 0, 0, 1, 0, 0, 0, 0, 2, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0, 44, 1, 2));
    CHECK_BYTES(test,
                test_tokenize(test, MACHINE_ZX81, "#! var A = 1\n#! var B(1) = -0.5").variables,
                BYTES(0x66, 0x81, 0, 0, 0, 0, 0x87, 8, 0, 1, 1, 0, 0x80, 0x80, 0, 0, 0));
}

TEST_MAIN(TEST(numbers_lines_and_resolves_labels), TEST(joins_continued_rows),
          TEST(sorts_and_replaces_lines_with_warnings),
          TEST(an_automatic_number_never_replaces_a_line), TEST(collects_directives),
          TEST(refuses_bad_directives), TEST(links_code_into_the_first_line),
          TEST(locates_a_byte_in_the_text_or_in_a_listed_line),
          TEST(stores_variables_as_the_machines_do))
