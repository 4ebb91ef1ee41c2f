/* flow.c: follows every way through a program. Where it cannot tell where a jump goes, any line
   may be reached, so that a warning is never a guess. */
#include "compiler/check/checker.h"
#include "compiler/syntax/parse.h"

enum { LETTERS = 26 };

/* One statement, in a list of all the program's. */
struct step {
    const struct syntax_statement *statement;
    size_t line;       /* an index */
    size_t after_loop; /* for a FOR, the step after its NEXT */
    bool reached;
};

struct flow {
    struct checker *checker;
    const struct syntax_line *lines;
    size_t line_count;
    VECTOR(struct step) steps;
    size_t *first_step; /* of each line, and then the number of steps */
    uint16_t *highest;  /* the highest line number so far, at each line */
    VECTOR(size_t) pending;
    bool jumps_anywhere;
};

static void list_steps(struct flow *flow) {
    struct arena *arena = flow->checker->arena;
    flow->first_step = ARENA_ARRAY(arena, size_t, flow->line_count + 1);
    flow->highest = ARENA_ARRAY(arena, uint16_t, flow->line_count);
    uint16_t highest = 0;
    for (size_t i = 0; i < flow->line_count; i++) {
        const struct syntax_line *line = &flow->lines[i];
        if (line->number > highest) highest = line->number;
        flow->highest[i] = highest;
        for (size_t j = 0; j < line->statements.count; j++)
            VECTOR_PUSH(arena, flow->steps,
                        (struct step){.statement = &line->statements.items[j], .line = i});
        flow->first_step[i + 1] = flow->steps.count;
    }
}

static void pair_loops(struct flow *flow) {
    size_t after_next[LETTERS] = {0};
    for (size_t i = flow->steps.count; i-- > 0;) {
        const struct syntax_statement *statement = flow->steps.items[i].statement;
        bool is_next = statement->keyword == KEYWORD_NEXT;
        if (statement->error || !(is_next || statement->keyword == KEYWORD_FOR)) continue;
        size_t *after = &after_next[statement->operands.items[0]->name[0] - 'a'];
        if (is_next) *after = i + 1;
        flow->steps.items[i].after_loop = *after ? *after : i + 1;
    }
}

/* As the ROM searches: the first line that is numbered `number` or more. */
static size_t find_line(const struct flow *flow, int32_t number) {
    size_t low = 0, high = flow->line_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (flow->highest[middle] < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Knows a literal, and VAL of one, which is the usual way to save memory. */
static bool constant_line(const struct checker *checker, const struct syntax_node *node,
                          int32_t *number) {
    if (node->kind == SYNTAX_FUNCTION && node->keyword == KEYWORD_VAL &&
        node->operands.items[0]->kind == SYNTAX_STRING)
        node =
            syntax_parse_expression(checker->family, node->operands.items[0]->text, checker->arena);
    return node && node->kind == SYNTAX_NUMBER &&
           number_round(checker->family, node->number, number);
}

/* The expression for the line at which a statement makes the program run, or null. */
static const struct syntax_node *destination_of(const struct syntax_statement *statement) {
    if (statement->operands.count == 0) return NULL;
    const struct syntax_node *last = statement->operands.items[statement->operands.count - 1];
    switch (statement->keyword) {
    case KEYWORD_GOTO:
    case KEYWORD_GOSUB:
    case KEYWORD_RUN: return last;
    case KEYWORD_SAVE: return last->keyword == KEYWORD_LINE ? last->operands.items[0] : NULL;
    default: return NULL;
    }
}

/* Lines 0 and 1 are the usual ways to say "the top". */
static void warn_if_missing(struct flow *flow, int32_t number, size_t offset, const char *what) {
    size_t line = find_line(flow, number);
    if (line == flow->line_count)
        CHECK_WARN(flow->checker, offset, "there is no line %d%s, so the program ends", number,
                   what);
    else if (flow->lines[line].number != number && number != 0 && number != 1)
        CHECK_WARN(flow->checker, offset, "there is no line %d%s, so line %u runs", number, what,
                   flow->lines[line].number);
}

static void warn_of_missing_lines(struct flow *flow) {
    for (size_t i = 0; i < flow->steps.count; i++) {
        const struct syntax_node *destination = destination_of(flow->steps.items[i].statement);
        int32_t number;
        if (destination && constant_line(flow->checker, destination, &number))
            warn_if_missing(flow, number, destination->offset, "");
    }
    int32_t start = flow->checker->program->start_line;
    if (start != PROGRAM_NO_START) warn_if_missing(flow, start, 0, " to start at");
}

static void reach(struct flow *flow, size_t step) {
    if (step >= flow->steps.count || flow->steps.items[step].reached) return;
    flow->steps.items[step].reached = true;
    VECTOR_PUSH(flow->checker->arena, flow->pending, step);
}

static void reach_line(struct flow *flow, int32_t number) {
    reach(flow, flow->first_step[find_line(flow, number)]);
}

static bool falls_through(enum keyword keyword) {
    return keyword != KEYWORD_GOTO && keyword != KEYWORD_RUN && keyword != KEYWORD_RETURN &&
           keyword != KEYWORD_STOP && keyword != KEYWORD_NEW;
}

static void follow(struct flow *flow, size_t index) {
    const struct step *step = &flow->steps.items[index];
    const struct syntax_statement *statement = step->statement;
    const struct syntax_node *destination = destination_of(statement);
    int32_t number;
    if (destination && constant_line(flow->checker, destination, &number))
        reach_line(flow, number);
    else if (destination || statement->error)
        flow->jumps_anywhere = true;
    if (statement->keyword == KEYWORD_IF) reach(flow, flow->first_step[step->line + 1]);
    if (statement->keyword == KEYWORD_FOR) reach(flow, step->after_loop);
    if (falls_through(statement->keyword)) reach(flow, index + 1);
}

/* A line that saves the program is meant to be reached by a command. */
static void reach_all(struct flow *flow) {
    reach(flow, 0);
    if (flow->checker->program->start_line != PROGRAM_NO_START)
        reach_line(flow, flow->checker->program->start_line);
    size_t run_start = 0;
    for (size_t i = 0; i < flow->steps.count; i++) {
        enum keyword keyword = flow->steps.items[i].statement->keyword;
        if (keyword == KEYWORD_SAVE) reach(flow, run_start);
        if (!falls_through(keyword)) run_start = flow->first_step[flow->steps.items[i].line + 1];
    }
    while (flow->pending.count > 0)
        follow(flow, flow->pending.items[--flow->pending.count]);
}

enum line_use { LINE_REACHED, LINE_PASSIVE, LINE_DEAD };

/* A passive line does its work without being run. */
static enum line_use use_of(const struct flow *flow, size_t line) {
    enum line_use use = LINE_PASSIVE;
    for (size_t i = flow->first_step[line]; i < flow->first_step[line + 1]; i++) {
        enum keyword keyword = flow->steps.items[i].statement->keyword;
        if (flow->steps.items[i].reached) return LINE_REACHED;
        if (keyword != KEYWORD_NONE && keyword != KEYWORD_REM && keyword != KEYWORD_DATA &&
            keyword != KEYWORD_DEF_FN)
            use = LINE_DEAD;
    }
    return use;
}

static void warn_of_dead_lines(struct flow *flow) {
    for (size_t first = 0; first < flow->line_count; first++) {
        if (use_of(flow, first) != LINE_DEAD) continue;
        size_t last = first;
        for (size_t i = first; i < flow->line_count && use_of(flow, i) != LINE_REACHED; i++)
            if (use_of(flow, i) == LINE_DEAD) last = i;
        const struct syntax_line *line = &flow->lines[first];
        size_t offset = line->statements.items[0].offset;
        if (last == first)
            CHECK_WARN(flow->checker, offset, "line %u is unreachable", line->number);
        else
            CHECK_WARN(flow->checker, offset, "lines %u to %u are unreachable", line->number,
                       flow->lines[last].number);
        first = last;
    }
}

void check_flow(struct checker *checker) {
    struct flow flow = {.checker = checker,
                        .lines = checker->tree.lines.items,
                        .line_count = checker->tree.lines.count};
    if (flow.line_count == 0) return;
    list_steps(&flow);
    pair_loops(&flow);
    warn_of_missing_lines(&flow);
    reach_all(&flow);
    if (!flow.jumps_anywhere) warn_of_dead_lines(&flow);
}
