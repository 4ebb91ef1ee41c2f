/* places.c: finds variables and elements in memory, and reads integers from them. */
#include <inttypes.h>
#include <string.h>

#include "compiler/z80/generator.h"

void generate_set_check(struct generator *generator, const struct ir_node *node) {
    if (!node->may_be_unset) return;
    const struct ir_variable *variable = node->variable;
    const bool in_word = variable->kind == IR_LOOP_ADDRESS ||
                         (variable->kind == IR_SCALAR && variable->storage != STORE_NUMBER);
    emit(generator, in_word ? "ld hl,(%s)" : "ld hl,%s", emit_symbol(generator, variable));
    emit(generator, "call %s_check_set",
         variable->kind == IR_LOOP_ADDRESS ? "loop"
         : in_word                         ? "int"
         : variable->kind == IR_SCALAR     ? "num"
                                           : "descriptor");
}

/* The guess holds if the number is short and its sign byte agrees with its word. The mark of an
   unset number never does. */
static void load_guessed_scalar(struct generator *generator, const char *symbol) {
    emit(generator, "ld hl,(%s)", symbol);
    emit(generator, "ld a,l");
    emit(generator, "or a");
    emit_wrong_guess(generator, IF_NZ);
    emit(generator, "ld a,h");
    emit(generator, "ld hl,(%s+2)", symbol);
    emit(generator, "xor h");
    emit_wrong_guess(generator, IF_M);
}

static void load_guessed_element(struct generator *generator) {
    static const char *const steps[] = {"inc hl", "ld a,(hl)", "inc hl", "ld e,(hl)",
                                        "inc hl", "ld h,(hl)", "ld l,e", "xor h"};
    emit(generator, "ld a,(hl)");
    emit(generator, "or a");
    emit_wrong_guess(generator, IF_NZ);
    for (size_t i = 0; i < COUNT_OF(steps); i++)
        emit(generator, "%s", steps[i]);
    emit_wrong_guess(generator, IF_M);
}

static void load_scalar(struct generator *generator, const struct ir_node *node) {
    const struct ir_variable *variable = node->variable;
    const char *symbol = emit_symbol(generator, variable);
    if (is_counter(generator, node)) {
        emit(generator, "ld l,c");
        emit(generator, "ld h,%s", variable->storage == STORE_BYTE ? "0" : "b");
    } else if (variable->storage != STORE_NUMBER) {
        if (node->may_be_unset)
            generate_set_check(generator, node);
        else
            emit(generator, "ld hl,(%s)", symbol);
    } else if (value_is_short(node->value)) {
        generate_set_check(generator, node);
        emit(generator, "ld hl,(%s+2)", symbol);
    } else {
        load_guessed_scalar(generator, symbol);
    }
}

static void load_element(struct generator *generator, const struct ir_node *node) {
    const enum ir_storage storage = node->variable->storage;
    const char *address = word_operand(generator, node->operands[0]);
    if (address && storage != STORE_BYTE) {
        if (storage == STORE_NUMBER && !value_is_short(node->value))
            load_guessed_scalar(generator, address);
        else
            emit(generator, "ld hl,(%s%s)", address, storage == STORE_NUMBER ? "+2" : "");
        return;
    }
    generate_word(generator, node->operands[0]);
    if (storage == STORE_NUMBER && !value_is_short(node->value)) {
        load_guessed_element(generator);
    } else if (storage == STORE_BYTE) {
        emit(generator, "ld l,(hl)");
        emit(generator, "ld h,0");
    } else {
        for (int i = 0; i < 2 && storage == STORE_NUMBER; i++)
            emit(generator, "inc hl");
        emit(generator, "ld a,(hl)");
        emit(generator, "inc hl");
        emit(generator, "ld h,(hl)");
        emit(generator, "ld l,a");
    }
}

void generate_word_load(struct generator *generator, const struct ir_node *node) {
    if (node->op == IR_VARIABLE)
        load_scalar(generator, node);
    else
        load_element(generator, node);
}

/* A negative subscript is report B, but one test finds both faults. */
static void generate_index(struct generator *generator, const struct ir_node *node) {
    const struct ir_node *subscript = node->operands[0];
    const bool may_be_negative = subscript->op == IR_CONVERT && node->integer <= VALUE_SIGNED_MAX &&
                                 conversion_form(generator, subscript) == FORM_WORD &&
                                 subscript->operands[0]->value.low < 0;
    if (generator->tier == TIER_FAST && !may_be_negative && value_is_byte(subscript->value) &&
        node->integer <= VALUE_BYTE_MAX) {
        generate_byte(generator, subscript);
        emit(generator, "dec a");
        emit(generator, "cp %" PRId32, node->integer);
        emit(generator, "call nc,report_3");
        emit(generator, "ld l,a");
        emit(generator, "ld h,0");
        return;
    }
    generate_word(generator, may_be_negative ? subscript->operands[0] : subscript);
    if (generator->tier != TIER_FAST) {
        emit(generator, "ld de,%" PRId32, node->integer);
        emit(generator, "call index_check%s", may_be_negative ? "_signed" : "");
        return;
    }
    emit(generator, "dec hl");
    emit(generator, "ld a,l");
    emit(generator, "sub %" PRId32, node->integer & UINT8_MAX);
    emit(generator, "ld a,h");
    emit(generator, "sbc a,%" PRId32, node->integer >> 8);
    emit(generator, "call nc,%s", may_be_negative ? "index_fault" : "report_3");
}

static void load_list(struct generator *generator, const struct ir_node *node, const char *list,
                      size_t count) {
    emit(generator, "ld hl,%s", emit_symbol(generator, node->variable));
    if (count) emit(generator, "ld de,%s+%u", list, 2U * (node->count - 1U));
    emit(generator, "ld a,%zu", count < UINT8_MAX ? count : UINT8_MAX);
}

static void store_in_list(struct generator *generator, const struct ir_node *node, const char *list,
                          size_t index) {
    emit(generator, "ld (%s+%zu),hl", list, 2 * (node->count - 1 - index));
}

void generate_subscripts(struct generator *generator, const struct ir_node *node,
                         const char *check) {
    const char *list = spill_room(generator, 2U * node->count);
    for (size_t i = 0; i < node->count; i++) {
        /* A fault in what comes earlier is reported first. */
        if (node->operands[i]->traits & TRAIT_FAILS && (i || node->may_be_unset)) {
            load_list(generator, node, list, i);
            emit(generator, "call %s", check);
        }
        generate_word(generator, node->operands[i]);
        store_in_list(generator, node, list, i);
    }
    load_list(generator, node, list, node->count);
}

/* With one dimension, the subscript in HL is in range if its offset is below the array's size. */
static void locate_in_line(struct generator *generator, const struct ir_node *node) {
    const char *descriptor = emit_symbol(generator, node->variable);
    const int32_t most = VALUE_WORD_MAX / (int32_t)node->variable->storage;
    emit(generator, "dec hl");
    if (!value_lies_within(node->operands[0]->value, 1, most)) {
        emit(generator, "ld a,h");
        emit(generator, "cp %" PRId32, most >> 8);
        emit(generator, "call nc,report_3");
    }
    emit_constant_product(generator, (uint16_t)node->variable->storage);
    emit(generator, "ld de,(%s+2)", descriptor);
    emit(generator, "ld a,l");
    emit(generator, "sub e");
    emit(generator, "ld a,h");
    emit(generator, "sbc a,d");
    emit(generator, "call nc,report_3");
    emit(generator, "ld de,(%s)", descriptor);
    emit(generator, "add hl,de");
}

static void generate_location(struct generator *generator, const struct ir_node *node) {
    const enum ir_storage storage = node->variable->storage;
    if (node->variable->rank != 1 || node->count != 1) {
        generate_subscripts(generator, node, "array_locate_early");
        emit(generator, "ld c,%d", (int)storage);
        emit(generator, "call array_element");
        return;
    }
    generate_set_check(generator, node);
    generate_word(generator, node->operands[0]);
    if (generator->tier == TIER_FAST) {
        locate_in_line(generator, node);
        return;
    }
    emit(generator, "ld de,%s", emit_symbol(generator, node->variable));
    emit(generator, "call array_item_%d", (int)storage);
}

static void generate_partial_address(struct generator *generator, const struct ir_node *node) {
    const struct ir_variable *variable = node->variable;
    const uint32_t row = state_row_size(variable);
    const uint8_t fill = state_fill(generator->program, variable);
    if (node->count) generate_word(generator, node->operands[0]);
    emit(generator, "ld %s,%u", node->count ? "de" : "hl", (uint16_t)node->integer);
    if (node->count) emit(generator, "add hl,de");
    emit(generator, "ld de,%s", emit_symbol(generator, variable));
    if (node == generator->written) {
        emit(generator, "ld bc,%" PRIu32, row);
        emit(generator, "ld a,%u", fill);
        emit(generator, "call partial_write");
    } else {
        const struct bytes blank = {memset(arena_alloc(generator->arena, row, 1), fill, row), row};
        emit(generator, "ld bc,%s", emit_constant(generator, blank, false));
        emit(generator, "call partial_read");
    }
}

void generate_address(struct generator *generator, const struct ir_node *node) {
    if (node->op == IR_INDEX) {
        generate_index(generator, node);
    } else if (node->op == IR_LOCATE) {
        generate_location(generator, node);
    } else if (node->variable->partial) {
        generate_set_check(generator, node);
        generate_partial_address(generator, node);
    } else {
        generate_set_check(generator, node);
        if (node->count) generate_word(generator, node->operands[0]);
        emit(generator, "ld %s,%s_at%+" PRId32, node->count ? "de" : "hl",
             emit_symbol(generator, node->variable), node->integer);
        if (node->count) emit(generator, "add hl,de");
    }
}

static const char *constant_bounds(struct generator *generator,
                                   const struct ir_variable *variable) {
    struct buffer list = {.arena = generator->arena};
    for (size_t i = variable->rank; i--;)
        buffer_add_word(&list, variable->bounds[i]);
    return emit_constant(generator, buffer_bytes(&list), false);
}

void generate_dim(struct generator *generator, const struct ir_node *bounds) {
    const struct ir_variable *variable = bounds->variable;
    const char *symbol = emit_symbol(generator, variable);
    if (variable->partial) {
        emit(generator, "ld bc,0");
        emit(generator, "ld de,%s", symbol);
        emit(generator, "call str_assign");
        return;
    }
    if (bounds->count > UINT8_MAX) {
        emit_report(generator, REPORT_SUBSCRIPT);
        return;
    }
    const char *list = variable->bounds ? constant_bounds(generator, variable)
                                        : spill_room(generator, 2U * bounds->count);
    if (variable->bounds) {
        emit(generator, "ld hl,%s_at", symbol);
        emit(generator, "ld (%s),hl", symbol);
    }
    for (size_t i = 0; !variable->bounds && i < bounds->count; i++) {
        generate_word(generator, bounds->operands[i]);
        emit(generator, "call array_%sbound_check", bounds->is_string ? "" : "number_");
        store_in_list(generator, bounds, list, i);
    }
    load_list(generator, bounds, list, bounds->count);
    emit(generator, "ld bc,%u",
         (unsigned)state_fill(generator->program, variable) << 8 | variable->storage);
    emit(generator, "call array_dim");
}
