/* Link requests, and what the terminals' code must be for the drivers printed in QEX. */
#include <string.h>

#include "compiler/routines/catalogue.h"
#include "compiler/routines/link.h"
#include "emulator/z80/z80.h"
#include "tests/support/test.h"

enum { REM_START = 16514, CALL = 205, RET = 201 };

/* Requests are separated by semicolons. */
static struct linked_routines link_for(struct test *test, enum machine_id id, uint32_t ram_kb,
                                       const char *text) {
    VECTOR(struct directive) requests = {0};
    for (size_t size = 0; *text; text += size + (text[size] != 0)) {
        size = strcspn(text, ";");
        VECTOR_PUSH(test->arena, requests,
                    (struct directive){"link",
                                       arena_copy(test->arena, text, size),
                                       {.file = "t.bas", .line = 1, .column = 9}});
    }
    struct linked_routines linked;
    link_routines(machine_get(id), ram_kb, requests.items, requests.count, test->arena, test->diag,
                  &linked);
    return linked;
}

static int byte_at(const struct linked_routines *linked, size_t address) {
    const struct bytes rem = linked->links.rem;
    return address - REM_START < rem.size ? rem.data[address - REM_START] : -1;
}

static void links_every_routine_on_each_of_its_machines(struct test *test) {
    size_t count = 0;
    const struct link_routine *routines = link_catalogue(&count);
    for (size_t i = 0; i < count; i++)
        for (int id = 0; id < MACHINE_COUNT; id++)
            if (routines[i].families >> machine_get((enum machine_id)id)->family & 1)
                CHECK(test,
                      link_for(test, (enum machine_id)id, 48, routines[i].name).links.rem.size);
    link_for(
        test, MACHINE_SPECTRUM, 48,
        "morse-send wpm=4;morse-receive pitch=500;tone pitch=550;rtty-send mark=1000 space=3000;"
        "rtty-receive figures=ita2;8251;ascii-code;baudot-code");
    CHECK_TEXT(test, test_messages(test), "");
}

static void terminals_fit_the_printed_drivers(struct test *test) {
    const struct linked_routines baudot = link_for(test, MACHINE_TS1000, 2, "baudot-terminal");
    CHECK(test, baudot.links.rem.size <= 620 && byte_at(&baudot, 17118) >= 0);
    CHECK_INT(test, byte_at(&baudot, 16595), CALL);
    const struct linked_routines ascii = link_for(test, MACHINE_TS1000, 2, "ascii-terminal");
    CHECK(test, ascii.links.rem.size <= 630 && byte_at(&ascii, 17130) >= 0);
    CHECK_INT(test, byte_at(&ascii, 16583), CALL);
    CHECK_INT(test, byte_at(&ascii, 16625), 3);
    CHECK(test, link_for(test, MACHINE_TS1000, 2, "baudot-terminal printer=yes switching=yes")
                        .links.rem.size <= 620);
    CHECK(test,
          link_for(test, MACHINE_TS1000, 2, "ascii-terminal switching=yes").links.rem.size <= 630);
}

/* A terminal on plain RAM, with an SIO that is always ready and a ROM that only decodes one key. */
enum { D_FILE = 0x400C, DISPLAY = 0x5000, LAST_K = 0x4025, DECODE = 0x07BD, KEY_CODE = 0x100 };
enum {
    DATA_PORT = 67,
    TRANSMIT_READY = 4,
    SLICE_TSTATES = 10000,
    FRAMES = 0x4034,
    FRAMES_A_KEY = 4
};

struct rig {
    struct z80 *cpu;
    struct buffer control, data;
};

static uint8_t read_port(void *context, uint16_t port) {
    (void)context, (void)port;
    return TRANSMIT_READY;
}

static void write_port(void *context, uint16_t port, uint8_t value) {
    struct rig *rig = context;
    buffer_add_byte((uint8_t)port == DATA_PORT ? &rig->data : &rig->control, value);
}

static void start_rig(struct test *test, struct rig *rig, const char *request) {
    const struct bytes rem = link_for(test, MACHINE_TS1000, 2, request).links.rem;
    struct z80 *cpu = ARENA_NEW(test->arena, struct z80);
    *rig = (struct rig){cpu, {.arena = test->arena}, {.arena = test->arena}};
    cpu->bus = (struct z80_bus){.context = rig, .in = read_port, .out = write_port};
    memcpy(cpu->memory + REM_START, rem.data, rem.size);
    const struct bytes decode = BYTES(0x21, KEY_CODE & 0xFF, KEY_CODE >> 8, RET);
    memcpy(cpu->memory + DECODE, decode.data, decode.size);
    z80_poke_word(cpu, D_FILE, DISPLAY);
    for (int row = 0; row <= 24; row++)
        cpu->memory[DISPLAY + 33 * row] = 0x76;
    z80_poke_word(cpu, LAST_K, 0xFFFF);
    CHECK(test, z80_call(cpu, REM_START, SLICE_TSTATES));
    cpu->pc = REM_START + 3;
    z80_run(cpu, cpu->clock + SLICE_TSTATES);
}

static void press(const struct rig *rig, uint8_t key) {
    rig->cpu->memory[KEY_CODE] = key;
    for (int down = 1; down >= 0; down--) {
        z80_poke_word(rig->cpu, LAST_K, down ? 0xFDFD : 0xFFFF);
        for (int frame = 0; frame < FRAMES_A_KEY; frame++) {
            rig->cpu->memory[FRAMES]--;
            z80_run(rig->cpu, rig->cpu->clock + SLICE_TSTATES);
        }
    }
}

enum { SHIFT_S = 0xE1, SHIFT_D = 0xE4, SHIFT_ENTER = 0x79, LETTER_E = 42, ASTERISK = 23 };

static struct bytes switching_of(struct test *test, const char *request) {
    struct rig rig;
    start_rig(test, &rig, request);
    rig.control.size = 0;
    press(&rig, SHIFT_S);
    press(&rig, SHIFT_D);
    return buffer_bytes(&rig.control);
}

static void switching_writes_the_articles_values(struct test *test) {
    CHECK_BYTES(test, switching_of(test, "baudot-terminal switching=yes"), BYTES(5, 136, 5, 8));
    CHECK_BYTES(test, switching_of(test, "ascii-terminal switching=yes"), BYTES(5, 232, 5, 104));
    CHECK_BYTES(test, switching_of(test, "baudot-terminal switching=yes chip=8251"),
                BYTES(0x37, 0x35));
    CHECK_INT(test, switching_of(test, "baudot-terminal").size, 0);
}

static struct bytes sent_after(struct test *test, const char *request, struct bytes keys,
                               int times) {
    struct rig rig;
    start_rig(test, &rig, request);
    press(&rig, SHIFT_S);
    for (size_t i = 0; i < keys.size * (size_t)times; i++)
        press(&rig, keys.data[i % keys.size]);
    return buffer_bytes(&rig.data);
}

static void terminals_end_each_line(struct test *test) {
    const struct bytes sent = sent_after(test, "baudot-terminal", BYTES(LETTER_E), 64);
    if (CHECK_INT(test, sent.size, 66))
        CHECK_BYTES(test, ((struct bytes){sent.data + 62, 4}), BYTES(1, 8, 2, 1));
    CHECK_BYTES(test, sent_after(test, "ascii-terminal line-length=2", BYTES(LETTER_E), 3),
                BYTES(0xC5, 0xC5, 0x8D, 0x8A, 0xC5));
    CHECK_INT(test, sent_after(test, "baudot-terminal line-length=0", BYTES(LETTER_E), 64).size,
              64);
}

static void an_inverse_asterisk_is_the_bell(struct test *test) {
    CHECK_BYTES(
        test,
        sent_after(test, "baudot-terminal", BYTES(SHIFT_ENTER, ASTERISK, SHIFT_ENTER, LETTER_E), 1),
        BYTES(5, 1));
}

static void names_the_devices_with_the_latest_settings(struct test *test) {
    const struct linked_routines linked =
        link_for(test, MACHINE_TS1000, 2,
                 "baudot-terminal baud=50 printer=yes;baudot-terminal,chip=8251,baud=74.2");
    if (!CHECK_INT(test, linked.devices.count, 2)) return;
    CHECK_TEXT(test, linked.devices.items[0],
               "8251 data=115 control=119 baud=74.20 mark=2125 space=2295");
    CHECK_TEXT(test, linked.devices.items[1], "printer");
}

static void explains_each_bad_request(struct test *test) {
    static const struct {
        enum machine_id machine;
        uint32_t ram_kb;
        const char *request, *message;
    } cases[] = {
        {MACHINE_ZX81, 16, "morse",
         "t.bas:1:9: error: the ZX81 has no routine \"morse\"; it has morse-send,"},
        {MACHINE_ZX81, 16, " ", "no routine \"\""},
        {MACHINE_SPECTRUM, 48, "baudot-terminal", "has no routine"},
        {MACHINE_ZX81, 16, "morse-send speed=3",
         "1:20: error: morse-send has no setting \"speed\"; it has wpm, room"},
        {MACHINE_ZX81, 16, "morse-send wpm=99999999999", "wpm must be a number from 4 to 60"},
        {MACHINE_ZX81, 16, "morse-send wpm", "wpm must be a number"},
        {MACHINE_ZX81, 16, "sio baud=45.456", "baud must be a number from 40 to 300"},
        {MACHINE_ZX81, 16, "rtty-send baud=110", "baud must be one of 45, 45.45,"},
        {MACHINE_ZX81, 16, "rtty-send mark=2295", "at least 100 Hz apart"},
        {MACHINE_ZX81, 16, "sio data=254", "port 254 is the machine's own"},
        {MACHINE_ZX81, 16, "sio data=75", "different ports"},
        {MACHINE_ZX81, 16, "sio;ascii-terminal", "ascii-terminal cannot be linked with sio"},
        {MACHINE_ZX81, 16, "tone @beep=17000", "no linked routine has @beep; there are @tone_play"},
        {MACHINE_ZX81, 16, "tone @tone_play=100",
         "t.bas:1:9: error: cannot pin 'tone_play' to 100"},
        {MACHINE_ZX81, 2, "morse-receive", "needs 4K of RAM to print"},
        {MACHINE_SPECTRUM, 16, "morse-send", "needs a 48K Spectrum"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        *test->diag = (struct diag){.arena = test->arena};
        link_for(test, cases[i].machine, cases[i].ram_kb, cases[i].request);
        CHECK_CONTAINS(test, test_messages(test), cases[i].message);
    }
}

TEST_MAIN(TEST(links_every_routine_on_each_of_its_machines),
          TEST(terminals_fit_the_printed_drivers), TEST(switching_writes_the_articles_values),
          TEST(terminals_end_each_line), TEST(an_inverse_asterisk_is_the_bell),
          TEST(names_the_devices_with_the_latest_settings), TEST(explains_each_bad_request))
