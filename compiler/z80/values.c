/* values.c: what is the same for every form of value: spills, AND and OR. */
#include <inttypes.h>

#include "compiler/z80/generator.h"

void generate_value(struct generator *generator, const struct ir_node *node, enum form form) {
    switch (form) {
    case FORM_BYTE: generate_byte(generator, node); break;
    case FORM_WORD: generate_word(generator, node); break;
    case FORM_NUMBER: generate_number(generator, node); break;
    default: generate_string(generator, node);
    }
}

void generate_effects(struct generator *generator, const struct ir_node *node) {
    if (node->op == IR_SERVICE)
        generate_service(generator, node);
    else if (node->op == IR_VARIABLE)
        generate_set_check(generator, node);
    else
        generate_value(generator, node,
                       node->is_string            ? FORM_STRING
                       : is_word(generator, node) ? FORM_WORD
                                                  : FORM_NUMBER);
}

const char *spill_room(struct generator *generator, uint32_t size) {
    const uint32_t offset = generator->spill_top;
    generator->spill_top += size + size % 2;
    if (generator->spill_top > generator->spill_size) generator->spill_size = generator->spill_top;
    return arena_format(generator->arena, "spills+%" PRIu32, offset);
}

const char *spill_value(struct generator *generator, enum form form) {
    static const uint32_t sizes[] = {
        [FORM_BYTE] = 1, [FORM_WORD] = 2, [FORM_NUMBER] = NUMBER_SIZE, [FORM_STRING] = 4};
    const char *spill = spill_room(generator, sizes[form]);
    if (form == FORM_NUMBER)
        emit_number_store(generator, spill);
    else
        emit(generator, "ld (%s),%s", spill, form == FORM_BYTE ? "a" : "hl");
    if (form == FORM_STRING) emit(generator, "ld (%s+2),bc", spill);
    return spill;
}

void spill_reload(struct generator *generator, const char *spill, enum form form) {
    if (form == FORM_NUMBER)
        emit_number_load(generator, spill);
    else
        emit(generator, "ld %s,(%s)", form == FORM_BYTE ? "a" : "hl", spill);
    if (form == FORM_STRING) emit(generator, "ld bc,(%s+2)", spill);
}

/* Working out a tree never assigns a variable, but it can change memory, the seed or a parameter.
 */
bool can_wait(const struct ir_node *early, const struct ir_node *late) {
    if (early->traits & (TRAIT_FAILS | TRAIT_EFFECTS)) return false;
    const bool steady = early->op == IR_NUMBER || early->op == IR_STRING ||
                        (early->op == IR_VARIABLE && !early->variable->parameter);
    return steady || !(late->traits & TRAIT_EFFECTS);
}

static void generate_replacement(struct generator *generator, int32_t replacement, enum form form) {
    if (form == FORM_STRING)
        emit(generator, "ld bc,0");
    else
        generate_value(generator, ir_integer(generator->program, replacement), form);
}

void generate_choice(struct generator *generator, const struct ir_node *node, enum form form) {
    const struct ir_node *left = node->operands[0], *condition = node->operands[1];
    const bool is_or = node->op == IR_OR;
    const uint32_t replaced = emit_new_label(generator), done = emit_new_label(generator);
    const char *spill = NULL;
    if (!can_wait(left, condition)) {
        if (form == FORM_STRING)
            generate_lasting_string(generator, left, condition);
        else
            generate_value(generator, left, form);
        spill = spill_value(generator, form);
    }
    generate_branch(generator, condition, is_or, replaced);
    if (spill)
        spill_reload(generator, spill, form);
    else
        generate_value(generator, left, form);
    emit_jump(generator, IF_ALWAYS, done);
    emit_label(generator, replaced);
    generate_replacement(generator, is_or, form);
    emit_label(generator, done);
}

void generate_into(struct generator *generator, const struct ir_node *node, const char *place) {
    if (node->is_string) {
        generate_lasting_string(generator, node, NULL);
        emit(generator, "ld (%s),hl", place);
        emit(generator, "ld (%s+2),bc", place);
    } else {
        generate_number(generator, node);
        emit_number_store(generator, place);
    }
}

void generate_displacement(struct generator *generator, const struct ir_node *node) {
    enum { WAITING_ROOM = 12 }; /* as litter_enter needs */
    const char *waiting = spill_room(generator, WAITING_ROOM);
    generate_into(generator, node->operands[0], waiting);
    emit(generator, "ld hl,%s", waiting);
    emit(generator, "ld a,LITTER_%s", node->is_string ? "STRING" : "NUMBER");
    emit(generator, "call litter_enter");
    generate_into(generator, node->operands[1], "held_number");
    emit(generator, "ld hl,%s", waiting);
    emit(generator, "call litter_leave");
    spill_reload(generator, waiting, node->is_string ? FORM_STRING : FORM_NUMBER);
}
