/* The results here are those of the original monitor. */
#include "tests/support/machine_code.h"

#define CLEAR " ld a,16h\n call 12h\n"
#define WAIT "forever: jr forever\n"

static const char *screen_after(struct test *test, const char *source, const char *keys) {
    struct emulator *emulator = machine_code_start(test, MACHINE_MZ80K, source);
    emulator_type(emulator, keys, (struct location){0}, test->diag);
    CHECK_TEXT(test, machine_code_run(emulator, 30), "running");
    return emulator_screen_text(emulator, SCREEN_MAIN);
}

static void text_prints_in_display_codes(struct test *test) {
    CHECK_CONTAINS(test,
                   screen_after(test,
                                CLEAR " ld c,32\nnext: ld a,c\n call 12h\n inc c\n ld a,c\n cp 95\n"
                                      " jr nz,next\n call 9\n call 9\n call 0fh\n ld de,text\n"
                                      " call 15h\n" WAIT "text: db 'A',13h,'B',11h,14h,'C',13\n",
                                ""),
                   " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFG\nHIJKLMNOPQRSTUVWXYZ[\\]^\n"
                   "          A B\n            C\n");
}

static void the_screen_scrolls(struct test *test) {
    const char *screen =
        screen_after(test,
                     CLEAR " ld c,'A'\nnext: ld a,c\n call 12h\n call 6\n inc c\n ld a,c\n cp '['\n"
                           " jr nz,next\n" WAIT,
                     "");
    CHECK(test, screen[0] == 'C');
    CHECK_CONTAINS(test, screen, "Y\nZ\n\n");
}

static void a_line_is_read_with_its_prompt(struct test *test) {
    CHECK_CONTAINS(test,
                   screen_after(test,
                                CLEAR " ld a,'?'\n call 12h\n ld de,3000h\n call 3\n ld de,3000h\n"
                                      " call 15h\n" WAIT,
                                "cq x\\{delete}(73)\n"),
                   "?CQ (73)\n?CQ (73)\n");
}

static void editing_keys_have_the_monitors_codes(struct test *test) {
    struct emulator *emulator = machine_code_start(
        test, MACHINE_MZ80K,
        " ld hl,3000h\nheld: call 1bh\n and a\n jr nz,held\nawait: call 1bh\n and a\n jr z,await\n"
        " call 1bh\n ld (hl),a\n inc hl\n call 1eh\n jr nz,held\n ld (hl),255\n" WAIT);
    emulator_type(emulator, "\n\\{delete}\\{insert}\\{home}\\{clear}\\{up}\\{break}",
                  (struct location){0}, test->diag);
    machine_code_run(emulator, 10);
    CHECK_BYTES(test, ((struct bytes){emulator_cpu(emulator)->memory + 0x3000, 8}),
                BYTES(0x66, 0x60, 0x61, 0x15, 0x16, 0x12, 0x64, 255));
}

TEST_MAIN(TEST(text_prints_in_display_codes), TEST(the_screen_scrolls),
          TEST(a_line_is_read_with_its_prompt), TEST(editing_keys_have_the_monitors_codes))
