/* statements.c: lowers one BASIC statement to as many IR statements as it takes. */
#include "compiler/ir/lower/lowering.h"

struct ir_statement *lowering_add(struct lowering *lowering, enum ir_kind kind) {
    struct ir_program *program = lowering->program;
    struct ir_statement statement = {.kind = kind, .line = IR_NO_LINE, .reachable = true};
    if (lowering->place.line < lowering->tree->lines.count) {
        const struct syntax_statement *source = &lowering->tree->lines.items[lowering->place.line]
                                                     .statements.items[lowering->place.statement];
        statement.line = (int32_t)lowering->place.line;
        statement.number = source->number;
        statement.offset = source->offset;
    }
    VECTOR_PUSH(program->arena, program->statements, statement);
    return &program->statements.items[program->statements.count - 1];
}

void lowering_assign(struct lowering *lowering, struct ir_node *target, struct ir_node *value) {
    struct ir_statement *statement = lowering_add(lowering, DO_ASSIGN);
    statement->target = target;
    statement->value = value;
}

void lowering_call(struct lowering *lowering, enum service_id service, struct ir_node *first,
                   struct ir_node *second) {
    lowering_add(lowering, DO_EVALUATE)->value =
        ir_service(lowering->program, service, first, second);
}

void lowering_report(struct lowering *lowering, enum ir_report report) {
    lowering_add(lowering, DO_REPORT)->report = report;
}

void lowering_warn(struct lowering *lowering, const char *warning) {
    lowering_add(lowering, DO_NOTHING)->warning = warning;
}

/* The Spectrum also clears the screen and the GOSUB stack, but leaves the DATA pointer. */
static void lower_clear(struct lowering *lowering, struct ir_node *ramtop) {
    lowering_add(lowering, DO_CLEAR);
    if (lowering->program->family != FAMILY_SPECTRUM) return;
    lowering_call(lowering, CALL_CLS, NULL, NULL);
    lowering_call(lowering, CALL_CLEAR_RAMTOP, ramtop, NULL);
}

/* An operand that stands for 0 when it is left out. */
static struct ir_node *optional_word(struct lowering *lowering,
                                     const struct syntax_statement *statement) {
    if (!statement->operands.count) return ir_integer(lowering->program, 0);
    return lower_converted(lowering, CONVERT_WORD, statement->operands.items[0]);
}

/* The same, kept aside while the variables that it may name are cleared. */
static struct ir_node *word_that_outlives_clear(struct lowering *lowering,
                                                const struct syntax_statement *statement) {
    struct ir_program *program = lowering->program;
    struct ir_node *word = optional_word(lowering, statement);
    if (word->op == IR_NUMBER || word->operands[0]->op == IR_NUMBER) return word;
    lowering_call(lowering, CALL_HOLD, word, NULL);
    return ir_convert(program, CONVERT_WORD, ir_service(program, CALL_HELD, NULL, NULL));
}

static void lower_run(struct lowering *lowering, const struct syntax_statement *statement) {
    struct ir_program *program = lowering->program;
    struct ir_node *line = word_that_outlives_clear(lowering, statement);
    if (program->family == FAMILY_SPECTRUM)
        lowering_call(lowering, CALL_RESTORE, ir_integer(program, 0), NULL);
    lower_clear(lowering, ir_integer(program, 0));
    lowering_add(lowering, DO_GOTO_LINE)->value = line;
}

static void lower_if(struct lowering *lowering, const struct syntax_statement *statement) {
    struct ir_program *program = lowering->program;
    struct ir_node *condition = lower_expression(lowering, statement->operands.items[0]);
    const uint32_t index = (uint32_t)program->statements.count;
    struct ir_statement *branch = lowering_add(lowering, DO_BRANCH);
    branch->value = condition;
    const struct place next_line = {lowering->place.line + 1, 0};
    if (next_line.line < lowering->tree->lines.count) {
        VECTOR_PUSH(program->arena, lowering->pending,
                    (struct pending_jump){next_line, index, NULL});
        return;
    }
    /* The program's last report names the IF. */
    branch->sense = true;
    branch->jump = index + 2;
    lowering_report(lowering, REPORT_OK);
}

static void fail_if_named(struct ir_node *node, void *variable) {
    if (ir_variable_of(node) != variable) return;
    *node = (struct ir_node){IR_FAIL, node->is_string, .integer = REPORT_NO_VARIABLE};
}

/* The ROM deletes the old array before it works out the bounds. */
static void lower_dim(struct lowering *lowering, const struct syntax_node *array) {
    struct ir_node *bounds = ir_wide_node(lowering->program, IR_ELEMENT, array->operands.count);
    bounds->is_string = array->is_string;
    bounds->variable =
        lowering_variable(lowering, array->is_string ? IR_TEXT_VARIABLE : IR_ARRAY, array->name);
    for (size_t i = 0; i < bounds->count; i++) {
        if (array->operands.items[i]->kind == SYNTAX_RANGE) {
            lowering_report(lowering, REPORT_NONSENSE);
            return;
        }
        bounds->operands[i] = lower_converted(lowering, CONVERT_WORD, array->operands.items[i]);
        ir_visit(bounds->operands[i], fail_if_named, bounds->variable);
    }
    lowering_add(lowering, DO_DIM)->target = bounds;
}

static void lower_read(struct lowering *lowering, const struct syntax_list *targets) {
    for (size_t i = 0; i < targets->count; i++) {
        struct ir_node *target = lower_expression(lowering, targets->items[i]);
        lowering_assign(lowering, target,
                        ir_service(lowering->program,
                                   target->is_string ? CALL_READ_STRING : CALL_READ_NUMBER, NULL,
                                   NULL));
    }
}

static void lower_poke_or_out(struct lowering *lowering, const struct syntax_statement *statement) {
    struct ir_node *pair[2];
    lower_operands(lowering, statement->operands.items, 2, pair);
    struct ir_node *address = ir_convert(lowering->program, CONVERT_WORD, pair[0]);
    struct ir_node *byte = ir_convert(lowering->program, CONVERT_SIGNED_BYTE, pair[1]);
    if (statement->keyword == KEYWORD_OUT) {
        lowering_call(lowering, CALL_OUT, address, byte);
        return;
    }
    struct ir_statement *poke = lowering_add(lowering, DO_POKE);
    poke->target = address;
    poke->value = byte;
}

static void lower_unfaithful(struct lowering *lowering, enum keyword keyword) {
    switch (keyword) {
    case KEYWORD_MERGE:
        lowering_warn(
            lowering,
            "a compiled program cannot take in more lines, so MERGE stops it with report C");
        lowering_report(lowering, REPORT_NONSENSE);
        break;
    case KEYWORD_CONTINUE:
        lowering_warn(lowering, "a compiled program has no earlier stop to continue from, so this "
                                "goes to the first line");
        lowering_add(lowering, DO_GOTO_LINE)->value = ir_integer(lowering->program, 0);
        break;
    case KEYWORD_SPECTRUM:
    case KEYWORD_PLAY:
        lowering_warn(
            lowering,
            "this is a statement of the 128K machines; as on a 48K Spectrum, it gives report C");
        lowering_report(lowering, REPORT_NONSENSE);
        break;
    default:
        lowering_warn(lowering,
                      "this needs Interface 1; as on a Spectrum without one, it gives report O");
        lowering_report(lowering, REPORT_INVALID_STREAM);
    }
}

/* The statements that only hand their operands to the machine or to the runtime. */
static void lower_service(struct lowering *lowering, const struct syntax_statement *statement) {
    const struct syntax_node *const *operands = statement->operands.items;
    const enum keyword keyword = statement->keyword;
    switch (keyword) {
    case KEYWORD_RESTORE:
        lowering_call(lowering, CALL_RESTORE, optional_word(lowering, statement), NULL);
        break;
    case KEYWORD_RANDOMIZE:
        lowering_call(lowering, CALL_RANDOMIZE, optional_word(lowering, statement), NULL);
        break;
    case KEYWORD_PAUSE:
        lowering_call(lowering, CALL_PAUSE, optional_word(lowering, statement), NULL);
        break;
    case KEYWORD_POKE:
    case KEYWORD_OUT: lower_poke_or_out(lowering, statement); break;
    case KEYWORD_PRINT:
    case KEYWORD_LPRINT: lower_print(lowering, statement); break;
    case KEYWORD_LIST:
    case KEYWORD_LLIST: lower_list(lowering, statement); break;
    case KEYWORD_INPUT: lower_input(lowering, statement); break;
    case KEYWORD_PLOT:
    case KEYWORD_UNPLOT:
    case KEYWORD_DRAW:
    case KEYWORD_CIRCLE:
    case KEYWORD_BEEP: lower_graphics(lowering, statement); break;
    case KEYWORD_SAVE:
    case KEYWORD_LOAD:
    case KEYWORD_VERIFY: lower_tape(lowering, statement); break;
    case KEYWORD_BORDER:
    case KEYWORD_CLOSE:
        lowering_call(lowering, keyword == KEYWORD_BORDER ? CALL_BORDER : CALL_CLOSE,
                      lower_converted(lowering, CONVERT_BYTE, operands[0]), NULL);
        break;
    case KEYWORD_OPEN: {
        struct ir_node *stream = lower_converted(lowering, CONVERT_BYTE, operands[0]);
        lowering_call(lowering, CALL_OPEN, stream, lower_expression(lowering, operands[1]));
        break;
    }
    case KEYWORD_CLS: lowering_call(lowering, CALL_CLS, NULL, NULL); break;
    case KEYWORD_SCROLL: lowering_call(lowering, CALL_SCROLL, NULL, NULL); break;
    case KEYWORD_COPY: lowering_call(lowering, CALL_COPY, NULL, NULL); break;
    case KEYWORD_FAST: lowering_call(lowering, CALL_FAST, NULL, NULL); break;
    case KEYWORD_SLOW: lowering_call(lowering, CALL_SLOW, NULL, NULL); break;
    case KEYWORD_NEW: lowering_call(lowering, CALL_NEW, NULL, NULL); break;
    default: lower_unfaithful(lowering, keyword);
    }
}

static void lower_valid(struct lowering *lowering, const struct syntax_statement *statement) {
    const struct syntax_node *const *operands = statement->operands.items;
    const enum keyword keyword = statement->keyword;
    if (keyword_role(keyword) == ROLE_COLOUR) {
        lower_colour(lowering, CALL_SET_COLOUR, keyword, operands[0]);
        return;
    }
    switch (keyword) {
    case KEYWORD_NONE:
    case KEYWORD_REM:
    case KEYWORD_DATA:
    case KEYWORD_DEF_FN: break;
    case KEYWORD_LET: {
        struct ir_node *target = lower_expression(lowering, operands[0]);
        lowering_assign(lowering, target, lower_expression(lowering, operands[1]));
        break;
    }
    case KEYWORD_IF: lower_if(lowering, statement); break;
    case KEYWORD_FOR: lower_for(lowering, statement); break;
    case KEYWORD_NEXT: lower_next(lowering, statement); break;
    case KEYWORD_GOTO:
    case KEYWORD_GOSUB: {
        struct ir_node *line = optional_word(lowering, statement);
        lowering_add(lowering, keyword == KEYWORD_GOTO ? DO_GOTO_LINE : DO_GOSUB_LINE)->value =
            line;
        break;
    }
    case KEYWORD_RETURN: lowering_add(lowering, DO_RETURN); break;
    case KEYWORD_STOP: lowering_report(lowering, REPORT_STOP); break;
    case KEYWORD_RUN: lower_run(lowering, statement); break;
    case KEYWORD_CLEAR: lower_clear(lowering, word_that_outlives_clear(lowering, statement)); break;
    case KEYWORD_DIM: lower_dim(lowering, operands[0]); break;
    case KEYWORD_READ: lower_read(lowering, &statement->operands); break;
    default: lower_service(lowering, statement);
    }
}

void lower_statement(struct lowering *lowering, const struct syntax_statement *statement) {
    /* The interpreter steps over these two without reading them. */
    const bool faulty = statement->error && statement->keyword != KEYWORD_DATA &&
                        statement->keyword != KEYWORD_DEF_FN;
    if (!faulty || statement->operands.count) lower_valid(lowering, statement);
    if (!faulty) return;
    lowering_warn(lowering, arena_format(lowering->program->arena,
                                         "%s; reaching this gives report C", statement->error));
    lowering_report(lowering, REPORT_NONSENSE);
}
