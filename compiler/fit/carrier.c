#include "compiler/fit/carrier.h"

#include "base/zx81_block.h"
#include "tokenizer/charset.h"
#include "tokenizer/image.h"
#include "tokenizer/keyword.h"
#include "tokenizer/variables.h"

enum {
    LIST_STOPPER = 2,
    START_LINE_SIZE =
        PROGRAM_LINE_HEADER + 2 + 5 + 1 + NUMBER_SIZE + 1, /* RAND USR, five digits, the number */
    BASIC_WORKSPACE = 64, /* for the edit line, and for machine code that uses the calculator */
    STRING_HEADER = 3,
    /* Offsets among the ZX81's saved system variables. */
    SAVED_CURRENT_LINE = 0x400A - ZX81_IMAGE_START,
    SAVED_COLUMN = ZX81_S_POSN,
    SAVED_LINE = SAVED_COLUMN + 1
};

/* Whether the tape starts itself with something on the screen, or with PRINT away from the top. */
static bool shows_something(const struct program *source) {
    if (source->start_line == PROGRAM_NO_START || !source->system_variables.size) return false;
    const struct charset *charset = charset_of(FAMILY_ZX81);
    for (size_t i = 0; i < source->display.size; i++)
        if (source->display.data[i] != charset->space &&
            source->display.data[i] != charset->newline)
            return true;
    return source->system_variables.data[SAVED_LINE] != ZX81_ROWS ||
           source->system_variables.data[SAVED_COLUMN] != ZX81_COLUMNS + 1;
}

struct carrier carrier_plan(const struct program *source, size_t kept_size, bool carries_state) {
    struct carrier carrier = {.source = source, .kept = {source->lines.data, kept_size}};
    struct program_line line;
    for (size_t offset = 0; offset < kept_size && program_next_line(source, &offset, &line);)
        if (line.number > carrier.code_line && line.number < PROGRAM_LAST_LINE - 1)
            carrier.code_line = line.number;
    carrier.start_line = ++carrier.code_line + 1U;
    carrier.code_address = (uint16_t)(source->machine->program_start + kept_size +
                                      PROGRAM_LINE_HEADER + 1 + LIST_STOPPER);
    carrier.keeps_screen =
        source->machine->family == FAMILY_ZX81 && (carries_state || shows_something(source));
    return carrier;
}

uint32_t carrier_tail_size(const struct carrier *carrier) {
    return 1 + START_LINE_SIZE +
           (carrier->source->machine->family == FAMILY_ZX81 ? ZX81_DISPLAY_SIZE : 0) +
           BASIC_WORKSPACE;
}

/* LIST takes the first two bytes for the end of the line and then of the program. */
static void add_code_line(const struct carrier *carrier, struct bytes code, struct buffer *lines) {
    const enum family family = carrier->source->machine->family;
    const uint8_t newline = charset_of(family)->newline;
    struct buffer text = {.arena = lines->arena};
    buffer_add(&text,
               (const uint8_t[]){keyword_code(family, KEYWORD_REM), newline,
                                 family == FAMILY_ZX81 ? newline : 0x80},
               1 + LIST_STOPPER);
    buffer_add(&text, code.data, code.size);
    program_add_line(family, carrier->code_line, buffer_bytes(&text), lines);
}

static void add_start_line(const struct carrier *carrier, struct buffer *lines) {
    const enum family family = carrier->source->machine->family;
    struct buffer text = {.arena = lines->arena};
    buffer_add_byte(&text, keyword_code(family, KEYWORD_RANDOMIZE));
    buffer_add_byte(&text, keyword_code(family, KEYWORD_USR));
    charset_encode(family, bytes_of_text(arena_format(lines->arena, "%05u", carrier->code_address)),
                   &text);
    buffer_add_byte(&text, charset_of(family)->number);
    buffer_add(&text, number_from_integer(family, carrier->code_address).bytes, NUMBER_SIZE);
    program_add_line(family, carrier->start_line, buffer_bytes(&text), lines);
}

/* With `whole` rows, the source's picture; otherwise an empty display that start-up expands. */
static struct bytes zx81_display(struct bytes picture, bool whole, struct arena *arena) {
    const uint8_t newline = charset_of(FAMILY_ZX81)->newline;
    struct buffer display = {.arena = arena};
    buffer_add_byte(&display, newline);
    for (size_t row = 0, at = 1; row < ZX81_ROWS; row++, at++) {
        uint8_t *cells = buffer_extend(&display, whole ? ZX81_COLUMNS : 0);
        for (size_t column = 0; at < picture.size && picture.data[at] != newline; at++, column++)
            if (whole && column < ZX81_COLUMNS) cells[column] = picture.data[at];
        buffer_add_byte(&display, newline);
    }
    return buffer_bytes(&display);
}

static void add_zx81_screen(const struct carrier *carrier, struct program *program,
                            struct arena *arena) {
    const struct program *source = carrier->source;
    const bool shown = shows_something(source);
    program->display =
        zx81_display(shown ? source->display : (struct bytes){0}, carrier->keeps_screen, arena);
    if (!source->system_variables.size) return;
    uint8_t *variables =
        arena_copy(arena, source->system_variables.data, source->system_variables.size);
    word_put(variables + SAVED_CURRENT_LINE, 0); /* or the editor would hunt for it past the code */
    if (!shown) {
        variables[SAVED_LINE] = ZX81_ROWS;
        variables[SAVED_COLUMN] = ZX81_COLUMNS + 1;
    }
    program->system_variables.data = variables;
}

/* The state goes on tape as one string variable, as saving.asm describes. */
static struct bytes state_variable(const struct program *program, struct bytes state,
                                   uint32_t address, struct arena *arena) {
    const enum family family = program->machine->family;
    const size_t start = program->machine->program_start + program->lines.size +
                         program->display.size + STRING_HEADER;
    struct buffer text = {.arena = arena}, area = {.arena = arena};
    buffer_extend(&text, address - start);
    buffer_add(&text, state.data, state.size);
    variables_add(family,
                  &(struct variable){VARIABLE_STRING, family == FAMILY_ZX81 ? "Z" : "z",
                                     .data = buffer_bytes(&text)},
                  &area);
    return buffer_bytes(&area);
}

struct program carrier_build(const struct carrier *carrier, struct bytes code, struct bytes state,
                             uint32_t state_address, struct arena *arena) {
    struct buffer lines = {.arena = arena};
    buffer_add(&lines, carrier->kept.data, carrier->kept.size);
    add_code_line(carrier, code, &lines);
    add_start_line(carrier, &lines);
    struct program program = *carrier->source;
    program.lines = buffer_bytes(&lines);
    program.start_line = carrier->start_line;
    program.variables = (struct bytes){0};
    program.source = NULL;
    if (program.machine->family == FAMILY_ZX81) add_zx81_screen(carrier, &program, arena);
    if (state.size) program.variables = state_variable(&program, state, state_address, arena);
    return program;
}
