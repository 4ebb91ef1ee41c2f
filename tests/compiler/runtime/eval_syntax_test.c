/* The run-time evaluator accepts the same expressions as the compiler's parser. */
#include "compiler/compile.h"
#include "compiler/syntax/parse.h"
#include "emulator/emulator.h"
#include "emulator/z80/z80.h"
#include "tests/support/start.h"
#include "tests/support/test.h"
#include "tokenizer/charset.h"
#include "tokenizer/listing.h"
#include <string.h>

enum { TRIALS = 20000, LONGEST = 9, ROOM_FOR_TEXT = 64, MAX_TSTATES = 1000000, MAX_FAULTS = 10 };
enum { TYPE_NUMBER = 0, TYPE_STRING = 0xFF };

/* A compiled INPUT, stopped as it waits. */
struct bench {
    struct test *test;
    struct z80 *cpu;
    uint16_t entry, stack;
};

static bool start_bench(struct test *test, enum family family, struct bench *bench) {
    struct listing_options options = {.machine = machine_of_family(family)};
    struct program program;
    struct compilation compiled;
    if (!listing_to_program(bytes_of_text("10 INPUT A\n"), "t.bas", &options, test->arena,
                            test->diag, &program) ||
        !compile_program(&program, &(struct compile_options){0}, test->arena, test->diag,
                         &compiled))
        return false;
    struct emulator *emulator = test_start(test, &compiled.program);
    if (!emulator) return false;
    emulator_run(emulator, (struct emulator_goal){.seconds = 1});
    *bench = (struct bench){.test = test, .cpu = emulator_cpu(emulator)};
    bench->stack = bench->cpu->sp - ROOM_FOR_TEXT;
    for (size_t i = 0; i < compiled.regions.count; i++) {
        const struct code_region *region = &compiled.regions.items[i];
        if (region->routine && !strcmp(region->routine, "eval_check")) bench->entry = region->start;
    }
    return bench->entry != 0;
}

static void add_piece(enum family family, uint64_t *state, struct buffer *text) {
    static const char *const spelt[] = {
        "A", "B$", "A(", "B$(", "A1", "1", "2.5", ".", "E", "\"", "\"X\"", "(", ")", ")",
        ")", ",",  "+",  "-",   "*",  "=", "<",   " ", "$", "1",  "#",     "^", ";", "/"};
    static const enum keyword common[] = {KEYWORD_TO, KEYWORD_AND, KEYWORD_FN, KEYWORD_LEN};
    size_t choice = test_random(state) % (COUNT_OF(spelt) + COUNT_OF(common) + 4);
    if (choice < COUNT_OF(spelt)) {
        charset_encode(family, bytes_of_text(spelt[choice]), text);
        return;
    }
    choice -= COUNT_OF(spelt);
    enum keyword keyword = choice < COUNT_OF(common)
                               ? common[choice]
                               : KEYWORD_RND + test_random(state) % KEYWORD_STEP;
    if (keyword_code(family, keyword)) buffer_add_byte(text, keyword_code(family, keyword));
}

static bool evaluator_accepts(const struct bench *bench, struct bytes text, uint8_t type) {
    struct z80 *cpu = bench->cpu;
    for (size_t i = 0; i < text.size; i++)
        z80_poke(cpu, (uint16_t)(bench->stack + i), text.data[i]);
    cpu->sp = cpu->hl = bench->stack;
    cpu->bc = (uint16_t)text.size;
    cpu->a = type;
    cpu->halted = false;
    CHECK(bench->test, z80_call(cpu, bench->entry, MAX_TSTATES) > 0);
    CHECK(bench->test, cpu->hl == bench->stack && cpu->bc == text.size);
    return !(cpu->f & Z80_CARRY);
}

static void compare_with_parser(struct test *test, enum family family) {
    struct bench bench = {0};
    if (!CHECK_THAT(test, start_bench(test, family, &bench), "%s", test_messages(test))) return;
    uint64_t state = 1;
    size_t valid = 0;
    for (size_t i = 0; i < TRIALS && test->failures < MAX_FAULTS; i++) {
        struct arena arena = {0};
        struct buffer text = {.arena = &arena}, shown = {.arena = &arena};
        for (size_t pieces = 1 + i % LONGEST; pieces > 0; pieces--)
            add_piece(family, &state, &text);
        charset_decode(family, buffer_bytes(&text), &shown);
        const struct syntax_node *node =
            syntax_parse_expression(family, buffer_bytes(&text), &arena);
        for (int is_string = 0; is_string <= 1; is_string++)
            CHECK_THAT(test,
                       evaluator_accepts(&bench, buffer_bytes(&text),
                                         is_string ? TYPE_STRING : TYPE_NUMBER) ==
                           (node && node->is_string == is_string),
                       "the parser %s [%s]", node ? "accepts" : "refuses", buffer_text(&shown));
        valid += node != NULL;
        arena_release(&arena);
    }
    CHECK(test, valid > TRIALS / 50);
}

static void agrees_on_the_zx81(struct test *test) {
    compare_with_parser(test, FAMILY_ZX81);
}

static void agrees_on_the_spectrum(struct test *test) {
    compare_with_parser(test, FAMILY_SPECTRUM);
}

TEST_MAIN(TEST(agrees_on_the_zx81), TEST(agrees_on_the_spectrum))
