/* statements.c: generates each statement at its tier, with its position, its second version if the
   first guesses, and its loop's counter in a register. */
#include "compiler/z80/generator.h"

/* The statements that run with the counter in BC. */
struct register_loop {
    uint32_t head, close;
};

static enum tier tier_of(const struct generator *generator, const struct ir_statement *statement) {
    const struct generate_plan plan = generator->request->plan;
    const struct ir_node *value = statement->value;
    const bool waits =
        value && value->op == IR_SERVICE && service_get(value->service)->flags & SERVICE_SLOW;
    if (statement->depth >= plan.fast_depth && !waits) return TIER_FAST;
    return statement->depth >= plan.native_depth ? TIER_SMALL : TIER_PACKED;
}

static void emit_position(struct generator *generator) {
    const struct ir_statement *statement = generator->statement;
    if (statement->line == IR_NO_LINE) return;
    emit_instruction(generator, (struct instruction){
                                    CODE_POSITION,
                                    .line = generator->program->lines.items[statement->line].number,
                                    .number = statement->number});
}

static void emit_source_line(struct generator *generator) {
    const struct ir_program *program = generator->program;
    struct buffer text = {.arena = generator->arena};
    buffer_add_printable(
        &text,
        program_locate(program->source, generator->statement->offset, generator->arena).text);
    emit_instruction(generator, (struct instruction){CODE_COMMENT, .text = buffer_text(&text)});
}

static void emit_leaving_call(struct generator *generator, const char *routine) {
    emit(generator, "call %s", routine);
    emit_last(generator)->tail = emit_last(generator)->ends = true;
}

static void emit_break_check(struct generator *generator) {
    if (generator->tier != TIER_FAST) {
        emit(generator, "call break_check");
        return;
    }
    emit(generator, "ld a,SPACE_ROW");
    emit(generator, "in a,(ULA_PORT)");
    emit(generator, "rra");
    emit(generator, "call nc,break_space_held");
}

static void move_counter(struct generator *generator, const struct ir_variable *counter,
                         bool to_memory) {
    const char *symbol = emit_symbol(generator, counter);
    const bool spoilt = generator->counter_spoilt;
    if (!to_memory) {
        emit(generator, "ld bc,(%s)", symbol);
    } else if (counter->storage == STORE_BYTE) {
        emit(generator, "ld a,c");
        emit(generator, "ld (%s),a", symbol);
    } else {
        emit(generator, "ld (%s),bc", symbol);
    }
    generator->counter_spoilt = spoilt;
}

/* The start-up code clears the variables unless they came on the tape, and makes the ZX81's screen
   unless that did. */
static void generate_clear(struct generator *generator, uint32_t index) {
    const bool starts_up = generator->statement->line == IR_NO_LINE;
    const bool from_tape = starts_up && index;
    if (starts_up && generator->program->family == FAMILY_ZX81 &&
        !(from_tape && generator->request->keeps_screen))
        emit(generator, "call display_create");
    if (!(from_tape && generator->request->state->on_tape)) emit(generator, "call variables_clear");
}

static void generate_loop_back(struct generator *generator, const struct ir_statement *statement,
                               uint32_t next) {
    generate_branch(generator, statement->value, true, next);
    emit(generator, "ld hl,(%s)", emit_symbol(generator, statement->target->variable));
    if (generator->tier == TIER_PACKED) {
        emit_leaving_call(generator, "loop_back");
    } else {
        emit(generator, "jp (hl)");
        emit_last(generator)->ends = true;
    }
}

static void generate_computed_jump(struct generator *generator,
                                   const struct ir_statement *statement) {
    generate_word(generator, statement->value);
    if (statement->kind == DO_GOTO_LINE) {
        emit_leaving_call(generator, "goto_line");
        return;
    }
    emit(generator, "call gosub_line");
    emit_last(generator)->packed = false; /* RETURN comes back to native code */
}

/* `jump` and `next` are the labels to go to, which need not be the statements' own. */
static void generate_action(struct generator *generator, uint32_t index, uint32_t jump,
                            uint32_t next) {
    const struct ir_statement *statement = generator->statement;
    switch (statement->kind) {
    case DO_ASSIGN: generate_assignment(generator, statement->target, statement->value); break;
    case DO_EVALUATE: generate_effects(generator, statement->value); break;
    case DO_POKE: generate_poke(generator, statement->target, statement->value); break;
    case DO_DIM: generate_dim(generator, statement->target); break;
    case DO_CLEAR: generate_clear(generator, index); break;
    case DO_GOTO: emit_jump(generator, IF_ALWAYS, jump); break;
    case DO_BRANCH: generate_branch(generator, statement->value, statement->sense, jump); break;
    case DO_LOOP: generate_loop_back(generator, statement, next); break;
    case DO_GOSUB:
        emit_instruction(generator, (struct instruction){CODE_GOSUB, .label = jump});
        if (statement[1].kind == DO_REPORT && statement[1].sense)
            emit_last(generator)->packed = false;
        break;
    case DO_GOTO_LINE:
    case DO_GOSUB_LINE: generate_computed_jump(generator, statement); break;
    case DO_RETURN: emit_leaving_call(generator, "return"); break;
    case DO_REPORT:
        if (!statement->sense) {
            emit_report(generator, statement->report);
            break;
        }
        emit(generator, "jp return_to_end");
        emit_last(generator)->ends = true;
        break;
    default: break;
    }
}

static void generate_version(struct generator *generator, uint32_t index, uint32_t jump,
                             uint32_t next) {
    const size_t release = generator->code->list.count;
    emit_instruction(generator,
                     (struct instruction){CODE_NOTHING, .text = "call temporaries_release"});
    generator->made_temporaries = false;
    generator->spill_top = generator->spill_base;
    generate_action(generator, index, jump, next);
    if (generator->made_temporaries) generator->code->list.items[release].kind = CODE_PLAIN;
}

/* A guess may be abandoned half way, so nothing before the statement's last act may leave a mark.
 */
static bool may_guess(const struct ir_statement *statement) {
    const struct ir_node *value = statement->value;
    uint8_t traits = statement->target ? statement->target->traits : 0;
    if (value && statement->kind == DO_EVALUATE && value->op == IR_SERVICE) {
        for (size_t i = 0; i < value->count; i++)
            traits |= value->operands[i]->traits;
    } else if (value) {
        traits |= value->traits;
    }
    return !(traits & TRAIT_EFFECTS);
}

static bool leaves(const struct register_loop *loop, uint32_t target) {
    return target < loop->head || target > loop->close;
}

/* The version for when a guess was wrong. It is cold, and has the counter in memory. */
static void generate_second_version(struct generator *generator, uint32_t index, uint32_t next,
                                    const struct register_loop *loop) {
    const struct ir_statement *statement = generator->statement;
    const struct ir_variable *counter = generator->counter;
    generator->code = &generator->cold;
    generator->tier = TIER_SMALL;
    generator->counter = NULL;
    emit_position(generator);
    emit_label(generator, generator->wrong_guess);
    const bool stays = counter && statement->kind == DO_BRANCH && !leaves(loop, statement->jump);
    const uint32_t jump = stays ? emit_new_label(generator) : statement->jump;
    if (counter) move_counter(generator, counter, true);
    generate_version(generator, index, jump, next);
    if (counter) move_counter(generator, counter, false);
    emit_jump(generator, IF_ALWAYS, next);
    if (stays) {
        emit_label(generator, jump);
        move_counter(generator, counter, false);
        emit_jump(generator, IF_ALWAYS, statement->jump);
    }
    generator->code = &generator->main;
    generator->tier = TIER_FAST;
    generator->counter = counter;
}

/* The label by which a jump from within a register loop gets to its target. */
static uint32_t exit_label(struct generator *generator, const struct register_loop *loop) {
    const struct ir_statement *statement = generator->statement;
    if (!generator->counter || !ir_has_jump(statement) || !leaves(loop, statement->jump))
        return statement->jump;
    const uint32_t label = emit_new_label(generator);
    generator->code = &generator->cold;
    emit_label(generator, label);
    move_counter(generator, generator->counter, true);
    emit_jump(generator, IF_ALWAYS, statement->jump);
    generator->code = &generator->main;
    return label;
}

static void generate_statement(struct generator *generator, uint32_t index,
                               const struct register_loop *loop) {
    const struct ir_program *program = generator->program;
    const struct ir_statement *statement = generator->statement = &program->statements.items[index];
    if (!statement->reachable) {
        emit_label(generator, index); /* a FOR that never loops may still take its address */
        return;
    }
    generator->tier = generator->counter ? TIER_FAST : tier_of(generator, statement);
    if (statement->kind == DO_REPORT && statement->sense) generator->tier = TIER_SMALL;
    const bool starts_line =
        statement->line != IR_NO_LINE && program->lines.items[statement->line].first == index;
    if (starts_line && generator->request->comments) emit_source_line(generator);
    const bool same_position = index && statement[-1].reachable &&
                               statement[-1].line == statement->line &&
                               statement[-1].number == statement->number;
    if (!same_position) emit_position(generator);
    emit_label(generator, index);
    if (statement->computed_target) VECTOR_PUSH(generator->arena, generator->main.landings, index);
    if (statement->checks_break) emit_break_check(generator);
    if (generator->counter && statement->kind == DO_RETURN)
        move_counter(generator, generator->counter, true);

    const uint32_t jump = exit_label(generator, loop), next = emit_new_label(generator);
    generator->guessing = generator->tier == TIER_FAST && may_guess(statement);
    generator->guessed = false;
    generator->wrong_guess = emit_new_label(generator);
    generate_version(generator, index, jump, next);
    generator->guessing = false;
    if (generator->guessed) generate_second_version(generator, index, next, loop);
    emit_label(generator, next);
}

struct unset_search {
    const struct ir_variable *variable;
    bool found;
};

static void find_unset_read(struct ir_node *node, void *context) {
    struct unset_search *search = context;
    search->found |= node->may_be_unset && node->variable == search->variable;
}

/* A register cannot say that its variable is unset. */
static bool suits_a_register(const struct ir_program *program, struct register_loop loop) {
    struct unset_search search = {program->statements.items[loop.close].counter, false};
    for (uint32_t i = loop.head; i <= loop.close; i++) {
        ir_visit(program->statements.items[i].target, find_unset_read, &search);
        ir_visit(program->statements.items[i].value, find_unset_read, &search);
    }
    return !search.found && search.variable->storage != STORE_NUMBER;
}

/* False, with nothing generated, if some statement of the loop needs BC for itself. */
static bool generate_register_loop(struct generator *generator, struct register_loop loop) {
    const struct ir_statement *close = &generator->program->statements.items[loop.close];
    if (!suits_a_register(generator->program, loop) || tier_of(generator, close) != TIER_FAST)
        return false;
    const struct code main = generator->main, cold = generator->cold;
    generator->tier = TIER_FAST;
    move_counter(generator, close->counter, false);
    generator->counter = close->counter;
    generator->counter_spoilt = false;
    for (uint32_t i = loop.head; i <= loop.close && !generator->counter_spoilt; i++)
        generate_statement(generator, i, &loop);
    move_counter(generator, close->counter, true);
    generator->counter = NULL;
    if (!generator->counter_spoilt) return true;
    generator->main.list.count = main.list.count;
    generator->main.addressed.count = main.addressed.count;
    generator->cold.list.count = cold.list.count;
    return false;
}

void generate_statements(struct generator *generator) {
    const struct ir_program *program = generator->program;
    uint32_t *closes = ARENA_ARRAY(generator->arena, uint32_t, program->statements.count);
    for (uint32_t i = 0; i < program->statements.count; i++)
        if (program->statements.items[i].counter) closes[program->statements.items[i].jump] = i;
    for (uint32_t i = 0; i < program->statements.count; i++) {
        if (closes[i] && generate_register_loop(generator, (struct register_loop){i, closes[i]}))
            i = closes[i];
        else
            generate_statement(generator, i, &(struct register_loop){0});
    }
}
