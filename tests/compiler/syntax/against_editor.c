/* against_editor.c: puts damaged lines to the parser and to the original ROM's own syntax check,
   which must accept the same ones.

       ZX_ROMS=FOLDER build/tests/compiler/syntax/against_editor */
#include "compiler/syntax/parse.h"
#include "emulator/z80/z80.h"
#include "tests/support/random/generator.h"
#include "tests/support/rom.h"
#include "tokenizer/charset.h"
#include "tokenizer/listing.h"
#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { TRIALS = 200000, TRIALS_A_PROGRAM = 500, MAX_FAULTS = 20 };
enum { ERROR_RESTART = 8, EDIT_LINE = 0x6000, STACK_TOP = 0x7F00, MAX_TSTATES = 20000000 };

/* The ROM's entry point, and the system variables that it needs. */
static const struct editor {
    uint16_t check_line, variables, e_line, stack_bottom, stack_end, workspace;
    const char *rare_lines; /* what random programs leave out */
} editors[] = {
    [FAMILY_ZX81] = {0x0CBA, 0x4000, 0x4014, 0x401A, 0x401C, 0x401A,
                     "1 SAVE \"A\"\n2 LOAD A$\n3 LIST 1\n4 LLIST\n5 CONT\n6 COPY\n7 NEW\n"
                     "8 INPUT A$(1,2 TO )(1)\n9 IF A THEN REM\n"},
    [FAMILY_SPECTRUM] = {0x1B17, 0x5C3A, 0x5C59, 0x5C63, 0x5C65, 0x5C61,
                         "1 SAVE \"a\" LINE 1: SAVE a$ CODE 1,2\n2 LOAD a$ DATA a$(): MERGE a$\n"
                         "3 VERIFY a$ CODE 1: LOAD a$ SCREEN$\n4 LIST #1;2: LLIST\n"
                         "5 CAT : FORMAT a$: ERASE a$: MOVE a$,b$\n6 CONTINUE : COPY : NEW\n"
                         "7 INPUT #0;AT 1,b;(a'b$;);LINE a$(1),c(1)'\n8 CLEAR 1: PRINT INKEY$#1\n"
                         "9 DEF FN a$(b,c$)=c$(1,)\n"}};

struct bench {
    struct test *test;
    enum family family;
    struct z80 *cpu;
    struct bytes rom;
    uint64_t state;
};

/* A character, a keyword, or the last digit of a literal with its hidden number. */
static size_t piece_size(enum family family, struct bytes text, size_t at) {
    bool hidden =
        at + 1 + NUMBER_SIZE < text.size && text.data[at + 1] == charset_of(family)->number;
    return hidden ? 2 + NUMBER_SIZE : 1;
}

/* If the ROM accepts the line, `*stored` is that with the hidden numbers that it put in. */
static bool rom_accepts(struct bench *bench, struct bytes text, struct bytes *stored) {
    const struct editor *editor = &editors[bench->family];
    struct z80 *cpu = bench->cpu;
    memcpy(cpu->memory, bench->rom.data, bench->rom.size);
    uint16_t end = EDIT_LINE;
    for (size_t at = 0; at < text.size; at += piece_size(bench->family, text, at))
        cpu->memory[end++] = text.data[at];
    cpu->memory[end++] = charset_of(bench->family)->newline;
    z80_poke_word(cpu, editor->e_line, EDIT_LINE);
    z80_poke_word(cpu, editor->workspace, end);
    z80_poke_word(cpu, editor->stack_bottom, end);
    z80_poke_word(cpu, editor->stack_end, end);
    cpu->iy = editor->variables;
    cpu->sp = STACK_TOP;
    if (!z80_call(cpu, editor->check_line, MAX_TSTATES)) return false;
    *stored = (struct bytes){cpu->memory + EDIT_LINE,
                             z80_peek_word(cpu, editor->workspace) - EDIT_LINE - 1U};
    return true;
}

/* Null if the parser accepts the line. */
static const char *parser_fault(enum family family, struct bytes text, struct arena *arena) {
    struct buffer lines = {.arena = arena};
    buffer_add_word(&lines, 0);
    buffer_add_word(&lines, (uint16_t)(text.size + 1));
    buffer_add(&lines, text.data, text.size);
    buffer_add_byte(&lines, charset_of(family)->newline);
    struct program program = {.machine = machine_of_family(family), .lines = buffer_bytes(&lines)};
    struct diag diag = {.arena = arena};
    return syntax_check(&program, arena, &diag) ? NULL : diag.messages.items[0].text;
}

/* Whether typing the line would give its digits another meaning: as the line's number, or as part
   of a name, an exponent or a string. */
static bool digits_merge(enum family family, struct bytes text) {
    bool at_start = true, after_letter = false, in_string = false;
    for (size_t at = 0; at < text.size; at += piece_size(family, text, at)) {
        uint32_t code = charset_unicode(family, text.data[at]);
        if (text.data[at] <= charset_of(family)->space) continue;
        bool is_digit = code >= '0' && code <= '9';
        if (is_digit &&
            (at_start || ((after_letter || in_string) && piece_size(family, text, at) > 1)))
            return true;
        if (!is_digit) after_letter = code < 0x80 && isalpha((int)code);
        in_string ^= code == '"';
        at_start = false;
    }
    return false;
}

static size_t random_piece(struct bench *bench, struct bytes text) {
    size_t at = 0, goal = test_random(&bench->state) % text.size;
    while (at + piece_size(bench->family, text, at) <= goal)
        at += piece_size(bench->family, text, at);
    return at;
}

/* Drops, adds or replaces one piece. A new one comes from `donor`, or is any keyword. */
static struct bytes damaged(struct bench *bench, struct bytes text, struct bytes donor,
                            struct arena *arena) {
    struct buffer out = {.arena = arena};
    size_t at = random_piece(bench, text), from = random_piece(bench, donor);
    uint32_t kind = test_random(&bench->state) % 6;
    enum keyword keyword = KEYWORD_NONE + 1 + test_random(&bench->state) % KEYWORD_UNPLOT;
    buffer_add(&out, text.data, at);
    if (kind < 4) buffer_add(&out, donor.data + from, piece_size(bench->family, donor, from));
    if (kind == 4) buffer_add_byte(&out, keyword_code(bench->family, keyword));
    if (kind >= 2) at += piece_size(bench->family, text, at);
    buffer_add(&out, text.data + at, text.size - at);
    return buffer_bytes(&out);
}

/* Gives how many of the damaged lines the ROM accepted. */
static size_t try_program(struct bench *bench, uint64_t seed, struct arena *arena) {
    struct random_program random = random_generate(bench->family, seed, arena);
    const char *text = arena_format(arena, "%s%s", editors[bench->family].rare_lines,
                                    random_listing(&random, arena));
    struct program program;
    if (!CHECK(bench->test,
               listing_to_program(bytes_of_text(text), "random.bas", &(struct listing_options){0},
                                  arena, bench->test->diag, &program)))
        return 0;
    VECTOR(struct bytes) lines = {0};
    struct program_line line;
    for (size_t offset = 0; program_next_line(&program, &offset, &line);)
        VECTOR_PUSH(arena, lines, line.text);
    size_t accepted = 0;
    for (size_t i = 0; lines.count > 0 && i < TRIALS_A_PROGRAM; i++) {
        struct bytes donor = lines.items[test_random(&bench->state) % lines.count];
        struct bytes tried = damaged(bench, lines.items[i % lines.count], donor, arena);
        if (digits_merge(bench->family, tried)) continue;
        bool valid = rom_accepts(bench, tried, &tried);
        struct buffer shown = {.arena = arena};
        charset_decode(bench->family, tried, &shown);
        const char *fault = parser_fault(bench->family, tried, arena);
        /* After a number the ROM may take a bracket for an operator, by a register left unset. */
        if (valid && fault && (strstr(fault, "an operator") || strstr(fault, "of an array")))
            continue;
        CHECK_THAT(bench->test, !fault == valid, "the ROM %s %s", valid ? "accepts" : "refuses",
                   buffer_text(&shown));
        accepted += valid;
    }
    return accepted;
}

static void compare_with_editor(struct test *test, enum family family) {
    struct bench bench = {test, family, ARENA_NEW(test->arena, struct z80), {0}, 1};
    bench.rom = test_rom(test, family);
    if (!CHECK_THAT(test, bench.rom.size > 0, "this needs the ROMs in ZX_ROMS")) return;
    z80_watch(bench.cpu, ERROR_RESTART, ERROR_RESTART + 1, Z80_WATCH_STOP);
    size_t accepted = 0;
    for (uint64_t seed = 0; seed < TRIALS / TRIALS_A_PROGRAM && test->failures < MAX_FAULTS;
         seed++) {
        struct arena arena = {0};
        accepted += try_program(&bench, seed, &arena);
        arena_release(&arena);
    }
    printf("    the ROM accepted %zu of %d damaged lines\n", accepted, TRIALS);
}

static void accepts_what_the_zx81_does(struct test *test) {
    compare_with_editor(test, FAMILY_ZX81);
}

static void accepts_what_the_spectrum_does(struct test *test) {
    compare_with_editor(test, FAMILY_SPECTRUM);
}

TEST_MAIN(TEST(accepts_what_the_zx81_does), TEST(accepts_what_the_spectrum_does))
