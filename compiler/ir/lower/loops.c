/* loops.c: spells out FOR and NEXT. As in the interpreter they are tied only by their variable,
   which carries a limit, a step and the place to go back to. */
#include <string.h>

#include "compiler/ir/lower/lowering.h"

static struct ir_variable *loop_variable(struct lowering *lowering, const char *name) {
    struct ir_variable *variable = lowering_variable(lowering, IR_SCALAR, name);
    if (!variable->loop) {
        variable->limit = lowering_hidden(lowering, IR_SCALAR, name, "limit");
        variable->step = lowering_hidden(lowering, IR_SCALAR, name, "step");
        variable->loop = lowering_hidden(lowering, IR_LOOP_ADDRESS, name, "loop");
    }
    return variable;
}

static struct ir_node *loop_done(struct ir_program *program, struct ir_variable *variable) {
    return ir_node(program, IR_LOOP_DONE, 3, ir_read(program, variable),
                   ir_read(program, variable->limit), ir_read(program, variable->step));
}

static void set_loop(struct lowering *lowering, const struct ir_variable *variable,
                     struct ir_node *limit, struct ir_node *step, struct place head) {
    struct ir_program *program = lowering->program;
    struct ir_node *label = ir_node(program, IR_LABEL, 0);
    lowering_assign(lowering, ir_read(program, variable->limit), limit);
    lowering_assign(lowering, ir_read(program, variable->step), step);
    const uint32_t statement = (uint32_t)program->statements.count;
    lowering_assign(lowering, ir_read(program, variable->loop), label);
    VECTOR_PUSH(program->arena, lowering->pending, (struct pending_jump){head, statement, label});
}

/* The ZX81 looks only at the start of each line, so it passes over IF ... THEN NEXT. */
static bool find_next(const struct lowering *lowering, const char *name, struct place *place) {
    const bool any_statement = lowering->program->family == FAMILY_SPECTRUM;
    *place = (struct place){lowering->place.line, lowering->place.statement + 1};
    for (; place->line < lowering->tree->lines.count; place->line++, place->statement = 0) {
        const struct syntax_line *line = &lowering->tree->lines.items[place->line];
        for (; place->statement < (any_statement ? line->statements.count : 1);
             place->statement++) {
            const struct syntax_statement *next = &line->statements.items[place->statement];
            if (next->keyword == KEYWORD_NEXT && !next->error &&
                !strcmp(next->operands.items[0]->name, name))
                return true;
        }
    }
    return false;
}

static void skip_if_done(struct lowering *lowering, struct ir_variable *variable) {
    struct ir_program *program = lowering->program;
    const bool zx81 = program->family == FAMILY_ZX81;
    struct place next;
    const bool found = find_next(lowering, variable->name, &next);
    const bool reports_here = !found || (zx81 && next.line + 1 == lowering->tree->lines.count);
    const uint32_t index = (uint32_t)program->statements.count;
    struct ir_statement *branch = lowering_add(lowering, DO_BRANCH);
    branch->value = loop_done(program, variable);
    branch->sense = !reports_here;
    if (reports_here) {
        branch->jump = index + 2;
        lowering_report(lowering, zx81 ? REPORT_OK : REPORT_FOR_WITHOUT_NEXT);
    } else {
        next.statement++;
        VECTOR_PUSH(program->arena, lowering->pending, (struct pending_jump){next, index, NULL});
    }
}

struct search {
    const struct ir_variable *variable;
    bool found;
};

static void find_reader(struct ir_node *node, void *context) {
    struct search *search = context;
    search->found |=
        ir_variable_of(node) == search->variable || node->op == IR_FN || ir_evaluates(node);
}

void lower_for(struct lowering *lowering, const struct syntax_statement *statement) {
    struct ir_program *program = lowering->program;
    struct ir_variable *variable = loop_variable(lowering, statement->operands.items[0]->name);
    struct ir_node *values[] = {NULL, NULL, ir_integer(program, 1)};
    lower_operands(lowering, statement->operands.items + 1, statement->operands.count - 1, values);

    /* The limit and the step see the variable's old value. */
    struct search search = {variable, false};
    ir_visit(values[1], find_reader, &search);
    ir_visit(values[2], find_reader, &search);
    struct ir_variable *first =
        search.found ? lowering_hidden(lowering, IR_SCALAR, variable->name, "first") : variable;
    lowering_assign(lowering, ir_read(program, first), values[0]);
    set_loop(lowering, variable, values[1], values[2],
             (struct place){lowering->place.line, lowering->place.statement + 1});
    if (search.found)
        lowering_assign(lowering, ir_read(program, variable), ir_read(program, first));
    skip_if_done(lowering, variable);
}

void lower_next(struct lowering *lowering, const struct syntax_statement *statement) {
    struct ir_program *program = lowering->program;
    struct ir_variable *variable = loop_variable(lowering, statement->operands.items[0]->name);
    /* Report 2 if there is no such variable, and then report 1 if it is not a loop's. */
    lowering_add(lowering, DO_EVALUATE)->value = ir_read(program, variable);
    lowering_add(lowering, DO_EVALUATE)->value = ir_read(program, variable->loop);
    lowering_assign(lowering, ir_read(program, variable),
                    ir_operate(program, NUMBER_ADD, ir_read(program, variable),
                               ir_read(program, variable->step)));
    struct ir_statement *loop = lowering_add(lowering, DO_LOOP);
    loop->target = ir_read(program, variable->loop);
    loop->value = loop_done(program, variable);
}

void lower_saved_loop(struct lowering *lowering, struct ir_variable *variable,
                      const struct variable *saved) {
    struct ir_program *program = lowering->program;
    const struct place head = {ir_find_line(program, saved->loop_line),
                               saved->loop_statement ? saved->loop_statement - 1U : 0};
    /* A loop that was started by a direct command has nowhere in the program to go back to. */
    if (head.line == program->lines.count ||
        head.statement > lowering->tree->lines.items[head.line].statements.count)
        return;
    set_loop(lowering, loop_variable(lowering, variable->name), ir_number(program, saved->limit),
             ir_number(program, saved->step), head);
}
