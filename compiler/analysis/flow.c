/* flow.c: carries what is known along every path until nothing changes. A state is kept only where
   paths meet; a run of statements is evaluated afresh whenever the state at its start has grown, so
   its last marks are the ones that hold on every path. */
#include <stdlib.h>
#include <string.h>

#include "compiler/analysis/analysis.h"
#include "compiler/analysis/evaluate.h"
#include "compiler/analysis/subroutines.h"
#include "compiler/ir/idiom.h"

enum {
    NEAR_TARGETS = 64, /* a computed jump with more than this goes by way of the hub */
    SHORT_LOOP = 60,   /* statements; such a loop is settled before going on */
    PATIENCE = 60,     /* runs for each meeting point before bounds are given up */
    LEAST_PATIENCE = 5000,
    MOST_WORK = 1 << 26 /* facts joined before all of them are given up */
};

struct meeting {
    bool kept, changed;
    bool dead; /* an earlier analysis proved it unreachable, so it has not been kept up to date */
    struct value *state;
};

struct flow {
    struct ir_program *program;
    struct facts facts;
    struct evaluation evaluation;
    struct subroutine_links *links;
    struct value *current, *other;
    /* One for each statement, then the hub: the state at all the wide computed jumps together,
       which goes to each line from `hub_first` to `hub_last`. */
    struct meeting *meetings;
    uint32_t hub, resume;
    size_t hub_first, hub_last;
    size_t work;
    bool unsettled;
};

static struct value *copy_state(const struct flow *flow, struct value *to,
                                const struct value *from) {
    if (!to) to = ARENA_ARRAY(flow->program->arena, struct value, flow->facts.count);
    return memcpy(to, from, flow->facts.count * sizeof *to);
}

static bool join_into(struct flow *flow, struct value **state, const struct value *incoming,
                      bool widen) {
    flow->work += flow->facts.count;
    if (*state) return facts_join(&flow->facts, *state, incoming, widen);
    *state = copy_state(flow, NULL, incoming);
    for (size_t i = 0; i < flow->facts.count; i++)
        (*state)[i].low_growth = (*state)[i].high_growth = 0;
    return true;
}

static void revisit(struct flow *flow, uint32_t meeting) {
    flow->meetings[meeting].changed = flow->unsettled = true;
}

/* Every cycle has an edge that goes backwards, into the hub, or out of a subroutine. */
static void send(struct flow *flow, uint32_t from, uint32_t to, const struct value *state) {
    const bool backwards = to <= from && from != flow->hub;
    if (!join_into(flow, &flow->meetings[to].state, state, backwards || to == flow->hub)) return;
    revisit(flow, to);
    if (backwards && from - to < SHORT_LOOP && to < flow->resume) flow->resume = to;
}

static void send_to_line(struct flow *flow, uint32_t from, size_t line) {
    if (line == flow->program->lines.count) return;
    const uint32_t first = flow->program->lines.items[line].first;
    flow->program->statements.items[first].computed_target = true;
    send(flow, from, first, flow->current);
}

static int32_t common_factor(int32_t left, int32_t right) {
    return right ? common_factor(right, left % right) : left;
}

/* A number that divides the distance of each value of a tree from the low end of its range; 0 if it
   has only one. The range of a remainder, or of a conversion that may fail, has been cut. */
static int32_t stride(const struct ir_node *node) {
    if (!value_is_short(node->value)) return 1;
    if (value_is_constant(node->value)) return 0;
    struct idiom_division division;
    if (node->needs_check || idiom_remainder(node, &division)) return 1;
    if (node->op == IR_CONVERT) return stride(node->operands[0]);
    if (node->count != 2 || !value_is_short(node->operands[0]->value)) return 1;
    const struct ir_node *left = node->operands[0], *right = node->operands[1];
    if (node->op == IR_AND) return common_factor(stride(left), abs((int32_t)left->value.low));
    if (!value_is_short(right->value)) return 1;
    if (ir_is_operation(node, NUMBER_ADD) || ir_is_operation(node, NUMBER_SUBTRACT))
        return common_factor(stride(left), stride(right));
    if (!ir_is_operation(node, NUMBER_MULTIPLY)) return 1;
    if (value_is_constant(left->value)) return abs((int32_t)left->value.low) * stride(right);
    return value_is_constant(right->value) ? abs((int32_t)right->value.low) * stride(left) : 1;
}

static void send_computed(struct flow *flow, uint32_t from, const struct ir_node *target) {
    const struct ir_program *program = flow->program;
    /* An earlier analysis may have known more than this one, and dropped the conversion. */
    const bool is_line = value_is_short_within(target->value, 0, VALUE_WORD_MAX);
    const int32_t low = is_line ? (int32_t)target->value.low : 0;
    const int32_t high = is_line ? (int32_t)target->value.high : VALUE_WORD_MAX;
    const int32_t step = is_line ? stride(target) : 1;
    if (step > 1 && (high - low) / step < NEAR_TARGETS) {
        for (int32_t number = low; number <= high; number += step)
            send_to_line(flow, from, ir_find_line(program, (uint32_t)number));
        return;
    }
    const size_t first = ir_find_line(program, (uint32_t)low),
                 last = ir_find_line(program, (uint32_t)high);
    if (last - first < NEAR_TARGETS) {
        for (size_t line = first; line <= last; line++)
            send_to_line(flow, from, line);
        return;
    }
    if (first < flow->hub_first || last > flow->hub_last) revisit(flow, flow->hub);
    if (first < flow->hub_first) flow->hub_first = first;
    if (last > flow->hub_last) flow->hub_last = last;
    send(flow, from, flow->hub, flow->current);
}

/* After a GOSUB, a variable that the subroutine never assigns is as the caller left it. */
static void send_past_call(struct flow *flow, uint32_t index) {
    const struct subroutine *subroutine = flow->links[index].called;
    if (!subroutine->exit) return;
    for (size_t i = 0; i < flow->facts.count; i++) {
        if (subroutine->assigns && !subroutine->assigns[flow->facts.slots[i].variable->index])
            continue;
        const bool stays_set = subroutine->assigns && !(flow->current[i].flags & VALUE_UNSET);
        flow->current[i] = subroutine->exit[i];
        if (stays_set) flow->current[i].flags &= (uint8_t)~VALUE_UNSET;
    }
    send(flow, index, index + 1, flow->current);
}

static void send_to_callers(struct flow *flow, uint32_t index) {
    for (size_t i = 0; i < flow->links[index].ended.count; i++) {
        struct subroutine *subroutine = flow->links[index].ended.items[i];
        if (!join_into(flow, &subroutine->exit, flow->current, true)) continue;
        for (size_t call = 0; call < subroutine->calls.count; call++)
            if (flow->meetings[subroutine->calls.items[call]].state)
                revisit(flow, subroutine->calls.items[call]);
    }
}

static void send_to_heads(struct flow *flow, uint32_t index) {
    const struct ir_node *address = flow->program->statements.items[index].target;
    struct value *fact = facts_find(&flow->facts, flow->other, address->variable);
    for (size_t i = 0; i < address->variable->heads.count; i++) {
        const uint32_t head = address->variable->heads.items[i];
        if ((float)head < address->value.low || (float)head > address->value.high) continue;
        if (fact) *fact = value_integers(head, head);
        send(flow, index, head, flow->other);
    }
}

/* Follows the jump if it can be taken, and says whether the statement can fall through. */
static bool split(struct flow *flow, uint32_t index) {
    struct ir_statement *statement = &flow->program->statements.items[index];
    flow->evaluation.state = copy_state(flow, flow->other, flow->current);
    const bool jumps = narrow_to_truth(&flow->evaluation, statement->value, statement->sense);
    flow->evaluation.state = flow->current;
    const bool falls = narrow_to_truth(&flow->evaluation, statement->value, !statement->sense);
    if (jumps && statement->kind == DO_LOOP)
        send_to_heads(flow, index);
    else if (jumps)
        send(flow, index, statement->jump, flow->other);
    statement->can_jump |= jumps;
    statement->can_fall |= falls;
    return falls;
}

/* Says whether the next statement follows in the same run. */
static bool step(struct flow *flow, uint32_t index) {
    struct ir_statement *statement = &flow->program->statements.items[index];
    if (flow->meetings[index].dead) return false;
    statement->reachable = true;
    evaluate_statement(&flow->evaluation, statement);
    if (statement->kind == DO_BRANCH || statement->kind == DO_LOOP) return split(flow, index);
    if (ir_has_jump(statement)) send(flow, index, statement->jump, flow->current);
    if (ir_has_computed_jump(statement)) send_computed(flow, index, statement->value);
    if (statement->kind == DO_RETURN) send_to_callers(flow, index);
    if (!flow->links[index].called) return ir_falls_through(statement);
    send_past_call(flow, index);
    return false;
}

static void run_from(struct flow *flow, uint32_t index) {
    flow->meetings[index].changed = false;
    copy_state(flow, flow->current, flow->meetings[index].state);
    if (index == flow->hub) {
        for (size_t line = flow->hub_first; line <= flow->hub_last; line++)
            send_to_line(flow, index, line);
        return;
    }
    for (; step(flow, index); index++) {
        if (!flow->meetings[index + 1].kept) continue;
        send(flow, index, index + 1, flow->current);
        return;
    }
}

static size_t mark_meetings(struct flow *flow) {
    const struct ir_program *program = flow->program;
    struct meeting *meetings = flow->meetings;
    bool computes = false;
    meetings[0].kept = meetings[program->entry].kept = true;
    for (size_t i = 0; i < program->statements.count; i++) {
        const struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable) continue;
        if (ir_has_jump(statement)) meetings[statement->jump].kept = true;
        if (flow->links[i].called) meetings[i].kept = meetings[i + 1].kept = true;
        computes |= ir_has_computed_jump(statement);
    }
    for (size_t i = 0; i < program->variables.count; i++)
        for (size_t head = 0; head < program->variables.items[i]->heads.count; head++)
            meetings[program->variables.items[i]->heads.items[head]].kept = true;
    for (size_t i = 0; computes && i < program->lines.count; i++)
        meetings[program->lines.items[i].first].kept = true;
    size_t count = 0;
    for (size_t i = 0; i < program->statements.count; i++)
        count += meetings[i].kept;
    return count;
}

/* Every run that has been marked is marked again, with nothing known. */
static void abandon_facts(struct flow *flow) {
    facts_abandon(&flow->facts);
    for (uint32_t index = 0; index <= flow->hub; index++)
        if (flow->meetings[index].state) revisit(flow, index);
}

static void settle(struct flow *flow, size_t patience) {
    size_t runs = 0;
    while (flow->unsettled) {
        flow->unsettled = false;
        for (uint32_t index = 0; index <= flow->hub; index = flow->resume) {
            flow->resume = index + 1;
            if (!flow->meetings[index].changed) continue;
            flow->facts.impatient = ++runs > patience;
            if (flow->work > MOST_WORK && flow->facts.count) abandon_facts(flow);
            run_from(flow, index);
        }
    }
}

void analyse_flow(struct ir_program *program) {
    struct arena *arena = program->arena;
    struct flow flow = {.program = program,
                        .evaluation = evaluation_new(program),
                        .links = subroutines_find(program),
                        .meetings =
                            ARENA_ARRAY(arena, struct meeting, program->statements.count + 1),
                        .hub = (uint32_t)program->statements.count,
                        .hub_first = program->lines.count};
    const size_t meetings = mark_meetings(&flow);
    flow.facts = facts_new(program, meetings);
    flow.current = ARENA_ARRAY(arena, struct value, flow.facts.count);
    flow.other = ARENA_ARRAY(arena, struct value, flow.facts.count);
    flow.evaluation.facts = &flow.facts;
    flow.evaluation.state = flow.current;
    for (size_t i = 0; i < program->statements.count; i++) {
        struct ir_statement *statement = &program->statements.items[i];
        flow.meetings[i].dead = !statement->reachable;
        statement->reachable = statement->can_jump = statement->can_fall =
            statement->computed_target = false;
    }
    facts_clear(&flow.facts, flow.current);
    send(&flow, flow.hub, 0, flow.current);
    send(&flow, flow.hub, program->entry, flow.current);
    settle(&flow, LEAST_PATIENCE + PATIENCE * meetings);
}
