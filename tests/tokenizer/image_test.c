#include "tokenizer/image.h"

#include "tests/support/listing.h"

enum { D_FILE = 3, VARS = 7, E_LINE = 11, NXTLIN = 32, PROGRAM = 16509 };

static void a_small_zx81_gets_a_collapsed_display(struct test *test) {
    struct program program = test_tokenize(test, MACHINE_ZX81, "#! ram 2\n1 CLS");
    const struct bytes image = image_write_zx81(&program, test->arena);
    CHECK_INT(test, image.size, 116 + 6 + 25 + 1);
    CHECK_INT(test, word_at(image.data + D_FILE), PROGRAM + 6);
    CHECK_INT(test, word_at(image.data + NXTLIN), PROGRAM + 6);
    CHECK_INT(test, word_at(image.data + VARS), PROGRAM + 31);
    CHECK_INT(test, word_at(image.data + E_LINE), PROGRAM + 32);
    CHECK_INT(test, image.data[image.size - 1], 0x80);
    program.ram_kb = 4;
    CHECK_INT(test, image_write_zx81(&program, test->arena).size, 116 + 6 + 793 + 1);
}

static void a_zx81_starts_at_the_first_line_from_its_start_line(struct test *test) {
    struct program program = test_tokenize(test, MACHINE_ZX81, "#! autostart 15\n10 CLS\n20 CLS");
    const struct bytes image = image_write_zx81(&program, test->arena);
    CHECK_INT(test, word_at(image.data + NXTLIN), PROGRAM + 6);
    CHECK(test, image_read_zx81(image, "t.p", test->diag, &program));
    CHECK_INT(test, program.start_line, 20);
    /* Saved system variables follow a change to the program. */
    CHECK(test, program_insert_rem(&program, BYTES(201), test->arena, test->diag));
    CHECK_INT(test, word_at(image_write_zx81(&program, test->arena).data + NXTLIN), PROGRAM + 13);
}

static void a_spectrum_header_describes_the_program(struct test *test) {
    const struct program program =
        test_tokenize(test, MACHINE_SPECTRUM, "#! name Hi\n#! autostart 300\n1 CLS\n#! var a = 1");
    const struct spectrum_image image = image_write_spectrum(&program, test->arena);
    CHECK_BYTES(test, image.header,
                BYTES(0, 'H', 'i', ' ', ' ', ' ', ' ', ' ', ' ', ' ', ' ', 12, 0, 44, 1, 6, 0));
    struct program read;
    if (!CHECK(test, image_read_spectrum(image, "t.tap", test->diag, &read))) return;
    CHECK_TEXT(test, test_list(test, &read, DIALECT_FERRIC),
               "#! name \"Hi\"\n#! autostart 300\n1 CLS\n#! var a = 1\n");
}

static void refuses_images_that_are_cut_or_disordered(struct test *test) {
    struct program program = test_tokenize(test, MACHINE_ZX81, "1 CLS");
    const struct bytes image = image_write_zx81(&program, test->arena);
    for (size_t size = 0; size < image.size; size++)
        CHECK(test,
              !image_read_zx81((struct bytes){image.data, size}, "t.p", test->diag, &program));
    CHECK_CONTAINS(test, test_messages(test),
                   "t.p: error: the program is cut short: it has 915 of its 916");
    uint8_t *changed = arena_copy(test->arena, image.data, image.size);
    word_put(changed + VARS, PROGRAM);
    CHECK(test, !image_read_zx81((struct bytes){changed, image.size}, "t.p", test->diag, &program));
    program = test_tokenize(test, MACHINE_SPECTRUM, "1 CLS");
    struct spectrum_image blocks = image_write_spectrum(&program, test->arena);
    blocks.data.size--;
    CHECK(test, !image_read_spectrum(blocks, "t.tap", test->diag, &program));
}

/* The sizes are those of the largest programs that run on the original ROMs. */
static void says_by_how_much_a_program_does_not_fit(struct test *test) {
    static const struct {
        enum machine_id machine;
        uint32_t ram_kb;
        size_t size;
    } largest[] = {
        {MACHINE_ZX81, 1, 805}, {MACHINE_ZX81, 16, 15397}, {MACHINE_SPECTRUM, 48, 41476}};
    for (size_t i = 0; i < COUNT_OF(largest); i++) {
        struct program program = {machine_get(largest[i].machine), largest[i].ram_kb, "t.bas",
                                  .lines.size = largest[i].size};
        CHECK(test, image_check_fit(&program, test->diag));
        program.lines.size += i + 1;
        CHECK(test, !image_check_fit(&program, test->diag));
    }
    CHECK_TEXT(test, test_messages(test),
               "t.bas: error: the program does not fit the 1K ZX81 by 1 byte\n"
               "t.bas: error: the program does not fit the 16K ZX81 by 2 bytes\n"
               "t.bas: error: the program does not fit the 48K ZX Spectrum by 3 bytes\n");
}

TEST_MAIN(TEST(a_small_zx81_gets_a_collapsed_display),
          TEST(a_zx81_starts_at_the_first_line_from_its_start_line),
          TEST(a_spectrum_header_describes_the_program),
          TEST(refuses_images_that_are_cut_or_disordered),
          TEST(says_by_how_much_a_program_does_not_fit))
