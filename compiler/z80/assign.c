/* assign.c: LET and POKE. The place is found before the value is worked out. */
#include <stdlib.h>

#include "compiler/z80/generator.h"

void generate_poke(struct generator *generator, const struct ir_node *address,
                   const struct ir_node *value) {
    const char *fixed = fixed_word(generator, address);
    int32_t constant = 0;
    if (fixed) {
        generate_byte(generator, value);
        emit(generator, "ld (%s),a", fixed);
    } else if (ir_is_integer(value, &constant)) {
        generate_word(generator, address);
        emit(generator, "ld (hl),%u", (uint8_t)constant);
    } else if (word_operand(generator, value) || is_counter(generator, value)) {
        generate_word(generator, address);
        generate_byte(generator, value);
        emit(generator, "ld (hl),a");
    } else {
        generate_arguments(generator, address, value);
        emit(generator, "ld a,l");
        emit(generator, "ld (de),a");
    }
}

/* The constant that `value` adds to what `target` holds; 0 if it does anything else. */
static int32_t step_of(const struct ir_node *target, const struct ir_node *value) {
    int32_t step = 0;
    if (!ir_adds_integer(value, &step)) return 0;
    const struct ir_node *old = value->operands[0];
    if (old->may_be_unset || old->op != target->op || old->variable != target->variable) return 0;
    return target->op == IR_VARIABLE || ir_same(target, old) ? step : 0;
}

/* Guesses that the number is short and that only its low byte changes. */
static void step_guessed_number(struct generator *generator, const struct ir_node *target,
                                int32_t step) {
    if (target->op == IR_VARIABLE)
        emit(generator, "ld hl,%s", emit_symbol(generator, target->variable));
    else
        generate_word(generator, target->operands[0]);
    emit(generator, "ld a,(hl)");
    emit(generator, "or a");
    emit_wrong_guess(generator, IF_NZ);
    emit(generator, "inc hl");
    emit(generator, "inc hl");
    emit(generator, "ld a,(hl)");
    emit(generator, "%s%d", step > 0 ? "add a," : "sub ", abs(step));
    emit_wrong_guess(generator, IF_C);
    /* The ZX81 must not be given the Spectrum's faulty -65536. */
    if (step < 0 && generator->program->family == FAMILY_ZX81) emit_wrong_guess(generator, IF_Z);
    emit(generator, "ld (hl),a");
}

static bool is_signed_result(const struct generator *generator, const struct ir_node *value) {
    return value_is_signed(value->value) ||
           (!value_is_short(value->value) && is_word(generator, value));
}

static void assign_number_at(struct generator *generator, const char *address,
                             const struct ir_node *value) {
    if (value->op == IR_NUMBER || generator->tier != TIER_FAST ||
        !is_signed_result(generator, value)) {
        generate_number(generator, value);
        emit_number_store(generator, address);
        return;
    }
    generate_word(generator, value);
    emit(generator, "ld (%s+2),hl", address);
    emit(generator, "add hl,hl");
    emit(generator, "sbc hl,hl");
    emit(generator, "xor a");
    emit(generator, "ld l,a");
    emit(generator, "ld (%s),hl", address);
    emit(generator, "ld (%s+4),a", address);
}

static void assign_counter(struct generator *generator, const struct ir_node *value, int32_t step) {
    const bool byte = generator->counter->storage == STORE_BYTE;
    if (step && abs(step) <= 3) {
        for (int32_t i = 0; i < abs(step); i++)
            emit(generator, "%s %s", step > 0 ? "inc" : "dec", byte ? "c" : "bc");
        return;
    }
    generate_value(generator, value, byte ? FORM_BYTE : FORM_WORD);
    const bool spoilt = generator->counter_spoilt;
    emit(generator, "ld c,%s", byte ? "a" : "l");
    if (!byte) emit(generator, "ld b,h");
    generator->counter_spoilt = spoilt;
}

static void assign_scalar(struct generator *generator, const struct ir_node *target,
                          const struct ir_node *value, int32_t step) {
    const struct ir_variable *variable = target->variable;
    const char *symbol = emit_symbol(generator, variable);
    /* Stepping within a byte leaves the rest of any storage as it is. */
    const bool steps_byte =
        step && value_is_byte(value->value) && value_is_byte(value->operands[0]->value);
    if (is_counter(generator, target)) {
        assign_counter(generator, value, step);
    } else if (steps_byte || variable->storage == STORE_BYTE) {
        generate_byte(generator, value);
        emit(generator, "ld (%s%s),a", symbol, variable->storage == STORE_NUMBER ? "+2" : "");
    } else if (variable->storage == STORE_INTEGER) {
        generate_word(generator, value);
        emit(generator, "ld (%s),hl", symbol);
    } else {
        assign_number_at(generator, symbol, value);
    }
}

static void assign_element(struct generator *generator, const struct ir_node *target,
                           const struct ir_node *value) {
    const struct ir_node *address = target->operands[0];
    const enum ir_storage storage = target->variable->storage;
    const char *fixed = fixed_word(generator, address);
    if (storage == STORE_BYTE) {
        generate_poke(generator, address, value);
    } else if (fixed && storage == STORE_NUMBER) {
        assign_number_at(generator, fixed, value);
    } else if (fixed) {
        generate_word(generator, value);
        emit(generator, "ld (%s),hl", fixed);
    } else if (storage == STORE_INTEGER) {
        generate_word_pair(generator, address, value, 0);
        emit(generator, "ld (hl),e");
        emit(generator, "inc hl");
        emit(generator, "ld (hl),d");
    } else if (is_signed_result(generator, value)) {
        generate_word_pair(generator, address, value, 0);
        emit(generator, "call int_store_number");
    } else {
        generate_word(generator, address);
        const char *spill = spill_value(generator, FORM_WORD);
        generate_number(generator, value);
        spill_reload(generator, spill, FORM_WORD);
        emit(generator, "call num_store");
    }
}

/* For A$+x+y, the tree x+y, if A$ is the target; else null. */
static struct ir_node *appended(struct ir_program *program, const struct ir_variable *variable,
                                const struct ir_node *value, const struct ir_node **old) {
    if (!ir_is_operation(value, NUMBER_ADD)) return NULL;
    *old = value->operands[0];
    if ((*old)->op == IR_VARIABLE) return (*old)->variable == variable ? value->operands[1] : NULL;
    struct ir_node *earlier = appended(program, variable, *old, old);
    return earlier ? ir_operate(program, NUMBER_ADD, earlier, value->operands[1]) : NULL;
}

/* These routines release the temporaries themselves. */
static void assign_whole_string(struct generator *generator, const struct ir_variable *variable,
                                const struct ir_node *value) {
    const struct ir_node *old = NULL;
    const struct ir_node *more =
        variable->dimensioned ? NULL : appended(generator->program, variable, value, &old);
    if (more) generate_set_check(generator, old);
    generate_string(generator, more ? more : value);
    emit(generator, "ld de,%s", emit_symbol(generator, variable));
    emit(generator, "call str_%s",
         more                    ? "append"
         : variable->dimensioned ? "assign_any"
                                 : "assign");
    if (!variable->dimensioned) generator->made_temporaries = false;
}

static void assign_string(struct generator *generator, const struct ir_node *target,
                          struct ir_node *value) {
    if (!target->count) {
        assign_whole_string(generator, target->variable, value);
    } else if (target->op == IR_LOAD && target->integer == 1 && value->value.low >= 1) {
        generate_poke(generator, target->operands[0], ir_code_of(generator->program, value));
    } else {
        const char *pair = generate_string_pair(generator, target, value);
        generate_string(generator, value);
        emit(generator, "ld de,%s", pair);
        emit(generator, "call str_overwrite");
    }
}

/* Only fast code uses kept results, so those that no fast code has need no care. */
static void mark_dependants_stale(struct generator *generator, const struct ir_variable *variable) {
    bool zero = false;
    for (size_t i = 0; i < variable->dependants.count; i++) {
        const struct ir_variable *result = variable->dependants.items[i];
        if (result->depth < generator->request->plan.fast_depth) continue;
        if (!zero) emit(generator, "xor a");
        zero = true;
        emit(generator, "ld (%s),a", emit_symbol(generator, result->valid));
    }
}

void generate_assignment(struct generator *generator, const struct ir_node *target,
                         struct ir_node *value) {
    const struct ir_node *whole = target;
    while (whole->op == IR_SLICE || whole->op == IR_CHARACTER)
        whole = whole->operands[0];
    generator->written = whole->op == IR_LOAD ? whole->operands[0] : NULL;
    if (target->is_string) {
        assign_string(generator, target, value);
        return;
    }
    const int32_t step = step_of(target, value);
    const bool guessed_step = step && abs(step) <= 16 &&
                              target->variable->storage == STORE_NUMBER &&
                              !value_is_short(value->value) && is_word(generator, value);
    if (guessed_step)
        step_guessed_number(generator, target, step);
    else if (target->op == IR_VARIABLE)
        assign_scalar(generator, target, value, step);
    else
        assign_element(generator, target, value);
    mark_dependants_stale(generator, target->variable);
}
