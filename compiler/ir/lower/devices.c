/* devices.c: lowers the statements that use the screen, the keyboard and the tape. */
#include "base/spectrum_block.h"
#include "compiler/ir/lower/lowering.h"
#include "tokenizer/charset.h"

void lower_colour(struct lowering *lowering, enum service_id service, enum keyword colour,
                  const struct syntax_node *value) {
    const int32_t control_code = SPECTRUM_INK + (int32_t)colour - KEYWORD_INK;
    lowering_call(lowering, service, ir_integer(lowering->program, control_code),
                  lower_converted(lowering, CONVERT_BYTE, value));
}

static void lower_clause(struct lowering *lowering, const struct syntax_node *clause) {
    const struct syntax_node *first = clause->operands.items[0];
    if (clause->keyword == KEYWORD_AT) {
        struct ir_node *call = lower_coordinates(lowering, CALL_PRINT_AT, clause->operands.items);
        lowering_add(lowering, DO_EVALUATE)->value = call;
    } else if (clause->keyword == KEYWORD_TAB) {
        const bool zx81 = lowering->program->family == FAMILY_ZX81;
        lowering_call(lowering, CALL_PRINT_TAB,
                      lower_converted(lowering, zx81 ? CONVERT_BYTE : CONVERT_WORD, first), NULL);
    } else {
        lower_colour(lowering, CALL_PRINT_COLOUR, clause->keyword, first);
    }
}

static void lower_answer(struct lowering *lowering, const struct syntax_node *answer) {
    struct ir_node *target = lower_expression(lowering, answer->operands.items[0]);
    const enum service_id service = answer->keyword == KEYWORD_LINE ? CALL_INPUT_LINE
                                    : target->is_string             ? CALL_INPUT_STRING
                                                                    : CALL_INPUT_NUMBER;
    lowering_assign(lowering, target, ir_service(lowering->program, service, NULL, NULL));
}

static void lower_printed(struct lowering *lowering, const struct syntax_node *item) {
    struct ir_node *value = lower_expression(lowering, item);
    if (!value->is_string) {
        value = ir_node(lowering->program, IR_DIGITS, 1, value);
        value->is_string = true;
    }
    lowering_call(lowering, CALL_PRINT_STRING, value, NULL);
}

static void lower_items(struct lowering *lowering, const struct syntax_list *items) {
    for (size_t i = 0; i < items->count; i++) {
        const struct syntax_node *item = items->items[i];
        switch (item->kind) {
        case SYNTAX_SEMICOLON: break;
        case SYNTAX_COMMA: lowering_call(lowering, CALL_PRINT_COMMA, NULL, NULL); break;
        case SYNTAX_APOSTROPHE: lowering_call(lowering, CALL_PRINT_NEWLINE, NULL, NULL); break;
        case SYNTAX_STREAM:
            lowering_call(lowering, CALL_PRINT_STREAM,
                          lower_converted(lowering, CONVERT_BYTE, item->operands.items[0]), NULL);
            break;
        case SYNTAX_CLAUSE: lower_clause(lowering, item); break;
        case SYNTAX_PROMPT: lower_items(lowering, &item->operands); break;
        case SYNTAX_ANSWER: lower_answer(lowering, item); break;
        default: lower_printed(lowering, item);
        }
    }
}

static bool ends_in_separator(const struct syntax_list *items) {
    if (!items->count) return false;
    const enum syntax_kind last = items->items[items->count - 1]->kind;
    return last == SYNTAX_SEMICOLON || last == SYNTAX_COMMA || last == SYNTAX_APOSTROPHE;
}

static void begin_output(struct lowering *lowering, bool printer) {
    if (printer || lowering->program->family == FAMILY_SPECTRUM)
        lowering_call(lowering, printer ? CALL_LPRINT_BEGIN : CALL_PRINT_BEGIN, NULL, NULL);
}

static void end_output(struct lowering *lowering, bool printer) {
    if (printer && lowering->program->family == FAMILY_ZX81)
        lowering_call(lowering, CALL_PRINT_END, NULL, NULL);
}

void lower_print(struct lowering *lowering, const struct syntax_statement *statement) {
    begin_output(lowering, statement->keyword == KEYWORD_LPRINT);
    lowering->to_zx81_printer =
        statement->keyword == KEYWORD_LPRINT && lowering->program->family == FAMILY_ZX81;
    lower_items(lowering, &statement->operands);
    lowering->to_zx81_printer = false;
    /* The Spectrum ends the row before it looks at what follows the items. */
    if (!ends_in_separator(&statement->operands) &&
        (lowering->program->family == FAMILY_SPECTRUM || !statement->error))
        lowering_call(lowering, CALL_PRINT_NEWLINE, NULL, NULL);
    end_output(lowering, statement->keyword == KEYWORD_LPRINT);
}

void lower_list(struct lowering *lowering, const struct syntax_statement *statement) {
    const struct syntax_list *operands = &statement->operands;
    const size_t streams = operands->count && operands->items[0]->kind == SYNTAX_STREAM;
    lowering_warn(
        lowering,
        "compiled code has no lines, so LIST prints a copy of the source that it carries");
    begin_output(lowering, statement->keyword == KEYWORD_LLIST);
    lower_items(lowering, &(struct syntax_list){operands->items, streams, streams});
    lowering_call(lowering, CALL_LIST,
                  operands->count > streams
                      ? lower_converted(lowering, CONVERT_WORD, operands->items[streams])
                      : ir_integer(lowering->program, 0),
                  NULL);
    end_output(lowering, statement->keyword == KEYWORD_LLIST);
}

void lower_input(struct lowering *lowering, const struct syntax_statement *statement) {
    const bool spectrum = lowering->program->family == FAMILY_SPECTRUM;
    if (spectrum) lowering_call(lowering, CALL_INPUT_BEGIN, NULL, NULL);
    lower_items(lowering, &statement->operands);
    if (spectrum) lowering_call(lowering, CALL_INPUT_END, NULL, NULL);
}

void lower_graphics(struct lowering *lowering, const struct syntax_statement *statement) {
    struct ir_program *program = lowering->program;
    const enum keyword keyword = statement->keyword;
    const struct syntax_node *const *numbers = statement->operands.items;
    size_t count = statement->operands.count;
    if (program->family == FAMILY_SPECTRUM && keyword != KEYWORD_BEEP)
        lowering_call(lowering, CALL_GRAPHICS_BEGIN, NULL, NULL);
    for (; numbers[0]->kind == SYNTAX_CLAUSE; numbers++, count--)
        lower_clause(lowering, numbers[0]);

    struct ir_node *call = NULL;
    if (keyword == KEYWORD_BEEP || count == 3) {
        call = ir_wide_node(program, IR_SERVICE, count);
        call->service = keyword == KEYWORD_BEEP   ? CALL_BEEP
                        : keyword == KEYWORD_DRAW ? CALL_DRAW_ARC
                                                  : CALL_CIRCLE;
        lower_operands(lowering, numbers, count, call->operands);
    } else {
        call = lower_coordinates(lowering,
                                 keyword == KEYWORD_DRAW   ? CALL_DRAW
                                 : keyword == KEYWORD_PLOT ? CALL_PLOT
                                                           : CALL_UNPLOT,
                                 numbers);
    }
    lowering_add(lowering, DO_EVALUATE)->value = call;
}

static struct ir_node *label_at(struct ir_program *program, size_t statement) {
    struct ir_node *label = ir_node(program, IR_LABEL, 0);
    label->integer = (int32_t)statement;
    return label;
}

/* The copy on tape goes on from the next line, as the interpreter's does. */
static void save_zx81_program(struct lowering *lowering, struct ir_node *name) {
    struct ir_program *program = lowering->program;
    const uint32_t after = (uint32_t)program->statements.count + 2;
    lowering_add(lowering, DO_FORK)->jump = after;
    lowering_call(lowering, CALL_SAVE_ZX81, label_at(program, after), name);
}

/* The copy on tape starts at its LINE, or else at the top, and keeps its variables either way. */
static void save_spectrum_program(struct lowering *lowering, const struct syntax_node *clause) {
    struct ir_program *program = lowering->program;
    struct ir_variable *line = lowering_hidden(lowering, IR_SCALAR, "save", "line");
    lowering_assign(lowering, ir_read(program, line),
                    clause ? lower_converted(lowering, CONVERT_WORD, clause->operands.items[0])
                           : ir_integer(program, 0));
    const uint32_t resume = (uint32_t)program->statements.count + 3;
    lowering_add(lowering, DO_FORK)->jump = resume;
    lowering_call(lowering, CALL_SAVE_SPECTRUM, label_at(program, resume), NULL);
    lowering_add(lowering, DO_GOTO)->jump = resume + 2;
    lowering_call(lowering, CALL_RESTORE, ir_integer(program, 0), NULL);
    lowering_add(lowering, DO_GOTO_LINE)->value =
        ir_convert(program, CONVERT_WORD, ir_read(program, line));
}

/* Each of the three kinds of block has a service to save, to load and to verify, in that order. */
static enum service_id tape_service(enum service_id save, enum keyword keyword) {
    return save + (keyword == KEYWORD_SAVE ? 0 : keyword == KEYWORD_LOAD ? 1 : 2);
}

static void lower_code_block(struct lowering *lowering, enum keyword keyword,
                             const struct syntax_node *clause) {
    const bool screen = clause->keyword == KEYWORD_SCREEN;
    struct ir_node *span[] = {ir_integer(lowering->program, screen ? SPECTRUM_SCREEN_ADDRESS : 0),
                              ir_integer(lowering->program, screen ? SPECTRUM_SCREEN_BYTES : 0)};
    for (size_t i = 0; i < clause->operands.count; i++)
        span[i] = lower_converted(lowering, CONVERT_WORD, clause->operands.items[i]);
    lowering_call(lowering, tape_service(CALL_SAVE_CODE, keyword), span[0], span[1]);
}

static void lower_data_block(struct lowering *lowering, enum keyword keyword,
                             const struct syntax_node *array) {
    struct ir_node *call =
        ir_service(lowering->program, tape_service(CALL_SAVE_ARRAY, keyword), NULL, NULL);
    call->variable =
        lowering_variable(lowering, array->is_string ? IR_TEXT_VARIABLE : IR_ARRAY, array->name);
    lowering_add(lowering, DO_EVALUATE)->value = call;
}

void lower_tape(struct lowering *lowering, const struct syntax_statement *statement) {
    const enum keyword keyword = statement->keyword;
    struct ir_node *name = lower_expression(lowering, statement->operands.items[0]);
    if (lowering->program->family == FAMILY_ZX81) {
        if (keyword == KEYWORD_SAVE)
            save_zx81_program(lowering, name);
        else
            lowering_call(lowering, CALL_LOAD_ZX81, name, NULL);
        return;
    }
    const struct syntax_node *clause =
        statement->operands.count > 1 ? statement->operands.items[1] : NULL;
    lowering_call(lowering, keyword == KEYWORD_SAVE ? CALL_SAVE_NAME : CALL_LOAD_NAME, name, NULL);
    if (clause && clause->keyword == KEYWORD_DATA)
        lower_data_block(lowering, keyword, clause->operands.items[0]);
    else if (clause && clause->keyword != KEYWORD_LINE)
        lower_code_block(lowering, keyword, clause);
    else if (keyword == KEYWORD_SAVE)
        save_spectrum_program(lowering, clause);
    else
        lowering_call(lowering, tape_service(CALL_SAVE_SPECTRUM, keyword), NULL, NULL);
}
