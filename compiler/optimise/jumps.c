/* jumps.c: makes control flow as direct as the analysis allows. */
#include "compiler/optimise/optimise.h"

/* The ROM gives report B for a line from here on. */
enum { FIRST_INVALID_LINE = 0xF000 };

void keep_only_effects(struct ir_statement *statement) {
    statement->target = NULL;
    statement->kind =
        !statement->value || tree_is_droppable(statement->value) ? DO_NOTHING : DO_EVALUATE;
    if (statement->kind == DO_NOTHING) statement->value = NULL;
}

static void resolve_line(const struct ir_program *program, struct ir_statement *statement) {
    int32_t number = 0;
    if (!ir_is_integer(statement->value, &number)) return;
    const size_t line = ir_find_line(program, (uint32_t)number);
    statement->value = NULL;
    if (line == program->lines.count || number >= FIRST_INVALID_LINE) {
        statement->kind = DO_REPORT;
        statement->report = number >= FIRST_INVALID_LINE ? REPORT_OUT_OF_RANGE : REPORT_OK;
    } else {
        statement->kind = statement->kind == DO_GOTO_LINE ? DO_GOTO : DO_GOSUB;
        statement->jump = program->lines.items[line].first;
    }
}

static void resolve_branch(struct ir_statement *statement) {
    if (statement->kind == DO_LOOP && value_is_constant(statement->target->value) &&
        statement->target->value.low > 0) {
        statement->kind = DO_BRANCH;
        statement->jump = (uint32_t)statement->target->value.low;
        statement->target = NULL;
    }
    if (!statement->can_jump) {
        keep_only_effects(statement);
    } else if (!statement->can_fall && statement->kind == DO_BRANCH &&
               tree_is_droppable(statement->value)) {
        statement->kind = DO_GOTO;
        statement->value = NULL;
    }
}

/* Only an IF branches forward over one statement when false, and nothing else leads to what
   follows its THEN. */
static void join_if_to_goto(struct ir_program *program, size_t index) {
    struct ir_statement *branch = &program->statements.items[index], *jump = branch + 1;
    const bool is_if = !branch->sense && branch->jump == index + 2;
    if (!is_if || jump->kind != DO_GOTO || jump->line != branch->line) return;
    branch->sense = branch->can_jump = branch->can_fall = true;
    branch->jump = jump->jump;
    jump->kind = DO_NOTHING;
}

void simplify_jumps(struct ir_program *program) {
    for (size_t i = program->statements.count; i--;) {
        struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable) continue;
        if (ir_has_computed_jump(statement)) resolve_line(program, statement);
        if (statement->kind == DO_BRANCH && statement->can_jump && statement->can_fall)
            join_if_to_goto(program, i);
        if (statement->kind == DO_BRANCH || statement->kind == DO_LOOP) resolve_branch(statement);
        if (statement->kind == DO_EVALUATE) keep_only_effects(statement);
    }
}
