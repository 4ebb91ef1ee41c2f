/* The figures here are those of the original ROM. */
#include "tests/support/machine_code.h"

#include <stdlib.h>

static void reports_give_their_code_and_line(struct test *test) {
    struct emulator *emulator = machine_code_start(test, MACHINE_ZX81, " rst 8\n db 10\n");
    CHECK_TEXT(test, machine_code_run(emulator, 1), "B/2");
    emulator_resume(emulator);
    machine_code_run(emulator, 1);
    CHECK_CONTAINS(test, emulator_screen_text(emulator, SCREEN_WHOLE), "\nB/2\n");
}

static void returning_from_usr_ends_the_program(struct test *test) {
    CHECK_TEXT(test, machine_code_run(machine_code_start(test, MACHINE_ZX81, " ret\n"), 1), "0/2");
}

static void text_shows_inverse_letters_and_graphics(struct test *test) {
    struct emulator *emulator = machine_code_start(
        test, MACHINE_ZX81,
        " ld hl,text\nnext: ld a,(hl)\n inc hl\n cp 0ffh\n ret z\n push hl\n rst 10h\n pop hl\n"
        " jr next\ntext: db 38,166,12,1,8,128,138,76h,0,29,0ffh\n");
    machine_code_run(emulator, 1);
    CHECK_TEXT(test, emulator_screen_text(emulator, SCREEN_MAIN),
               "A%A£▘▒█🮒\n 1\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n");
    CHECK_INT(test, emulator_screen_checksum(emulator), 0xFECD75DC);
}

static void a_full_screen_gives_report_5(struct test *test) {
    struct emulator *emulator =
        machine_code_start(test, MACHINE_ZX81, "again: ld a,38\n rst 10h\n jr again\n");
    CHECK_TEXT(test, machine_code_run(emulator, 10), "5/2");
}

static void check_slow(struct test *test, enum machine_id machine, int frame, int passes) {
    struct emulator *emulator =
        machine_code_start(test, machine,
                           " ld a,(4034h)\nsync: cp (iy+34h)\n jr z,sync\n sub 101\n ld hl,0\n"
                           "count: inc hl\n cp (iy+34h)\n jr nz,count\n ld (407bh),hl\n" STOP);
    machine_code_run(emulator, 5);
    int counted = z80_peek_word(emulator_cpu(emulator), 0x407B);
    CHECK_THAT(test, abs(counted - passes) < passes / 200, "%d passes", counted);
    CHECK(test, abs((int)emulator_tstates(emulator) - 101 * frame) < frame);
}

static void slow_leaves_the_program_only_the_margins(struct test *test) {
    check_slow(test, MACHINE_ZX81, 310 * 207, 43099);
    check_slow(test, MACHINE_TS1000, 262 * 207, 23550);
}

static void fast_gives_the_program_all_the_time(struct test *test) {
    struct emulator *emulator = machine_code_start(
        test, MACHINE_ZX81,
        " call 0f23h\n ld bc,0\nagain: dec bc\n ld a,b\n or c\n jr nz,again\n" STOP);
    machine_code_run(emulator, 5);
    CHECK_INT(test, emulator_tstates(emulator) / 26 / 1000, 65);
}

static void a_pause_counts_frames_in_fast(struct test *test) {
    struct emulator *emulator = machine_code_start(
        test, MACHINE_ZX81, " call 0f23h\n ld hl,50\n call 22dh\n ld (iy+35h),255\n" STOP);
    CHECK_TEXT(test, machine_code_run(emulator, 0.9), "running");
    CHECK_TEXT(test, machine_code_run(emulator, 0.2), "9/2");
}

#define ECHO_KEYS                                                                                  \
    "again: call 0f4bh\n bit 7,(iy+3bh)\n call z,229h\nawait: bit 0,(iy+3bh)\n jr z,await\n"       \
    " ld bc,(4025h)\n call 7bdh\n ld a,(hl)\n rst 10h\n jr again\n"

static void every_printing_key_is_decoded_once(struct test *test) {
    static const char *const sources[] = {ECHO_KEYS, " call 0f23h\n" ECHO_KEYS};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        struct emulator *emulator = machine_code_start(test, MACHINE_ZX81, sources[i]);
        emulator_type(emulator, "abcdefghijklmnopqrstuvwxyZZ\\n0123456789 .:;?/\")($=+-£,><*",
                      (struct location){0}, test->diag);
        CHECK_INT(test, emulator_run(emulator, (struct emulator_goal){40, .waiting = true}),
                  EMULATOR_WAITING);
        CHECK_CONTAINS(test, emulator_screen_text(emulator, SCREEN_MAIN),
                       "ABCDEFGHIJKLMNOPQRSTUVWXYZZ\n0123456789 .:;?/\")($=+-£,><*\n");
    }
}

static void ram_repeats_through_the_address_space(struct test *test) {
    struct z80 *cpu = emulator_cpu(machine_code_create(test, MACHINE_ZX81, 1));
    z80_poke(cpu, 0xC523, 42);
    z80_poke(cpu, 0x2008, 99);
    CHECK_INT(test, z80_peek(cpu, 0x4123), 42);
    CHECK_INT(test, z80_peek(cpu, 0x7D23), 42);
    CHECK(test, z80_peek(cpu, 0x2008) == z80_peek(cpu, 8) && z80_peek(cpu, 8) != 99);
}

static void ramtop_is_found_for_each_size(struct test *test) {
    for (uint32_t ram_kb = 2; ram_kb <= 16; ram_kb *= 2) {
        struct emulator *emulator = machine_code_create(test, MACHINE_ZX81, ram_kb);
        emulator_insert_tape(emulator, machine_code_tape(test, MACHINE_ZX81, STOP), 0);
        CHECK(test, emulator_load(emulator, NULL, "test", test->diag));
        CHECK_INT(test, z80_peek_word(emulator_cpu(emulator), 0x4004), 0x4000 + ram_kb * 1024);
    }
}

static void copy_and_lprint_reach_the_printer(struct test *test) {
    struct emulator *emulator =
        machine_code_start(test, MACHINE_ZX81,
                           " ld a,39\n ld (403ch),a\n ld a,168\n ld (405bh),a\n call 871h\n"
                           " ld a,38\n rst 10h\n call 869h\n" STOP);
    CHECK(test, emulator_attach(emulator, "printer", (struct location){0}, test->diag));
    CHECK_TEXT(test, machine_code_run(emulator, 10), "9/2");
    CHECK_TEXT(test, emulator_printer_text(emulator),
               "B                              %C\nA\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n");
}

TEST_MAIN(TEST(reports_give_their_code_and_line), TEST(returning_from_usr_ends_the_program),
          TEST(text_shows_inverse_letters_and_graphics), TEST(a_full_screen_gives_report_5),
          TEST(slow_leaves_the_program_only_the_margins), TEST(fast_gives_the_program_all_the_time),
          TEST(a_pause_counts_frames_in_fast), TEST(every_printing_key_is_decoded_once),
          TEST(ram_repeats_through_the_address_space), TEST(ramtop_is_found_for_each_size),
          TEST(copy_and_lprint_reach_the_printer))
