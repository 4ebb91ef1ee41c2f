/* program.c: lowers a whole program: its definitions, its lines, and the code that starts it. */
#include <ctype.h>
#include <string.h>

#include "compiler/ir/lower/lower.h"
#include "compiler/ir/lower/lowering.h"

static void index_lines(struct lowering *lowering) {
    struct ir_program *program = lowering->program;
    uint16_t highest = 0;
    lowering->firsts = ARENA_ARRAY(program->arena, uint32_t *, lowering->tree->lines.count);
    for (size_t i = 0; i < lowering->tree->lines.count; i++) {
        const struct syntax_line *line = &lowering->tree->lines.items[i];
        if (line->number > highest) highest = line->number;
        VECTOR_PUSH(program->arena, program->lines,
                    (struct ir_line){line->number, highest, 0, line->offset});
        lowering->firsts[i] = ARENA_ARRAY(program->arena, uint32_t, line->statements.count + 1);
    }
}

typedef void statement_action(struct lowering *lowering, const struct syntax_statement *statement);

static void for_each_statement(struct lowering *lowering, statement_action *action) {
    struct place *place = &lowering->place;
    for (place->line = 0; place->line < lowering->tree->lines.count; place->line++) {
        const struct syntax_line *line = &lowering->tree->lines.items[place->line];
        for (place->statement = 0; place->statement < line->statements.count; place->statement++)
            action(lowering, &line->statements.items[place->statement]);
    }
}

/* Only the first definition of a name is ever found. */
static void declare_function(struct lowering *lowering, const struct syntax_statement *statement) {
    if (statement->keyword != KEYWORD_DEF_FN || !statement->operands.count) return;
    struct ir_program *program = lowering->program;
    const struct syntax_node *head = statement->operands.items[0];
    if (lowering_function(lowering, head)) return;
    lowering->functions_litter |=
        !statement->error && lowering_may_litter(lowering, statement->operands.items[1]);
    struct ir_function *function = ARENA_NEW(program->arena, struct ir_function);
    *function = (struct ir_function){head->name, head->is_string,
                                     (uint32_t)program->functions.count, .used = true};
    for (size_t i = 0; i < head->operands.count; i++) {
        const struct syntax_node *name = head->operands.items[i];
        struct ir_variable *parameter =
            ir_add_variable(program, name->is_string ? IR_TEXT_VARIABLE : IR_SCALAR, name->name);
        parameter->hidden = parameter->parameter = true;
        VECTOR_PUSH(program->arena, function->parameters, parameter);
    }
    VECTOR_PUSH(program->arena, program->functions, function);
}

static void define_function(struct lowering *lowering, const struct syntax_statement *statement) {
    struct ir_function *function = lowering_function(lowering, statement->operands.items[0]);
    if (function->body) return;
    if (statement->error) {
        function->body = ir_node(lowering->program, IR_FAIL, 0);
        function->body->integer = REPORT_NONSENSE;
        function->body->is_string = function->is_string;
        return;
    }
    lowering->function = function;
    lowering->follows_litter = lowering->functions_litter;
    function->body = lower_expression(lowering, statement->operands.items[1]);
    lowering->function = NULL;
    lowering->follows_litter = false;
}

static void collect_data(struct lowering *lowering, const struct syntax_statement *statement) {
    struct ir_program *program = lowering->program;
    const uint16_t line = program->lines.items[lowering->place.line].highest;
    for (size_t i = 0; i < statement->operands.count; i++) {
        struct ir_node *value = lower_expression(lowering, statement->operands.items[i]);
        VECTOR_PUSH(program->arena, program->data, (struct ir_data){line, value});
    }
    if (statement->error) VECTOR_PUSH(program->arena, program->data, (struct ir_data){line, NULL});
}

static void lower_in_place(struct lowering *lowering, const struct syntax_statement *statement) {
    struct ir_program *program = lowering->program;
    const struct place place = lowering->place;
    const uint32_t first = (uint32_t)program->statements.count;
    if (!place.statement) program->lines.items[place.line].first = first;
    if (statement->keyword == KEYWORD_DEF_FN && statement->operands.count)
        define_function(lowering, statement);
    if (statement->keyword == KEYWORD_DATA) collect_data(lowering, statement);
    lower_statement(lowering, statement);
    if (program->statements.count == first) lowering_add(lowering, DO_NOTHING);
    lowering->firsts[place.line][place.statement] = first;
    lowering->firsts[place.line][place.statement + 1] = (uint32_t)program->statements.count;

    const bool last =
        place.line + 1 == lowering->tree->lines.count &&
        place.statement + 1 == lowering->tree->lines.items[place.line].statements.count;
    if (!last) return;
    struct ir_statement *end = lowering_add(lowering, DO_REPORT);
    end->sense = program->family == FAMILY_ZX81 && statement->keyword == KEYWORD_GOSUB;
}

static void restore_variable(struct lowering *lowering, const struct variable *saved) {
    struct ir_program *program = lowering->program;
    char *name = arena_copy(program->arena, saved->name, strlen(saved->name));
    for (char *letter = name; *letter; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    if (saved->kind == VARIABLE_NUMBER || saved->kind == VARIABLE_LOOP) {
        struct ir_variable *variable = lowering_variable(lowering, IR_SCALAR, name);
        lowering_assign(lowering, ir_read(program, variable), ir_number(program, saved->value));
        if (saved->kind == VARIABLE_LOOP) lower_saved_loop(lowering, variable, saved);
        return;
    }
    struct ir_variable *variable = lowering_variable(
        lowering, saved->kind == VARIABLE_NUMBER_ARRAY ? IR_ARRAY : IR_TEXT_VARIABLE, name);
    if (variable->saved) return;
    variable->saved = arena_copy(program->arena, saved, sizeof *saved);
    lowering_add(lowering, DO_SAVED)->target = ir_read(program, variable);
}

static void begin_run(struct lowering *lowering) {
    lowering_add(lowering, DO_CLEAR);
    if (lowering->program->family == FAMILY_SPECTRUM)
        lowering_call(lowering, CALL_RESTORE, ir_integer(lowering->program, 0), NULL);
}

/* A tape with a start line goes there with its variables. Any other behaves as if RUN were typed.
 */
static void lower_tape_entry(struct lowering *lowering) {
    struct ir_program *program = lowering->program;
    const struct program *source = program->source;
    if (source->start_line == PROGRAM_NO_START) return;
    program->entry = (uint32_t)program->statements.count;
    begin_run(lowering);
    struct variable saved;
    for (size_t offset = 0;
         variables_next(program->family, source->variables, &offset, program->arena, &saved);)
        restore_variable(lowering, &saved);
    lowering_add(lowering, DO_GOTO_LINE)->value = ir_integer(program, source->start_line);
}

static void resolve_jumps(struct lowering *lowering) {
    struct ir_program *program = lowering->program;
    for (size_t i = 0; i < lowering->pending.count; i++) {
        const struct pending_jump *pending = &lowering->pending.items[i];
        const uint32_t target = lowering->firsts[pending->place.line][pending->place.statement];
        struct ir_statement *statement = &program->statements.items[pending->statement];
        if (pending->label) {
            pending->label->integer = (int32_t)target;
            VECTOR_PUSH(program->arena, statement->target->variable->heads, target);
        } else {
            statement->jump = target;
        }
    }
}

struct ir_program *lower_program(const struct program *source, const struct syntax_tree *tree,
                                 struct arena *arena) {
    struct ir_program *program = ARENA_NEW(arena, struct ir_program);
    *program =
        (struct ir_program){.arena = arena, .source = source, .family = source->machine->family};
    struct lowering lowering = {.program = program, .tree = tree};
    index_lines(&lowering);
    for_each_statement(&lowering, declare_function);
    begin_run(&lowering);
    if (program->family == FAMILY_SPECTRUM) lowering_call(&lowering, CALL_CLS, NULL, NULL);
    if (!tree->lines.count) lowering_report(&lowering, REPORT_OK);
    for_each_statement(&lowering, lower_in_place);
    lower_tape_entry(&lowering);
    resolve_jumps(&lowering);
    return program;
}
