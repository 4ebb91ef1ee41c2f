/* The figures here are those of the original ROM. */
#include "tests/support/machine_code.h"

#include <stdlib.h>
#include <zlib.h>

#define OPEN_SCREEN " ld a,2\n call 1601h\n"
enum { FRAME = 69888, SCRATCH = 0x8000 };

static void reports_give_their_code_line_and_statement(struct test *test) {
    struct emulator *emulator = machine_code_start(test, MACHINE_SPECTRUM, " rst 8\n db 10\n");
    CHECK_TEXT(test, machine_code_run(emulator, 1), "B/2:1");
    emulator_resume(emulator);
    machine_code_run(emulator, 1);
    CHECK_CONTAINS(test, emulator_screen_text(emulator, SCREEN_WHOLE), ", 2:1\n");
}

static void printed_characters_read_back_as_text(struct test *test) {
    struct emulator *emulator = machine_code_start(
        test, MACHINE_SPECTRUM,
        OPEN_SCREEN " ld c,32\nnext: ld a,c\n rst 10h\n inc c\n jp p,next\n ld hl,text\n ld b,6\n"
                    "more: ld a,(hl)\n inc hl\n rst 10h\n djnz more\n ret\n"
                    "text: db 22,4,2,143,129,144\n");
    CHECK_TEXT(test, machine_code_run(emulator, 1), "0/2:1");
    CHECK_CONTAINS(test, emulator_screen_text(emulator, SCREEN_MAIN),
                   " !\"#$%&'()*+,-./0123456789:;<=>?\n@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_\n"
                   "£abcdefghijklmnopqrstuvwxyz{|}~©\n\n  █▒A\n");
}

static void the_checksum_covers_pixels_and_colours(struct test *test) {
    struct emulator *emulator = machine_code_start(
        test, MACHINE_SPECTRUM,
        " ld hl,4000h\nfill: ld a,h\n xor l\n ld (hl),a\n inc hl\n ld a,h\n cp 5bh\n jr nz,fill\n"
        " ld a,5\n out (254),a\n" STOP);
    machine_code_run(emulator, 1);
    CHECK_INT(test, emulator_screen_checksum(emulator), 0x294E2274);
    CHECK_INT(test, emulator_border(emulator), 5);
}

/* The time of one instruction that starts at that T-state of a frame. */
static uint64_t time_at(struct test *test, uint64_t start, struct bytes code, uint16_t address) {
    struct z80 *cpu = emulator_cpu(machine_code_create(test, MACHINE_SPECTRUM, 0));
    for (size_t i = 0; i < code.size; i++)
        z80_poke(cpu, (uint16_t)(SCRATCH + i), code.data[i]);
    cpu->pc = SCRATCH;
    cpu->hl = cpu->bc = address;
    cpu->clock = start;
    z80_step(cpu);
    return cpu->clock - start;
}

static void the_display_delays_the_lower_16k(struct test *test) {
    enum { FIRST = 14335 - 4 }; /* so that the read follows the fetch into the first slot */
    struct bytes read = BYTES(0x7E);
    CHECK_INT(test, time_at(test, FIRST - 1, read, 0x4000), 7);
    CHECK_INT(test, time_at(test, FIRST, read, 0x4000), 7 + 6);
    CHECK_INT(test, time_at(test, FIRST + 5, read, 0x7FFF), 7 + 1);
    CHECK_INT(test, time_at(test, FIRST + 128, read, 0x4000), 7);
    CHECK_INT(test, time_at(test, FIRST + 191 * 224, read, 0x4000), 7 + 6);
    CHECK_INT(test, time_at(test, FIRST + 192 * 224, read, 0x4000), 7);
    CHECK_INT(test, time_at(test, FIRST, read, 0x8000), 7);
}

static void the_display_delays_ports_by_their_address(struct test *test) {
    enum { FIRST = 14335 - 8 };
    struct bytes in = BYTES(0xED, 0x78);
    CHECK_INT(test, time_at(test, FIRST, in, 0x00FF), 12);
    CHECK_INT(test, time_at(test, FIRST, in, 0x00FE), 12 + 5);
    CHECK_INT(test, time_at(test, FIRST, in, 0x40FE), 12 + 6);
    CHECK_INT(test, time_at(test, FIRST, in, 0x40FF), 12 + 6 + 6);
}

static void frames_counts_interrupts(struct test *test) {
    struct emulator *emulator = machine_code_start(
        test, MACHINE_SPECTRUM,
        " halt\n ld hl,0ffffh\n ld (23672),hl\n ld b,3\nwait: halt\n djnz wait\n" STOP);
    machine_code_run(emulator, 1);
    CHECK_INT(test, z80_peek_word(emulator_cpu(emulator), 23672), 2);
    CHECK_INT(test, z80_peek(emulator_cpu(emulator), 23674), 1);
    CHECK_INT(test, emulator_tstates(emulator) / FRAME, 3);
}

static void typed_keys_arrive_once_in_last_k(struct test *test) {
    struct emulator *emulator = machine_code_start(
        test, MACHINE_SPECTRUM,
        OPEN_SCREEN "again: res 5,(iy+1)\nawait: bit 5,(iy+1)\n jr z,await\n ld a,(23560)\n"
                    " rst 10h\n jr again\n");
    emulator_type_now(emulator, "~~zzZ09 :£?/<>!@#$%_)('&\";=+-^.,*", (struct location){0},
                      test->diag);
    machine_code_run(emulator, 10);
    CHECK_CONTAINS(test, emulator_screen_text(emulator, SCREEN_MAIN),
                   "zzZ09 :£?/<>!@#$%_)('&\";=+-^.,*\n");
}

/* Each key with each shift, in each of the modes K, L, C, E and G. */
static void keys_decode_as_in_the_original(struct test *test) {
    static const uint8_t shifts[] = {0xFF, 0x27, 0x18};
    static const struct {
        uint8_t mode, flags, flags2;
    } modes[] = {{0, 0, 0}, {0, 8, 0}, {0, 8, 8}, {1, 8, 0}, {2, 8, 0}};
    struct z80 *cpu = emulator_cpu(machine_code_start(test, MACHINE_SPECTRUM, STOP));
    uLong sum = 0;
    for (unsigned i = 0; i < 40 * COUNT_OF(shifts) * COUNT_OF(modes); i++) {
        cpu->e = (uint8_t)(i % 40);
        cpu->d = shifts[i / 40 % COUNT_OF(shifts)];
        if (cpu->d == cpu->e) continue;
        z80_call(cpu, 0x031E, FRAME);
        if (!(cpu->f & Z80_CARRY)) continue;
        cpu->e = cpu->a;
        cpu->c = modes[i / 120].mode;
        cpu->d = modes[i / 120].flags;
        cpu->memory[23658] = modes[i / 120].flags2;
        z80_call(cpu, 0x0333, FRAME);
        sum = crc32(sum, &cpu->a, 1);
    }
    CHECK_INT(test, sum, 0xC4378DC4);
}

struct edges {
    uint64_t first, last, count;
};

static void count_edge(void *context, uint64_t tstates, bool high) {
    struct edges *edges = context;
    (void)high;
    if (edges->count++ == 0) edges->first = tstates;
    edges->last = tstates;
}

static void beep_has_the_pitch_and_length_asked_for(struct test *test) {
    static const unsigned delays[] = {100, 964, 1643, 3000};
    for (size_t i = 0; i < COUNT_OF(delays); i++) {
        struct edges edges = {0};
        struct emulator *emulator = machine_code_start(
            test, MACHINE_SPECTRUM,
            arena_format(test->arena, " ld de,99\n ld hl,%u\n call 3b5h\n" STOP, delays[i]));
        emulator_watch_mic(emulator, &edges, count_edge);
        machine_code_run(emulator, 2);
        long half = (long)((edges.last - edges.first) / 199), wanted = 4L * delays[i] + 118;
        CHECK_INT(test, edges.count, 200);
        CHECK_THAT(test, labs(half - wanted) <= wanted / 100, "%ld, not %ld", half, wanted);
    }
}

static void a_saved_block_is_captured_and_loads_back(struct test *test) {
    struct emulator *emulator =
        machine_code_start(test, MACHINE_SPECTRUM,
                           " ld a,255\n ld ix,data\n ld de,4\n call 4c2h\n"
                           " ld a,255\n ld ix,8000h\n ld de,4\n scf\n call 556h\n ret nc\n" STOP
                           "data: db 1,2,0,250\n");
    struct tape saved = {.arena = test->arena};
    emulator_capture_saves(emulator);
    machine_code_run(emulator, 1);
    CHECK(test, emulator_is_saving(emulator));
    CHECK_TEXT(test, machine_code_run(emulator, 5), "9/2:1");
    CHECK_INT(test, z80_peek_word(emulator_cpu(emulator), SCRATCH + 2), 250 << 8);
    emulator_take_saves(emulator, &saved);
    if (CHECK_INT(test, saved.blocks.count, 1))
        CHECK_BYTES(test, saved.blocks.items[0].data, BYTES(255, 1, 2, 0, 250, 6));
}

/* Whether LD-BYTES accepts the block, at once and through the EAR socket alike. */
static void check_block(struct test *test, const char *carry, struct bytes block, bool accepted) {
    for (int real = 0; real <= 1; real++) {
        struct tape *tape = ARENA_NEW(test->arena, struct tape);
        struct emulator *emulator = machine_code_start(
            test, MACHINE_SPECTRUM,
            arena_format(test->arena,
                         " ld a,255\n ld ix,8000h\n ld de,2\n %s\n call 556h\n ret nc\n" STOP,
                         carry));
        tape->arena = test->arena;
        tape_add_spectrum_whole(tape, block);
        (real ? emulator_play_tape : emulator_insert_tape)(emulator, tape, 0);
        CHECK_TEXT(test, machine_code_run(emulator, 10), accepted ? "9/2:1" : "0/2:1");
    }
}

static void bad_blocks_are_refused(struct test *test) {
    check_block(test, "scf", BYTES(255, 1, 2, 252), true);
    check_block(test, "scf", BYTES(255, 1, 2, 253), false);
    check_block(test, "scf", BYTES(254, 1, 2, 253), false);
    check_block(test, "scf", BYTES(255, 1, 254), false);
    check_block(test, "and a", BYTES(255, 0, 0, 255), true);
    check_block(test, "and a", BYTES(255, 0, 1, 254), false);
}

static void a_16k_machine_has_nothing_above_8000h(struct test *test) {
    struct emulator *emulator = machine_code_create(test, MACHINE_SPECTRUM, 16);
    emulator_insert_tape(emulator, machine_code_tape(test, MACHINE_SPECTRUM, STOP), 0);
    CHECK(test, emulator_load(emulator, NULL, "test", test->diag));
    z80_poke(emulator_cpu(emulator), SCRATCH, 0);
    CHECK_INT(test, z80_peek(emulator_cpu(emulator), SCRATCH), 0xFF);
    CHECK_INT(test, z80_peek_word(emulator_cpu(emulator), 23730), 32599);
}

TEST_MAIN(TEST(reports_give_their_code_line_and_statement),
          TEST(printed_characters_read_back_as_text), TEST(the_checksum_covers_pixels_and_colours),
          TEST(the_display_delays_the_lower_16k), TEST(the_display_delays_ports_by_their_address),
          TEST(frames_counts_interrupts), TEST(typed_keys_arrive_once_in_last_k),
          TEST(keys_decode_as_in_the_original), TEST(beep_has_the_pitch_and_length_asked_for),
          TEST(a_saved_block_is_captured_and_loads_back), TEST(bad_blocks_are_refused),
          TEST(a_16k_machine_has_nothing_above_8000h))
