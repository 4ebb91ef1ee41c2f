/* Arbitrary bytes survive listing and building. ROUND_TRIPS sets how many programs are tried. */
#include <string.h>

#include "base/utf8.h"
#include "tests/support/listing.h"
#include "tokenizer/charset.h"
#include "tokenizer/directives/block.h"
#include "tokenizer/image.h"
#include "tokenizer/port.h"
#include "tokenizer/renumber.h"
#include "tokenizer/variables.h"

struct maker {
    struct arena *arena;
    enum family family;
    uint64_t seed;
};

static uint32_t below(struct maker *maker, uint32_t limit) {
    return test_random(&maker->seed) % limit;
}

static void add_noise(struct maker *maker, size_t size, struct buffer *out) {
    const bool sparse = !below(maker, 3);
    while (size--)
        buffer_add_byte(out, sparse && below(maker, 3) ? 0 : (uint8_t)below(maker, 256));
}

static struct bytes noise(struct maker *maker, size_t size) {
    struct buffer out = {.arena = maker->arena};
    add_noise(maker, size, &out);
    return (struct bytes){(const uint8_t *)buffer_text(&out), out.size};
}

/* Pure noise is rarely ambiguous, so most of a line is made of what could be misread. */
static void add_fragment(struct maker *maker, struct buffer *text) {
    static const char *const fragments[] = {
        "a",  "T",  "at", "PI", "to", "COST", "int", "REM", "E",   "0x", "1",
        "10", ".5", "1E", " ",  "\"", "\"\"", "(",   ")",   ",",   ":",  "$",
        "=",  "<",  ">",  "*",  "+",  "-",    "@a:", "\\",  "{A}", "#",  "%"};
    static const enum keyword keywords[] = {KEYWORD_LET,   KEYWORD_DEF_FN, KEYWORD_BIN, KEYWORD_REM,
                                            KEYWORD_INPUT, KEYWORD_THEN,   KEYWORD_PI,  KEYWORD_TO};
    const uint32_t choice = below(maker, 12);
    if (choice < 7) {
        charset_encode(maker->family, bytes_of_text(fragments[below(maker, COUNT_OF(fragments))]),
                       text);
    } else if (choice < 9) {
        buffer_add_byte(text,
                        keyword_code(maker->family, keywords[below(maker, COUNT_OF(keywords))]));
    } else if (choice < 10) {
        buffer_add_byte(text, charset_of(maker->family)->number);
        add_noise(maker, NUMBER_SIZE, text);
    } else {
        add_noise(maker, below(maker, 30) ? 1 : 60, text);
    }
}

static struct bytes make_lines(struct maker *maker, bool damaged) {
    struct buffer lines = {.arena = maker->arena};
    for (uint32_t count = 1 + below(maker, 8), number = below(maker, 2); count--; number += 10) {
        struct buffer text = {.arena = maker->arena};
        for (uint32_t size = below(maker, 14); size--;)
            add_fragment(maker, &text);
        program_add_line(maker->family, (uint16_t)number, buffer_bytes(&text), &lines);
    }
    for (uint32_t count = damaged ? below(maker, 8) : 0; count--;)
        lines.data[below(maker, (uint32_t)lines.size)] = (uint8_t)below(maker, 256);
    if (damaged && !below(maker, 4)) lines.size = below(maker, (uint32_t)lines.size);
    return buffer_bytes(&lines);
}

static struct bytes make_variables(struct maker *maker) {
    static const uint16_t dimensions[] = {3, 4};
    struct buffer area = {.arena = maker->arena};
    for (uint32_t count = below(maker, 5); count--;) {
        struct variable variable = {.kind = below(maker, 5), .name = "q"};
        const bool array = variable.kind >= VARIABLE_NUMBER_ARRAY;
        variable.dimensions = dimensions;
        variable.dimension_count = array ? COUNT_OF(dimensions) : 0;
        variable.data =
            noise(maker, variable.kind == VARIABLE_NUMBER_ARRAY ? 12 * NUMBER_SIZE : 12);
        memcpy(&variable.value, variable.data.data, NUMBER_SIZE);
        variable.loop_line = word_at(variable.data.data);
        variables_add(maker->family, &variable, &area);
    }
    if (!below(maker, 4)) add_noise(maker, 9, &area);
    return buffer_bytes(&area);
}

static struct program make_program(struct maker *maker, bool damaged) {
    struct program program = {.machine = machine_of_family(maker->family), .ram_kb = 16};
    program.name = noise(maker, below(maker, SPECTRUM_NAME_SIZE + 1));
    program.lines = make_lines(maker, damaged);
    program.variables = make_variables(maker);
    program.start_line = below(maker, 2) ? (int32_t)below(maker, 50) : PROGRAM_NO_START;
    if (maker->family == FAMILY_ZX81 && damaged) {
        program.display = noise(maker, below(maker, 40));
        program.system_variables = noise(maker, ZX81_SYSTEM_SIZE);
    }
    return program;
}

static struct block_list tape_of(const struct program *program, struct other_blocks blocks,
                                 struct arena *arena) {
    struct block_list tape = {0};
    for (size_t i = 0; i < blocks.before.count; i++)
        VECTOR_PUSH(arena, tape, blocks.before.items[i]);
    block_add_program(program, arena, &tape);
    for (size_t i = 0; i < blocks.after.count; i++)
        VECTOR_PUSH(arena, tape, blocks.after.items[i]);
    return tape;
}

static bool is_printable(struct bytes text) {
    for (size_t at = 0; at < text.size;) {
        const uint32_t unicode = utf8_next(text, &at);
        if ((unicode < ' ' && unicode != '\n') || unicode == 0x7F || unicode == UTF8_INVALID)
            return false;
    }
    return true;
}

static bool survives(struct test *test, struct maker *maker, enum dialect dialect) {
    struct diag diag = {.arena = maker->arena};
    const struct program program =
        make_program(maker, dialect == DIALECT_FERRIC && below(maker, 2));
    struct list_request request = {program.machine, &program, .dialect = dialect};
    if (!below(maker, 4)) {
        const struct program second = make_program(maker, true);
        VECTOR_PUSH(maker->arena, request.blocks.before, noise(maker, below(maker, 20)));
        block_add_program(&second, maker->arena, &request.blocks.after);
    }
    struct buffer text = {.arena = maker->arena};
    list_tape(&request, &diag, &text);
    struct listing listing;
    struct program built;
    struct other_blocks blocks;
    bool same = listing_read(buffer_bytes(&text), "t", &(struct listing_options){0}, maker->arena,
                             &diag, &listing) &&
                listing_tokenize(&listing, NULL, maker->arena, &diag, &built, &blocks);
    if (same) {
        const struct block_list got = tape_of(&built, blocks, maker->arena);
        const struct block_list want = tape_of(&program, request.blocks, maker->arena);
        same = got.count == want.count;
        for (size_t i = 0; same && i < want.count; i++)
            same = bytes_equal(got.items[i], want.items[i]);
    }
    struct buffer messages = {.arena = maker->arena};
    diag_render(&diag, &messages);
    return CHECK_THAT(test, same && !messages.size && is_printable(buffer_bytes(&text)), "%s%s",
                      buffer_text(&text), buffer_text(&messages));
}

/* The number of whole lines, or SIZE_MAX if there is anything else. */
static size_t count_lines(const struct program *program) {
    struct program_line line;
    size_t count = 0;
    size_t offset = 0;
    while (program_next_line(program, &offset, &line))
        count++;
    return offset == program->lines.size ? count : SIZE_MAX;
}

static bool keeps_its_lines(struct test *test, struct maker *maker, enum dialect dialect) {
    struct diag diag = {.arena = maker->arena};
    struct program program = make_program(maker, false);
    const size_t count = count_lines(&program);
    struct buffer text = {.arena = maker->arena};
    struct buffer renumbered = {.arena = maker->arena};
    list_tape(&(struct list_request){program.machine, &program, .dialect = dialect}, &diag, &text);
    const struct listing_options options = {0};
    struct listing listing;
    struct program built;
    const bool same =
        listing_read(buffer_bytes(&text), "t", &options, maker->arena, &diag, &listing) &&
        renumber_listing(&listing, (struct numbering){100, 7}, &diag, &renumbered) &&
        listing_to_program(buffer_bytes(&renumbered), "t", &options, maker->arena, &diag, &built) &&
        count_lines(&built) == count;
    const enum family other = maker->family == FAMILY_ZX81 ? FAMILY_SPECTRUM : FAMILY_ZX81;
    port_program(&program, machine_of_family(other), maker->arena, &diag);
    const size_t ported = count_lines(&program);
    return CHECK_THAT(test, same && ported >= count && ported != SIZE_MAX, "%s",
                      buffer_text(&text));
}

static void try_many(struct test *test, bool (*holds)(struct test *, struct maker *, enum dialect),
                     enum family family, enum dialect dialect, size_t share) {
    const size_t count = test_setting("ROUND_TRIPS", 1000) / share;
    bool held = true;
    for (size_t seed = 1; seed <= count && held; seed++) {
        struct arena arena = {0};
        held = holds(test, &(struct maker){&arena, family, seed}, dialect);
        arena_release(&arena);
    }
}

static void any_zx81_tape_survives(struct test *test) {
    try_many(test, survives, FAMILY_ZX81, DIALECT_FERRIC, 1);
}

static void any_spectrum_tape_survives(struct test *test) {
    try_many(test, survives, FAMILY_SPECTRUM, DIALECT_FERRIC, 1);
}

static void any_whole_lines_survive_in_dialects_that_write_bytes(struct test *test) {
    try_many(test, survives, FAMILY_ZX81, DIALECT_ZMAKEBAS, 10);
    try_many(test, survives, FAMILY_ZX81, DIALECT_EIGHTYONE, 10);
    try_many(test, survives, FAMILY_SPECTRUM, DIALECT_ZMAKEBAS, 10);
    try_many(test, survives, FAMILY_SPECTRUM, DIALECT_EIGHTYONE, 10);
    try_many(test, survives, FAMILY_SPECTRUM, DIALECT_BASIN, 10);
}

static void any_lines_can_be_renumbered_and_ported(struct test *test) {
    try_many(test, keeps_its_lines, FAMILY_ZX81, DIALECT_FERRIC, 5);
    try_many(test, keeps_its_lines, FAMILY_SPECTRUM, DIALECT_FERRIC, 5);
}

static void oddities_stay_readable(struct test *test) {
    static const char text[] =
        "#! order kept\n0 REM \\{INK 2}a␣\n5 ␣ GO TO 10\\{NUMBER 20}\n"
        "5 LET PI=\\{PI}+PI\n3 CLS\\{NO NEWLINE}\n#! bytes\n#! + 0000: FF 0D\n"
        "7 RUN 1\\{NO NUMBER}\n";
    CHECK_TEXT(test, test_relist(test, MACHINE_SPECTRUM, text), text);
}

TEST_MAIN(TEST(any_zx81_tape_survives), TEST(any_spectrum_tape_survives),
          TEST(any_whole_lines_survive_in_dialects_that_write_bytes),
          TEST(any_lines_can_be_renumbered_and_ported), TEST(oddities_stay_readable))
