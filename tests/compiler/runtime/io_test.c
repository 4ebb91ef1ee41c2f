/* The contracts of the input and output runtime that no BASIC program can observe. What programs
   see is tested in tests/compiler/programs/. */
#include <string.h>

#include "tests/support/z80_bench.h"
#include "tokenizer/keyword.h"

enum {
    TEXT = 0x7000,
    FONT = 0x3C00,
    SCREEN = 0x4000,
    SCREEN_SIZE = 6912,
    CHANNELS = 0x5CB6,
    ZX81_DISPLAY = 0x4100,
    ZX81_DISPLAY_SIZE = 793,
    ZX81_NEWLINE = 0x76,
    LAST_CHARACTER = 0x80
};

/* What the compiler tells the runtime about the program. */
struct build {
    enum family family;
    bool compact, any_text, pokes;
};

static const struct build spectrum_builds[] = {
    {FAMILY_SPECTRUM, .compact = false},
    {FAMILY_SPECTRUM, .compact = true},
    {FAMILY_SPECTRUM, .any_text = true, .pokes = true},
    {FAMILY_SPECTRUM, .compact = true, .any_text = true, .pokes = true}};

static void poke(const struct z80_bench *bench, const char *variable, uint8_t value) {
    z80_poke(bench->cpu, z80_bench_address(bench, variable), value);
}

static void poke_word(const struct z80_bench *bench, const char *variable, uint16_t value) {
    z80_poke_word(bench->cpu, z80_bench_address(bench, variable), value);
}

static uint16_t peek_word(const struct z80_bench *bench, const char *variable) {
    return z80_peek_word(bench->cpu, z80_bench_address(bench, variable));
}

static void set_up_zx81(const struct z80_bench *bench) {
    for (size_t at = 0; at < ZX81_DISPLAY_SIZE; at += 33)
        bench->cpu->memory[ZX81_DISPLAY + at] = ZX81_NEWLINE;
    poke_word(bench, "D_FILE", ZX81_DISPLAY);
    poke_word(bench, "VARS", ZX81_DISPLAY + ZX81_DISPLAY_SIZE);
    poke_word(bench, "STKEND", ZX81_DISPLAY + ZX81_DISPLAY_SIZE + 1);
}

static void set_up_spectrum(const struct z80_bench *bench) {
    static const uint8_t channels[] = {0xF4, 9, 0, 0, 'K', 0xF4, 9, 0, 0, 'S'};
    static const uint8_t streams[] = {1, 0, 6, 0, 0, 0, 1, 0, 1, 0, 6, 0};
    memcpy(bench->cpu->memory + CHANNELS, channels, sizeof channels);
    memcpy(bench->cpu->memory + z80_bench_address(bench, "STRMS"), streams, sizeof streams);
    poke_word(bench, "CHANS", CHANNELS);
    poke_word(bench, "CHARS", FONT);
    poke_word(bench, "P_RAMT", 0xFFFF);
    poke(bench, "ATTR_P", 0x39);
}

/* Links the routines, with every report a HALT, on a machine with a cleared screen. */
static bool start(struct test *test, struct z80_bench *bench, struct build build,
                  const char *const *roots, uint16_t origin) {
    const bool zx81 = build.family == FAMILY_ZX81;
    const struct assembly_symbol defines[] = {{"PLAIN_TEXT", !build.any_text},
                                              {"POKES", build.pokes},
                                              {"PEEKS", 0},
                                              {"BLANK", zx81 ? 0 : ' '},
                                              {0}};
    const struct z80_bench_setup setup = {
        .family = build.family,
        .compact = build.compact,
        .folders = Z80_BENCH_NAMES("compiler/runtime/core/text", "compiler/runtime/core/keyboard",
                                   "compiler/runtime/core/io_", "compiler/runtime/core/integers",
                                   zx81 ? "compiler/runtime/zx81/" : "compiler/runtime/spectrum/"),
        .snippet = "report_5:\nreport_b:\nreport_d:\nreport_k:\nreport_o: halt\n dw cls\n",
        .roots = roots,
        .defines = defines,
        .origin = origin};
    if (!z80_bench_start(test, bench, &setup)) return false;
    bench->cpu->iy = z80_bench_address(bench, "ERR_NR");
    poke(bench, "DF_SZ", 2);
    (zx81 ? set_up_zx81 : set_up_spectrum)(bench);
    return z80_bench_call(bench, "cls") != 0;
}

static uint64_t call_with(const struct z80_bench *bench, const char *routine, int first,
                          int second) {
    bench->cpu->de = (uint16_t)first;
    bench->cpu->hl = (uint16_t)second;
    return z80_bench_call(bench, routine);
}

/* Sets a call up, to be run an instruction at a time until `pc` is 0. */
static void enter(const struct z80_bench *bench, const char *routine) {
    bench->cpu->sp = Z80_BENCH_STACK;
    z80_push(bench->cpu, 0);
    bench->cpu->pc = z80_bench_address(bench, routine);
}

static struct bytes screen_of(const struct z80_bench *bench) {
    return (struct bytes){bench->cpu->memory + SCREEN, SCREEN_SIZE};
}

/* ---- Keywords ---- */

static void check_spelling(const struct z80_bench *bench, enum family family, uint8_t code,
                           uint8_t index) {
    struct assembly_options options = {0};
    embedded_set_family(family, bench->test->arena, &options);
    struct buffer want = {.arena = bench->test->arena};
    for (const char *at = keyword_name(family, keyword_of_code(family, code)); *at; at++) {
        const uint8_t letter = options.charset ? options.charset[(uint8_t)*at] : (uint8_t)*at;
        buffer_add_byte(&want, at[1] ? letter : letter | LAST_CHARACTER);
    }
    bench->cpu->a = index;
    call_with(bench, "text_find", 0, z80_bench_address(bench, "keyword_texts"));
    const struct bytes spelling = buffer_bytes(&want);
    CHECK_BYTES(bench->test, ((struct bytes){bench->cpu->memory + bench->cpu->hl, spelling.size}),
                spelling);
}

static void keywords_are_spelt_as_the_tokenizer_spells_them(struct test *test) {
    const char *const *roots = Z80_BENCH_NAMES("print_char");
    struct z80_bench bench;
    if (!start(test, &bench, (struct build){FAMILY_SPECTRUM, .any_text = true}, roots, 0)) return;
    for (unsigned code = 0xA5; code <= UINT8_MAX; code++)
        check_spelling(&bench, FAMILY_SPECTRUM, (uint8_t)code, (uint8_t)(code - 0xA5));
    if (!start(test, &bench, (struct build){FAMILY_ZX81, .any_text = true}, roots, 0)) return;
    for (unsigned code = 0; code <= UINT8_MAX; code++)
        if (keyword_of_code(FAMILY_ZX81, (uint8_t)code) != KEYWORD_NONE)
            check_spelling(&bench, FAMILY_ZX81, (uint8_t)code,
                           (uint8_t)(code >= 0xC0 ? code - 0xC0 : code));
}

/* ---- Registers ---- */

static void check_keeps_registers(const struct z80_bench *bench, const char *routine) {
    struct z80 *cpu = bench->cpu;
    const uint16_t iy = cpu->iy;
    cpu->ix = 0x1111, cpu->af_alt = 0x2222, cpu->bc_alt = 0x3333;
    cpu->de_alt = 0x4444, cpu->hl_alt = 0x5555;
    call_with(bench, routine, 21, 3);
    CHECK_THAT(bench->test,
               cpu->ix == 0x1111 && cpu->iy == iy && cpu->af_alt == 0x2222 &&
                   cpu->bc_alt == 0x3333 && cpu->de_alt == 0x4444 && cpu->hl_alt == 0x5555,
               "%s changed a register that it must keep", routine);
}

static void printing_keeps_the_alternate_registers(struct test *test) {
    const char *const *routines =
        Z80_BENCH_NAMES("print_begin", "print_at", "print_comma", "print_tab", "print_newline",
                        "print_char", "graphics_begin", "plot", "draw", "cls");
    for (size_t i = 0; i < COUNT_OF(spectrum_builds); i++) {
        struct z80_bench bench;
        if (!start(test, &bench, spectrum_builds[i], routines, 0)) return;
        poke(&bench, "SCR_CT", UINT8_MAX);
        for (const char *const *routine = routines; *routine; routine++) {
            bench.cpu->a = spectrum_builds[i].any_text ? 0xF9 : 'A';
            check_keeps_registers(&bench, *routine);
        }
    }
}

/* ---- The quick ways give what the small ways give ---- */

static void draw_random_lines(const struct z80_bench *bench) {
    uint64_t seed = 1;
    int x = 0, y = 0;
    for (int line = 0; line < 200; line++) {
        const uint32_t reach = line % 3 ? 9 : 176;
        const int to_x = (x + (int)(test_random(&seed) % reach)) % 256;
        const int to_y = (y + (int)(test_random(&seed) % reach)) % 176;
        z80_bench_call(bench, "graphics_begin");
        call_with(bench, "print_colour", 16, (int)(test_random(&seed) % 10));
        call_with(bench, "print_colour", 20, (int)(test_random(&seed) % 2));
        call_with(bench, "print_colour", 21, (int)(test_random(&seed) % 2));
        call_with(bench, "draw", to_x - x, to_y - y);
        x = to_x, y = to_y;
        CHECK_INT(bench->test, peek_word(bench, "COORDS"), y * 256 + x);
    }
}

static void print_random_text(const struct z80_bench *bench) {
    uint64_t seed = 2;
    for (size_t at = FONT; at < SCREEN; at++)
        bench->cpu->memory[at] = (uint8_t)test_random(&seed);
    poke_word(bench, "UDG", FONT);
    z80_bench_call(bench, "print_begin");
    for (int item = 0; item < 60; item++) {
        poke(bench, "SCR_CT", UINT8_MAX);
        call_with(bench, "print_colour", 17, item % 9);
        bench->cpu->bc = (uint16_t)(test_random(&seed) % 40);
        for (size_t at = 0; at < bench->cpu->bc; at++)
            bench->cpu->memory[TEXT + at] = (uint8_t)(' ' + test_random(&seed) % 170);
        call_with(bench, "print_string", 0, TEXT);
    }
}

static void check_same_when_compact(struct test *test, void (*run)(const struct z80_bench *)) {
    const char *const *roots =
        Z80_BENCH_NAMES("graphics_begin", "draw", "print_begin", "print_colour", "print_string");
    struct build build = {FAMILY_SPECTRUM, .any_text = true, .pokes = true};
    struct z80_bench quick, small;
    if (!start(test, &quick, build, roots, 0)) return;
    build.compact = true;
    if (!start(test, &small, build, roots, 0)) return;
    run(&quick);
    run(&small);
    CHECK_BYTES(test, screen_of(&quick), screen_of(&small));
}

static void quick_lines_are_the_checked_lines(struct test *test) {
    check_same_when_compact(test, draw_random_lines);
}

static void runs_of_text_are_the_single_characters(struct test *test) {
    check_same_when_compact(test, print_random_text);
}

/* ---- Interrupts and the picture ---- */

static void cls_survives_an_interrupt_at_any_point(struct test *test) {
    enum { INTERRUPT_STACK = 40 };
    struct z80_bench bench;
    if (!start(test, &bench, spectrum_builds[0], Z80_BENCH_NAMES("cls"), 0)) return;
    struct buffer clear = {.arena = test->arena};
    for (size_t at = 0; at < SCREEN_SIZE; at++)
        buffer_add_byte(&clear, bench.cpu->memory[SCREEN + at]);
    for (enter(&bench, "cls"); bench.cpu->pc; z80_step(bench.cpu)) {
        if (!CHECK(test, bench.cpu->sp >= SCREEN + INTERRUPT_STACK)) return;
        memset(bench.cpu->memory + bench.cpu->sp - INTERRUPT_STACK, 0xAA, INTERRUPT_STACK);
    }
    CHECK_BYTES(test, screen_of(&bench), buffer_bytes(&clear));
}

/* The display hardware runs any other byte with bit 6 set as an instruction. */
static bool zx81_picture_is_safe(const struct z80_bench *bench) {
    const uint8_t *at = bench->cpu->memory + ZX81_DISPLAY;
    for (int newlines = 0; newlines < 25; newlines += *at++ == ZX81_NEWLINE)
        if ((*at & 0x40 && *at != ZX81_NEWLINE) ||
            at > bench->cpu->memory + ZX81_DISPLAY + ZX81_DISPLAY_SIZE)
            return false;
    return true;
}

static void short_rows_can_be_shown_at_any_point(struct test *test) {
    const char *const *routines = Z80_BENCH_NAMES("scroll", "print_char", "print_at", "scroll");
    struct z80_bench bench;
    if (!start(test, &bench, (struct build){FAMILY_ZX81, .pokes = true}, routines, 0)) return;
    uint64_t seed = 3;
    for (int round = 0; round < 100; round++) {
        bench.cpu->a = 1;
        bench.cpu->de = (uint16_t)(test_random(&seed) % 21);
        bench.cpu->hl = (uint16_t)(test_random(&seed) % 32);
        for (enter(&bench, routines[round % 4]); bench.cpu->pc; z80_step(bench.cpu))
            if (!CHECK(test, zx81_picture_is_safe(&bench))) return;
    }
    CHECK(test, peek_word(&bench, "VARS") < ZX81_DISPLAY + ZX81_DISPLAY_SIZE);
    z80_bench_call(&bench, "cls");
    CHECK_INT(test, peek_word(&bench, "VARS"), ZX81_DISPLAY + ZX81_DISPLAY_SIZE);
}

/* ---- Sound ---- */

static void tone_has_the_stated_period(struct test *test) {
    static const uint16_t origins[] = {0x6000, 0x9000};
    static const int lengths[] = {0, 1, 2, 3, 4, 1019, 1642, 53000};
    for (size_t place = 0; place < COUNT_OF(origins); place++) {
        struct z80_bench bench;
        if (!start(test, &bench, spectrum_builds[0], Z80_BENCH_NAMES("tone"), origins[place]))
            return;
        for (size_t i = 0; i < COUNT_OF(lengths); i++) {
            const uint64_t one_cycle = call_with(&bench, "tone", 1, lengths[i]);
            const uint64_t period = call_with(&bench, "tone", 2, lengths[i]) - one_cycle;
            CHECK_INT(test, period, 8 * lengths[i] + 242 - 2 * (lengths[i] / 1024));
        }
    }
}

TEST_MAIN(TEST(keywords_are_spelt_as_the_tokenizer_spells_them),
          TEST(printing_keeps_the_alternate_registers), TEST(quick_lines_are_the_checked_lines),
          TEST(runs_of_text_are_the_single_characters),
          TEST(cls_survives_an_interrupt_at_any_point), TEST(short_rows_can_be_shown_at_any_point),
          TEST(tone_has_the_stated_period))
