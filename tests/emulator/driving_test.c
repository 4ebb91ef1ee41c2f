/* Loading, typing and running, whatever the machine. */
#include "tests/support/machine_code.h"
#include "tests/support/start.h"
#include "tokenizer/listing.h"

#include <stdlib.h>
#include <string.h>

#define FOREVER "forever: jr forever\n"

static void programs_load_through_the_ear_socket(struct test *test) {
    static const enum machine_id machines[] = {MACHINE_ZX81, MACHINE_SPECTRUM};
    for (size_t i = 0; i < COUNT_OF(machines); i++) {
        struct emulator *emulator = machine_code_create(test, machines[i], 0);
        emulator_play_tape(emulator, machine_code_tape(test, machines[i], STOP), 0);
        CHECK(test, emulator_load(emulator, NULL, "test", test->diag));
        CHECK_CONTAINS(test, machine_code_run(emulator, 1), "9/2");
    }
}

static void an_empty_deck_is_an_error(struct test *test) {
    for (enum machine_id machine = 0; machine < MACHINE_COUNT; machine++)
        CHECK(test, !emulator_load(machine_code_create(test, machine, 0), NULL, "x", test->diag));
    CHECK_CONTAINS(test, test_messages(test), "x: error: the ZX81 found no program");
}

static void the_firmware_refuses_basic(struct test *test) {
    static const enum machine_id machines[] = {MACHINE_ZX81, MACHINE_SPECTRUM};
    for (size_t i = 0; i < COUNT_OF(machines); i++) {
        struct program program;
        struct listing_options options = {.machine = machine_get(machines[i])};
        CHECK(test, listing_to_program(bytes_of_text("10 REM\n20 PRINT 1\n"), "a.bas", &options,
                                       test->arena, test->diag, &program) &&
                        !test_start(test, &program));
    }
    CHECK_TEXT(test, test_messages(test),
               "a.bas: error: line 20 is BASIC, which needs a ROM or compiling\n"
               "a.bas: error: line 20 is BASIC, which needs a ROM or compiling\n");
}

static void a_call_that_the_firmware_lacks_stops_the_machine(struct test *test) {
    if (getenv("ZX_TEST_ROMS")) return;
    for (enum machine_id machine = 0; machine < MACHINE_COUNT; machine++) {
        struct emulator *emulator = machine_code_start(test, machine, " call 0a2ah\n" FOREVER);
        CHECK_TEXT(test, machine_code_run(emulator, 1), "ROM call 0A2Ah");
        emulator_resume(emulator);
        CHECK(test, emulator_report(emulator) && emulator_report(emulator)->needs_rom);
    }
}

static void a_rom_of_the_wrong_size_is_refused(struct test *test) {
    struct emulator_options options = {
        .machine = machine_get(MACHINE_ZX81), .rom = BYTES(1, 2), .rom_file = "a.rom"};
    CHECK(test, !emulator_create(&options, test->arena, test->diag));
    CHECK_CONTAINS(test, test_messages(test), "a.rom: error: a ROM for the ZX81 has 8192 bytes");
}

static void text_with_a_missing_key_is_not_typed_at_all(struct test *test) {
    static const char *const texts[] = {"ab!", "\\q", "\\{shift", "\\{nothing}", "a\\", "\xFF"};
    struct emulator *emulator = machine_code_create(test, MACHINE_ZX81, 0);
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        CHECK(test, !emulator_type(emulator, texts[i], (struct location){0}, test->diag));
    CHECK(test, !emulator_is_typing(emulator));
    CHECK_CONTAINS(test, test_messages(test), "the ZX81 has no key for \"!\"");
}

static void typing_waits_for_a_still_screen_and_a_reader(struct test *test) {
    static const char *const busy[] = {" di\n" FOREVER,
                                       " ld hl,4000h\nflicker: halt\n inc (hl)\n jr flicker\n"};
    for (size_t i = 0; i < COUNT_OF(busy); i++) {
        struct emulator *emulator = machine_code_start(test, MACHINE_SPECTRUM, busy[i]);
        emulator_type(emulator, "a", (struct location){0}, test->diag);
        machine_code_run(emulator, 3);
        CHECK_INT(test, emulator_keys_pending(emulator), 1);
    }
}

static void a_run_ends_at_its_text_or_its_time(struct test *test) {
    struct emulator *emulator = machine_code_start(
        test, MACHINE_SPECTRUM,
        " ld a,2\n call 1601h\n ld b,100\nwait: halt\n djnz wait\n ld a,'X'\n rst 10h\n" FOREVER);
    struct emulator_goal goal = {.seconds = 1.5, .text = "X"};
    CHECK_INT(test, emulator_run(emulator, goal), EMULATOR_TIME_UP);
    CHECK_INT(test, emulator_tstates(emulator) / 70000, 75);
    CHECK_INT(test, emulator_run(emulator, goal), EMULATOR_FOUND);
    CHECK(test, emulator_tstates(emulator) < 102 * 70000);
}

static void add_time(void *context, uint16_t address, uint64_t tstates) {
    ((uint64_t *)context)[address] += tstates;
}

static void a_profile_accounts_for_every_tstate_and_changes_none(struct test *test) {
    static const char source[] = " ld bc,9000\nagain: dec bc\n ld a,b\n or c\n jr nz,again\n" STOP;
    struct emulator *plain = machine_code_start(test, MACHINE_ZX81, source);
    struct emulator *profiled = machine_code_start(test, MACHINE_ZX81, source);
    uint64_t *spent = ARENA_ARRAY(test->arena, uint64_t, Z80_MEMORY_SIZE), total = 0;
    emulator_profile(profiled, spent, add_time);
    machine_code_run(plain, 5);
    machine_code_run(profiled, 5);
    for (size_t i = 0; i < Z80_MEMORY_SIZE; i++)
        total += spent[i];
    CHECK_INT(test, spent[16514 + 3], 9000 * 6);
    CHECK_INT(test, total, emulator_tstates(plain));
}

static void random_code_cannot_harm_the_host(struct test *test) {
    uint64_t seed = 7;
    for (unsigned trial = 0; trial < 40; trial++) {
        struct emulator *emulator = machine_code_start(test, trial % MACHINE_COUNT, FOREVER);
        struct z80 *cpu = emulator_cpu(emulator);
        struct tape saved = {.arena = test->arena};
        emulator_attach(emulator, trial & 4 ? "sio" : "8251", (struct location){0}, test->diag);
        emulator_attach(emulator, "printer", (struct location){0}, test->diag);
        emulator_capture_saves(emulator);
        for (uint32_t address = 0; address < Z80_MEMORY_SIZE; address++) {
            uint8_t byte = (uint8_t)test_random(&seed);
            z80_poke(cpu, (uint16_t)address, byte == 0x76 ? 0xD3 : byte); /* OUT, not HALT */
        }
        machine_code_run(emulator, 0.5);
        emulator_take_saves(emulator, &saved);
        CHECK(test, strchr(emulator_screen_text(emulator, SCREEN_WHOLE), '\033') == NULL);
    }
}

TEST_MAIN(TEST(programs_load_through_the_ear_socket), TEST(an_empty_deck_is_an_error),
          TEST(the_firmware_refuses_basic), TEST(a_call_that_the_firmware_lacks_stops_the_machine),
          TEST(a_rom_of_the_wrong_size_is_refused),
          TEST(text_with_a_missing_key_is_not_typed_at_all),
          TEST(typing_waits_for_a_still_screen_and_a_reader),
          TEST(a_run_ends_at_its_text_or_its_time),
          TEST(a_profile_accounts_for_every_tstate_and_changes_none),
          TEST(random_code_cannot_harm_the_host))
