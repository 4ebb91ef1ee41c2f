#include "compiler/analysis/subroutines.h"

struct visit {
    uint32_t statement;
    bool nested; /* inside a further GOSUB, whose RETURN is not ours */
};

struct search {
    const struct ir_program *program;
    uint32_t (*seen)[2], stamp;
    VECTOR(struct visit) waiting;
    VECTOR(uint32_t) returns;
    bool *assigns;
    bool assigns_any, returns_anywhere;
};

static void reach(struct search *search, uint32_t statement, bool nested) {
    if (search->seen[statement][nested] == search->stamp) return;
    search->seen[statement][nested] = search->stamp;
    VECTOR_PUSH(search->program->arena, search->waiting, (struct visit){statement, nested});
}

static void examine(struct search *search, struct visit visit) {
    const struct ir_statement *statement = &search->program->statements.items[visit.statement];
    if (!statement->reachable) return;
    const struct ir_variable *variable = ir_assigned(statement);
    if (variable) search->assigns[variable->index] = true;
    if (ir_falls_through(statement)) reach(search, visit.statement + 1, visit.nested);
    if (ir_has_jump(statement))
        reach(search, statement->jump, visit.nested || statement->kind == DO_GOSUB);
    switch (statement->kind) {
    case DO_LOOP:
        for (size_t i = 0; i < statement->target->variable->heads.count; i++)
            reach(search, statement->target->variable->heads.items[i], visit.nested);
        break;
    case DO_RETURN:
        if (!visit.nested) VECTOR_PUSH(search->program->arena, search->returns, visit.statement);
        break;
    case DO_GOTO_LINE:
        search->returns_anywhere |= !visit.nested;
        search->assigns_any = true;
        break;
    case DO_GOSUB_LINE:
    case DO_CLEAR: search->assigns_any = true; break;
    default: break;
    }
}

/* Null if a computed jump lets it end at any RETURN. */
static struct subroutine *explore(struct search *search, uint32_t entry,
                                  struct subroutine_links *links) {
    struct arena *arena = search->program->arena;
    search->stamp++;
    search->returns.count = search->waiting.count = 0;
    search->assigns = ARENA_ARRAY(arena, bool, search->program->variables.count);
    search->assigns_any = search->returns_anywhere = false;
    reach(search, entry, false);
    while (search->waiting.count && !search->returns_anywhere)
        examine(search, search->waiting.items[--search->waiting.count]);
    if (search->returns_anywhere) return NULL;
    struct subroutine *subroutine = ARENA_NEW(arena, struct subroutine);
    subroutine->assigns = search->assigns_any ? NULL : search->assigns;
    for (size_t i = 0; i < search->returns.count; i++)
        VECTOR_PUSH(arena, links[search->returns.items[i]].ended, subroutine);
    return subroutine;
}

struct subroutine_links *subroutines_find(const struct ir_program *program) {
    struct arena *arena = program->arena;
    const size_t count = program->statements.count;
    struct subroutine_links *links = ARENA_ARRAY(arena, struct subroutine_links, count);
    struct subroutine **by_entry = ARENA_ARRAY(arena, struct subroutine *, count);
    struct subroutine *anywhere = ARENA_NEW(arena, struct subroutine);
    struct search search = {.program = program,
                            .seen = arena_alloc(arena, count, sizeof *search.seen)};
    for (uint32_t i = 0; i < count; i++) {
        const struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable || !ir_is_gosub(statement)) continue;
        struct subroutine *called = anywhere;
        if (statement->kind == DO_GOSUB) {
            if (!by_entry[statement->jump]) {
                struct subroutine *found = explore(&search, statement->jump, links);
                by_entry[statement->jump] = found ? found : anywhere;
            }
            called = by_entry[statement->jump];
        }
        links[i].called = called;
        VECTOR_PUSH(arena, called->calls, i);
    }
    for (size_t i = 0; i < count && anywhere->calls.count; i++)
        if (program->statements.items[i].kind == DO_RETURN)
            VECTOR_PUSH(arena, links[i].ended, anywhere);
    return links;
}
