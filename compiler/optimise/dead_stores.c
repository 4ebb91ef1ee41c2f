/* dead_stores.c: liveness, and removing the assignments that it shows to be useless. Most are the
   limit, step and address of loops whose NEXT has them as constants. */
#include <string.h>

#include "compiler/optimise/optimise.h"

enum { WORD_BITS = 64 };

/* A set is `words` words, with a bit for each variable. */
struct liveness {
    struct ir_program *program;
    size_t words;
    uint64_t *before; /* each statement */
    uint64_t *current;
    uint64_t *named;    /* what the evaluator can read */
    uint64_t *shared;   /* what DEF FN bodies and DATA items read */
    uint64_t *returned; /* live after some GOSUB */
    uint64_t *computed; /* live at some target of a computed jump */
};

static uint64_t *new_sets(const struct liveness *liveness, size_t count) {
    return ARENA_ARRAY(liveness->program->arena, uint64_t, count * liveness->words);
}

static uint64_t *live_before(const struct liveness *liveness, size_t statement) {
    return liveness->before + statement * liveness->words;
}

static uint64_t bit_of(const struct ir_variable *variable) {
    return UINT64_C(1) << variable->index % WORD_BITS;
}

static bool add_all(const struct liveness *liveness, uint64_t *set, const uint64_t *more) {
    uint64_t added = 0;
    for (size_t i = 0; i < liveness->words; i++) {
        added |= more[i] & ~set[i];
        set[i] |= more[i];
    }
    return added;
}

static void note_read(struct ir_node *node, void *context) {
    const struct liveness *liveness = context;
    const struct ir_variable *variable = ir_variable_of(node);
    if (variable) liveness->current[variable->index / WORD_BITS] |= bit_of(variable);
    if (node->op == IR_FN || ir_is_read(node))
        add_all(liveness, liveness->current, liveness->shared);
    if (ir_evaluates(node)) add_all(liveness, liveness->current, liveness->named);
}

static void gather_successors(struct liveness *liveness, size_t index) {
    const struct ir_statement *statement = &liveness->program->statements.items[index];
    uint64_t *live = memset(liveness->current, 0, liveness->words * sizeof *live);
    if (ir_falls_through(statement)) add_all(liveness, live, live_before(liveness, index + 1));
    if (ir_has_jump(statement)) add_all(liveness, live, live_before(liveness, statement->jump));
    if (statement->kind == DO_RETURN) add_all(liveness, live, liveness->returned);
    if (ir_has_computed_jump(statement)) add_all(liveness, live, liveness->computed);
    for (size_t i = 0; statement->kind == DO_LOOP && i < statement->target->variable->heads.count;
         i++)
        add_all(liveness, live, live_before(liveness, statement->target->variable->heads.items[i]));
}

/* Whether the statement replaces all of its variable, with no regard to what it held. */
static bool replaces(const struct ir_statement *statement) {
    return statement->kind == DO_DIM || statement->kind == DO_SAVED ||
           (statement->kind == DO_ASSIGN && statement->target->op == IR_VARIABLE);
}

/* Needs the successors gathered. */
static bool is_dead(const struct liveness *liveness, const struct ir_statement *statement) {
    if (!replaces(statement) || statement->kind == DO_DIM) return false;
    const struct ir_variable *variable = statement->target->variable;
    return !(liveness->current[variable->index / WORD_BITS] & bit_of(variable));
}

static bool update(struct liveness *liveness, size_t index) {
    const struct ir_statement *statement = &liveness->program->statements.items[index];
    gather_successors(liveness, index);
    const bool vanishes =
        is_dead(liveness, statement) && (!statement->value || tree_is_droppable(statement->value));
    if (statement->kind == DO_CLEAR)
        memset(liveness->current, 0, liveness->words * sizeof *liveness->current);
    if (replaces(statement)) {
        const struct ir_node *target = statement->target;
        liveness->current[target->variable->index / WORD_BITS] &= ~bit_of(target->variable);
        for (size_t i = 0; i < target->count; i++)
            ir_visit(target->operands[i], note_read, liveness);
    } else {
        ir_visit(statement->target, note_read, liveness);
    }
    if (!vanishes) ir_visit(statement->value, note_read, liveness);

    bool changed = add_all(liveness, live_before(liveness, index), liveness->current);
    if (statement->computed_target)
        changed |= add_all(liveness, liveness->computed, liveness->current);
    if (ir_is_gosub(statement))
        changed |= add_all(liveness, liveness->returned, live_before(liveness, index + 1));
    return changed;
}

static void remove_store(struct ir_statement *statement) {
    if (statement->kind == DO_SAVED) statement->target->variable->saved = NULL;
    keep_only_effects(statement);
}

void remove_dead_stores(struct ir_program *program) {
    struct liveness liveness = {.program = program,
                                .words = program->variables.count / WORD_BITS + 1};
    liveness.before = new_sets(&liveness, program->statements.count);
    liveness.named = new_sets(&liveness, 1);
    liveness.returned = new_sets(&liveness, 1);
    liveness.computed = new_sets(&liveness, 1);
    for (size_t i = 0; i < program->variables.count; i++)
        if (!program->variables.items[i]->hidden)
            liveness.named[i / WORD_BITS] |= bit_of(program->variables.items[i]);
    liveness.current = liveness.shared = new_sets(&liveness, 1);
    ir_visit_shared(program, note_read, &liveness);
    liveness.current = new_sets(&liveness, 1);

    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = program->statements.count; i--;)
            if (program->statements.items[i].reachable) changed |= update(&liveness, i);
    }
    for (size_t i = 0; i < program->statements.count; i++) {
        struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable) continue;
        gather_successors(&liveness, i);
        if (is_dead(&liveness, statement)) remove_store(statement);
    }
}
