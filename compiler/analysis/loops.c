/* loops.c: finds loops by their backward jumps. BASIC is written in order, so the statements
   between a jump and its target are a fair picture of the loop. */
#include "compiler/analysis/analysis.h"

enum {
    DEEPEST = 8,
    RECURSION_DEPTH = 2,
    LONGEST_SUBROUTINE = 500, /* statements */
    CALL_ROUNDS = 3,          /* how many levels of GOSUB a caller's depth is passed down */
    LONGEST_COUNTED = 200,    /* statements */
    /* A counted loop of no more than this many statements in all ends too soon to need BREAK. */
    BRIEF_WORK = 20000
};

/* The earliest statement that this one can jump back to, or the one after it if there is none. */
static uint32_t back_target(const struct ir_program *program, uint32_t index) {
    const struct ir_statement *statement = &program->statements.items[index];
    uint32_t target = index + 1;
    if (!statement->reachable || statement->line == IR_NO_LINE) return target;
    if (statement->kind == DO_GOTO || statement->kind == DO_BRANCH)
        return statement->jump <= index ? statement->jump : target;
    /* Of the FORs that a NEXT could belong to, the nearest is the likeliest. */
    for (size_t i = 0; statement->kind == DO_LOOP && i < statement->target->variable->heads.count;
         i++) {
        const uint32_t head = statement->target->variable->heads.items[i];
        if (head <= index && (target > index || head > target)) target = head;
    }
    return target;
}

static bool waits_for_user(const struct ir_statement *statement) {
    return ir_is_call(statement->value, CALL_INPUT_NUMBER) ||
           ir_is_call(statement->value, CALL_INPUT_STRING) ||
           ir_is_call(statement->value, CALL_INPUT_LINE);
}

/* Jumps to one head make one loop. One that goes no faster than its user types does not count. */
static void count_enclosing_loops(struct ir_program *program) {
    const uint32_t count = (uint32_t)program->statements.count;
    uint32_t *ends = ARENA_ARRAY(program->arena, uint32_t, count + 1);
    int32_t *change = ARENA_ARRAY(program->arena, int32_t, count + 1);
    uint32_t after_input = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (waits_for_user(&program->statements.items[i])) after_input = i + 1;
        const uint32_t head = back_target(program, i);
        if (head <= i && head >= after_input) ends[head] = i + 1;
    }
    int32_t depth = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (ends[i]) change[i]++, change[ends[i]]--;
        depth += change[i];
        program->statements.items[i].depth = (uint8_t)(depth < DEEPEST ? depth : DEEPEST);
    }
}

/* A subroutine is taken to run up to a RETURN that no forward jump within it passes. */
static uint32_t subroutine_end(const struct ir_program *program, uint32_t entry) {
    uint32_t furthest = entry, end = entry;
    for (; end + 1 < program->statements.count && end - entry < LONGEST_SUBROUTINE; end++) {
        const struct ir_statement *statement = &program->statements.items[end];
        if (!statement->reachable) continue;
        if ((statement->kind == DO_GOTO || statement->kind == DO_BRANCH) &&
            statement->jump > furthest)
            furthest = statement->jump;
        if (!ir_falls_through(statement) && end >= furthest) break;
    }
    return end;
}

/* One that calls itself counts as a loop. */
static void deepen_subroutine(const struct ir_program *program, uint32_t call, uint8_t depth,
                              uint8_t *inherited) {
    const uint32_t entry = program->statements.items[call].jump;
    if (entry > call && inherited[entry] >= depth) return;
    const uint32_t end = subroutine_end(program, entry);
    if (call >= entry && call <= end)
        depth = (uint8_t)(program->statements.items[call].depth + RECURSION_DEPTH);
    for (uint32_t i = entry; i <= end; i++)
        if (inherited[i] < depth) inherited[i] = depth;
}

static uint8_t total_depth(const struct ir_statement *statement, uint8_t inherited) {
    return (uint8_t)(statement->depth + inherited < DEEPEST ? statement->depth + inherited
                                                            : DEEPEST);
}

static void inherit_from_callers(struct ir_program *program) {
    uint8_t *inherited = ARENA_ARRAY(program->arena, uint8_t, program->statements.count);
    for (int round = 0; round < CALL_ROUNDS; round++) {
        for (size_t i = 0; i < program->statements.count; i++) {
            const struct ir_statement *statement = &program->statements.items[i];
            if (statement->reachable && statement->kind == DO_GOSUB)
                deepen_subroutine(program, (uint32_t)i, total_depth(statement, inherited[i]),
                                  inherited);
        }
    }
    for (size_t i = 0; i < program->statements.count; i++)
        program->statements.items[i].depth =
            total_depth(&program->statements.items[i], inherited[i]);
}

/* For each statement, the first and the last that jump to it. */
struct sources {
    uint32_t first, last;
};

static void add_source(struct sources *sources, uint32_t from) {
    if (from < sources->first) sources->first = from;
    if (from > sources->last) sources->last = from;
}

static struct sources *find_sources(const struct ir_program *program) {
    const uint32_t count = (uint32_t)program->statements.count;
    struct sources *sources = ARENA_ARRAY(program->arena, struct sources, count);
    for (uint32_t i = 0; i < count; i++)
        sources[i].first = program->statements.items[i].computed_target ? 0 : count;
    for (uint32_t i = 0; i < count; i++) {
        const struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable) continue;
        if (ir_has_jump(statement)) add_source(&sources[statement->jump], i);
        if (statement->value && statement->value->op == IR_LABEL)
            add_source(&sources[statement->value->integer], 0);
    }
    return sources;
}

/* The variable that the statement moves by a step that is never zero, or null. */
static struct ir_variable *stepped_variable(const struct ir_statement *statement) {
    if (!statement->reachable || statement->kind != DO_ASSIGN ||
        statement->target->op != IR_VARIABLE || !ir_is_operation(statement->value, NUMBER_ADD) ||
        !value_is_short(statement->value->value))
        return NULL;
    const struct ir_node *old = statement->value->operands[0];
    const bool steps = old->op == IR_VARIABLE && old->variable == statement->target->variable &&
                       !value_may_be_zero(statement->value->operands[1]->value);
    return steps && !old->is_string ? old->variable : NULL;
}

static void examine_loop(struct ir_program *program, uint32_t head, uint32_t close,
                         const struct sources *sources) {
    struct ir_statement *statements = program->statements.items;
    if (statements[close].kind != DO_BRANCH || head == close || close - head > LONGEST_COUNTED)
        return;
    struct ir_variable *counter = stepped_variable(&statements[close - 1]);
    if (!counter || sources[close].first <= close) return;
    bool slow = false;
    for (uint32_t i = head; i <= close; i++) {
        const struct ir_statement *statement = &statements[i];
        if (!statement->reachable) continue;
        const bool entered = sources[i].first < head || sources[i].last > close;
        const bool calls = ir_is_gosub(statement) || statement->kind == DO_LOOP;
        if (entered || calls || statement->kind == DO_CLEAR ||
            (i < close && back_target(program, i) <= i) ||
            (i != close - 1 && ir_assigned(statement) == counter))
            return;
        slow |= statement->value && statement->value->traits & TRAIT_SLOW;
    }
    const struct value range = statements[close - 1].value->value;
    statements[close].counter = counter;
    statements[close].checks_break =
        slow || (range.high - range.low) * (float)(close - head) > BRIEF_WORK;
}

void weigh_loops(struct ir_program *program) {
    count_enclosing_loops(program);
    inherit_from_callers(program);
    const struct sources *sources = find_sources(program);
    for (uint32_t i = 0; i < program->statements.count; i++) {
        struct ir_statement *statement = &program->statements.items[i];
        const uint32_t head = back_target(program, i);
        statement->checks_break = head <= i || statement->kind == DO_LOOP ||
                                  (statement->kind == DO_GOSUB && statement->jump <= i);
        if (head <= i) examine_loop(program, head, i, sources);
    }
}
